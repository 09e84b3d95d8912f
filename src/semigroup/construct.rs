//! The checked ways to make a semigroup.

use super::bits::{Bits, Block};
use super::sumset::sumset;
use super::{MAX_FROBENIUS, MAX_MULTIPLICITY, Semigroup, SemigroupError};

impl Semigroup {
    /// The set of all sums of the given numbers. Zeros, repeats and redundant ones do no harm.
    ///
    /// # Errors
    /// If the numbers share a factor, or the multiplicity would exceed 100,000 or the Frobenius
    /// number 2,000,000.
    pub fn from_generators(generators: &[u64]) -> Result<Self, SemigroupError> {
        let positive = || generators.iter().copied().filter(|&n| n > 0);
        let least = positive().min().ok_or(SemigroupError::NoGenerators)?;
        let factor = positive().fold(0, gcd);
        if factor > 1 {
            return Err(SemigroupError::CommonFactor(factor));
        }
        if least > u64::from(MAX_MULTIPLICITY) {
            return Err(SemigroupError::MultiplicityTooLarge);
        }
        // The Apéry set ends at F + m, and F < m · (the largest generator).
        let largest = positive().max().unwrap_or(least);
        let bound = (least + least.saturating_mul(largest).min(MAX_FROBENIUS.into()) + 1) as u32;
        let given = Bits::of(bound, positive().filter_map(|n| n.try_into().ok()));
        let multiplicity = least as u32;
        sieve(multiplicity, &given, end_of_classes(multiplicity, &given).unwrap_or(bound))
    }

    /// The semigroup that misses exactly the given numbers, in any order.
    ///
    /// # Errors
    /// If the other numbers are not closed under addition, or the multiplicity would exceed
    /// 100,000 or the Frobenius number 2,000,000.
    pub fn from_gaps(gaps: &[u64]) -> Result<Self, SemigroupError> {
        let largest = gaps.iter().copied().max().unwrap_or(0);
        if largest > u64::from(MAX_FROBENIUS) {
            return Err(SemigroupError::FrobeniusTooLarge);
        }
        Self::from_gap_set(Bits::of(largest as u32 + 1, gaps.iter().map(|&gap| gap as u32)))
    }

    /// The ordinary semigroup {0, g + 1, →} of the given genus, and ℕ₀ for genus 0.
    ///
    /// # Panics
    /// If the genus exceeds 2,000,000, the limit on the Frobenius number.
    pub fn ordinary(genus: u32) -> Self {
        assert!(genus <= MAX_FROBENIUS, "the genus is past the limit on the Frobenius number");
        let mut gaps = Bits::below(genus + 1);
        gaps.fill(1..genus + 1, true);
        Self::from_valid_gaps(gaps)
    }

    /// The numbers that `contains` accepts and everything from `bound` on. Nothing is checked.
    pub(crate) fn from_closed_set(bound: u32, contains: impl Fn(u32) -> bool) -> Self {
        Self::from_valid_gaps(Bits::of(bound, (1..bound).filter(|&n| !contains(n))))
    }

    /// The complement of `gaps`, once it has passed the limits and proved to be closed.
    pub(crate) fn from_gap_set(gaps: Bits) -> Result<Self, SemigroupError> {
        if gaps.contains(0) {
            return Err(SemigroupError::ZeroIsAGap);
        }
        let set = Self::from_valid_gaps(gaps);
        set.check_limits()?;
        match set.missing_sum() {
            Some((a, b)) => Err(SemigroupError::NotClosed(a, b)),
            None => Ok(set),
        }
    }

    /// Whether this could be given as input. A later step of a transform may be too large.
    pub(crate) fn check_limits(&self) -> Result<(), SemigroupError> {
        if self.multiplicity() > MAX_MULTIPLICITY {
            Err(SemigroupError::MultiplicityTooLarge)
        } else if self.frobenius() > MAX_FROBENIUS.into() {
            Err(SemigroupError::FrobeniusTooLarge)
        } else {
            Ok(())
        }
    }

    /// Two elements with the least sum that is a gap, in a set that is not yet known to be closed.
    fn missing_sum(&self) -> Option<(u32, u32)> {
        let m = self.multiplicity();
        // Below the first failure to add m, a missing sum is one of two Apéry elements.
        let first = self.gaps().find(|&gap| gap > m && self.contains(gap - m));
        let bound = first.unwrap_or(self.conductor());
        let apery: Vec<u32> = self.apery_elements().skip(1).take_while(|&w| w < bound).collect();
        let sums = sumset(&apery, &apery, bound);
        let missing = sums.iter().find(|&sum| sum < bound && !self.contains(sum)).or(first)?;
        self.as_sum(missing)
    }
}

/// If the numbers meet every class modulo m, a bound on the Apéry set: just past the last class met.
fn end_of_classes(multiplicity: u32, given: &Bits) -> Option<u32> {
    let mut met = Bits::below(multiplicity);
    let mut firsts = given.iter().filter(|n| {
        let is_first = !met.contains(n % multiplicity);
        met.insert(n % multiplicity);
        is_first
    });
    firsts.nth(multiplicity as usize - 1).map(|last| last + 1)
}

/// Finds the Apéry set in increasing order. Each of its elements is a generator, or else an earlier
/// one plus a generator that is no larger, so each adds the generators so far, a word at a time.
fn sieve(multiplicity: u32, given: &Bits, bound: u32) -> Result<Semigroup, SemigroupError> {
    let mut gaps = Bits::below(bound);
    let mut sums = Bits::below(bound);
    let mut generators = vec![multiplicity];
    let mut blocks = Vec::new();
    let mut classes_left = multiplicity - 1;
    gaps.fill(1..multiplicity, true);
    for n in multiplicity + 1..bound {
        if classes_left == 0 {
            break;
        }
        if !gaps.contains(n - multiplicity) {
            continue;
        }
        if !sums.contains(n) {
            if !given.contains(n) {
                gaps.insert(n);
                continue;
            }
            generators.push(n);
            Block::append(&mut blocks, n);
        }
        sums.insert_shifted(&blocks, n);
        classes_left -= 1;
    }
    if classes_left > 0 {
        return Err(SemigroupError::FrobeniusTooLarge);
    }
    let semigroup = Semigroup::from_valid_gaps(gaps);
    semigroup.0.generators.get_or_init(|| generators);
    Ok(semigroup)
}

pub(crate) fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
