//! The stepper: Λ, Λ′, Λ″ … as aligned strips, docked under the tree or at full size.

mod controls;
mod disc;
mod editor;
mod examples;
mod history;
mod room;
mod row;
mod rows;
mod ruler;
mod task;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::semigroup::Transform;
use crate::state::{Action, State, View};
use crate::ui::lecture::AskButton;
use crate::ui::store::use_store;
use crate::ui::widgets::{NumberField, filtered, prose};
use controls::Controls;
use editor::Editor;
use examples::examples;
use history::use_history;
use rows::Rows;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub is_docked: bool,
}

#[component]
pub fn Stepper(props: &Props) -> Html {
    let store = use_store();
    let history = use_history(&store);
    let is_editing = use_state(|| false);
    // The step under the slider while it is dragged, which is too fleeting for the history.
    let dragged = use_state_eq(|| None);
    let is_full = !props.is_docked;
    let is_workbench = is_full && !store.embed && store.view != View::Tour;
    let (last, most_rows) = (store.last_step(), most_rows(&store, props.is_docked));
    let go_to = {
        let (store, dragged) = (store.clone(), dragged.clone());
        Callback::from(move |step| {
            dragged.set(None);
            store.dispatch(Action::GoToStep(step));
        })
    };
    let drag = {
        let dragged = dragged.clone();
        Callback::from(move |step| dragged.set(Some(step)))
    };
    let toggle_editing = {
        let is_editing = is_editing.clone();
        move |_| is_editing.set(!*is_editing)
    };
    let step = dragged.unwrap_or(store.step()).min(last);
    let transform = store.kind.transform();
    html! {
        <section class={classes!("stepper", if is_full { "full" } else { "docked" })} aria-label="Stepper">
            <div class="bar">
                <Controls />
                if is_workbench {
                    <div class="buttons tools">
                        if store.start().is_some() {
                            <button aria-pressed={is_editing.to_string()} onclick={toggle_editing}>{ "Edit" }</button>
                        }
                        <AskButton />
                    </div>
                }
            </div>
            if is_full && last >= most_rows {
                <div class="jump">
                    <NumberField label="Step" what="the step" value={step} range={0..=last} on_change={&go_to} />
                    { slider("Move through the rows", step, last, &drag, &go_to) }
                </div>
            }
            if let Some(selection) = store.selection().filter(|_| is_workbench && *is_editing) {
                <Editor semigroup={selection.clone()} choose={&history.choose} undo={history.undo} />
            }
            if let Some(start) = store.start() {
                <Rows start={start.clone()} {transform} {step} {most_rows} can_pan={is_full} {go_to} />
            } else {
                <div class="invitation">
                    <p>{ prose(rule(transform)) }</p>
                    <p class="muted">{ invitation(props.is_docked, store.embed) }</p>
                </div>
            }
            if (store.start().is_none() && !store.embed) || (is_workbench && !store.present) {
                { examples(store.genus(), &history.choose) }
            }
        </section>
    }
}

fn most_rows(state: &State, is_docked: bool) -> u32 {
    match (is_docked, state.present || state.embed) {
        (true, _) => 3,
        (false, true) => 8,
        (false, false) if state.last_step() < 12 => 12,
        (false, false) => 9,
    }
}

fn invitation(is_docked: bool, is_embedded: bool) -> &'static str {
    match (is_docked, is_embedded) {
        (true, false) => "To see it at work, click a semigroup in the tree or take one of these.",
        (true, true) => "To see it at work, click a semigroup in the tree.",
        (false, false) => "To see it at work, type a semigroup or take one of these.",
        (false, true) => "This link names no semigroup to start from.",
    }
}

fn rule(transform: Transform) -> &'static str {
    match transform {
        Transform::Ordinarize => {
            "The ordinarization transform removes the least non-zero element $m$ and adds the \
             largest gap $F$."
        }
        Transform::AddFrobenius => "A step up the tree $T$ adds the largest gap $F$.",
        Transform::QuasiOrdinarize => {
            "The quasi-ordinarization transform removes the least non-zero element $m$ and adds \
             the second largest gap."
        }
    }
}

/// A slider from 0 to `last`, which reports both while it is dragged and when it is let go.
fn slider(
    name: &'static str,
    value: u32,
    last: u32,
    drag: &Callback<u32>,
    settle: &Callback<u32>,
) -> Html {
    let position =
        |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value().parse().ok();
    html! {
        <input type="range" aria-label={name} min="0" max={last.to_string()} value={value.to_string()}
            oninput={filtered(drag, move |event: InputEvent| position(&event))}
            onchange={filtered(settle, move |event: Event| position(&event))} />
    }
}
