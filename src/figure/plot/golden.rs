//! n(g)/n(g−1) beside its limit, the golden ratio.

use super::frame::{Axis, Frame, Key};
use super::{Plot, decimal};
use crate::figure::{Ink, Mark, Pen, Point};
use crate::notation::grouped;
use crate::theory::{CountTable, TABLE_GENUS};

const LIMIT: Pen = Pen { ink: Ink::Series2, width: 1.5, is_dashed: true };
/// The ratio at genus 1 is 1, and would squeeze the rest into a third of the height.
const FIRST_GENUS: u32 = 2;

pub fn plot(table: &CountTable, size: Point) -> Plot {
    let golden = (1.0 + 5f64.sqrt()) / 2.0;
    let ratio = |genus| Some(table.total(genus)? as f64 / table.total(genus - 1)? as f64);
    let last = (FIRST_GENUS..=TABLE_GENUS).rfind(|&genus| ratio(genus).is_some()).unwrap_or(0);
    let last = last.next_multiple_of(10);
    let legend = [
        (Key::Series(0), "n(g) / n(g−1)".to_owned()),
        (Key::Line(LIMIT), format!("golden ratio φ ≈ {}", decimal(golden, 6))),
    ];
    let hundredths = Axis {
        first: 160,
        label: |tick| decimal(f64::from(tick) / 100.0, 2),
        ..Axis::new("growth from one genus to the next", 200)
    };
    let mut frame = Frame::new(size, Axis::new("genus g", last), hundredths, &legend);
    let points = [0, last].map(|genus| frame.at(genus.into(), 100.0 * golden)).to_vec();
    frame.push(Mark::Line { points, pen: LIMIT });
    let spot = |genus| {
        let (ratio, total, before) = (ratio(genus)?, grouped(table.total(genus)?), genus - 1);
        let text =
            format!("n({genus}) / n({before}) ≈ {}\nn({genus}) = {total}", decimal(ratio, 6));
        Some(frame.spot(genus, 100.0 * ratio, text))
    };
    let spots = (FIRST_GENUS..=TABLE_GENUS).filter_map(spot).collect();
    frame.series(0, spots);
    frame.plot
}
