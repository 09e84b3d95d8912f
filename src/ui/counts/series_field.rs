//! The list of genera or depths that a plot draws.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::state::Action;
use crate::state::counts::Series;
use crate::ui::store::{Store, use_store};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub series: &'static Series,
    pub text: String,
}

#[component]
pub fn SeriesField(props: &Props) -> Html {
    let (store, input, series) = (use_store(), use_node_ref(), props.series);
    // The field is written only when the list changes, so that a refused text stays to be mended.
    use_effect_with((input.clone(), props.text.clone(), series), |(input, text, _)| {
        input.cast::<HtmlInputElement>().inspect(|input| input.set_value(text));
    });
    let onchange = move |event: Event| {
        apply(&store, series, &event.target_unchecked_into::<HtmlInputElement>().value());
    };
    html! {
        <div class="control">
            <label for="counts-series">{ series.label }</label>
            <input id="counts-series" ref={input} type="text" autocomplete="off" {onchange} />
        </div>
    }
}

fn apply(store: &Store, series: &Series, text: &str) {
    match series.parse(text) {
        Ok(numbers) => store.dispatch(Action::SetCounts(store.counts.with_series(numbers))),
        Err(reason) => store.refuse(format!("“{text}” cannot be used. {reason}")),
    }
}
