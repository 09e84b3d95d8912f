//! The Semigroup field.

use yew::prelude::*;

#[component]
pub fn SemigroupField() -> Html {
    html! {}
}
