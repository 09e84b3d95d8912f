//! The stepper.

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub is_docked: bool,
}

#[component]
pub fn Stepper(_props: &Props) -> Html {
    html! {}
}
