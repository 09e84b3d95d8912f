//! The semigroups of one genus, counted by depth and by number of gap intervals.

use super::GapSets;

/// A count that runs in slices, so that a page stays responsive.
#[derive(Clone, Debug)]
pub struct IntervalTable {
    genus: u32,
    counts: Vec<u32>,
    /// None once the count is complete.
    remaining: Option<GapSets>,
}

impl IntervalTable {
    /// An empty table, or none if the genus passes [`MAX_GENUS`](super::MAX_GENUS).
    pub fn start(genus: u32) -> Option<IntervalTable> {
        let remaining = Some(GapSets::of_genus(genus)?);
        let cells = (genus / 2 + 1) * (genus + 1);
        Some(IntervalTable { genus, counts: vec![0; cells as usize], remaining })
    }

    /// Counts up to `budget` more semigroups.
    pub fn advance(&mut self, budget: usize) {
        let Some(remaining) = &mut self.remaining else { return };
        for _ in 0..budget {
            let Some(set) = remaining.next() else {
                self.remaining = None;
                return;
            };
            self.counts[(set.depth() * (self.genus + 1) + set.intervals()) as usize] += 1;
        }
    }

    pub fn is_complete(&self) -> bool {
        self.remaining.is_none()
    }

    pub fn genus(&self) -> u32 {
        self.genus
    }

    /// How many semigroups have been counted.
    pub fn total(&self) -> u32 {
        self.counts.iter().sum()
    }

    pub fn count(&self, depth: u32, intervals: u32) -> u32 {
        let inside = depth <= self.genus / 2 && intervals <= self.genus;
        if inside { self.counts[(depth * (self.genus + 1) + intervals) as usize] } else { 0 }
    }
}
