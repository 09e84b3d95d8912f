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
