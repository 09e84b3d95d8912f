//! Numbers, which may be whole though they are written as 4.0 or 1.2E+03.

use super::super::token::Kind;
use super::Lexer;
use crate::notation::list::HUGE;

/// No more digits than these can make a number less than `HUGE`.
const MOST_DIGITS: usize = 20;

impl<'a> Lexer<'a> {
    pub(super) fn number(&mut self) -> Kind {
        let whole = self.digits();
        let decimals = self.digits_after(".").unwrap_or_default();
        let exponent = ["e", "e+", "E", "E+"].iter().find_map(|mark| self.digits_after(mark));
        let mut has_more = false;
        while [".", "/", "e-", "E-"].iter().any(|mark| self.digits_after(mark).is_some()) {
            has_more = true;
        }
        let shift = exponent.map_or(0, |digits| digits.parse().unwrap_or(usize::MAX));
        let (moved, left) = decimals.split_at(shift.min(decimals.len()));
        // 4.000 is 4000 in much of the world.
        let is_ambiguous = decimals.len() == 3 && exponent.is_none();
        if has_more || is_ambiguous || left.bytes().any(|digit| digit != b'0') {
            return Kind::NonInteger;
        }
        let zeros = "0".repeat((shift - moved.len()).min(MOST_DIGITS));
        Kind::Number(value(&[whole, moved, &zeros].concat()))
    }

    fn digits(&mut self) -> &'a str {
        self.take_while(|c| c.is_ascii_digit())
    }

    fn digits_after(&mut self, mark: &str) -> Option<&'a str> {
        self.rest()
            .strip_prefix(mark)
            .filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))?;
        self.at += mark.len();
        Some(self.digits())
    }
}

pub fn value(digits: &str) -> u64 {
    digits.parse().map_or(HUGE, |value: u64| value.min(HUGE))
}
