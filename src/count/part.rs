//! “Part K of N”.

use std::fmt;
use std::str::FromStr;

/// The most parts that a job can be split into.
pub const MAX_PARTS: u32 = 10_000;

/// One of the even parts of a job, numbered from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    number: u32,
    of: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a shard is written K/N with 1 ≤ K ≤ N ≤ {MAX_PARTS}, as in 3/64")]
pub struct PartError;

impl Part {
    pub fn new(number: u32, of: u32) -> Result<Self, PartError> {
        (1 <= number && number <= of && of <= MAX_PARTS)
            .then_some(Self { number, of })
            .ok_or(PartError)
    }

    pub fn number(self) -> u32 {
        self.number
    }

    pub fn of(self) -> u32 {
        self.of
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.number, self.of)
    }
}

impl FromStr for Part {
    type Err = PartError;

    fn from_str(text: &str) -> Result<Self, PartError> {
        let (number, of) = text.split_once('/').ok_or(PartError)?;
        Self::new(number.parse().map_err(|_| PartError)?, of.parse().map_err(|_| PartError)?)
    }
}
