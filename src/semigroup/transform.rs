//! The three maps from a semigroup to its parent.
//!
//! Each takes elements from the bottom and fills gaps from the top, so step k depends only on the
//! k-th least element and the k-th largest gap, and any step is reached without those before it.

use super::Semigroup;

/// A map that takes every semigroup one step towards the root of its tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Transform {
    /// Swaps the multiplicity for the Frobenius number.
    #[default]
    Ordinarize,
    /// Adds the Frobenius number.
    AddFrobenius,
    /// Swaps the multiplicity for the second largest gap.
    QuasiOrdinarize,
}

/// What one step changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Swap {
    /// The element that leaves, if one does.
    pub removed: Option<u32>,
    /// The gap that is filled.
    pub added: u32,
}

impl Transform {
    /// The number of steps to the root.
    pub fn depth(self, semigroup: &Semigroup) -> u32 {
        let genus = semigroup.genus();
        match self {
            Self::Ordinarize => semigroup.ordinarization_number(),
            Self::AddFrobenius => genus,
            Self::QuasiOrdinarize => semigroup.positive_elements_up_to(genus.saturating_sub(1)),
        }
    }

    /// What the next step changes, or `None` at the root.
    pub fn swap(self, semigroup: &Semigroup) -> Option<Swap> {
        self.swap_after(semigroup, 0)
    }

    /// What the step after the first `steps` changes, or `None` if they reach the root.
    pub fn swap_after(self, semigroup: &Semigroup, steps: u32) -> Option<Swap> {
        let gaps = &semigroup.0.gaps;
        (steps < self.depth(semigroup)).then(|| Swap {
            removed: self.removes().then(|| gaps.select(steps + 1, false)),
            added: gaps.select(semigroup.genus() - 1 - self.gaps_kept() - steps, true),
        })
    }

    /// Every step's change, from `semigroup` to the root.
    pub fn swaps(self, semigroup: &Semigroup) -> impl Iterator<Item = Swap> + '_ {
        let elements = (1..).filter(|&n| semigroup.contains(n));
        let gaps = semigroup.gaps().rev().skip(self.gaps_kept() as usize);
        let pairs = gaps.zip(elements).take(self.depth(semigroup) as usize);
        pairs.map(move |(added, least)| Swap { removed: self.removes().then_some(least), added })
    }

    /// The semigroup `steps` steps on, or the root if that comes sooner.
    pub fn apply(self, semigroup: &Semigroup, steps: u32) -> Semigroup {
        let before_last = steps.min(self.depth(semigroup)).checked_sub(1);
        let Some(last) = before_last.and_then(|steps| self.swap_after(semigroup, steps)) else {
            return semigroup.clone();
        };
        let mut gaps = semigroup.0.gaps.clone();
        gaps.fill(last.added..semigroup.conductor() - self.gaps_kept(), false);
        if let Some(removed) = last.removed {
            gaps.fill(1..removed + 1, true);
        }
        Semigroup::from_valid_gaps(gaps)
    }

    fn removes(self) -> bool {
        self != Self::AddFrobenius
    }

    /// How many of the largest gaps are never filled.
    fn gaps_kept(self) -> u32 {
        u32::from(self == Self::QuasiOrdinarize)
    }
}
