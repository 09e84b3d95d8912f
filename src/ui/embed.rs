//! The bar under an embedded figure.

use yew::prelude::*;

#[component]
pub fn EmbedBar() -> Html {
    html! {}
}
