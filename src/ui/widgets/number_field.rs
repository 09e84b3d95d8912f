//! A whole number, typed or stepped. What is typed applies on Enter or on leaving the field.

use std::ops::RangeInclusive;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::filtered;
use crate::state::whole_number;
use crate::ui::store::use_store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    /// Its name in a refusal, as in "the genus".
    pub what: &'static str,
    pub value: u32,
    pub range: RangeInclusive<u32>,
    pub on_change: Callback<u32>,
}

#[component]
pub fn NumberField(props: &Props) -> Html {
    let (store, input) = (use_store(), use_node_ref());
    let &Props { label, what, value, .. } = props;
    let (least, most) = (*props.range.start(), *props.range.end());
    // The field is written only when the number changes, so that a refused text stays to be mended.
    use_effect_with((value, input.clone()), |(value, input)| {
        if let Some(input) = input.cast::<HtmlInputElement>() {
            input.set_value(&value.to_string());
        }
    });
    let onchange = filtered(&props.on_change, move |event: Event| {
        let text = event.target_unchecked_into::<HtmlInputElement>().value();
        let refuse = |reason| store.refuse(format!("“{text}” cannot be used. {reason}"));
        whole_number(&text, what, least..=most).map_err(refuse).ok()
    });
    let (lower, higher) = (value.saturating_sub(1).clamp(least, most), (value + 1).min(most));
    let onkeydown = filtered(&props.on_change, move |event: KeyboardEvent| {
        let next = match event.key().as_str() {
            "ArrowUp" => higher,
            "ArrowDown" => lower,
            _ => return None,
        };
        event.prevent_default();
        Some(next)
    });
    let stepper = |sign, name, next, disabled| {
        let onclick = props.on_change.reform(move |_| next);
        html! { <button aria-label={name} title={name} {disabled} {onclick}>{ sign }</button> }
    };
    let id = format!("number-{}", label.replace(' ', "-"));
    html! {
        <div class="control">
            <label for={id.clone()}>{ label }</label>
            <div class="number-field">
                { stepper("−", "Decrease", lower, value <= least) }
                <input {id} ref={input} type="text" inputmode="numeric" autocomplete="off"
                    size={value.to_string().len().max(3).to_string()} {onchange} {onkeydown} />
                { stepper("+", "Increase", higher, value >= most) }
            </div>
        </div>
    }
}
