//! The bar under an embedded figure.

use yew::prelude::*;

use crate::state::State;
use crate::ui::browser::page_address;
use crate::ui::store::use_store;

#[component]
pub fn EmbedBar() -> Html {
    let mut whole = State::clone(&use_store());
    whole.embed = false;
    let href = whole.link(&page_address()).address;
    html! {
        <p class="embed-bar">
            <a {href} target="_blank" rel="noopener">{ "Open in Ordinarium" }</a>
        </p>
    }
}
