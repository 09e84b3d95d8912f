//! A tree's nodes as text, JSON, CSV, GAP or DOT, a line at a time, so that any number can stream.

use std::iter::once;

use super::{Format, Sheet};
use crate::figure::{Ink, Labels, label_text};
use crate::notation::joined;
use crate::tree::{Node, Shape, Visit};

/// The pieces of a file that lists `visits`, which come in preorder. Labels matter to text and DOT.
pub fn listing<'a>(
    shape: &Shape,
    visits: Box<dyn Iterator<Item = Visit> + 'a>,
    format: Format,
    labels: Labels,
    sheet: &Sheet,
) -> impl Iterator<Item = String> + use<'a> {
    let (head, tail) = frame(format, labels, sheet);
    let mut lister = Lister {
        format,
        labels,
        root_depth: shape.root_depth(),
        level_bound: shape.level_bound(),
        last_number: 2 * shape.genus() + 1,
        index: 0,
        rails: Vec::new(),
    };
    once(head).chain(visits.map(move |visit| lister.entry(&visit))).chain(once(tail.to_owned()))
}

/// What comes before the nodes, and what after.
fn frame(format: Format, labels: Labels, sheet: &Sheet) -> (String, &'static str) {
    match format {
        Format::Json => ("[".to_owned(), "\n]\n"),
        Format::Csv => {
            ("index,parent,depth,genus,multiplicity,frobenius,generators\n".to_owned(), "")
        }
        Format::Gap => {
            let load = "LoadPackage(\"numericalsgps\");;";
            (format!("{}{load}\nsemigroups := [", sheet.comment("#")), "\n];;\n")
        }
        Format::Dot => {
            let (comment, edge) = (sheet.comment("//"), sheet.colour(Ink::Rim));
            let node = match labels {
                Labels::None => "shape=point, width=0.1",
                Labels::Strips => "shape=plaintext, height=0.2, fontname=Courier",
                _ => "shape=plaintext, height=0.2",
            };
            let head = format!(
                "{comment}digraph semigroups {{\n  \
                 graph [rankdir=LR, nodesep=0.08, ranksep=0.8, splines=false];\n  \
                 node [{node}];\n  \
                 edge [arrowhead=none, tailport=e, headport=w, color=\"#{edge}\"];\n"
            );
            (head, "}\n")
        }
        Format::Text | Format::Svg | Format::Png | Format::Tikz => (String::new(), ""),
    }
}

struct Lister {
    format: Format,
    labels: Labels,
    root_depth: u32,
    level_bound: u32,
    /// Where a strip ends.
    last_number: u32,
    index: u64,
    /// For each level above the node in hand, whether a sibling is still to come there.
    rails: Vec<bool>,
}

impl Lister {
    fn entry(&mut self, visit: &Visit) -> String {
        let (index, node, depth) = (self.index, &visit.node, self.root_depth + visit.level);
        self.index += 1;
        let generators = |separator| joined(&node.generators(), separator);
        let parent = |none: &str| visit.parent.map_or(none.to_owned(), |it| it.to_string());
        let comma = if index == 0 { "" } else { "," };
        match self.format {
            Format::Json => format!(
                "{comma}\n{{\"generators\":[{}],\"depth\":{depth},\"parent\":{}}}",
                generators(","),
                parent("null")
            ),
            Format::Csv => format!(
                "{index},{},{depth},{},{},{},{}\n",
                parent(""),
                node.genus(),
                node.multiplicity(),
                i64::from(node.conductor()) - 1,
                generators(" ")
            ),
            Format::Gap => format!("{comma}\n  NumericalSemigroup([{}])", generators(", ")),
            Format::Dot => {
                let edge = visit.parent.map(|parent| format!(" {parent} -> {index};"));
                let (label, edge) = (self.label(node), edge.unwrap_or_default());
                format!("  {index} [label=\"{label}\", tooltip=\"{}\"];{edge}\n", generators(","))
            }
            Format::Text | Format::Svg | Format::Png | Format::Tikz => {
                format!("{}{}\n", self.branch(visit), self.label(node))
            }
        }
    }

    /// The lines that lead to a node. They are drawn out so that all strips start in one column.
    fn branch(&mut self, visit: &Visit) -> String {
        self.rails.truncate(visit.level as usize);
        let rail = |&goes_on: &bool| if goes_on { "│  " } else { "   " };
        let mut branch: String = self.rails.iter().skip(1).map(rail).collect();
        self.rails.push(!visit.is_last);
        if visit.level > 0 {
            branch += if visit.is_last { "└─ " } else { "├─ " };
        }
        if self.labels == Labels::Strips {
            branch += "● ";
            branch += &"   ".repeat(self.level_bound.saturating_sub(visit.level) as usize);
        }
        branch
    }

    fn label(&self, node: &Node) -> String {
        match self.labels {
            Labels::Strips => text_strip(node, self.last_number),
            Labels::None => "●".to_owned(),
            labels => label_text(labels, &node.semigroup()),
        }
    }
}

/// `0 · · · 4 5 · · 8 9 10 ·· 12 13 …`, where a gap is as wide as its number.
fn text_strip(node: &Node, last: u32) -> String {
    let cell = |number: u32| {
        let digits = number.to_string();
        (if node.contains(number) { digits } else { "·".repeat(digits.len()) }) + " "
    };
    (0..=last).map(cell).collect::<String>() + "…"
}
