//! Small sets of integers as bits, at any width that is a power of two from 64.

use std::ops::{BitAnd, BitOr, Not};

/// A set of integers below `WIDTH`.
pub trait Bits:
    Copy + Eq + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self>
{
    const WIDTH: u32;
    const EMPTY: Self;
    /// The set {0}.
    const ZERO: Self;

    /// Adds `n < WIDTH` to every member, dropping those that no longer fit.
    fn up(self, n: u32) -> Self;
    /// Takes `n < WIDTH` from every member, dropping those that turn negative.
    fn down(self, n: u32) -> Self;
    fn size(self) -> u32;
    /// The least member, or `WIDTH` if there is none.
    fn least(self) -> u32;
    /// The greatest member of a set that is not empty.
    fn greatest(self) -> u32;
    fn without_least(self) -> Self;
    fn is_empty(self) -> bool;

    #[inline(always)]
    fn single(n: u32) -> Self {
        Self::ZERO.up(n)
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        self & !other
    }

    /// The members of `start..end` that fit.
    fn range(start: u32, end: u32) -> Self {
        let from = |n| if n < Self::WIDTH { (!Self::EMPTY).up(n) } else { Self::EMPTY };
        from(start).minus(from(end))
    }

    /// The members, in increasing order.
    fn members(mut self) -> impl Iterator<Item = u32> {
        std::iter::from_fn(move || {
            let least = (!self.is_empty()).then(|| self.least());
            self = self.without_least();
            least
        })
    }

    fn of(members: impl Iterator<Item = u32>) -> Self {
        members.fold(Self::EMPTY, |set, n| set | Self::single(n))
    }
}

impl Bits for u64 {
    const WIDTH: u32 = 64;
    const EMPTY: Self = 0;
    const ZERO: Self = 1;

    #[inline(always)]
    fn up(self, n: u32) -> Self {
        self << n
    }
    #[inline(always)]
    fn down(self, n: u32) -> Self {
        self >> n
    }
    #[inline(always)]
    fn size(self) -> u32 {
        self.count_ones()
    }
    #[inline(always)]
    fn least(self) -> u32 {
        self.trailing_zeros()
    }
    #[inline(always)]
    fn greatest(self) -> u32 {
        63 - self.leading_zeros()
    }
    #[inline(always)]
    fn without_least(self) -> Self {
        self & self.wrapping_sub(1)
    }
    #[inline(always)]
    fn is_empty(self) -> bool {
        self == 0
    }
}

/// A set twice as wide as `B`. It stands in for `u128`, whose shifts are calls in WebAssembly.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Double<B> {
    pub low: B,
    high: B,
}

pub type Bits128 = Double<u64>;
pub type Bits256 = Double<Bits128>;

impl<B: Bits> Bits for Double<B> {
    const WIDTH: u32 = 2 * B::WIDTH;
    const EMPTY: Self = Self { low: B::EMPTY, high: B::EMPTY };
    const ZERO: Self = Self { low: B::ZERO, high: B::EMPTY };

    #[inline(always)]
    fn up(self, n: u32) -> Self {
        let within = n % B::WIDTH;
        let low = self.low.up(within);
        let high = self.high.up(within) | self.low.down(1).down(B::WIDTH - 1 - within);
        if n < B::WIDTH { Self { low, high } } else { Self { low: B::EMPTY, high: low } }
    }
    #[inline(always)]
    fn down(self, n: u32) -> Self {
        let within = n % B::WIDTH;
        let high = self.high.down(within);
        let low = self.low.down(within) | self.high.up(1).up(B::WIDTH - 1 - within);
        if n < B::WIDTH { Self { low, high } } else { Self { low: high, high: B::EMPTY } }
    }
    #[inline(always)]
    fn size(self) -> u32 {
        self.low.size() + self.high.size()
    }
    #[inline(always)]
    fn least(self) -> u32 {
        if self.low.is_empty() { B::WIDTH + self.high.least() } else { self.low.least() }
    }
    #[inline(always)]
    fn greatest(self) -> u32 {
        if self.high.is_empty() { self.low.greatest() } else { B::WIDTH + self.high.greatest() }
    }
    #[inline(always)]
    fn without_least(self) -> Self {
        let high = if self.low.is_empty() { self.high.without_least() } else { self.high };
        Self { low: self.low.without_least(), high }
    }
    #[inline(always)]
    fn is_empty(self) -> bool {
        (self.low | self.high).is_empty()
    }
}

impl<B: Bits> BitAnd for Double<B> {
    type Output = Self;
    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self { low: self.low & other.low, high: self.high & other.high }
    }
}

impl<B: Bits> BitOr for Double<B> {
    type Output = Self;
    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self { low: self.low | other.low, high: self.high | other.high }
    }
}

impl<B: Bits> Not for Double<B> {
    type Output = Self;
    #[inline(always)]
    fn not(self) -> Self {
        Self { low: !self.low, high: !self.high }
    }
}

/// How wide a search's sets are. Each search takes the narrowest that holds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Width {
    Bits64,
    Bits128,
    Bits256,
}

impl Width {
    pub(super) fn holding(largest: u32) -> Self {
        match largest {
            ..64 => Self::Bits64,
            64..128 => Self::Bits128,
            _ => Self::Bits256,
        }
    }
}

/// Evaluates `$body` with `$set` naming the set type of the given [`Width`].
macro_rules! with_width {
    ($width:expr, $set:ident => $body:expr) => {
        match $width {
            $crate::count::bits::Width::Bits64 => {
                type $set = u64;
                $body
            }
            $crate::count::bits::Width::Bits128 => {
                type $set = $crate::count::bits::Bits128;
                $body
            }
            $crate::count::bits::Width::Bits256 => {
                type $set = $crate::count::bits::Bits256;
                $body
            }
        }
    };
}
pub(super) use with_width;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wide_sets_behave_like_lists_of_their_members() {
        type Wide = Double<Bits256>;
        let mut random = fastrand::Rng::with_seed(1);
        let listed = |set: Wide| set.members().collect::<Vec<_>>();
        for shift in 0..Wide::WIDTH {
            let list: Vec<u32> = (0..Wide::WIDTH).filter(|_| random.u8(..20) == 0).collect();
            let set = Wide::of(list.iter().copied());
            let raised = list.iter().map(|n| n + shift).filter(|&n| n < Wide::WIDTH);
            let lowered = list.iter().filter_map(|n| n.checked_sub(shift));
            assert_eq!(listed(set), list);
            assert_eq!(listed(set.up(shift)), raised.collect::<Vec<_>>());
            assert_eq!(listed(set.down(shift)), lowered.collect::<Vec<_>>());
            assert_eq!(set.size() as usize, list.len());
            assert_eq!(Some(&set.greatest()), list.last());
            assert_eq!(listed(Wide::range(7, shift)), (7..shift).collect::<Vec<_>>());
        }
    }
}
