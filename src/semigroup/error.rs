//! Why some numbers describe no semigroup.

use super::digits::grouped;
use super::{MAX_FROBENIUS, MAX_MULTIPLICITY};

/// Why a [`Semigroup`](super::Semigroup) could not be made. It displays as a full sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SemigroupError {
    /// No generator is positive.
    #[error("A numerical semigroup needs a positive generator, as in 4, 5.")]
    NoGenerators,
    /// The generators have this greatest common divisor, which exceeds 1.
    #[error(
        "Every generator is a multiple of {0}, so infinitely many numbers are left out. \
         The generators of a numerical semigroup have greatest common divisor 1."
    )]
    CommonFactor(u64),
    /// The set holds these two numbers but not their sum.
    #[error("The set is not closed under addition: {} + {} = {} is missing.", .0, .1, .0 + .1)]
    NotClosed(u32, u32),
    /// 0 was given as a gap.
    #[error("0 belongs to every numerical semigroup, so it cannot be a gap.")]
    ZeroIsAGap,
    /// The multiplicity would exceed 100,000.
    #[error(
        "The multiplicity, the least non-zero element, is past the limit of {}.",
        grouped(MAX_MULTIPLICITY)
    )]
    MultiplicityTooLarge,
    /// There would be a gap above 2,000,000.
    #[error("There are gaps above {}, the limit on the Frobenius number.", grouped(MAX_FROBENIUS))]
    FrobeniusTooLarge,
}
