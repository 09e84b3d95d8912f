//! n(g,r), the levels of subtrees and f(ω), as jobs that can be split and stopped.
//!
//! A [`Job`] says what to count, a [`Plan`] cuts it into units, and a [`Counter`] sums units on
//! one thread. docs/mathematics.md explains the methods.

mod bits;
mod closed;
mod cpu;
mod estimate;
mod family;
mod gaps;
mod job;
mod omega;
#[cfg(feature = "cli")]
mod parallel;
mod part;
mod plan;
mod shard;
mod tally;

pub use bits::Width;
pub use closed::{closed_count, deep_omega};
pub use estimate::{rough_duration, row_seconds, shallow_seconds};
pub use job::{
    CountError, Job, MAX_OMEGA, MAX_ROW_GENUS, MAX_SEARCH_GENUS, MAX_SHALLOW_DEPTH, is_shallow,
};
#[cfg(feature = "cli")]
pub use parallel::count_in_parallel;
pub use part::{MAX_PARTS, Part, PartError};
pub use plan::{Counter, Plan, add_counts, small_subtree_levels};
pub use shard::{MergeError, Shard, merge};
