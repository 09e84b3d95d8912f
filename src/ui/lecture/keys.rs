//! The keys that work wherever the focus is.

use gloo_events::{EventListener, EventListenerOptions, EventListenerPhase};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::state::{Action, State};
use crate::ui::browser::{document, window};
use crate::ui::store::Store;

#[derive(Clone, PartialEq)]
pub enum Command {
    Keys,
    QrCode,
    Controls,
    Present,
    Act(Action),
}

const TEXT_FIELDS: &str =
    "textarea, select, input:not([type=range], [type=checkbox], [type=radio])";

fn command(state: &State, event: &KeyboardEvent) -> Option<Command> {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_typing = target.is_some_and(|target| target.matches(TEXT_FIELDS).unwrap_or(false));
    let has_dialog = document().query_selector("dialog[open]").is_ok_and(|found| found.is_some());
    let key = event.key();
    match key.as_str() {
        "PageDown" | "PageUp" if !has_dialog => state.click(key == "PageDown").map(Command::Act),
        "Escape" if state.present && !has_dialog => Some(Command::Present),
        _ if is_typing || event.repeat() => None,
        "?" => Some(Command::Keys),
        "q" | "Q" => Some(Command::QrCode),
        _ if has_dialog => None,
        "p" | "P" => Some(Command::Present),
        "a" | "A" if state.present => Some(Command::Act(state.toggle_asking())),
        "c" | "C" if state.present => Some(Command::Controls),
        _ => None,
    }
}

#[hook]
pub fn use_keys(store: &Store, run: Callback<Command>) {
    let store = store.clone();
    use_effect(move || {
        // The clicker comes before the tree and the sliders, which have their own use for its keys.
        let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
        let listener =
            EventListener::new_with_options(&window(), "keydown", options, move |event| {
                // A form filled in by the browser sends a `keydown` that has no key.
                if let Some(command) = event.dyn_ref().and_then(|event| command(&store, event)) {
                    event.prevent_default();
                    event.stop_propagation();
                    run.emit(command);
                }
            });
        move || drop(listener)
    });
}
