//! What the export dialog asks, and the file that the answers describe.

use crate::choice::Choice;
use crate::figure::export::Format;
use crate::state::export::{Export, Subject};
use crate::state::{Action, State, TreeOptions, View};
use crate::tree::{Folds, Open};
use crate::ui::browser::page_address;
use crate::ui::counts::current_plot;
use crate::ui::tree::shown_style;

#[derive(Clone, Copy, PartialEq)]
pub struct Settings {
    pub subject: Subject,
    pub format: Format,
    pub is_grey: bool,
    /// Open the tree this many levels deep, however it is folded on screen.
    pub levels: Option<u32>,
    pub is_subtree: bool,
}

impl Settings {
    pub fn new(subject: Subject) -> Self {
        Self { subject, format: Format::Svg, is_grey: false, levels: None, is_subtree: false }
    }

    pub fn with_subject(self, subject: Subject) -> Self {
        let format =
            if subject.formats().contains(&self.format) { self.format } else { Format::Svg };
        Self { subject, format, ..self }
    }

    pub fn export(self, state: &State) -> Export {
        let mut state = state.clone();
        if self.subject == Subject::Tree && self.is_subtree {
            let root = state.selection().cloned();
            state.apply(Action::SetTree(TreeOptions { root, ..state.tree.clone() }));
        }
        if let (Subject::Tree, Some(levels)) = (self.subject, self.levels) {
            state.apply(Action::SetFolds(Folds::new(Some(Open::ToLevel(levels)))));
        }
        Export {
            is_grey: self.is_grey,
            layout: shown_style(&state).layout,
            page: page_address(),
            plot: (self.subject == Subject::Plot).then(|| current_plot(&state)).flatten(),
            ..Export::new(state, self.subject, self.format)
        }
    }
}

/// What the view in hand has to export, the likeliest first.
pub fn subjects(state: &State) -> Vec<Subject> {
    let (view, has_semigroup) = (state.shown_view(), state.start().is_some());
    let is_offered = |subject: &Subject| match subject {
        Subject::Tree => view == View::Tree,
        Subject::Steps | Subject::Strip => has_semigroup && view != View::Counts,
        Subject::Plot => view == View::Counts && current_plot(state).is_some(),
    };
    Subject::ALL.iter().copied().filter(is_offered).collect()
}
