//! Draws a [`Score`] with discs as large as its width allows.

use gloo_events::EventListener;
use web_sys::Element;
use yew::prelude::*;

use super::{Cell, Score, move_focus};
use crate::ui::browser::{matches_media, window};
use crate::ui::store::use_store;
use crate::ui::widgets::math;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub score: Score,
    pub label: String,
    pub on_pick: Option<Callback<u32>>,
}

/// How many columns go on one line, and the size of a disc in pixels, between `least` and `most`.
fn fit(score: &Score, width: f64, least: f64, most: f64) -> (usize, f64) {
    // The room that the labels and the closing dots take, in discs.
    let margins = if score.staves.iter().all(|stave| stave.label.is_empty()) { 0.8 } else { 2.6 };
    let lines = score.columns.len().div_ceil((width / least - margins).max(4.0) as usize);
    let on_a_line = score.columns.len().div_ceil(lines);
    // Many strips on several lines are short of height, not of width.
    let most = if lines > 1 && score.staves.len() > 3 { least + 2.0 } else { most };
    (on_a_line, (width / (on_a_line as f64 + margins)).min(most))
}

#[hook]
fn use_width(node: &NodeRef) -> f64 {
    let width = use_state_eq(|| 1000);
    let (node, setter) = (node.clone(), width.setter());
    use_effect(move || {
        let measure =
            move || node.cast::<Element>().iter().for_each(|it| setter.set(it.client_width()));
        measure();
        let listener = EventListener::new(&window(), "resize", move |_| measure());
        move || drop(listener)
    });
    f64::from(*width)
}

#[component]
pub fn Staves(Props { score, label, on_pick }: &Props) -> Html {
    let (store, node, stop) = (use_store(), use_node_ref(), use_state_eq(|| 0));
    let width = use_width(&node);
    let columns = score.columns.len();
    let is_for_fingers = on_pick.is_some() && matches_media("(pointer: coarse), (width < 720px)");
    let least = if store.present || is_for_fingers { 34.0 } else { 23.0 };
    let (on_a_line, disc) = fit(score, width, least, if store.present { 60.0 } else { 44.0 });

    let buttons = || score.staves.iter().flat_map(|stave| stave.cells.iter().zip(0..));
    let mut buttons = buttons().filter(|(cell, _)| cell.button.is_some()).map(|(_, column)| column);
    let first_button = buttons.clone().next();
    let tab_stop = buttons.find(|column| *column == *stop).or(first_button);
    let draw = |cell: &Cell, column: usize| {
        let class = cell.class;
        let style = (cell.text.len() > 2).then(|| format!("--digits:{}", cell.text.len()));
        let (Some((name, is_pressed)), Some(on_pick)) = (&cell.button, on_pick) else {
            let text = if class == "mark" { math(&cell.text) } else { cell.text.as_str().into() };
            return html! { <span {class} {style} aria-hidden="true">{ text }</span> };
        };
        let (number, stop) = (score.columns[column].unwrap_or(0), stop.setter());
        html! {
            <button {class} {style} aria-label={name.clone()}
                aria-pressed={is_pressed.map(|is_pressed| is_pressed.to_string())}
                tabindex={if tab_stop == Some(column) { "0" } else { "-1" }}
                onfocus={move |_| stop.set(column)} onclick={on_pick.reform(move |_| number)}>
                { &cell.text }
            </button>
        }
    };
    let system = |first: usize| {
        let line = first..columns.min(first + on_a_line);
        html! {
            <div class="system">
                for stave in &score.staves {
                    <div class={classes!("stave", stave.class)}>
                        <span class="name" aria-hidden="true">{ math(&stave.label) }</span>
                        { for line.clone().map(|column| draw(&stave.cells[column], column)) }
                    </div>
                }
            </div>
        }
    };
    let group = node.clone();
    let onkeydown = move |event| _ = move_focus(&group, on_a_line as u32, &event);
    html! {
        <div ref={node} class="score" style={format!("--disc:{}px", disc as u32)} {onkeydown}
            role={if on_pick.is_some() { "group" } else { "img" }} aria-label={label.clone()}>
            { for (0..columns).step_by(on_a_line).map(system) }
        </div>
    }
}
