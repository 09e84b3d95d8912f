//! The choices that change how a tree looks, but not which nodes it has.

use crate::choice::choice;

choice! {
    /// How nodes are placed.
    pub enum Layout {
        /// A column for each depth, as in the paper's Figure 1.
        Figure = "figure", "Figure";
        /// A row for each node, under one ruler.
        Outline = "outline", "Outline";
    }
}

choice! {
    /// What a node shows. To add a style, name it here and write it in `label.rs`.
    #[derive(Default)]
    pub enum Labels {
        #[default]
        Strips = "strips", "Strips";
        Generators = "generators", "Generators";
        Elements = "elements", "Elements";
        Gaps = "gaps", "Gaps";
        Apery = "apery", "Apéry set";
        None = "none", "None";
    }
}

/// Everything that decides the look of a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TreeStyle {
    pub layout: Layout,
    pub labels: Labels,
    /// Ring the generators that the children remove.
    pub marks_generators: bool,
    /// Bracket the siblings in T_g that are siblings in T too.
    pub brackets_siblings: bool,
}

impl TreeStyle {
    /// With no extra marks.
    pub fn new(layout: Layout, labels: Labels) -> Self {
        Self { layout, labels, marks_generators: false, brackets_siblings: false }
    }
}
