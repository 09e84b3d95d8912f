//! The way into and out of the questions.

use yew::prelude::*;

use crate::ui::store::use_store;

#[component]
pub fn AskButton() -> Html {
    let store = use_store();
    let label = if store.is_asking() { "Stop asking" } else { "Ask the class" };
    html! { <button onclick={store.with(|state, _| state.toggle_asking())}>{ label }</button> }
}
