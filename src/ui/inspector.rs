//! The inspector.

use yew::prelude::*;

#[component]
pub fn Inspector() -> Html {
    html! {}
}
