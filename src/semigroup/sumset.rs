//! The sumset A + B, in time close to linear however dense the sets are.
//!
//! Minimal generators, pseudo-Frobenius numbers and the check for closure all come down to it.

use super::bits::{Bits, Block};

/// A prime of the form 119 · 2²³ + 1, of which 3 is a primitive root.
const PRIME: u32 = 998_244_353;
const LONGEST_TRANSFORM: usize = 1 << 23;

/// The sums a + b below `bound`, for increasing lists. Larger sums may be present too.
pub(crate) fn sumset(a: &[u32], b: &[u32], bound: u32) -> Bits {
    let (Some(&least_a), Some(&least_b)) = (a.first(), b.first()) else {
        return Bits::below(bound);
    };
    let a = &a[..a.partition_point(|&n| n + least_b < bound)];
    let b = &b[..b.partition_point(|&n| n + least_a < bound)];
    if a.is_empty() {
        return Bits::below(bound);
    }
    let (blocks_a, blocks_b) = (blocks(a), blocks(b));
    let work = |shifts: &[u32], blocks: &[Block]| shifts.len() as u64 * blocks.len() as u64;
    let (shifts, moved) =
        if work(a, &blocks_b) <= work(b, &blocks_a) { (a, blocks_b) } else { (b, blocks_a) };
    let length = transform_length(a, b);
    let transform_work = 3 * length as u64 * u64::from(length.ilog2() + 1);
    let shift_work = work(shifts, &moved);
    let run_work = runs(a).count() as u64 * runs(b).count() as u64 + u64::from(bound);
    if run_work < shift_work.min(transform_work) {
        by_runs(a, b, bound)
    } else if shift_work <= transform_work || length > LONGEST_TRANSFORM {
        by_shifts(shifts, &moved, bound)
    } else {
        by_convolution(a, b, bound)
    }
}

fn blocks(numbers: &[u32]) -> Vec<Block> {
    let mut blocks = Vec::new();
    numbers.iter().for_each(|&n| Block::append(&mut blocks, n));
    blocks
}

fn by_shifts(shifts: &[u32], moved: &[Block], bound: u32) -> Bits {
    let mut sums = Bits::below(bound);
    shifts.iter().for_each(|&shift| sums.insert_shifted(moved, shift));
    sums
}

/// The first and last number of each run of consecutive ones.
fn runs(numbers: &[u32]) -> impl Iterator<Item = (u32, u32)> {
    numbers.chunk_by(|a, b| a + 1 == *b).map(|run| (run[0], run[run.len() - 1]))
}

/// The sum of two runs is a run, so a few long runs need only a few additions.
fn by_runs(a: &[u32], b: &[u32], bound: u32) -> Bits {
    let others: Vec<_> = runs(b).collect();
    // For each number, the end of the longest run of sums that starts there.
    let mut ends = vec![0; bound as usize];
    for (first, last) in runs(a) {
        for (other_first, other_last) in &others {
            let Some(end) = ends.get_mut((first + other_first) as usize) else { break };
            *end = (last + other_last + 1).max(*end);
        }
    }
    let mut reach = 0;
    let is_sum = |&n: &u32| {
        reach = ends[n as usize].max(reach);
        n < reach
    };
    Bits::of(bound, (0..bound).filter(is_sum))
}

fn transform_length(a: &[u32], b: &[u32]) -> usize {
    let spread = |set: &[u32]| (set[set.len() - 1] - set[0]) as usize;
    (spread(a) + spread(b) + 1).next_power_of_two()
}

