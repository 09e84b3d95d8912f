//! The toolbar's choices for the tree.

use yew::prelude::*;

use crate::figure::tree::suitable_layout;
use crate::figure::{Labels, Layout, TreeStyle};
use crate::state::{Action, State, TreeOptions, View};
use crate::tree::{Highlight, Node, Property, TreeKind};
use crate::ui::browser::window;
use crate::ui::store::use_store;
use crate::ui::widgets::{checkbox, menu, optional_menu, prose};

/// The style in which the tree is drawn on this screen.
pub fn shown_style(state: &State) -> TreeStyle {
    let width = window().inner_width().ok().and_then(|width| width.as_f64()).unwrap_or(0.0);
    // The inspector's share counts even while it is away, so that selecting changes no layout.
    let has_inspector = !state.embed && !state.present && state.view != View::Tour;
    let room = if has_inspector { 0.75 * width } else { width };
    state.tree.style(state.shape().map_or(Layout::Outline, |shape| suitable_layout(&shape, room)))
}

/// The action that changes some of the tree's options.
pub(super) fn change(state: &State, edit: impl FnOnce(&mut TreeOptions)) -> Action {
    let mut options = state.tree.clone();
    edit(&mut options);
    Action::SetTree(options)
}

/// An invariant starts at the selection's value, or at that of a first child, so that some match.
fn highlight(state: &State, property: Option<Property>) -> Action {
    let sample = state.selection().and_then(Node::new).or_else(|| {
        let shape = state.shape().ok()?;
        let root = *shape.roots().first()?;
        shape.children(&root).first().copied().or(Some(root))
    });
    let value = |property: Property| sample.map_or(0, |node| property.value(state.kind, &node));
    change(state, |tree| tree.highlight = property.map(|it| Highlight::new(it, value(it).max(0))))
}

#[component]
pub fn TreeControls() -> Html {
    let store = use_store();
    let (tree, layout) = (&store.tree, shown_style(&store).layout);
    let property = tree.highlight.map(|highlight| highlight.property);
    let generators = match store.kind {
        TreeKind::Quasi => "Ring the generators that children remove",
        _ => "Ring the generators above $F$",
    };
    html! {
        <>
            { menu("Labels", tree.labels, store.with(|state, it| change(state, |tree| tree.labels = it))) }
            { menu("Layout", layout, store.with(|state, it| change(state, |tree| tree.layout = Some(it)))) }
            { optional_menu("Highlight", Some("Nothing"), property, store.with(highlight)) }
            <div class="extras">
                if tree.labels == Labels::Strips {
                    { checkbox(prose(generators), tree.marks_generators,
                        store.with(|state, it| change(state, |tree| tree.marks_generators = it))) }
                }
                if store.kind == TreeKind::Ordinarization {
                    { checkbox(prose("Bracket siblings in $T$"), tree.brackets_siblings,
                        store.with(|state, it| change(state, |tree| tree.brackets_siblings = it))) }
                }
            </div>
        </>
    }
}
