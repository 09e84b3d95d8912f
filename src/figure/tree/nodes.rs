//! Draws the nodes themselves: as strips, text or dots, and from afar as bars.

use std::ops::Range;

use super::{Detail, Emphasis, Placed, Viewport};
use crate::figure::label::{LABEL_SIZE, fitted_label};
use crate::figure::{Disc, Face, Ink, Labels, Mark, Pen, Point, Rect, Scene, Strip, Text};
use crate::tree::Node;

impl Viewport {
    pub(super) fn draw_nodes(&self, scene: &mut Scene, placed: &[Placed], emphasis: &Emphasis) {
        let in_sight =
            || placed.iter().filter(|it| it.label.right() > 0.0 && it.label.x < self.width);
        if self.row_height() >= 6.0 {
            in_sight().for_each(|placed| self.draw_backing(scene, placed, emphasis));
        }
        if self.detail() != Detail::Labels {
            return self.draw_bars(scene, in_sight(), emphasis);
        }
        for placed in in_sight() {
            let node = self.layout.tree.node(placed.row);
            let is_marked = [emphasis.selected, emphasis.pointed].contains(&Some(placed.row));
            scene.push(match self.layout.style.labels {
                Labels::Strips => Mark::Strip(self.strip(placed, &node, is_marked)),
                Labels::None => dot(placed.label),
                _ => Mark::Text(self.text(placed, &node)),
            });
        }
    }

    /// The pill behind a node that is selected, on the way to the selection, or highlighted.
    fn draw_backing(&self, scene: &mut Scene, placed: &Placed, emphasis: &Emphasis) {
        let (label, is_match) = (placed.label, self.layout.tree.is_match(placed.row));
        let (fill, outline) = match () {
            () if emphasis.selected == Some(placed.row) => {
                (Ink::TrailFill, Some((Ink::Trail, 1.5)))
            }
            () if is_match => (Ink::MatchFill, Some((Ink::Match, 1.0))),
            () if emphasis.is_on_trail(placed.row) => (Ink::TrailFill, None),
            () => return,
        };
        let (height, pad) = (0.92 * label.height, 0.13 * label.height);
        let rect = Rect::new(
            label.x - pad,
            label.middle() - height / 2.0,
            label.width + 1.5 * pad,
            height,
        );
        let outline = outline.map(|(ink, width)| Pen::new(ink, width));
        scene.push(Mark::Box { rect, radius: height / 2.0, fill: Some(fill), outline });
        if is_match {
            let (x, y, size) = (rect.x - 0.1 * height, label.middle(), 0.22 * height);
            let corners = [(x - size, y), (x, y - size), (x + size, y), (x, y + size)];
            let points = corners.map(|(x, y)| Point::new(x, y)).to_vec();
            scene.push(Mark::Area { points, ink: Ink::Match });
        }
    }

    /// The width of one number's cell, and how many cells come before the dots.
    pub(super) fn cells(&self, level: u32) -> (f64, u32) {
        let (column, count) = (self.column(level), 2 * self.layout.strip_genus(level) + 2);
        ((column.end - column.start) / f64::from(count + 1), count)
    }

    /// The numbers whose cells reach into the window.
    pub(super) fn numbers_in_sight(&self, level: u32) -> Range<u32> {
        let ((pitch, count), head) = (self.cells(level), self.column(level).start);
        let cell = |x: f64| ((x - head) / pitch) as u32;
        cell(self.area().x).min(count)..cell(self.width).saturating_add(1).min(count)
    }

