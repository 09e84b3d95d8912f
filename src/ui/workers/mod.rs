//! Counts made in the background, by a pool of web workers.

mod pool;
mod run;
mod sizes;
mod use_sizes;

pub use pool::pool_size;
pub use run::{Run, RunEvent};
pub use sizes::SubtreeSize;
pub use use_sizes::{use_level_sizes, use_subtree_sizes};
