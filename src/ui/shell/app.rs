//! The root component, which owns the state.

use yew::prelude::*;

use super::Stage;
use super::address::{current_link, use_address_bar};
use super::header::Header;
use super::toolbar::Toolbar;
use crate::choice::Choice;
use crate::state::View;
use crate::ui::embed::EmbedBar;
use crate::ui::inspector::SharedSpotlight;
use crate::ui::store::{Message, Model, Store};
use crate::ui::tour::TourView;

#[component]
pub fn App() -> Html {
    let store = Store(use_reducer(|| Model::visiting(&current_link(), 0)));
    use_address_bar(&store);
    let class = classes!("app", store.present.then_some("present"), store.embed.then_some("embed"));
    html! {
        <ContextProvider<Store> context={store.clone()}><SharedSpotlight>
            <div {class} data-view={store.shown_view().key()}>
                if !store.embed { <Header /> }
                <main>
                    if store.embed {
                        <h1 class="unseen">{ store.title() }</h1>
                    } else if store.view != View::Tour {
                        <Toolbar />
                    }
                    { alert(&store) }
                    if store.view == View::Tour {
                        <TourView />
                    } else {
                        <Stage view={store.shown_view()} />
                    }
                    if store.embed { <EmbedBar /> }
                </main>
            </div>
        </SharedSpotlight></ContextProvider<Store>>
    }
}

fn alert(store: &Store) -> Html {
    let dispatcher = store.0.dispatcher();
    let dismiss = move |_| dispatcher.dispatch(Message::Refuse(Vec::new()));
    html! {
        if !store.refusals().is_empty() {
            <div class="alert banner">
                <div role="alert">for sentence in store.refusals() { <p>{ sentence }</p> }</div>
                <button class="quiet" aria-label="Dismiss" onclick={dismiss}>{ "×" }</button>
            </div>
        }
    }
}
