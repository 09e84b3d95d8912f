//! The semigroup, the genus, and the choices of the view in hand.

use yew::prelude::*;

use crate::state::{Action, View};
use crate::tree::MAX_TREE_GENUS;
use crate::ui::field::SemigroupField;
use crate::ui::store::use_store;
use crate::ui::tree::TreeControls;
use crate::ui::widgets::{NumberField, menu};

#[component]
pub fn Toolbar() -> Html {
    let store = use_store();
    // On a narrow screen some of the choices wait behind a button.
    let is_spread = use_state(|| false);
    let view = store.shown_view();
    let spread = {
        let is_spread = is_spread.clone();
        move |_| is_spread.set(!*is_spread)
    };
    html! {
        <div class={classes!("toolbar", is_spread.then_some("spread"))}>
            <div class="semigroup-slot"><SemigroupField /></div>
            <NumberField label="Genus" what="the genus" value={store.genus()}
                range={0..=MAX_TREE_GENUS} on_change={store.with(|_, it| Action::SetGenus(it))} />
            if matches!(view, View::Tree | View::Steps) {
                <div class="choices">
                    { menu("Tree", store.kind, store.with(|_, kind| Action::SetKind(kind))) }
                    if view == View::Tree { <TreeControls /> }
                </div>
                <button class="more" aria-expanded={is_spread.to_string()} onclick={spread}>
                    { "Options" }
                </button>
            }
        </div>
    }
}
