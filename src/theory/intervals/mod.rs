//! Gap intervals, the maximal runs of gaps, and how their number n is tied to the depth r.

mod gap_sets;
mod table;

pub(crate) use gap_sets::GapSets;
pub use gap_sets::MAX_GENUS;
pub use table::IntervalTable;

use super::structure::is_deep;

/// With n intervals, r ≥ ⌊n/2⌋.
pub fn least_depth(intervals: u32) -> u32 {
    intervals / 2
}

/// A deep node has 2r intervals if g is even, and 2r + 1 if g is odd. None if it is not deep.
pub fn intervals_of_deep_node(genus: u32, depth: u32) -> Option<u32> {
    is_deep(genus, depth).then_some(2 * depth + genus % 2)
}

/// Whether 3⌊n/2⌋ ≥ g + 2, so that n must have the parity of g, and r must be ⌊n/2⌋.
pub fn has_many_intervals(genus: u32, intervals: u32) -> bool {
    is_deep(genus, least_depth(intervals))
}
