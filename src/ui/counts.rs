//! The Counts view.

use yew::prelude::*;

#[component]
pub fn CountsView() -> Html {
    html! {}
}
