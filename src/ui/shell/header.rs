//! The name, the views, and what can be done with any of them.

use yew::prelude::*;

use super::copy_link::CopyLink;
use crate::choice::Choice;
use crate::state::{Action, View};
use crate::ui::export::ExportButton;
use crate::ui::lecture::LectureButtons;
use crate::ui::store::use_store;

#[component]
pub fn Header() -> Html {
    let store = use_store();
    let current = if store.view == View::Tree { store.shown_view() } else { store.view };
    let tab = |&view: &View| {
        let onclick = store.on(Action::Show(view));
        let aria_current = (view == current).then_some("page");
        html! { <button class="tab" aria-current={aria_current} {onclick}>{ view.label() }</button> }
    };
    html! {
        <header class="top">
            <h1>{ "Ordinarium" }</h1>
            <nav aria-label="Views">{ for View::ALL.iter().map(tab) }</nav>
            <div class="actions">
                <CopyLink />
                <ExportButton />
                <LectureButtons />
            </div>
        </header>
    }
}
