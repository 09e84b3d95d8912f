//! Lists that encode the set: Apéry lists, Kunz coordinates, inequalities and bit strings.

use super::{Builder, WINDOW, too_large};
use crate::notation::list::List;
use crate::notation::{Form, Problem, ReadError};
use crate::semigroup::{Bits, MAX_FROBENIUS, Semigroup};

impl Builder<'_> {
    pub(super) fn apery(&mut self, list: &List) -> Result<Semigroup, ReadError> {
        let modulus = list.len();
        if modulus >= WINDOW.into() || list.largest() > modulus + u64::from(MAX_FROBENIUS) {
            return Err(too_large(list));
        }
        if list.find(0).is_none() {
            return Err(Problem::AperyWithoutZero.at(list.place.clone()));
        }
        self.spend(modulus, list)?;
        let mut classes = Bits::below(modulus as u32);
        for second in list.numbers() {
            let class = second % modulus;
            if classes.contains(class as u32) {
                let first = list.numbers().find(|n| n % modulus == class).unwrap_or(second);
                return Err(Problem::SameClass { first, second, modulus }.at(list.place_of(second)));
            }
            classes.insert(class as u32);
        }
        self.close(gaps_below(&mut list.numbers(), modulus), list, Form::Apery)
    }

    pub(super) fn kunz(&mut self, list: &List) -> Result<Semigroup, ReadError> {
        let modulus = list.len().saturating_add(1);
        if modulus >= WINDOW.into() || list.largest() >= WINDOW.into() {
            return Err(too_large(list));
        }
        self.spend(modulus, list)?;
        let apery = || list.numbers().zip(1..).map(|(k, class)| k * modulus + class);
        if apery().any(|w| w > modulus + u64::from(MAX_FROBENIUS)) {
            return Err(too_large(list));
        }
        self.close(gaps_below(&mut apery(), modulus), list, Form::Kunz)
    }

    /// The solutions of ax mod b ≤ cx, where c is 1 unless it is given.
    pub(super) fn modular(&mut self, list: &List) -> Result<Semigroup, ReadError> {
        let numbers: Vec<u64> = list.numbers().chain([1]).take(5).collect();
        let are_fit = numbers.iter().all(|n| (1..10_u64.pow(18)).contains(n));
        let (true, &[a, b, c] | &[a, b, c, _]) = (are_fit, numbers.as_slice()) else {
            return Err(Problem::BadInequality.at(list.place.clone()));
        };
        let end = b.div_ceil(c).min(WINDOW.into()) as u32;
        let mut gaps = Bits::below(end);
        let mut remainder = 0;
        self.spend(end.into(), list)?;
        for x in 1..end {
            remainder = (remainder + a) % b;
            gaps.set(x, remainder > c * u64::from(x));
        }
        self.close(gaps, list, Form::Modular)
    }

    pub(super) fn bits(&mut self, list: &List) -> Result<Semigroup, ReadError> {
        let Some(digits) = self.binary_digits(list) else {
            return Err(Problem::NotBits.at(list.place.clone()));
        };
        let zeros = (0..).zip(&digits).filter(|(_, digit)| **digit == b'0').map(|(n, _)| n);
        self.close(Bits::of(digits.len() as u32, zeros), list, Form::Bits)
    }

    /// The digits of the list as they were written, if all are 0 or 1.
    pub(super) fn binary_digits(&self, list: &List) -> Option<Vec<u8>> {
        let written = self.text[list.place.clone()].bytes();
        let digits: Vec<u8> = written.filter(u8::is_ascii_digit).collect();
        (!digits.is_empty() && digits.iter().all(|&digit| digit <= b'1')).then_some(digits)
    }
}

/// The numbers below each of `least` in its class. The caller has checked them against the limit.
fn gaps_below(least: &mut dyn Iterator<Item = u64>, modulus: u64) -> Bits {
    let below = least.flat_map(|w| (w % modulus..w).step_by(modulus as usize));
    Bits::of(WINDOW, below.map(|gap| gap as u32))
}