/// Multiplies the sets' indicator polynomials with a number-theoretic transform. A coefficient
/// counts the ways to write a sum, which are fewer than `PRIME`, so the result is exact.
fn by_convolution(a: &[u32], b: &[u32], bound: u32) -> Bits {
    let length = transform_length(a, b);
    let root = power(3, (PRIME - 1) / length as u32);
    let forward = twiddles(root, length);
    let spectrum = |set: &[u32]| {
        let mut values = vec![0; length];
        set.iter().for_each(|&n| values[(n - set[0]) as usize] = 1);
        split(&mut values, &forward, 0);
        values
    };
    let mut product = spectrum(a);
    if a == b {
        product.iter_mut().for_each(|value| *value = times(*value, *value));
    } else {
        product.iter_mut().zip(spectrum(b)).for_each(|(value, by)| *value = times(*value, by));
    }
    drop(forward);
    // Only zero or non-zero matters, so the division by `length` is left out.
    merge(&mut product, &twiddles(power(root, PRIME - 2), length), 0);
    let sums = (a[0] + b[0]..).zip(product).filter(|&(_, ways)| ways != 0);
    Bits::of(bound, sums.map(|(sum, _)| sum))
}

/// The first `length / 2` powers of `root`, in bit-reversed order.
fn twiddles(root: u32, length: usize) -> Vec<u32> {
    let mut table = vec![1];
    while table.len() < length / 2 {
        let factor = power(root, (length / 4 / table.len()) as u32);
        for index in 0..table.len() {
            table.push(times(table[index], factor));
        }
    }
    table
}

/// The forward transform of block number `block`, depth first so that it stays in the cache.
fn split(values: &mut [u32], twiddles: &[u32], block: usize) {
    let (low, high) = values.split_at_mut(values.len() / 2);
    for (x, y) in low.iter_mut().zip(high.iter_mut()) {
        let turned = times(*y, twiddles[block]);
        (*x, *y) = (reduce(*x + turned), reduce(*x + PRIME - turned));
    }
    if low.len() > 1 {
        split(low, twiddles, 2 * block);
        split(high, twiddles, 2 * block + 1);
    }
}

/// Undoes `split`, up to a constant factor, given the inverse twiddles.
fn merge(values: &mut [u32], twiddles: &[u32], block: usize) {
    let (low, high) = values.split_at_mut(values.len() / 2);
    if low.len() > 1 {
        merge(low, twiddles, 2 * block);
        merge(high, twiddles, 2 * block + 1);
    }
    for (x, y) in low.iter_mut().zip(high) {
        (*x, *y) = (reduce(*x + *y), times(*x + PRIME - *y, twiddles[block]));
    }
}

#[inline(always)]
fn reduce(n: u32) -> u32 {
    if n >= PRIME { n - PRIME } else { n }
}

#[inline(always)]
fn times(a: u32, b: u32) -> u32 {
    (u64::from(a) * u64::from(b) % u64::from(PRIME)) as u32
}

fn power(base: u32, exponent: u32) -> u32 {
    (0..u32::BITS).rev().fold(1, |result, bit| {
        let squared = times(result, result);
        if exponent >> bit & 1 == 1 { times(squared, base) } else { squared }
    })
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn shifts_runs_and_convolution_all_agree_with_adding_every_pair() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..300 {
            let mut set = || {
                let (start, spread) = (random.u32(0..200), random.u32(1..400));
                let numbers = (0..random.u32(1..40)).map(|_| start + random.u32(0..spread));
                Vec::from_iter(numbers.collect::<BTreeSet<_>>())
            };
            let a = set();
            let b = if round % 3 == 0 { a.clone() } else { set() };
            let bound = random.u32(1..1000);
            let pairs = a.iter().flat_map(|x| b.iter().map(move |y| x + y));
            let expected: BTreeSet<_> = pairs.filter(|&sum| sum < bound).collect();
            let ways = [
                by_shifts(&a, &blocks(&b), bound),
                by_runs(&a, &b, bound),
                by_convolution(&a, &b, bound),
                sumset(&a, &b, bound),
            ];
            for sums in ways {
                assert_eq!(
                    sums.iter().filter(|&sum| sum < bound).collect::<BTreeSet<_>>(),
                    expected
                );
            }
        }
    }
}
