//! Reading and writing semigroups as text.

mod write;

pub use crate::semigroup::{brief_list, grouped};
pub use write::*;

use crate::semigroup::Semigroup;

/// A semigroup, as some text was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    pub semigroup: Semigroup,
}

/// Why some text was refused. It displays as a full sentence.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct ReadError(String);

/// Reads a list of generators and ranges.
pub fn read(text: &str) -> Result<Reading, ReadError> {
    let number = |item: &str| {
        item.parse::<u64>().map_err(|_| ReadError(format!("“{item}” is not a number.")))
    };
    let mut generators = Vec::new();
    for item in text.split([',', ' ', '⟨', '⟩', '<', '>']).filter(|item| !item.is_empty()) {
        let (first, last) = item.split_once("..").unwrap_or((item, item));
        generators.extend((number(first)?..=number(last)?).take(100_000));
    }
    let semigroup = Semigroup::from_generators(&generators);
    Ok(Reading { semigroup: semigroup.map_err(|error| ReadError(error.to_string()))? })
}
