//! The classes and size of one disc.

use yew::prelude::*;

use super::ruler::width;
use crate::figure::{Column, Disc};
use crate::semigroup::Semigroup;

pub fn disc_class(semigroup: &Semigroup, number: u32, is_marked: bool) -> Classes {
    let disc = match semigroup.contains(number) {
        true if is_marked && number == semigroup.multiplicity() => Disc::Multiplicity,
        false if is_marked && number + 1 == semigroup.conductor() => Disc::Frobenius,
        true => Disc::Element,
        false => Disc::Gap,
    };
    classes!("disc", disc.name(), (number >= 100).then_some("long"))
}

/// Empty for a round disc.
pub fn disc_style(number: u32) -> String {
    match number {
        ..1000 => String::new(),
        _ => format!("--wide:{};", width(Column::Number(number))),
    }
}
