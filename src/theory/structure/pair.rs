//! A pair (Ω, B), and the semigroup that it gives at each genus.

use super::least_genus;
use crate::semigroup::Semigroup;

/// A semigroup Ω of genus ω, with an Ω-closed set B of ω + 1 numbers that starts at 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Pair {
    omega: Semigroup,
    b: Vec<u32>,
}

/// Why a set cannot be the B of a pair.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum PairError {
    #[error("B must contain 0.")]
    NoZero,
    #[error(
        "B is not Ω-closed: {b} is in B and {s} is in Ω, but {b} + {s} = {} is missing \
         from B and is below its largest number, {max}.",
        b + s
    )]
    NotClosed { b: u32, s: u32, max: u32 },
    #[error("B is Ω-closed, but it needs ω + 1 = {needed} numbers and has {size}.")]
    WrongSize { size: usize, needed: usize },
}

/// The three parts of a pair would run into each other at this genus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("A pair with ω = {omega} needs a genus of at least {}, not {genus}.", least_genus(*omega))]
pub struct GenusTooSmall {
    pub genus: u32,
    pub omega: u32,
}

/// The three sets whose union is the semigroup of a pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// 2Ω.
    Doubled,
    /// The odd numbers 2j − 2 max B + 2g + 1, for j in B.
    Odd,
    /// Every number from 2g on.
    Tail,
}

impl Part {
    pub const ALL: [Part; 3] = [Part::Doubled, Part::Odd, Part::Tail];
}

impl Pair {
    /// Checks that `b`, in any order, is Ω-closed, holds 0 and has ω + 1 numbers.
    pub fn new(omega: Semigroup, b: &[u32]) -> Result<Pair, PairError> {
        let mut b = b.to_vec();
        b.sort_unstable();
        b.dedup();
        let [0, ..] = b[..] else { return Err(PairError::NoZero) };
        let max = b[b.len() - 1];
        // Every element of Ω is a sum of generators, so the generators decide.
        for &member in &b {
            for &s in omega.generators() {
                if s < max - member && b.binary_search(&(member + s)).is_err() {
                    return Err(PairError::NotClosed { b: member, s, max });
                }
            }
        }
        let needed = omega.genus() as usize + 1;
        if b.len() != needed {
            return Err(PairError::WrongSize { size: b.len(), needed });
        }
        Ok(Pair { omega, b })
    }

    /// For a `b` that is known to be increasing and valid.
    pub(super) fn unchecked(omega: Semigroup, b: Vec<u32>) -> Pair {
        Pair { omega, b }
    }

    pub fn omega(&self) -> &Semigroup {
        &self.omega
    }

    /// The numbers of B, increasing.
    pub fn b(&self) -> &[u32] {
        &self.b
    }

    /// Whether `number` lies in one part of the semigroup at this genus.
    pub fn part_contains(&self, part: Part, genus: u32, number: u32) -> bool {
        match part {
            Part::Doubled => number.is_multiple_of(2) && self.omega.contains(number / 2),
            Part::Odd => {
                // B is slid along the odd numbers until max B falls on 2g + 1.
                let j = (number / 2 + self.b[self.b.len() - 1]).checked_sub(genus);
                number % 2 == 1 && j.is_some_and(|j| self.b.binary_search(&j).is_ok())
            }
            Part::Tail => number >= 2 * genus,
        }
    }

    /// The part that `number` comes from, or none for a gap. The tail wins where parts overlap.
    pub fn part_of(&self, genus: u32, number: u32) -> Option<Part> {
        Part::ALL.into_iter().rev().find(|&part| self.part_contains(part, genus, number))
    }

    /// 2Ω ∪ {2j − 2 max B + 2g + 1 : j in B} ∪ [2g, ∞), of genus g and depth ⌊g/2⌋ − ω.
    ///
    /// From g = 4ω on the odd part lies above g, since max B ≤ 2ω, and so the union is closed.
    /// The pairs give the *whole* of that depth only where [`covers`](super::covers) holds.
    pub fn build(&self, genus: u32) -> Result<Semigroup, GenusTooSmall> {
        let omega = self.omega.genus();
        if genus < least_genus(omega) {
            return Err(GenusTooSmall { genus, omega });
        }
        Ok(Semigroup::from_closed_set(2 * genus, |number| self.part_of(genus, number).is_some()))
    }
}
