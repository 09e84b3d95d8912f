//! The conjecture n(g,r) ≤ n(g+1,r): where it is proved, and how far the counts confirm it.

use super::formulas::Rule;
use super::known::{TABLE_GENUS, known_f_omega};

/// What is known of n(g,r) ≤ n(g+1,r) for one g and r.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// It follows from the formulas or the structure theorem.
    Proved,
    /// Both counts are known, and it holds.
    Checked,
    /// Both counts are known, and it fails.
    Refuted,
    Open,
}

impl Standing {
    /// The standing at (g, r), given n(g,r) and n(g+1,r) where they are known.
    pub fn of(genus: u32, depth: u32, counts: Option<(u128, u128)>) -> Self {
        match counts {
            Some((count, next)) if count > next => Self::Refuted,
            _ if is_proved(genus, depth) => Self::Proved,
            Some(_) => Self::Checked,
            None => Self::Open,
        }
    }
}

/// Both cells must have a rule, so the theorem needs 3r ≥ g + 3: one more than a bold cell.
fn is_proved(genus: u32, depth: u32) -> bool {
    match (Rule::of(genus, depth), Rule::of(genus + 1, depth)) {
        (Some(Rule::Root | Rule::DepthOne), _) => true,
        (Some(Rule::Structure { omega }), Some(Rule::Structure { omega: next })) => {
            omega == next || next <= f_increases_to()
        }
        _ => false,
    }
}

/// The largest ω for which f(0) ≤ f(1) ≤ … ≤ f(ω) is known.
pub fn f_increases_to() -> u32 {
    let rises = |&omega: &u32| {
        known_f_omega(omega - 1).zip(known_f_omega(omega)).is_some_and(|(last, next)| last <= next)
    };
    (1..).take_while(rises).last().unwrap_or(0)
}

/// What a table of counts says about the conjecture.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Evidence {
    /// It holds at every depth for every g up to this one, which compares rows up to the next.
    pub every_depth_to: u32,
    /// It holds for every g below the end of the table at every depth up to this one.
    pub every_genus_to: u32,
    /// The first (g, r) at which it fails.
    pub counterexample: Option<(u32, u32)>,
}

impl Evidence {
    /// A sentence on how far the counts confirm the conjecture, with formulas between dollars.
    pub fn how_far_checked(&self) -> String {
        let Self { every_depth_to, every_genus_to, counterexample } = self;
        match counterexample {
            Some((g, r)) => format!("It fails in this table: $n({g},{r}) > n({},{r})$.", g + 1),
            None => format!(
                "It is checked at every depth for $g ≤ {every_depth_to}$, \
                 and at depths $r ≤ {every_genus_to}$ for $g ≤ {}$, with no exception.",
                TABLE_GENUS - 1
            ),
        }
    }

    /// A sentence on where it is proved, likewise.
    pub fn where_proved() -> String {
        format!(
            "It is proved for $r ≤ 1$, and for $3r ≥ g + 3$ wherever $⌈g/2⌉ − r ≤ {}$, \
             which is as far as the deep counts $f(ω)$ are known to rise.",
            f_increases_to()
        )
    }

    pub fn gather(count: &dyn Fn(u32, u32) -> Option<u128>) -> Self {
        let standing = |g, r| Standing::of(g, r, count(g, r).zip(count(g + 1, r)));
        let holds = |g, r| matches!(standing(g, r), Standing::Proved | Standing::Checked);
        let mut cells = (0..TABLE_GENUS).flat_map(|g| (0..=g / 2).map(move |r| (g, r)));
        let rows = (0..TABLE_GENUS).take_while(|&g| (0..=g / 2).all(|r| holds(g, r)));
        let columns =
            (0..TABLE_GENUS / 2).take_while(|&r| (2 * r..TABLE_GENUS).all(|g| holds(g, r)));
        Self {
            every_depth_to: rows.last().unwrap_or(0),
            every_genus_to: columns.last().unwrap_or(0),
            counterexample: cells.find(|&(g, r)| standing(g, r) == Standing::Refuted),
        }
    }
}
