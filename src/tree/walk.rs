//! A preorder walk whose memory depends on the depth, not on the number of nodes.

use super::{Edge, Node, Shape};

/// One node of a [`Walk`].
#[derive(Clone, Copy, Debug)]
pub struct Visit {
    pub node: Node,
    /// Levels below the walk's root.
    pub level: u32,
    /// The parent's place in the walk, counted from 0.
    pub parent: Option<u64>,
    /// The edge from the parent.
    pub edge: Option<Edge>,
    /// Whether no sibling follows.
    pub is_last: bool,
}

/// The iterator of [`Shape::walk`].
pub struct Walk {
    shape: Shape,
    last_level: u32,
    next_root: usize,
    visited: u64,
    ancestors: Vec<Ancestor>,
}

struct Ancestor {
    node: Node,
    place: u64,
    edges: std::vec::IntoIter<Edge>,
}

impl Walk {
    pub(super) fn new(shape: Shape, last_level: Option<u32>) -> Self {
        let last_level = last_level.unwrap_or(u32::MAX);
        Self { shape, last_level, next_root: 0, visited: 0, ancestors: Vec::new() }
    }

    fn advance(&mut self) -> Option<Visit> {
        while let Some(parent) = self.ancestors.last_mut() {
            if let Some(edge) = parent.edges.next() {
                return Some(Visit {
                    node: parent.node.across(edge),
                    parent: Some(parent.place),
                    edge: Some(edge),
                    is_last: parent.edges.len() == 0,
                    level: self.ancestors.len() as u32,
                });
            }
            self.ancestors.pop();
        }
        let node = *self.shape.roots().get(self.next_root)?;
        self.next_root += 1;
        let is_last = self.next_root == self.shape.roots().len();
        Some(Visit { node, level: 0, parent: None, edge: None, is_last })
    }
}

impl Iterator for Walk {
    type Item = Visit;

    fn next(&mut self) -> Option<Visit> {
        let visit = self.advance()?;
        if visit.level < self.last_level {
            let edges = self.shape.edges(&visit.node).into_iter();
            self.ancestors.push(Ancestor { node: visit.node, place: self.visited, edges });
        }
        self.visited += 1;
        Some(visit)
    }
}
