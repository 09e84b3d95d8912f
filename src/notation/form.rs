//! The things that a list of numbers can say about a semigroup.

use crate::choice::choice;

choice! {
    /// What the numbers in a text stand for.
    pub enum Form {
        /// The semigroup is the set of their sums.
        Generators = "generators", "generators";
        /// Its elements, with every integer from the last one on.
        Elements = "elements", "elements";
        /// The numbers that it misses.
        Gaps = "gaps", "gaps";
        /// The least element of each class modulo the length of the list.
        Apery = "apery", "an Apéry list";
        /// The k₁ … kₘ₋₁ for which the Apéry set is 0 and the kᵢm + i.
        Kunz = "kunz", "Kunz coordinates";
        /// The numbers whose divisors are the gaps.
        FundamentalGaps = "fundamental_gaps", "fundamental gaps";
        /// The a, b and perhaps c of the inequality ax mod b ≤ cx.
        Modular = "modular", "a modular inequality";
        /// A 1 for each element and a 0 for each gap, from 0 on.
        Bits = "bits", "a bit string";
    }
}
