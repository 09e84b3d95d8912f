//! The way from the root of the whole tree to one node.

use yew::prelude::*;

use crate::notation::brief_list;
use crate::state::Action;
use crate::tree::Node;
use crate::ui::store::use_store;

const MOST_NAMED: u32 = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub node: Option<Node>,
}

#[component]
pub fn Breadcrumb(Props { node }: &Props) -> Html {
    let store = use_store();
    let Some(end) = node.map(|node| node.semigroup()) else {
        return html! { <div class="breadcrumb" /> };
    };
    let transform = store.kind.transform();
    let last = transform.depth(&end);
    let crumb = |depth: u32| {
        let semigroup = transform.apply(&end, last - depth);
        let is_selected = store.selection() == Some(&semigroup);
        // A long way names its two ends, and gives the depths between them.
        let text = match last < MOST_NAMED || depth == 0 || depth == last {
            true => format!("⟨{}⟩", brief_list(semigroup.generators(), 6)),
            false => depth.to_string(),
        };
        html! {
            <li>
                <button class="quiet" title={format!("Depth {depth}: {semigroup}")}
                    aria-current={is_selected.then_some("location")}
                    onclick={store.on(Action::Pick(semigroup.clone()))}>
                    { text }
                </button>
            </li>
        }
    };
    html! {
        <nav class="breadcrumb" aria-label="From the root">
            <ol>{ for (0..=last).map(crumb) }</ol>
        </nav>
    }
}
