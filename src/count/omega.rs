//! f(ω): the pairs (Ω, B) where Ω has genus ω, and B is Ω-closed, holds 0 and has ω + 1 elements.
//!
//! A semigroup is a `u64` of its elements here. Every gap is below 2ω, so all of them fit.

use std::sync::atomic::AtomicBool;

use super::bits::Bits;
use super::cpu::Cpu;
use super::gaps::{Choice, GapSearch};
use super::tally::Tally;

/// ℕ₀, the root of the tree of all semigroups.
pub const NATURALS: u64 = u64::MAX;

/// Visits the semigroups of the given genus under `semigroup` in the tree of all semigroups.
pub fn descendants(semigroup: u64, genus: u32, visit: &mut dyn FnMut(u64)) {
    if semigroup.count_zeros() == genus {
        return visit(semigroup);
    }
    let positive = semigroup & !1;
    let sums = (positive & u64::range(0, 32)).members().fold(0, |sums, n| sums | positive << n);
    let conductor = 64 - semigroup.leading_ones();
    for generator in (positive & !sums & u64::range(conductor, 64)).members() {
        descendants(semigroup & !(1 << generator), genus, visit);
    }
}

/// Tallies the pairs whose Ω lies under `ancestor`.
pub fn count(ancestor: u64, omega: u32, cpu: impl Cpu, tally: &mut Tally, stop: &AtomicBool) {
    let mut search = GapSearch { cpu, elements: 0, low: 0, tally, stop };
    descendants(ancestor, omega, &mut |semigroup| {
        search.elements = semigroup;
        // Below its maximum, B holds Ω and misses `maximum − ω` of the gaps of Ω.
        for maximum in omega..=2 * omega {
            let gaps = !semigroup & u64::range(0, maximum);
            let tied = gaps.reverse_bits() >> (63 - maximum);
            search.complete(Choice { free: 0, tied, needed: maximum - omega, depth: 0 });
        }
    });
}
