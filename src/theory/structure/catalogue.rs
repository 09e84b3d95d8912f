//! All f(ω) pairs in one order, a page at a time.

use super::{ClosedSets, MAX_LISTED_OMEGA, Pair};
use crate::semigroup::Semigroup;
use crate::theory::intervals::GapSets;

/// The semigroups of genus ω, the ordinary one first. None if ω passes [`MAX_LISTED_OMEGA`].
pub fn omegas(omega: u32) -> Option<impl Iterator<Item = Semigroup>> {
    Some(gap_sets(omega)?.map(|set| set.semigroup()))
}

fn gap_sets(omega: u32) -> Option<GapSets> {
    GapSets::of_genus(omega).filter(|_| omega <= MAX_LISTED_OMEGA)
}

/// The pairs of one ω, ordered by Ω and then by B.
///
/// It stores no pair, only where the pairs of each Ω end, and it finds that out in slices.
#[derive(Clone, Debug)]
pub struct Catalogue {
    /// Each Ω seen so far, with the number of pairs up to and including its own.
    shelves: Vec<(Semigroup, ClosedSets, u64)>,
    /// None once every Ω has been seen.
    unseen: Option<GapSets>,
}

impl Catalogue {
    /// None if ω passes [`MAX_LISTED_OMEGA`].
    pub fn new(omega: u32) -> Option<Catalogue> {
        Some(Catalogue { shelves: Vec::new(), unseen: Some(gap_sets(omega)?) })
    }

    /// How many pairs have a place so far.
    pub fn indexed(&self) -> u64 {
        self.shelves.last().map_or(0, |shelf| shelf.2)
    }

    /// Works towards a page that ends before position `end`, and says whether it can be made now.
    pub fn advance_to(&mut self, end: u64) -> bool {
        if !self.reaches(end) {
            self.advance();
        }
        self.reaches(end)
    }

    fn reaches(&self, end: u64) -> bool {
        self.unseen.is_none() || self.indexed() >= end
    }

    /// Gives a place to the pairs of one more Ω.
    fn advance(&mut self) {
        let omega = self.unseen.as_mut().and_then(Iterator::next).map(|set| set.semigroup());
        match omega.and_then(|omega| Some((ClosedSets::of(&omega)?, omega))) {
            Some((sets, omega)) => self.shelves.push((omega, sets, self.indexed() + sets.count())),
            None => self.unseen = None,
        }
    }

    /// Up to `limit` of the pairs that have a place, after leaving out the first `skip`.
    pub fn page(&self, skip: u64, limit: usize) -> Vec<Pair> {
        let first = self.shelves.partition_point(|shelf| shelf.2 <= skip);
        let mut skip = skip - first.checked_sub(1).map_or(0, |before| self.shelves[before].2);
        let mut pairs = Vec::new();
        for (omega, sets, _) in &self.shelves[first..] {
            if pairs.len() == limit {
                break;
            }
            let page = sets.page(std::mem::take(&mut skip), limit - pairs.len());
            pairs.extend(page.into_iter().map(|b| Pair::unchecked(omega.clone(), b)));
        }
        pairs
    }
}
