//! Counts made in the background.

use std::rc::Rc;

use yew::prelude::*;

use crate::semigroup::Semigroup;
use crate::tree::Shape;

/// What is known of the subtree under a node.
#[derive(Clone, PartialEq)]
pub enum SubtreeSize {
    /// The nodes on each level, from the node itself down.
    Known(Rc<[u128]>),
    Counting,
    /// It can be counted on request, in about this time.
    Offered {
        seconds: f64,
        start: Callback<()>,
    },
    Unknown,
}

/// The subtree under each of `wanted`, in order. Work on a node stops when it is no longer wanted.
#[hook]
pub fn use_subtree_sizes(_shape: &Shape, wanted: &[Semigroup]) -> Vec<SubtreeSize> {
    vec![SubtreeSize::Unknown; wanted.len()]
}
