//! Depth 1 as lattice points: the ordinary semigroup without a, and with b.

use std::ops::RangeInclusive;

use crate::semigroup::Semigroup;

/// The swap that takes `a` out of the ordinary semigroup of a genus and puts `b` in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    pub a: u32,
    pub b: u32,
}

/// Whether a swap leaves a set that is closed under addition, and if not, why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Allowed,
    /// 2b ≤ g, so b + b is a gap.
    DoubleIsGap,
    /// a − b > g, so a = b + (a − b) cannot leave.
    SumWithElement,
    /// a = b + b cannot leave.
    Double,
}

/// The swaps of one genus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lattice {
    pub genus: u32,
}

impl Lattice {
    /// The generators of the ordinary semigroup, which alone can leave.
    pub fn a_range(self) -> RangeInclusive<u32> {
        self.genus + 1..=2 * self.genus + 1
    }

    /// Its gaps, which can enter.
    pub fn b_range(self) -> RangeInclusive<u32> {
        1..=self.genus
    }

    pub fn points(self) -> impl Iterator<Item = Point> {
        self.b_range().flat_map(move |b| self.a_range().map(move |a| Point { a, b }))
    }

    pub fn holds(self, point: Point) -> bool {
        self.a_range().contains(&point.a) && self.b_range().contains(&point.b)
    }

    pub fn verdict(self, Point { a, b }: Point) -> Verdict {
        if 2 * b <= self.genus {
            Verdict::DoubleIsGap
        } else if a > self.genus + b {
            Verdict::SumWithElement
        } else if a == 2 * b {
            Verdict::Double
        } else {
            Verdict::Allowed
        }
    }

    pub fn count(self, verdict: Verdict) -> usize {
        self.points().filter(|&point| self.verdict(point) == verdict).count()
    }

    /// Whether `number` is in the set that the swap leaves, be it closed or not.
    pub fn contains(self, Point { a, b }: Point, number: u32) -> bool {
        number == 0 || number == b || (number > self.genus && number != a)
    }

    /// The semigroup of an allowed point.
    pub fn semigroup(self, point: Point) -> Option<Semigroup> {
        (self.holds(point) && self.verdict(point) == Verdict::Allowed)
            .then(|| Semigroup::from_closed_set(point.a + 1, |n| self.contains(point, n)))
    }

    /// One sentence on why the swap works or fails.
    pub fn explain(self, point: Point) -> String {
        let Point { a, b } = point;
        let reason = match self.verdict(point) {
            Verdict::Allowed => "gives a semigroup of depth 1".to_owned(),
            Verdict::DoubleIsGap => format!("fails, since {b} + {b} = {} is a gap", 2 * b),
            Verdict::SumWithElement => format!("fails, since {b} + {} = {a} must stay", a - b),
            Verdict::Double => format!("fails, since {b} + {b} = {a} must stay"),
        };
        format!("Taking out {a} and adding {b} {reason}.")
    }
}