    fn strip(&self, placed: &Placed, node: &Node, is_marked: bool) -> Strip {
        let (tree, level) = (&self.layout.tree, self.layout.tree.level(placed.row));
        let ((pitch, count), numbers) = (self.cells(level), self.numbers_in_sight(level));
        let plain = |number| if node.contains(number) { Disc::Element } else { Disc::Gap };
        let mut discs: Vec<Disc> = numbers.clone().map(plain).collect();
        let mut mark = |number: u32, disc| {
            if numbers.contains(&number) {
                discs[(number - numbers.start) as usize] = disc;
            }
        };
        if self.layout.style.marks_generators {
            let removable = tree.shape().kind().removable(node);
            removable.into_iter().for_each(|number| mark(number, Disc::Generator));
        }
        if is_marked {
            marked_numbers(node).for_each(|(number, disc)| mark(number, disc));
        }
        let at =
            Point::new(placed.label.x + f64::from(numbers.start) * pitch, placed.label.middle());
        Strip { at, pitch, first: numbers.start, discs, has_dots: numbers.end == count }
    }

    fn text(&self, placed: &Placed, node: &Node) -> Text {
        let room = self.layout.column(self.layout.tree.level(placed.row)).width;
        let text = fitted_label(self.layout.style.labels, &node.semigroup(), room);
        let size = LABEL_SIZE * self.scale().y.min(placed.label.width / room);
        let at = Point::new(placed.label.x, placed.label.middle());
        Text { face: Face::Serif, ..Text::new(at, text, size, Ink::Text) }
    }

    fn draw_bars<'a>(
        &self,
        scene: &mut Scene,
        placed: impl Iterator<Item = &'a Placed>,
        emphasis: &Emphasis,
    ) {
        let tree = &self.layout.tree;
        let mut layers =
            [Ink::Rule, Ink::MatchFill, Ink::Bar, Ink::Match].map(|ink| (ink, Vec::new()));
        let mut marks = Vec::new();
        for placed in placed {
            let (label, lit) = (placed.label, usize::from(tree.is_match(placed.row)));
            let height = if label.height < 4.0 { label.height } else { 0.62 * label.height };
            let bar = Rect { y: label.middle() - height / 2.0, height, ..label };
            if self.layout.style.labels != Labels::Strips {
                layers[2 + lit].1.push(Rect { height: 0.6 * height, ..bar });
                continue;
            }
            let (node, (pitch, count)) =
                (tree.node(placed.row), self.cells(tree.level(placed.row)));
            let cells = |run: Range<u32>| Rect {
                x: bar.x + f64::from(run.start) * pitch,
                width: run.len() as f64 * pitch,
                ..bar
            };
            layers[lit].1.push(cells(0..count));
            layers[2 + lit].1.extend(node.gap_runs().map(cells));
            if emphasis.selected == Some(placed.row) {
                // They stand taller than the bar, m upwards and F downwards.
                marks.extend(marked_numbers(&node).map(|(number, disc)| {
                    let (cell, is_m) = (cells(number..number + 1), disc == Disc::Multiplicity);
                    let y = if is_m { label.y } else { cell.y };
                    let rect = Rect::new(cell.x, y, pitch.max(2.0), height.midpoint(label.height));
                    let ink = if is_m { Ink::Multiplicity } else { Ink::Frobenius };
                    Mark::Bars { rects: vec![rect], ink, opacity: 1.0 }
                }));
            }
        }
        scene.marks.extend(layers.map(|(ink, rects)| Mark::Bars { rects, ink, opacity: 1.0 }));
        scene.marks.extend(marks);
    }
}

/// m and F. The whole of ℕ₀ has no gap to mark.
pub(super) fn marked_numbers(node: &Node) -> impl Iterator<Item = (u32, Disc)> {
    let frobenius = node.conductor().checked_sub(1).map(|number| (number, Disc::Frobenius));
    [(node.multiplicity(), Disc::Multiplicity)].into_iter().chain(frobenius)
}

fn dot(label: Rect) -> Mark {
    let side = 0.42 * label.height;
    let rect =
        Rect::new(label.x + (label.width - side) / 2.0, label.middle() - side / 2.0, side, side);
    Mark::Box { rect, radius: side / 2.0, fill: Some(Ink::Rim), outline: None }
}
