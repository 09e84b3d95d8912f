//! The Ω-closed sets of one Ω, counted and listed without being stored.

use crate::semigroup::Semigroup;

/// The largest ω whose sets are listed. One Ω then has about a million, counted in one go.
pub const MAX_LISTED_OMEGA: u32 = 20;

/// The Ω-closed sets with ω + 1 numbers that start at 0, in dictionary order.
#[derive(Clone, Copy, Debug)]
pub struct ClosedSets {
    gaps: u64,
    omega: u32,
}

/// A set that is decided up to some number.
#[derive(Clone, Copy)]
struct Prefix {
    /// Bit i tells that no member so far forces the i-th undecided number in.
    optional: u64,
    still_needed: u32,
}

impl Prefix {
    fn take_next(self, gaps: u64) -> Prefix {
        Prefix { optional: (self.optional & gaps) >> 1, still_needed: self.still_needed - 1 }
    }

    fn skip_next(self) -> Option<Prefix> {
        (self.optional & 1 == 1).then_some(Prefix { optional: self.optional >> 1, ..self })
    }

    fn completions(self, gaps: u64) -> u64 {
        match self.still_needed {
            0 => 1,
            _ if self.optional == 0 => 1,
            1 => u64::from(self.optional.trailing_ones()) + 1,
            _ => {
                self.take_next(gaps).completions(gaps)
                    + self.skip_next().map_or(0, |skipped| skipped.completions(gaps))
            }
        }
    }
}

impl ClosedSets {
    /// None if the genus of Ω passes [`MAX_LISTED_OMEGA`].
    pub fn of(omega: &Semigroup) -> Option<ClosedSets> {
        (omega.genus() <= MAX_LISTED_OMEGA).then(|| ClosedSets {
            gaps: (1..omega.conductor()).filter(|&n| !omega.contains(n)).map(|n| 1 << n).sum(),
            omega: omega.genus(),
        })
    }

    fn start(self) -> Prefix {
        Prefix { optional: self.gaps >> 1, still_needed: self.omega }
    }

    pub fn count(self) -> u64 {
        self.start().completions(self.gaps)
    }

    /// Up to `limit` sets, after leaving out the first `skip`.
    pub fn page(self, mut skip: u64, limit: usize) -> Vec<Vec<u32>> {
        let mut sets = Vec::new();
        let mut stack = vec![(self.start(), 1, vec![0])];
        while sets.len() < limit {
            let Some((prefix, next, mut members)) = stack.pop() else { break };
            if skip > 0 {
                let within = prefix.completions(self.gaps);
                if within <= skip {
                    skip -= within;
                    continue;
                }
            }
            if prefix.still_needed == 0 {
                sets.push(members);
                continue;
            }
            if let Some(skipped) = prefix.skip_next() {
                stack.push((skipped, next + 1, members.clone()));
            }
            members.push(next);
            stack.push((prefix.take_next(self.gaps), next + 1, members));
        }
        sets
    }
}
