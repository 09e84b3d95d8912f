//! The Tour.

use yew::prelude::*;

#[component]
pub fn TourView() -> Html {
    html! {}
}
