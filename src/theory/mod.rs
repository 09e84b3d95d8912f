//! The paper's results.

mod conjecture;
mod formulas;
pub mod intervals;
mod known;
pub mod structure;

pub use conjecture::{Evidence, Standing, f_increases_to};
pub use formulas::Rule;
pub use known::{
    TABLE_GENUS, known_count, known_f_omega, known_total, last_shipped_row, shipped_count,
};
