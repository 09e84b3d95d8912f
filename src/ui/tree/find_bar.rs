//! What the highlight has found, and the way from one match to the next.

use yew::prelude::*;

use super::controls::change;
use super::exploration::Exploration;
use crate::choice::Choice;
use crate::notation::grouped;
use crate::state::{Action, State, TreeOptions};
use crate::tree::{Direction, Findings, Highlight, Path, Progress};
use crate::ui::store::use_store;
use crate::ui::widgets::{NumberField, checkbox};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub highlight: Highlight,
    pub exploration: Exploration,
    pub selection: Path,
}

fn refine(state: &State, edit: impl FnOnce(&mut Highlight)) -> Action {
    change(state, |tree| tree.highlight.as_mut().map_or((), edit))
}

#[component]
pub fn FindBar(Props { highlight, exploration, selection }: &Props) -> Html {
    let store = use_store();
    let findings = exploration.findings.clone().unwrap_or_default();
    let root_depth = exploration.tree.shape().root_depth();
    let is_searching = matches!(exploration.progress, Some(Progress::Searching { .. }));
    let go = |name: &'static str, sign: &'static str, direction| {
        let (store, exploration, from) = (store.clone(), exploration.clone(), selection.clone());
        let onclick = move |_| {
            let found = exploration.find(&from, direction);
            if let Some(node) = found.and_then(|path| exploration.tree.shape().node_at(&path)) {
                store.dispatch(Action::Select(node.semigroup()));
            }
        };
        let disabled = findings.total() == 0;
        html! { <button aria-label={name} title={name} {disabled} {onclick}>{ sign }</button> }
    };
    let name = highlight.property.label();
    html! {
        <div class="find-bar">
            <span class="diamond" aria-hidden="true" />
            if highlight.property.takes_value() {
                <NumberField label={name} what="the value to look for"
                    value={highlight.equals.unsigned_abs()} range={0..=TreeOptions::MAX_EQUALS}
                    on_change={store.with(|state, it: u32| refine(state, |to| to.equals = it as i32))} />
            } else {
                <span>{ name }</span>
            }
            if let Some(depth) = highlight.depth {
                <button title="Look at every depth"
                    onclick={store.with(|state, _| refine(state, |to| to.depth = None))}>
                    { format!("only at depth {depth} ×") }
                </button>
            }
            { go("Previous match", "↑", Direction::Previous) }
            { go("Next match", "↓", Direction::Next) }
            { checkbox("Hide other branches".into(), store.tree.only_matches,
                store.with(|state, it| change(state, |tree| tree.only_matches = it))) }
            <p role="status" aria-busy={is_searching.to_string()}>
                <b>{ summary(&findings, exploration.progress.is_some(), root_depth) }</b>
                <span class="muted">{ by_depth(&findings, root_depth) }</span>
            </p>
        </div>
    }
}

fn summary(findings: &Findings, is_busy: bool, root_depth: u32) -> String {
    let matches = match findings.total() {
        0 => "No match".to_owned(),
        1 => "1 match".to_owned(),
        total => format!("{} matches", grouped(total)),
    };
    let looked_at = grouped(findings.looked_at);
    let depth = root_depth as usize + findings.matches.len().saturating_sub(1);
    match () {
        () if findings.is_complete => format!("{matches}. "),
        () if is_busy => format!("{matches} so far, in {looked_at} nodes… "),
        () => format!(
            "{matches} in the first {looked_at} nodes. The search stopped there, \
             part of the way through depth {depth}. "
        ),
    }
}

fn by_depth(findings: &Findings, root_depth: u32) -> String {
    let last = root_depth as usize + findings.matches.len().saturating_sub(1);
    let levels = (root_depth as usize..).zip(&findings.matches).filter(|level| *level.1 > 0);
    let counts = levels.map(|(depth, count)| {
        let bound = if depth == last && !findings.is_complete { "at least " } else { "" };
        format!("{bound}{} at depth\u{a0}{depth}", grouped(count))
    });
    counts.collect::<Vec<_>>().join(" · ")
}
