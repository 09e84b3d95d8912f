//! How many nodes the tree has, folded away or not.

use std::rc::Rc;

use yew::prelude::*;

use crate::count::rough_duration;
use crate::figure::tree::level_size;
use crate::notation::grouped;
use crate::tree::{Node, OpenTree, TreeKind};
use crate::ui::workers::{SubtreeSize, use_subtree_sizes};

#[derive(Clone, PartialEq)]
pub struct TreeSize {
    /// For each level that the tree can have.
    pub levels: Rc<[Option<u128>]>,
    pub total: Option<u128>,
    /// Where the count of a lone subtree stands.
    pub pending: Option<SubtreeSize>,
}

#[hook]
pub fn use_tree_size(tree: &OpenTree) -> TreeSize {
    let shape = tree.shape();
    let mut levels: Vec<_> = (0..=shape.level_bound()).map(|it| level_size(tree, it)).collect();
    // The shipped counts cover the two whole trees, so only the others are counted here.
    let is_counted = shape.is_subtree() || shape.kind() == TreeKind::Quasi;
    let roots = if is_counted && levels.contains(&None) { shape.roots() } else { &[] };
    let roots: Vec<_> = roots.iter().map(Node::semigroup).collect();
    let sizes = use_subtree_sizes(shape, &roots);
    for (level, count) in levels.iter_mut().enumerate().filter(|_| !sizes.is_empty()) {
        let under_root = |size: &SubtreeSize| match size {
            SubtreeSize::Known(levels) => Some(levels.get(level).copied().unwrap_or(0)),
            _ => None,
        };
        *count = count.or(sizes.iter().map(under_root).sum());
    }
    let total: Option<u128> = levels.iter().copied().sum();
    let pending = sizes.first().filter(|_| sizes.len() == 1 && total.is_none()).cloned();
    TreeSize { levels: levels.into(), total, pending }
}

/// A count, or why there is none yet. Only an offer in the tab order can be reached by keyboard.
pub fn count_note(size: &SubtreeSize, is_in_tab_order: bool) -> Html {
    match size {
        SubtreeSize::Known(levels) => grouped(levels.iter().sum::<u128>()).into(),
        SubtreeSize::Counting => "counting…".into(),
        SubtreeSize::Unknown => html! { <span title="Too large to count here">{ "?" }</span> },
        SubtreeSize::Offered { seconds, start } => html! {
            <button class="link" tabindex={if is_in_tab_order { "0" } else { "-1" }}
                title={format!("It takes {}", rough_duration(*seconds))} onclick={start.reform(|_| ())}>
                { "count" }
            </button>
        },
    }
}
