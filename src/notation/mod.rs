//! Reading and writing semigroups as text.
//!
//! `syntax` turns text into lists of numbers, `meaning` turns those into a semigroup, and `repair`
//! looks for the way out of a refusal.

mod error;
mod facts;
mod form;
mod list;
mod meaning;
mod read;
mod records;
mod repair;
mod steps;
mod syntax;
mod write;

pub use crate::semigroup::{brief_list, grouped, list_within};
pub use error::{Fix, Problem, ReadError};
pub use facts::{Fact, Value};
pub use form::Form;
pub use read::{MAX_TEXT_BYTES, Reading, read, read_as};
pub use records::{InfoRecord, MOST_LISTED_STEPS, StepRecord, step_records};
pub use steps::*;
pub use write::*;
