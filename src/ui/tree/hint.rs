//! One sentence for a newcomer, until it is dismissed.

use yew::prelude::*;

use crate::figure::Labels;
use crate::state::View;
use crate::ui::browser::window;
use crate::ui::store::use_store;

/// A key in the browser's local storage. Its presence is all that counts.
const DISMISSED: &str = "ordinarium.hint-dismissed";

#[component]
pub fn Hint() -> Html {
    let store = use_store();
    let storage = || window().local_storage().ok().flatten();
    let is_dismissed =
        use_state(|| storage().and_then(|it| it.get_item(DISMISSED).ok()?).is_some());
    let is_guided = store.embed || store.present || store.view == View::Tour;
    if *is_dismissed || is_guided || store.tree.labels != Labels::Strips {
        return Html::default();
    }
    let dismiss = move |_| {
        storage().map(|storage| storage.set_item(DISMISSED, "1"));
        is_dismissed.set(true);
    };
    html! {
        <div class="note banner hint">
            <p>
                { "Each strip is a semigroup, with its elements numbered " }
                <span class="disc element" aria-hidden="true">{ 4 }</span>
                { " and its gaps grey " }
                <span class="disc gap" aria-hidden="true">{ 5 }</span>
                { ": click one to follow it to the root, or a " }
                <span class="handle-sample">{ "−" }</span>
                { " to fold a branch." }
            </p>
            <button class="quiet" aria-label="Dismiss this hint" onclick={dismiss}>{ "×" }</button>
        </div>
    }
}
