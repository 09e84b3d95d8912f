//! Puts the layers of a tree's picture together.

use super::{Detail, Placed, Viewport};
use crate::figure::{Ink, Mark, Pen, Point, Rect, Scene};
use crate::tree::{OpenTree, Row};

/// The nodes that stand out.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Emphasis {
    /// The way from a root to the selection, as far as it shows.
    pub trail: Vec<Row>,
    /// `None` also when the selection is folded away.
    pub selected: Option<Row>,
    /// The child whose edge is pointed at.
    pub pointed: Option<Row>,
}

impl Emphasis {
    /// For a selection at `path`, which is empty for none.
    pub fn new(tree: &OpenTree, path: &[u16]) -> Self {
        let trail = tree.nearest_row(path).map(|row| tree.trail(row)).unwrap_or_default();
        Self { trail, selected: tree.row_at(path), pointed: None }
    }

    pub(super) fn is_on_trail(&self, row: Row) -> bool {
        self.trail.binary_search(&row).is_ok()
    }
}

impl Viewport {
    /// What the window shows, given its [`Self::placed`] nodes.
    pub fn scene(&self, placed: &[Placed], emphasis: &Emphasis) -> Scene {
        let mut scene = Scene::new(self.width, self.height);
        if self.layout.is_outline() {
            self.draw_outline(&mut scene, placed, emphasis);
        } else {
            self.draw_figure(&mut scene, placed, emphasis);
        }
        scene
    }

    fn draw_figure(&self, scene: &mut Scene, placed: &[Placed], emphasis: &Emphasis) {
        if self.detail() == Detail::Silhouette {
            self.draw_silhouette(scene);
        }
        self.draw_edges(scene, placed, emphasis);
        self.draw_nodes(scene, placed, emphasis);
        self.draw_brackets(scene, placed);
        self.draw_far_trail(scene, emphasis);
    }

    fn draw_outline(&self, scene: &mut Scene, placed: &[Placed], emphasis: &Emphasis) {
        let (pinned, scrolling) = placed.split_at(placed.partition_point(|it| it.is_pinned));
        let (area, top) = (self.area(), self.uncovered_top());
        self.draw_nodes(scene, scrolling, emphasis);
        self.draw_brackets(scene, scrolling);
        self.draw_far_trail(scene, emphasis);
        self.cover(scene, Rect::new(0.0, 0.0, area.x, self.height));
        self.draw_margin(scene, scrolling, emphasis);
        if !pinned.is_empty() {
            self.cover(scene, Rect::new(0.0, 0.0, self.width, top));
            self.draw_nodes(scene, pinned, emphasis);
            self.cover(scene, Rect::new(0.0, 0.0, area.x, top));
            self.draw_margin(scene, pinned, emphasis);
            let points = vec![Point::new(0.0, top), Point::new(self.width, top)];
            scene.push(Mark::Line { points, pen: Pen::new(Ink::Edge, 1.0) });
        }
        if self.layout.has_ruler() {
            self.cover(scene, Rect::new(0.0, 0.0, self.width, area.y));
            self.draw_ruler(scene, emphasis);
        }
    }

    /// Hides what has scrolled under a fixed part. Nothing scrolls in print.
    fn cover(&self, scene: &mut Scene, rect: Rect) {
        if self.print_top.is_none() {
            scene.push(Mark::Bars { rects: vec![rect], ink: Ink::Paper, opacity: 1.0 });
        }
    }

    /// Where rows are too low to be lit, the selection and its ancestors keep a size that shows.
    fn draw_far_trail(&self, scene: &mut Scene, emphasis: &Emphasis) {
        if self.row_height() >= 6.0 {
            return;
        }
        for &row in &emphasis.trail {
            let label = self.place(row).label;
            let is_selected = emphasis.selected == Some(row);
            let height = if is_selected { 8.0 } else { 3.0 };
            let rect = Rect { y: label.middle() - height / 2.0, height, ..label };
            let fill = Some(if is_selected { Ink::TrailFill } else { Ink::Trail });
            let outline = is_selected.then_some(Pen::new(Ink::Trail, 2.0));
            scene.push(Mark::Box { rect, radius: height / 2.0, fill, outline });
        }
    }
}
