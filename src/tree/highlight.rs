//! What a node can be highlighted for. Add a property here.

use super::{Node, Shape, TreeKind};
use crate::choice::choice;

choice! {
    /// A property that a node has or lacks, or an invariant to compare with a value.
    pub enum Property {
        Symmetric = "symmetric", "Symmetric";
        PseudoSymmetric = "pseudo-symmetric", "Pseudo-symmetric";
        Arf = "arf", "Arf";
        Leaf = "leaf", "Leaf";
        Deep = "deep", "Deep: 3r ≥ g + 2";
        Multiplicity = "multiplicity", "Multiplicity";
        Frobenius = "frobenius", "Frobenius number";
        EmbeddingDimension = "embedding-dimension", "Embedding dimension";
        Type = "type", "Type";
        GapIntervals = "intervals", "Gap intervals";
    }
}

impl Property {
    /// Whether this is an invariant, to be compared with a value.
    pub fn takes_value(self) -> bool {
        !matches!(
            self,
            Self::Symmetric | Self::PseudoSymmetric | Self::Arf | Self::Leaf | Self::Deep
        )
    }

    /// The invariant's value; for a property, 1 if it holds and 0 if not.
    pub fn value(self, kind: TreeKind, node: &Node) -> i32 {
        let (genus, conductor) = (node.genus(), node.conductor());
        let gaps = (1..conductor).filter(|&x| !node.contains(x));
        match self {
            Self::Symmetric => (conductor == 2 * genus).into(),
            Self::PseudoSymmetric => (conductor + 1 == 2 * genus).into(),
            Self::Arf => is_arf(node).into(),
            Self::Leaf => kind.edges(node).is_empty().into(),
            Self::Deep => (3 * node.ordinarization_number() >= genus + 2).into(),
            Self::Multiplicity => node.multiplicity() as i32,
            Self::Frobenius => conductor as i32 - 1,
            Self::EmbeddingDimension => node.generators().len() as i32,
            Self::Type => {
                let elements: Vec<u32> = (1..conductor).filter(|&x| node.contains(x)).collect();
                let is_pseudo_frobenius =
                    |gap: &u32| elements.iter().all(|x| node.contains(gap + x));
                // The whole of ℕ₀ has no gap, but −1 is its pseudo-Frobenius number.
                gaps.filter(is_pseudo_frobenius).count().max(1) as i32
            }
            Self::GapIntervals => node.gap_runs().count() as i32,
        }
    }
}

/// Arf means that 2x − y is an element for all elements x ≥ y.
fn is_arf(node: &Node) -> bool {
    let elements = |end| (1..end).filter(|&x| node.contains(x));
    elements(node.conductor()).all(|x| elements(x).all(|y| node.contains(2 * x - y)))
}

/// The nodes to light up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Highlight {
    pub property: Property,
    /// The wanted [`Property::value`].
    pub equals: i32,
    /// Only at this depth of the whole tree.
    pub depth: Option<u32>,
}

impl Highlight {
    /// The nodes that have `property`, or where the invariant is `equals`.
    pub fn new(property: Property, equals: i32) -> Self {
        Self { property, equals: if property.takes_value() { equals } else { 1 }, depth: None }
    }

    /// Whether `node`, which lies `level` levels below a root of `shape`, matches.
    pub fn matches(&self, shape: &Shape, node: &Node, level: u32) -> bool {
        self.depth.is_none_or(|depth| depth == shape.root_depth() + level)
            && self.property.value(shape.kind(), node) == self.equals
    }
}
