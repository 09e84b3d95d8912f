//! The Tour: a caption, and under it a live view.

use yew::prelude::*;

use super::shell::Stage;
use super::store::use_store;
use super::structure::link;
use super::widgets::prose;
use crate::state::tour::SCENES;

const PAPER: &str = "https://arxiv.org/abs/1203.5000";

#[component]
pub fn TourView() -> Html {
    let store = use_store();
    let index = store.tour.scene();
    let scene = &SCENES[index];
    let go = |to: usize| {
        let store = store.clone();
        Callback::from(move |_| store.dispatch(store.go_to_scene(to)))
    };
    // A disabled button would drop the focus of a reader who has just pressed it.
    let turn = |label: &str, class: &'static str, to: Option<usize>| {
        let to = to.filter(|&to| to < SCENES.len());
        let aria_disabled = to.is_none().then_some("true");
        html! { <button {class} aria-disabled={aria_disabled} onclick={to.map(go)}>{ label }</button> }
    };
    let stop = |to: usize| {
        let name = format!("{}. {}", to + 1, SCENES[to].spoken_title());
        html! {
            <button title={name.clone()} aria-label={name} onclick={go(to)}
                aria-current={(to == index).then_some("step")}>{ to + 1 }</button>
        }
    };
    let variant = |&(label, href): &(&str, &str)| link(&store, "", href.to_owned(), prose(label));
    html! {
        <>
            <section class="tour" aria-label="Tour">
                <div class="narration" aria-live="polite">
                    <h2>{ prose(scene.title) }</h2>
                    <p>{ prose(scene.caption) }</p>
                </div>
                <div class="about">
                    <span class="result">
                        { scene.result }{ " of " }
                        <a href={PAPER} target="_blank" rel="noopener">{ "the paper" }</a>
                    </span>
                    if !scene.variants.is_empty() { <span class="try">{ "Try:" }</span> }
                    { for scene.variants.iter().map(variant) }
                    if !store.is_untouched_scene() {
                        <button class="link" onclick={go(index)}>{ "Reset the scene" }</button>
                    }
                </div>
                <nav aria-label="Scenes">
                    { turn("Previous", "", index.checked_sub(1)) }
                    <span class="place">{ format!("{} of {}", index + 1, SCENES.len()) }</span>
                    { turn("Next", "primary", Some(index + 1)) }
                    <div class="stops">{ for (0..SCENES.len()).map(stop) }</div>
                </nav>
            </section>
            // A new key gives each scene a fresh view, with no scrolling or picks left over.
            { for [html! { <Stage key={index} view={store.shown_view()} /> }] }
        </>
    }
}
