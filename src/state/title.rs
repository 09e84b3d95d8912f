//! A name for what is on show.

use super::tour::SCENES;
use super::{State, View};
use crate::choice::Choice;
use crate::tree::TreeKind;

/// `T₆`, or the like for the other trees.
pub fn tree_name(kind: TreeKind, genus: u32) -> String {
    match kind {
        TreeKind::Ordinarization => {
            let lower = |digit| char::from_u32(u32::from('₀') + u32::from(digit - b'0'));
            format!("T{}", genus.to_string().bytes().filter_map(lower).collect::<String>())
        }
        TreeKind::Genus => format!("T to genus {genus}"),
        TreeKind::Quasi => format!("the quasi-ordinarization forest of genus {genus}"),
    }
}

impl State {
    /// The title of the browser's tab.
    pub fn title(&self) -> String {
        let tree = tree_name(self.kind, self.tree_genus());
        let view = if self.view == View::Tour { View::Tour } else { self.shown_view() };
        let subject = match (view, self.selection()) {
            (View::Tree, Some(selection)) => format!("{selection} in {tree}"),
            (View::Tree, None) if self.kind == TreeKind::Ordinarization => {
                format!("{tree}, the tree of genus {}", self.genus())
            }
            (View::Tree, None) => tree.replacen("the", "The", 1),
            (View::Steps, Some(selection)) => format!("Steps: {selection}"),
            (View::Counts, _) => format!("Counts at genus {}", self.genus()),
            (View::Structure, _) => format!("Structure: {}", self.structure.panel.label()),
            (View::Tour, _) => format!("Tour: {}", SCENES[self.tour.scene()].spoken_title()),
            (view, _) => view.label().to_owned(),
        };
        format!("{subject} · Ordinarium")
    }
}
