//! A list that does not say what it is.

use super::Builder;
use crate::choice::Choice;
use crate::notation::list::List;
use crate::notation::{Form, Problem, ReadError, Reading};
use crate::semigroup::SemigroupError;

/// A single number of this many digits is too large for a generator.
const SURELY_BITS: usize = 7;

impl Builder<'_> {
    /// Generators, unless the list looks like something else and is that.
    pub(super) fn bare(&mut self, list: &List) -> Result<Reading, ReadError> {
        let digits = self.binary_digits(list).unwrap_or_default();
        let is_spaced_out = list.endless_run().is_some() && list.runs.len() == digits.len();
        let is_bits = (is_one_number(list) || is_spaced_out) && digits.len() >= SURELY_BITS;
        let sure =
            if is_bits { Some(Form::Bits) } else { list.endless_run().map(|_| Form::Elements) };
        if let Some(form) = sure {
            return Ok(Reading::new(self.build(list, form)?, form));
        }
        let likely = likely_form(list, &digits);
        let mut note = None;
        if let Some(form) = likely {
            match self.build(list, form) {
                Ok(semigroup) => {
                    let reading = Reading::new(semigroup, form);
                    return Ok(self.with_other(reading, list, &[Form::Generators, Form::Apery]));
                }
                Err(ReadError { problem: Problem::NotClosed { a, b, .. }, .. }) => {
                    let (form, sum) = (form.label(), a + b);
                    note = Some(format!("As {form} it would leave out {a} + {b} = {sum}."));
                }
                // As generators these would give ℕ₀, which hides that the limit was the obstacle.
                Err(error) if form == Form::Gaps && is_limit(&error) && list.len() > 1000 => {
                    return Err(error);
                }
                Err(_) => {}
            }
        }
        let others = unlikely_forms(list, &digits);
        match self.build(list, Form::Generators) {
            Ok(semigroup) => {
                let reading = Reading { note, ..Reading::new(semigroup, Form::Generators) };
                Ok(self.with_other(reading, list, others))
            }
            Err(error) if others.contains(&Form::Apery) => {
                Err(match self.build(list, Form::Apery) {
                    Ok(semigroup) => error.offering("read it as an Apéry list", &semigroup),
                    Err(_) => error,
                })
            }
            Err(error) => Err(error),
        }
    }

    /// Adds the first of `forms` that gives a different semigroup.
    fn with_other(&mut self, reading: Reading, list: &List, forms: &[Form]) -> Reading {
        let mut others =
            forms.iter().filter_map(|&form| Some((form, self.build(list, form).ok()?)));
        let other = others.find(|(_, semigroup)| *semigroup != reading.semigroup);
        Reading { other, ..reading }
    }
}

/// Whether the list is one number, perhaps with dots after it.
fn is_one_number(list: &List) -> bool {
    list.runs.len() == 1 && (list.len() == 1 || list.endless_run().is_some())
}

fn is_limit(error: &ReadError) -> bool {
    use SemigroupError::{FrobeniusTooLarge, MultiplicityTooLarge};
    matches!(error.problem, Problem::Semigroup(FrobeniusTooLarge | MultiplicityTooLarge))
}

/// What the list is taken for before generators, if it is valid as that.
fn likely_form(list: &List, binary_digits: &[u8]) -> Option<Form> {
    let increases = list.runs.windows(2).all(|pair| pair[0].last < pair[1].first);
    let is_spelled_in_bits = match list.len() {
        1 => binary_digits.len() >= 3 && binary_digits.ends_with(b"1"),
        length => length >= 4 && length == binary_digits.len() as u64,
    };
    match list.runs.first()?.first {
        0 => increases.then_some(Form::Elements),
        _ if is_spelled_in_bits && binary_digits.contains(&b'0') => Some(Form::Bits),
        1 if list.largest() > 1 => Some(Form::Gaps),
        _ => None,
    }
}

/// What else a list of generators might have been meant as.
fn unlikely_forms(list: &List, binary_digits: &[u8]) -> &'static [Form] {
    if list.len() < 2 {
        &[]
    } else if binary_digits.len() >= SURELY_BITS {
        &[Form::Bits]
    } else if list.find(0).is_some() {
        &[Form::Apery]
    } else if list.find(1).is_some() {
        &[Form::Gaps, Form::Kunz]
    } else {
        &[]
    }
}
