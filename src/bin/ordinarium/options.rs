//! Options whose values are those of the page's links.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use ordinarium::internal::Choice;

/// Reads the key of one of `options`.
pub fn one_of<T: Choice + Send + Sync>(options: &'static [T]) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(options.iter().map(|option| option.key()))
        .try_map(|key| T::from_key(&key).ok_or("there is no such option"))
}
