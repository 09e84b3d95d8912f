//! From a deep semigroup back to its pair.

use super::{Pair, is_deep};
use crate::semigroup::{Semigroup, grouped};

/// A semigroup that fails the theorem's condition 3r ≥ g + 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.sentence(""))]
pub struct TooShallow {
    pub genus: u32,
    pub depth: u32,
}

impl TooShallow {
    /// By how much 3r falls short of g + 2.
    pub fn shortfall(self) -> u32 {
        self.genus + 2 - 3 * self.depth
    }

    /// The least depth that would do, if this genus reaches it.
    pub fn depth_needed(self) -> Option<u32> {
        Some((self.genus + 2).div_ceil(3)).filter(|&depth| depth <= self.genus / 2)
    }

    /// Which condition fails and by how much, with each formula between two copies of `mark`.
    pub fn sentence(self, mark: &str) -> String {
        let TooShallow { genus, depth } = self;
        let [g, r, thrice, needed, shortfall] =
            [genus, depth, 3 * depth, genus + 2, self.shortfall()].map(grouped);
        let remedy = match self.depth_needed() {
            Some(least) => format!("At this genus $r$ must be at least {}.", grouped(least)),
            None => "No semigroup of this genus is deep enough.".to_owned(),
        };
        format!(
            "The structure theorem needs $3r ≥ g + 2$. Here $g = {g}$ and $r = {r}$, so \
             $3r = {thrice}$ falls short of $g + 2 = {needed}$ by {shortfall}. {remedy}"
        )
        .replace('$', mark)
    }
}

/// The one pair (Ω, B) that builds a semigroup with 3r ≥ g + 2.
///
/// Ω is half of the even elements. B is half of the odd elements up to 2g + 1, slid down to 0.
pub fn decompose(semigroup: &Semigroup) -> Result<Pair, TooShallow> {
    let (genus, depth) = (semigroup.genus(), semigroup.ordinarization_number());
    if !is_deep(genus, depth) {
        return Err(TooShallow { genus, depth });
    }
    let omega = Semigroup::from_closed_set(genus, |j| semigroup.contains(2 * j));
    let halves: Vec<u32> = (0..=genus).filter(|j| semigroup.contains(2 * j + 1)).collect();
    Ok(Pair::unchecked(omega, halves.iter().map(|half| half - halves[0]).collect()))
}
