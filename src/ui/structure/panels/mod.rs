//! One component for each [`Panel`](crate::state::structure::Panel), and their parts.

mod apart;
mod basics;
mod build;
mod coverage;
mod depth_one;
mod interval_counts;
mod intervals;
mod pair_picker;
mod pairs;
mod two_trees;
mod why_even;

pub use apart::Apart;
pub use basics::Basics;
pub use build::Build;
pub use depth_one::DepthOne;
pub use intervals::Intervals;
pub use pairs::Pairs;
pub use two_trees::TwoTrees;
pub use why_even::WhyEven;
