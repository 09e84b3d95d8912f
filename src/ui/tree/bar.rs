//! The buttons above the tree.

use yew::prelude::*;

use super::controls::change;
use super::sizes::{count_note, total};
use crate::notation::grouped;
use crate::state::Action;
use crate::ui::store::use_store;
use crate::ui::workers::SubtreeSize;

/// How much one press of a zoom button or key magnifies.
pub const ZOOM_STEP: f64 = 1.5;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub shown: u32,
    pub size: SubtreeSize,
    /// Whether the selection has a subtree, other than the one on show.
    pub can_narrow: bool,
    pub on_fit: Callback<()>,
    pub on_zoom: Callback<f64>,
}

#[component]
pub fn TreeButtons(props: &Props) -> Html {
    let store = use_store();
    let zoom = |name: &'static str, sign: &'static str, factor: f64| {
        let title = format!("{name} (or pinch, or Ctrl and the wheel)");
        let onclick = props.on_zoom.reform(move |_| factor);
        html! { <button aria-label={name} {title} {onclick}>{ sign }</button> }
    };
    let shown = grouped(props.shown);
    let count = match total(&props.size) {
        Some(1) => "1 semigroup".to_owned(),
        Some(total) if total == props.shown.into() => format!("{shown} semigroups"),
        Some(total) => format!("{shown} of {} semigroups", grouped(total)),
        None => format!("{shown} shown"),
    };
    html! {
        <>
            <div class="tree-scope">
                if props.can_narrow {
                    <button class="link" onclick={store.with(|state, _| {
                        change(state, |tree| tree.root = state.selection().cloned())
                    })}>{ "Show only this subtree" }</button>
                }
                if store.tree.root.is_some() {
                    <button class="link" onclick={store.with(|state, _| change(state, |tree| tree.root = None))}>
                        { "Show the whole tree" }
                    </button>
                }
                <span class="tree-count muted">
                    { count }
                    if matches!(props.size, SubtreeSize::Counting | SubtreeSize::Offered { .. }) {
                        { "; in all: " }{ count_note(&props.size, true) }
                    }
                </span>
            </div>
            <div class="tree-buttons">
                <button onclick={store.on(Action::ExpandAll)}>{ "Expand all" }</button>
                <button onclick={store.on(Action::CollapseAll)}>{ "Collapse all" }</button>
                <button onclick={props.on_fit.reform(|_| ())}>{ "Fit" }</button>
                { zoom("Zoom out", "−", 1.0 / ZOOM_STEP) }
                { zoom("Zoom in", "+", ZOOM_STEP) }
            </div>
        </>
    }
}
