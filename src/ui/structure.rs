//! The Structure view.

use yew::prelude::*;

#[component]
pub fn StructureView() -> Html {
    html! {}
}
