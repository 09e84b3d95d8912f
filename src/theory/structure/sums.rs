//! Why a number is an element.

use crate::semigroup::Semigroup;

/// A longer run of one generator is written as a product.
const LONGEST_RUN: u32 = 3;

/// An element as a sum of generators, such as `4 + 4 + 5` or `7 × 6 + 20`. `None` for a gap.
pub fn sum_of_generators(semigroup: &Semigroup, number: u32) -> Option<String> {
    let (mut rest, mut terms) = (number, Vec::new());
    for &generator in semigroup.generators() {
        let mut times = 0;
        while rest >= generator && semigroup.contains(rest - generator) {
            (rest, times) = (rest - generator, times + 1);
        }
        match times {
            ..=LONGEST_RUN => terms.extend((0..times).map(|_| generator.to_string())),
            _ => terms.push(format!("{times} × {generator}")),
        }
    }
    (rest == 0).then(|| terms.join(" + "))
}
