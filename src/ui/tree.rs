//! The tree.

use yew::prelude::*;

#[component]
pub fn TreePane() -> Html {
    html! {}
}

#[component]
pub fn TreeControls() -> Html {
    html! {}
}

/// The style in which the tree is drawn on this screen.
pub fn shown_style(state: &crate::state::State) -> crate::figure::TreeStyle {
    state.tree.style(crate::figure::Layout::Figure)
}
