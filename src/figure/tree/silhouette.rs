//! A tree from so far that its nodes merge: each level is shaded by how many lie there.

use std::ops::Range;

use super::{TreeLayout, Viewport};
use crate::figure::{Ink, Mark, Point, Rect, Scene};
use crate::tree::Row;

/// The height of one band of shading, in pixels.
const BAND: f64 = 2.0;
const SHADES: usize = 5;

/// Rectangles by shade, for the nodes and for the highlighted ones.
#[derive(Default)]
struct Shading([[Vec<Rect>; SHADES]; 2]);

impl Shading {
    /// Shades one level in `column`, whose top and bottom are at the ends of `lines`.
    fn add(&mut self, layout: &TreeLayout, level: u32, column: Rect, lines: Range<f64>) {
        let lines_per_band = (lines.end - lines.start) * BAND / column.height;
        let layers = [layout.tree.rows_on(level), layout.tree.matches_on(level)];
        for (rows, shades) in layers.into_iter().zip(&mut self.0) {
            let band_of = |row: Row| (layout.line(row) / lines_per_band).floor();
            // Bands are fixed to the tree, so that they do not flicker as it scrolls.
            let first_band = (lines.start / lines_per_band).floor();
            let mut rest = &rows[rows.partition_point(|&row| band_of(row) < first_band)..];
            while let Some(band) = rest.first().map(|&row| band_of(row)) {
                let y = column.y + (band - lines.start / lines_per_band) * BAND;
                if y >= column.bottom() {
                    break;
                }
                let near = &rest[..rest.len().min(lines_per_band as usize + 2)];
                let count = near.partition_point(|&row| band_of(row) <= band);
                let shade = (count as f64 / lines_per_band).sqrt() * SHADES as f64;
                shades[(shade as usize).min(SHADES - 1)].push(Rect { y, height: BAND, ..column });
                rest = &rest[count..];
            }
        }
    }

    fn draw(self, scene: &mut Scene) {
        for (shades, (ink, lightest)) in
            self.0.into_iter().zip([(Ink::Rim, 0.22), (Ink::Match, 0.6)])
        {
            for (shade, rects) in shades.into_iter().enumerate() {
                let opacity = lightest + (1.0 - lightest) * shade as f64 / SHADES as f64;
                scene.push(Mark::Bars { rects, ink, opacity });
            }
        }
    }
}

impl Viewport {
    pub(super) fn draw_silhouette(&self, scene: &mut Scene) {
        let (mut shading, mut parents) = (Shading::default(), Vec::new());
        for level in self.levels_in_sight() {
            let column = self.column(level);
            let column = Rect::new(column.start, 0.0, column.end - column.start, self.height);
            shading.add(&self.layout, level, column, self.visible_lines());
            for parent in self.large_parents(level) {
                let from = Point::new(column.right(), self.y_in_figure(parent));
                let children = self.layout.tree.children(parent);
                let ends = [children.first(), children.last()].into_iter().flatten();
                let x = self.column(level + 1).start;
                let fan =
                    ends.map(|&it| Point::new(x, self.y_in_figure(it).clamp(0.0, self.height)));
                scene.push(Mark::Area { points: fan.chain([from]).collect(), ink: Ink::Gap });
                parents.push(Rect { y: from.y - 0.75, height: 1.5, ..column });
            }
        }
        shading.draw(scene);
        scene.push(Mark::Bars { rects: parents, ink: Ink::Rim, opacity: 1.0 });
    }

    /// The nodes of a level whose subtrees are tall enough to be told apart.
    fn large_parents(&self, level: u32) -> Vec<Row> {
        let least = 3.0 * BAND / self.row_height();
        let mut rest = self.layout.rows_across(level, self.visible_lines());
        let mut parents = Vec::new();
        while let Some((&row, after)) = rest.split_first() {
            let span = self.layout.span(row);
            if span.end - span.start >= least {
                parents.push(row);
            }
            // Whatever ends within the next `least` lines is too small.
            let near = &after[..after.len().min(least as usize + 1)];
            rest =
                &after[near.partition_point(|&it| self.layout.span(it).end < span.end + least)..];
        }
        parents
    }
}

/// The whole tree in a small box, with a column for each level.
pub fn overview_scene(layout: &TreeLayout, width: f64, height: f64) -> Scene {
    let (mut scene, mut shading) = (Scene::new(width, height), Shading::default());
    let levels = layout.tree.level_count();
    for level in 0..levels {
        let (start, size) = if layout.is_outline() {
            (f64::from(level) / f64::from(levels), 0.85 / f64::from(levels))
        } else {
            let column = layout.column(level);
            (column.x / layout.width(), column.width / layout.width())
        };
        let column = Rect::new(start * width, 0.0, (size * width).max(1.0), height);
        shading.add(layout, level, column, 0.0..layout.lines());
    }
    shading.draw(&mut scene);
    scene
}
