//! Makes a file a little at a time, so that a page can stay responsive meanwhile.

use std::iter::once;

use super::{Export, Subject};
use crate::figure::export::{TooLarge, draw, listing};
use crate::figure::{Labels, Scene, steps_scene, strip_length, strip_scene, tree_scene};
use crate::tree::{Explorer, OpenTree, Progress, TreeError, Visit};

/// How many nodes are opened for one piece.
const BUDGET: usize = 200;

/// Why there is no file.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ExportError {
    #[error(transparent)]
    Tree(#[from] TreeError),
    #[error("{0} Export a subtree, or fewer levels.")]
    TreeTooLarge(TooLarge),
    #[error("{0} Choose another format, or a smaller semigroup.")]
    TooLarge(#[from] TooLarge),
    #[error("There is nothing to export yet.")]
    Nothing,
}

/// The text of a file, in pieces that each take little time. Many are empty.
pub struct Pieces {
    /// Until the tree is open.
    opening: Option<(Explorer, Export)>,
    rest: Box<dyn Iterator<Item = String>>,
}

impl Pieces {
    pub fn new(export: &Export) -> Result<Self, ExportError> {
        if export.subject == Subject::Tree {
            let opening = Some((Explorer::new(&export.state.request()?), export.clone()));
            return Ok(Self { opening, rest: Box::new(std::iter::empty()) });
        }
        let text = draw(&small_scene(export)?, export.format, &export.sheet())?;
        Ok(Self { opening: None, rest: Box::new(once(text)) })
    }

    fn open_further(&mut self, mut explorer: Explorer, export: Export) -> Result<(), TooLarge> {
        match explorer.progress() {
            Some(progress) => {
                if let Progress::Opening { nodes, .. } = progress {
                    check_nodes(&export, nodes)?;
                }
                explorer.advance(BUDGET);
                self.opening = Some((explorer, export));
            }
            None => self.rest = write_tree(explorer.open_tree(), &export)?,
        }
        Ok(())
    }
}

impl Iterator for Pieces {
    type Item = Result<String, ExportError>;

    fn next(&mut self) -> Option<Self::Item> {
        let Some((explorer, export)) = self.opening.take() else { return self.rest.next().map(Ok) };
        let opened = self.open_further(explorer, export).map_err(ExportError::TreeTooLarge);
        Some(opened.map(|()| String::new()))
    }
}

/// The scene of anything but a tree.
fn small_scene(export: &Export) -> Result<Scene, ExportError> {
    let Some(semigroup) = export.named() else {
        return export.plot.clone().ok_or(ExportError::Nothing);
    };
    let is_steps = export.subject == Subject::Steps;
    let rows = if is_steps { export.state.last_step() + 1 } else { 1 };
    export.format.check_discs(u64::from(rows) * u64::from(strip_length(semigroup)))?;
    let transform = export.state.kind.transform();
    Ok(if is_steps { steps_scene(semigroup, transform) } else { strip_scene(semigroup) })
}

fn check_nodes(export: &Export, nodes: u32) -> Result<(), TooLarge> {
    let (format, genus) = (export.format, export.state.tree_genus());
    // A line of text with its edge takes about as much room as this many discs.
    let is_line = format.is_picture() && export.state.tree.labels != Labels::Strips;
    let most = format.max_discs() / if is_line { 2 + genus / 16 } else { 2 * genus + 2 };
    if nodes > most { Err(TooLarge::Nodes { format, most }) } else { Ok(()) }
}

fn write_tree(
    tree: OpenTree,
    export: &Export,
) -> Result<Box<dyn Iterator<Item = String>>, TooLarge> {
    check_nodes(export, tree.len())?;
    let (state, shape, sheet) = (&export.state, tree.shape().clone(), export.sheet());
    if export.format.is_picture() {
        let scene = tree_scene(tree, state.tree.style(export.layout), state.selection());
        return Ok(Box::new(once(draw(&scene, export.format, &sheet)?)));
    }
    let visits = Box::new((0..tree.len()).map(move |row| Visit {
        node: tree.node(row),
        level: tree.level(row),
        parent: tree.parent(row).map(u64::from),
        edge: tree.edge(row),
        is_last: tree.siblings(row).last() == Some(&row),
    }));
    // Graphviz cannot draw discs, and generators name a node better than a strip of text does.
    let labels = Some(state.tree.labels).filter(|&labels| labels != Labels::Strips);
    Ok(Box::new(listing(
        &shape,
        visits,
        export.format,
        labels.unwrap_or(Labels::Generators),
        &sheet,
    )))
}
