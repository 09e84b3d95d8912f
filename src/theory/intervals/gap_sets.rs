//! Every semigroup of a small genus, each as one machine word.

use crate::semigroup::Semigroup;

/// The largest genus whose gaps fit a word.
pub const MAX_GENUS: u32 = 31;

/// The gaps of a semigroup of genus at most [`MAX_GENUS`]: bit n tells that n is a gap.
#[derive(Clone, Copy, Debug)]
pub struct GapSet(u64);

impl GapSet {
    pub fn semigroup(self) -> Semigroup {
        Semigroup::from_closed_set(u64::BITS, |n| n >= u64::BITS || self.0 >> n & 1 == 0)
    }

    /// The number of maximal runs of gaps, each of which starts right after an element.
    pub fn intervals(self) -> u32 {
        (self.0 & !(self.0 << 1)).count_ones()
    }

    /// The elements in [1, g] are as many as the gaps above g.
    pub fn depth(self) -> u32 {
        (self.0 >> (self.0.count_ones() + 1)).count_ones()
    }

    /// The sets that have one more gap, a generator above the Frobenius number.
    fn children(self) -> impl Iterator<Item = GapSet> {
        let positive = !self.0 & !1;
        let mirrored = positive.reverse_bits();
        let frobenius = self.0.checked_ilog2().unwrap_or(0);
        // The new gap is at most F + m, and below twice the new genus, which keeps it in the word.
        let last = (frobenius + positive.trailing_zeros()).min(2 * self.0.count_ones() + 1);
        (frobenius + 1..=last)
            .filter(move |a| positive & (mirrored >> (63 - a)) == 0)
            .map(move |a| GapSet(self.0 | 1 << a))
    }
}

/// A walk of the tree of all semigroups that yields those of one genus, the ordinary one first.
#[derive(Clone, Debug)]
pub struct GapSets {
    genus: u32,
    stack: Vec<GapSet>,
}

impl GapSets {
    /// None if the genus passes [`MAX_GENUS`].
    pub fn of_genus(genus: u32) -> Option<GapSets> {
        (genus <= MAX_GENUS).then(|| GapSets { genus, stack: vec![GapSet(0)] })
    }
}

impl Iterator for GapSets {
    type Item = GapSet;

    fn next(&mut self) -> Option<GapSet> {
        loop {
            let node = self.stack.pop()?;
            if node.0.count_ones() == self.genus {
                return Some(node);
            }
            let before = self.stack.len();
            self.stack.extend(node.children());
            self.stack[before..].reverse();
        }
    }
}
