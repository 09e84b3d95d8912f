//! Present.

use yew::prelude::*;

#[component]
pub fn LectureLayer() -> Html {
    html! {}
}

#[component]
pub fn LectureButtons() -> Html {
    html! {}
}
