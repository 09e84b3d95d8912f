//! The counts that are known without counting: by formula, by the theorem, or as shipped.

use std::sync::LazyLock;

use super::formulas::Rule;
use crate::count::closed_count;

/// The largest genus in the table of counts.
pub const TABLE_GENUS: u32 = 100;

/// `make counts` remakes both files.
const CELLS: &str = include_str!("../../static/counts.csv");
const F_OMEGA: &str = include_str!("../../static/counts-f-omega.csv");

fn records(csv: &'static str) -> impl Iterator<Item = impl Iterator<Item = u128>> {
    csv.lines().skip(1).map(|line| line.split(',').map_while(|field| field.parse().ok()))
}

/// n(g,r) as the shipped computation found it.
pub fn shipped_count(genus: u32, depth: u32) -> Option<u128> {
    static ROWS: LazyLock<Vec<Vec<Option<u128>>>> = LazyLock::new(|| {
        let mut rows: Vec<_> = (0..=TABLE_GENUS as usize).map(|g| vec![None; g / 2 + 1]).collect();
        for mut fields in records(CELLS) {
            if let (Some(genus), Some(depth)) = (fields.next(), fields.next()) {
                rows[genus as usize][depth as usize] = fields.next();
            }
        }
        rows
    });
    *ROWS.get(genus as usize)?.get(depth as usize)?
}

/// f(ω), if it is shipped.
pub fn known_f_omega(omega: u32) -> Option<u128> {
    static VALUES: LazyLock<Vec<u128>> =
        LazyLock::new(|| records(F_OMEGA).filter_map(Iterator::last).collect());
    VALUES.get(omega as usize).copied()
}

/// n(g,r), if it is known at once. It is 0 below the deepest level.
pub fn known_count(genus: u32, depth: u32) -> Option<u128> {
    match Rule::of(genus, depth) {
        Some(Rule::Structure { omega }) => known_f_omega(omega),
        _ => closed_count(genus, depth).or_else(|| shipped_count(genus, depth)),
    }
}

/// n(g), if its whole row is known.
pub fn known_total(genus: u32) -> Option<u128> {
    (0..=genus / 2).map(|depth| known_count(genus, depth)).sum()
}

/// The genus up to which every row is shipped.
pub fn last_shipped_row() -> u32 {
    (1..=TABLE_GENUS).take_while(|&genus| known_total(genus).is_some()).last().unwrap_or(0)
}
