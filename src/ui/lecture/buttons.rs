//! The header's buttons for a lecture, and the dialogs that they and their keys open.

use yew::prelude::*;

use super::full_screen::{enter_full_screen, use_full_screen};
use super::key_list::key_list;
use super::keys::{Command, use_keys};
use super::qr_code::qr_code;
use crate::state::{Action, View};
use crate::ui::store::use_store;
use crate::ui::widgets::Dialog;

#[derive(Clone, Copy, PartialEq)]
enum Sheet {
    Keys,
    QrCode,
}

#[component]
pub fn LectureButtons() -> Html {
    let store = use_store();
    let (sheet, shows_controls) = (use_state(|| None), use_state(|| false));
    let run = {
        let (store, sheet, shows_controls) = (store.clone(), sheet.clone(), shows_controls.clone());
        let toggle = move |wanted| sheet.set(Some(wanted).filter(|_| *sheet != Some(wanted)));
        Callback::from(move |command| match command {
            Command::Keys => toggle(Sheet::Keys),
            Command::QrCode => toggle(Sheet::QrCode),
            Command::Controls => shows_controls.set(!*shows_controls),
            Command::Present => {
                if !store.present {
                    enter_full_screen();
                }
                store.dispatch(Action::SetPresent(!store.present));
            }
            Command::Act(action) => store.dispatch(action),
        })
    };
    use_keys(&store, run.clone());
    use_full_screen(&store);
    let on = |command: Command| run.reform(move |_: MouseEvent| command.clone());
    let setter = sheet.setter();
    let on_close = Callback::from(move |()| setter.set(None));
    let dialog = sheet.map(|sheet| {
        let (title, class, content) = match sheet {
            Sheet::Keys => ("Keys", "keys", key_list(on(Command::QrCode))),
            Sheet::QrCode => ("Open this on your phone", "qr", qr_code(&store)),
        };
        html! { <Dialog key={title} {title} {class} {on_close}>{ content }</Dialog> }
    });
    html! {
        <>
            if store.present && store.view != View::Tour {
                <button class="lecture controls-toggle" aria-pressed={shows_controls.to_string()}
                    onclick={on(Command::Controls)}>{ "Controls" }</button>
            }
            if store.present {
                <button class="lecture" onclick={on(Command::QrCode)}>{ "QR code" }</button>
            }
            <button class="lecture" onclick={on(Command::Present)}>
                { if store.present { "Leave" } else { "Present" } }
            </button>
            <button class="lecture" title="List the keys" onclick={on(Command::Keys)}>{ "?" }</button>
            { for dialog }
        </>
    }
}
