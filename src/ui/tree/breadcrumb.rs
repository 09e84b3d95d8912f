//! The way from the root of the whole tree to one node.

use yew::prelude::*;

use crate::notation::brief_list;
use crate::state::Action;
use crate::tree::Node;
use crate::ui::store::use_store;

const MOST_NAMED: u32 = 4;
const MOST_CHARACTERS: usize = 50;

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
    let at = |depth: u32| transform.apply(&end, last - depth);
    let name = |depth: u32| format!("⟨{}⟩", brief_list(at(depth).generators(), 6));
    let is_short = last < MOST_NAMED
        && (0..=last).map(|depth| name(depth).chars().count()).sum::<usize>() <= MOST_CHARACTERS;
    let crumb = |depth: u32| {
        let semigroup = at(depth);
        let is_selected = store.selection() == Some(&semigroup);
        // A long way names its two ends, and gives the depths between them.
        let is_named = is_short || depth == 0 || depth == last;
        html! {
            <button class="quiet" title={format!("Depth {depth}: {semigroup}")}
                aria-current={is_selected.then_some("location")}
                onclick={store.on(Action::Pick(semigroup.clone()))}>
                { if is_named { name(depth) } else { depth.to_string() } }
            </button>
        }
    };
    html! {
        <nav class="breadcrumb" aria-label="From the root">
            { crumb(0) }
            <ol>for depth in 1..=last { <li style={format!("order:-{depth}")}>{ crumb(depth) }</li> }</ol>
        </nav>
    }
}
