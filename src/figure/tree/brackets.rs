//! Brackets the siblings in T_g that are siblings in T too.
//!
//! A child of S that gains b has S ∪ {b} as its parent in T, so two children share that parent
//! exactly when they gain the same b. They are seldom neighbours, so each b has a lane.

use super::layout::LANE;
use super::{Placed, Viewport};
use crate::figure::{Ink, Mark, Pen, Point, Rect, Scene};
use crate::tree::Row;

/// The first and last of a parent's children that gain one number.
type Bracket = Option<(Row, Row)>;

impl Viewport {
    pub(super) fn draw_brackets(&self, scene: &mut Scene, placed: &[Placed]) {
        let tree = &self.layout.tree;
        if self.layout.lanes() == 0 || self.row_height() < 6.0 {
            return;
        }
        let mut parents: Vec<Row> = placed.iter().filter_map(|it| tree.parent(it.row)).collect();
        parents.sort_unstable();
        parents.dedup();
        for parent in parents {
            let multiplicity = tree.node(parent).multiplicity();
            let lane = |child| {
                let gained = tree.edge(child).and_then(|edge| edge.added()).unwrap_or(0);
                (multiplicity - 1 - gained) as usize
            };
            let mut brackets: Vec<Bracket> = vec![None; multiplicity as usize];
            for &child in tree.children(parent) {
                brackets[lane(child)].get_or_insert((child, child)).1 = child;
            }
            for child in placed.iter().filter(|it| tree.parent(it.row) == Some(parent)) {
                self.draw_beside(scene, child, &brackets, lane(child.row));
            }
        }
    }

    /// The parts of a family's brackets that lie beside one child.
    fn draw_beside(&self, scene: &mut Scene, child: &Placed, brackets: &[Bracket], own: usize) {
        let (label, y, level) =
            (child.label, child.label.middle(), self.layout.tree.level(child.row));
        let (mut top, mut bottom) = (label.y, label.bottom());
        if !self.layout.is_outline() {
            // The outline has other families in between, so there a bracket breaks off.
            let span = self.layout.span(child.row);
            top = self.y_of_line(span.start).max(0.0);
            bottom = self.y_of_line(span.end).min(self.height);
            let points = vec![Point::new(self.edge_end(level) - 1.0, y), Point::new(label.x, y)];
            scene.push(Mark::Line { points, pen: Pen::new(Ink::Edge, self.scale().y.min(1.0)) });
        }
        for (lane, bracket) in brackets.iter().enumerate() {
            let passes =
                |&(first, last): &(Row, Row)| first < last && (first..=last).contains(&child.row);
            let Some((first, last)) = bracket.filter(passes) else { continue };
            let x = label.x - (lane as f64 + 1.5) * LANE * self.scale().x;
            let pen = Pen::new(Ink::series(lane + 3 * level as usize + 3), 1.4);
            let end = |row, beyond| Point::new(x, if row == child.row { y } else { beyond });
            scene.push(Mark::Line { points: vec![end(first, top), end(last, bottom)], pen });
            if lane == own {
                scene.push(Mark::Line {
                    points: vec![Point::new(x, y), Point::new(label.x, y)],
                    pen,
                });
                let rect = Rect::new(x - 2.2, y - 2.2, 4.4, 4.4);
                scene.push(Mark::Box { rect, radius: 2.2, fill: Some(pen.ink), outline: None });
            }
        }
    }
}
