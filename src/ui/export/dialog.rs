//! The export dialog.

use std::rc::Rc;

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::preview::Preview;
use super::settings::{Settings, subjects};
use super::sharing::{embedding, single_file};
use crate::choice::Choice;
use crate::state::export::Subject;
use crate::state::{State, View};
use crate::ui::browser::copy;
use crate::ui::store::use_store;
use crate::ui::widgets::{Dialog, checkbox};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub on_close: Callback<()>,
}

#[component]
pub fn ExportDialog(props: &Props) -> Html {
    // The file is of the page as it was when the dialog opened, even if the steps play on.
    let store = use_store();
    let state = use_memo((), |()| State::clone(&store));
    let subjects = use_memo((), |()| subjects(&state));
    let chosen = use_state(|| subjects.first().copied().map(Settings::new));
    let report = use_state(|| "");
    let export: Rc<Option<_>> =
        use_memo(*chosen, |chosen| chosen.map(|settings| Rc::new(settings.export(&state))));

    let (setter, reporter) = (chosen.setter(), report.setter());
    let on_report = Callback::from(move |text| reporter.set(text));
    let on_copied = on_report.reform(copy_report);
    let on_copy = Callback::from(move |text| copy(text, on_copied.clone()));
    let on_change = Callback::from(move |settings| {
        setter.set(Some(settings));
        on_report.emit("");
    });
    html! {
        <Dialog title="Export" class="export" on_close={&props.on_close}>
            if let (Some(settings), Some(export)) = (*chosen, (*export).clone()) {
                { controls(&state, &subjects, settings, &on_change) }
                <Preview {export} on_copy={&on_copy} />
            } else {
                <p>{ advice(&state) }</p>
            }
            { embedding(&state, &on_copy) }
            { single_file() }
            <p class="export-report" role="status">{ *report }</p>
        </Dialog>
    }
}

fn copy_report(was_copied: bool) -> &'static str {
    if was_copied { "Copied." } else { "The browser would not let the page copy." }
}

fn advice(state: &State) -> &'static str {
    match state.shown_view() {
        View::Counts => "Show a plot to export it.",
        _ => "Enter a semigroup to export its steps or its strip.",
    }
}

fn controls(state: &State, subjects: &[Subject], now: Settings, set: &Callback<Settings>) -> Html {
    let on_grey = set.reform(move |is_grey| Settings { is_grey, ..now });
    let on_subtree = set.reform(move |is_subtree| Settings { is_subtree, ..now });
    let on_format = set.reform(move |format| Settings { format, ..now });
    html! {
        <>
            <div class="export-row">
                { choices("Figure", subjects, now.subject, set.reform(move |it| now.with_subject(it))) }
                { choices("Format", now.subject.formats(), now.format, on_format) }
            </div>
            <div class="export-row export-options">
                if now.subject == Subject::Tree {
                    { levels(state, now, set) }
                    if state.selection().is_some() {
                        { checkbox("Only the selection’s subtree".into(), now.is_subtree, on_subtree) }
                    }
                }
                if now.format.is_picture() { { checkbox("Greyscale".into(), now.is_grey, on_grey) } }
            </div>
        </>
    }
}

fn choices<T: Choice>(name: &'static str, options: &[T], value: T, choose: Callback<T>) -> Html {
    let button = |&option: &T| {
        choice_button(option.label(), option == value, choose.reform(move |_| option))
    };
    html! { <div class="export-choices" role="group" aria-label={name}>{ for options.iter().map(button) }</div> }
}

fn choice_button(label: &'static str, is_chosen: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button aria-pressed={is_chosen.to_string()} {onclick}>{ label }</button> }
}

fn levels(state: &State, now: Settings, set: &Callback<Settings>) -> Html {
    let bound = state.shape().map_or(0, |shape| shape.level_bound());
    let onchange = set.reform(move |event: Event| {
        let levels = event.target_unchecked_into::<HtmlSelectElement>().value().parse().ok();
        Settings { levels, ..now }
    });
    html! {
        <select aria-label="Levels" {onchange}>
            <option value="" selected={now.levels.is_none()}>{ "Folded as on screen" }</option>
            for level in 1..=bound {
                <option value={level.to_string()} selected={now.levels == Some(level)}>
                    { format!("{level} level{} below the root", if level == 1 { "" } else { "s" }) }
                </option>
            }
        </select>
    }
}
