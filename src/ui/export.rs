//! Export.

use yew::prelude::*;

#[component]
pub fn ExportButton() -> Html {
    html! {}
}
