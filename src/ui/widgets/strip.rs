//! A strip as elements, sized by the CSS variable `--disc`.

use yew::prelude::*;

use crate::figure::Disc;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub discs: Vec<Disc>,
    /// What a screen reader hears.
    pub label: AttrValue,
    /// The number on the first disc.
    #[prop_or_default]
    pub first: u32,
    /// More classes for some of the numbers.
    #[prop_or_default]
    pub classes: Vec<(u32, &'static str)>,
    #[prop_or(true)]
    pub has_dots: bool,
    /// Makes each disc a button.
    #[prop_or_default]
    pub on_pick: Option<Callback<u32>>,
}

#[component]
pub fn Strip(props: &Props) -> Html {
    let disc = |(number, disc): (u32, &Disc)| {
        let mut class = classes!("disc", disc.name(), (number >= 100).then_some("long"));
        class.extend(props.classes.iter().filter(|extra| extra.0 == number).map(|extra| extra.1));
        let Some(on_pick) = &props.on_pick else {
            return html! { <span {class}>{ number }</span> };
        };
        let name = format!("{number}, {}", disc.name());
        let onclick = on_pick.reform(move |_| number);
        html! { <button {class} aria-label={name} {onclick}>{ number }</button> }
    };
    let role = if props.on_pick.is_some() { "group" } else { "img" };
    html! {
        <span class="strip" {role} aria-label={&props.label}>
            { for (props.first..).zip(&props.discs).map(disc) }
            if props.has_dots { <span class="dots" aria-hidden="true">{ "…" }</span> }
        </span>
    }
}
