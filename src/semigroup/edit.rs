//! Changing a semigroup by hand: one number at a time, or by the swap that leads down T_g.

use super::{Invariants, Semigroup, SemigroupError};

/// Why a number cannot change. It displays as a full sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant's sentence says what it is")]
pub enum EditError {
    #[error("0 cannot leave: it belongs to every numerical semigroup.")]
    Zero,
    #[error("{sum} cannot leave: {sum} = {} + {}.", .0, .1, sum = .0 + .1)]
    IsASum(u32, u32),
    #[error("{} cannot enter: {} + {} = {} would be missing.", .0, .0, .1, .0 + .1)]
    SumMissing(u32, u32),
    #[error("{0} is not above F = {1}. Going down removes a generator above F.")]
    NotAboveFrobenius(u32, i64),
    #[error("{0} is not a gap below m = {1}. Going down adds one of those.")]
    NotBelowMultiplicity(u32, u32),
    #[error("{0}")]
    PastLimit(SemigroupError),
}

/// The numbers whose change alone leaves a semigroup: minimal generators and special gaps.
pub fn changeable(semigroup: &Semigroup) -> Vec<u32> {
    let mut numbers = semigroup.special_gaps();
    numbers.extend(semigroup.generators());
    numbers.sort_unstable();
    numbers
}

/// The semigroup with `n` removed if it is an element, and added if it is a gap.
///
/// # Errors
/// If the result is not closed under addition, or is past the limits.
pub fn toggled(semigroup: &Semigroup, n: u32) -> Result<Semigroup, EditError> {
    let changed = if semigroup.contains(n) { without(semigroup, n) } else { with(semigroup, n) }?;
    changed.check_limits().map_err(EditError::PastLimit)?;
    Ok(changed)
}

/// The minimal generators above F. Removing one gives a child in T, and begins a child in T_g.
pub fn generators_above_frobenius(semigroup: &Semigroup) -> &[u32] {
    let generators = semigroup.generators();
    &generators[generators.partition_point(|&a| a < semigroup.conductor())..]
}

/// The gaps below m that can take the place of `removed` in a child in T_g.
///
/// # Errors
/// If `removed` is not a generator above F.
pub fn places(semigroup: &Semigroup, removed: u32) -> Result<Vec<u32>, EditError> {
    let mut places = child_in_t(semigroup, removed)?.special_gaps();
    places.retain(|&place| place < semigroup.multiplicity());
    Ok(places)
}

/// The child in T_g that has `added` in place of `removed`.
///
/// # Errors
/// If there is no such child, or it is past the limits.
pub fn descended(semigroup: &Semigroup, removed: u32, added: u32) -> Result<Semigroup, EditError> {
    let between = child_in_t(semigroup, removed)?;
    if added == 0 || added >= semigroup.multiplicity() {
        return Err(EditError::NotBelowMultiplicity(added, semigroup.multiplicity()));
    }
    toggled(&between, added)
}

fn child_in_t(semigroup: &Semigroup, removed: u32) -> Result<Semigroup, EditError> {
    if removed < semigroup.conductor() {
        return Err(EditError::NotAboveFrobenius(removed, semigroup.frobenius()));
    }
    without(semigroup, removed)
}

fn without(semigroup: &Semigroup, n: u32) -> Result<Semigroup, EditError> {
    match semigroup.as_sum(n) {
        Some((a, b)) => Err(EditError::IsASum(a, b)),
        None if n == 0 => Err(EditError::Zero),
        None => Ok(flipped(semigroup, n)),
    }
}

fn with(semigroup: &Semigroup, n: u32) -> Result<Semigroup, EditError> {
    let mut partners = std::iter::once(n).chain(semigroup.generators().iter().copied());
    match partners.find(|partner| !semigroup.contains(n + partner)) {
        Some(partner) => Err(EditError::SumMissing(n, partner)),
        None => Ok(flipped(semigroup, n)),
    }
}

fn flipped(semigroup: &Semigroup, n: u32) -> Semigroup {
    let mut gaps = semigroup.0.gaps.widened(n + 1);
    gaps.set(n, semigroup.contains(n));
    Semigroup::from_valid_gaps(gaps)
}
