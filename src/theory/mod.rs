//! The paper's results.

pub mod intervals;
pub mod structure;
