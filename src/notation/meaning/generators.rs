//! Lists of generators, of which only the few that can matter are spelled out.

use super::{Builder, WINDOW, too_large};
use crate::notation::list::{HUGE, List};
use crate::notation::{Problem, ReadError};
use crate::semigroup::{Bits, MAX_MULTIPLICITY, Semigroup, SemigroupError, gcd};

impl Builder<'_> {
    pub(super) fn generators(&mut self, list: &List) -> Result<Semigroup, ReadError> {
        let (factor, divided) = self.monoid(list);
        if factor <= 1 {
            return divided;
        }
        let error = Problem::Semigroup(SemigroupError::CommonFactor(factor)).at(list.place.clone());
        Err(match divided {
            // The digits of a huge number are lost, but with or without a factor the gaps run on.
            _ if list.runs.iter().any(|run| run.first == HUGE) => too_large(list),
            Ok(divided) if divided.genus() > 0 || list.len() > 1 => {
                error.offering(format!("divide by {factor}"), &divided)
            }
            _ => error,
        })
    }

    /// The greatest common divisor of the generators, and the semigroup of their quotients by it.
    pub(super) fn monoid(&mut self, list: &List) -> (u64, Result<Semigroup, ReadError>) {
        let leading = || list.runs.iter().flat_map(|run| run.numbers().take(2)).filter(|&n| n > 0);
        let factor = leading().filter(|&n| n < HUGE).fold(0, gcd).max(1);
        let least = leading().min().unwrap_or(0);
        (factor, self.quotients(list, factor, least))
    }

    fn quotients(&mut self, list: &List, factor: u64, least: u64) -> Result<Semigroup, ReadError> {
        let multiplicity = least / factor;
        if multiplicity > MAX_MULTIPLICITY.into() {
            let error = SemigroupError::MultiplicityTooLarge;
            return Err(Problem::Semigroup(error).at(list.place_of(least)));
        }
        let mut quotients = Vec::new();
        for run in &list.runs {
            // After m steps a progression only repeats its classes modulo m.
            let useful = run.numbers().take(multiplicity as usize + 1).map(|n| n / factor);
            let before = quotients.len();
            quotients.extend(useful.take_while(|&n| n < WINDOW.into()));
            // A number here takes far more memory than one in a set of bits.
            self.spend(4 * (quotients.len() - before) as u64, list)?;
        }
        let semigroup = Semigroup::from_generators(&quotients).map_err(|error| match error {
            SemigroupError::NoGenerators => Problem::Semigroup(error).at(list.place.clone()),
            _ => too_large(list),
        })?;
        self.spend(semigroup.conductor().into(), list)?;
        Ok(semigroup)
    }
}

/// The semigroup that the numbers outside `gaps` generate.
pub(super) fn generated_by_complement(gaps: &Bits) -> Option<Semigroup> {
    let multiplicity = gaps.select(1, false);
    let end = gaps.last()? + multiplicity;
    let is_first_of_class = |&n: &u32| n == multiplicity || gaps.contains(n - multiplicity);
    let elements = (multiplicity..=end).filter(|&n| !gaps.contains(n)).filter(is_first_of_class);
    Semigroup::from_generators(&elements.map(u64::from).collect::<Vec<_>>()).ok()
}
