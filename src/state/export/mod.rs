//! From a state to a file. The page, the command line and the libraries all export this way.

mod pieces;

pub use pieces::{ExportError, Pieces};

use super::{State, View};
use crate::choice::{Choice, choice};
use crate::figure::export::{Format, Sheet};
use crate::figure::{Layout, Scene};
use crate::notation::link_text;
use crate::semigroup::Semigroup;
use crate::tree::{Folds, Open, Shape, TreeKind};

choice! {
    /// Which part of the page is exported.
    pub enum Subject {
        Tree = "tree", "Tree";
        Steps = "steps", "Steps";
        Strip = "strip", "Strip";
        Plot = "plot", "Plot";
    }
}

impl Subject {
    pub fn formats(self) -> &'static [Format] {
        use Format::{Csv, Dot, Gap, Json, Png, Svg, Tikz};
        match self {
            Self::Tree => &[Svg, Png, Tikz, Dot, Json, Csv, Gap],
            Self::Steps | Self::Strip => &[Svg, Png, Tikz],
            Self::Plot => &[Svg, Png],
        }
    }
}

/// A file to be made.
#[derive(Clone, Debug, PartialEq)]
pub struct Export {
    pub state: State,
    pub subject: Subject,
    pub format: Format,
    pub is_grey: bool,
    /// The tree's layout, unless the state has chosen one.
    pub layout: Layout,
    /// The address of the page that the file links to. It is empty where none is known.
    pub page: String,
    /// A plot may hold counts that the page has just made, and that no state has.
    pub plot: Option<Scene>,
}

impl Export {
    pub fn new(state: State, subject: Subject, format: Format) -> Self {
        let (layout, page) = (Layout::Figure, String::new());
        Self { state, subject, format, is_grey: false, layout, page, plot: None }
    }

    /// A tree, open for `levels` below its roots or else all the way.
    pub fn tree(shape: &Shape, levels: Option<u32>, format: Format) -> Self {
        let mut state =
            State { kind: shape.kind(), genus: Some(shape.genus()), ..State::default() };
        state.tree.root = shape.is_subtree().then(|| shape.roots()[0].semigroup());
        state.folds = Folds::new(Some(levels.map_or(Open::All, Open::ToLevel)));
        state.settle();
        Self::new(state, Subject::Tree, format)
    }

    /// The steps of a semigroup, or its strip.
    pub fn semigroup(start: &Semigroup, kind: TreeKind, subject: Subject, format: Format) -> Self {
        let start = Some(start.clone());
        let mut state = State { kind, start, view: View::Steps, ..State::default() };
        state.settle();
        Self::new(state, subject, format)
    }

    pub fn sheet(&self) -> Sheet {
        let plain = State { present: false, embed: false, ..self.state.clone() };
        let title = match (self.subject, self.named()) {
            (Subject::Steps, Some(start)) => format!("The steps from {start}"),
            (_, Some(selection)) => format!("The numerical semigroup {selection}"),
            (Subject::Tree, None) => State { view: View::Tree, ..plain.clone() }.title(),
            (_, None) => plain.title(),
        };
        // A file is not cut short as a message is, so it takes all the folds.
        Sheet { title, link: format!("{}{}", self.page, plain.fragment()), is_grey: self.is_grey }
    }

    /// `tree-ord-6.svg`, `steps-4-5.tex` and the like.
    pub fn file_name(&self) -> String {
        let detail = match self.named() {
            Some(semigroup) => match link_text(semigroup) {
                text if text.len() <= 24 => text.replace(',', "-").replace("..", "to"),
                _ => format!("genus-{}", semigroup.genus()),
            },
            None if self.subject == Subject::Tree => {
                format!("{}-{}", self.state.kind.key(), self.state.tree_genus())
            }
            None => self.state.genus().to_string(),
        };
        format!("{}-{detail}.{}", self.subject.key(), self.format.extension())
    }

    /// The whole text of the file, made at once.
    pub fn text(&self) -> Result<String, ExportError> {
        Pieces::new(self)?.collect()
    }

    /// The semigroup that the steps start from, or that the strip shows.
    fn named(&self) -> Option<&Semigroup> {
        match self.subject {
            Subject::Steps => self.state.start(),
            Subject::Strip => self.state.selection(),
            Subject::Tree | Subject::Plot => None,
        }
    }
}
