//! The map's elements.

use yew::prelude::*;

use super::{Message, Props, TreeMap};
use crate::figure::Point;
use crate::tree::{Edge, Node};
use crate::ui::tree::bar::TreeButtons;
use crate::ui::tree::breadcrumb::Breadcrumb;
use crate::ui::tree::headings::Headings;
use crate::ui::tree::items::Items;
use crate::ui::tree::notes::opening;
use crate::ui::tree::overview::Overview;
use crate::ui::tree::surface::pixels;

impl TreeMap {
    pub(super) fn render(&self, context: &Context<Self>) -> Html {
        let (Props { store, exploration, size, .. }, link) = (context.props(), context.link());
        let (viewport, tree) = (&self.framing.viewport, &self.framing.viewport.layout.tree);
        let selected = self.emphasis.selected;
        let is_root = |row| tree.level(row) == 0 && tree.shape().roots().len() == 1;
        let can_narrow = selected.is_some_and(|row| !is_root(row));
        let down = |&row| viewport.layout.line(row) / viewport.layout.lines();
        html! {
            <>
                <div class="tree-bar">
                    <Breadcrumb node={self.place_in_tree(context.props())} />
                    <TreeButtons shown={tree.len()} size={size.clone()} {can_narrow}
                        on_fit={&self.on_fit} on_zoom={&self.on_zoom} />
                </div>
                <div class="tree-body">
                    <div class="tree-window">
                        <Headings viewport={viewport.clone()} levels={self.levels_in_sight()} />
                        <div class="tree-map" ref={&self.surface}
                            onpointerdown={link.callback(Message::Press)}
                            onpointermove={link.callback(Message::Slide)}
                            onpointerup={link.callback(Message::Release)}
                            onpointercancel={link.callback(Message::Release)}
                            onpointerleave={link.callback(Message::Release)}
                            onclick={link.callback(Message::Click)}>
                            <canvas ref={&self.canvas} aria-hidden="true" />
                            if tree.is_empty() {
                                <p class="tree-empty">{ "No branch holds a match." }</p>
                            } else if self.framing.has_size() {
                                <Items viewport={viewport.clone()} placed={self.placed.clone()}
                                    {selected} cursor={self.cursor()} is_busy={exploration.is_stale}
                                    onkeydown={&self.on_key} />
                            }
                            if let Some((Some(edge), at)) = self.pointed.map(|(row, at)| (tree.edge(row), at)) {
                                { self.tooltip(edge, at) }
                            }
                        </div>
                        { opening(store, exploration, size) }
                    </div>
                    if !self.is_small() {
                        <Overview viewport={viewport.clone()} selection={self.emphasis.trail.last().map(down)}
                            on_go={link.callback(Message::GoTo)} />
                    }
                </div>
            </>
        }
    }

    /// Where the breadcrumb leads: to the selection, or in a tall tree to what is in sight.
    fn place_in_tree(&self, props: &Props) -> Option<Node> {
        let (viewport, tree) = (&self.framing.viewport, &self.framing.viewport.layout.tree);
        let middle = viewport
            .middle_row()
            .filter(|_| self.framing.has_size() && viewport.window().height < 1.0);
        let in_sight = middle.and_then(|row| tree.parent(row)).map(|row| tree.node(row));
        let root = tree.shape().roots().first().copied().filter(|_| tree.shape().is_subtree());
        tree.shape().node_at(&props.selection).or(in_sight).or(root)
    }

    fn levels_in_sight(&self) -> Vec<u32> {
        let (viewport, tree) = (&self.framing.viewport, &self.framing.viewport.layout.tree);
        let mut is_in_sight = vec![false; tree.level_count() as usize];
        for placed in self.placed.iter().filter(|placed| !placed.is_pinned) {
            is_in_sight[tree.level(placed.row) as usize] = true;
        }
        let shows = |&level: &u32| match viewport.layout.is_outline() {
            true => is_in_sight[level as usize],
            false => {
                viewport.column(level).end > 0.0 && viewport.column(level).start < viewport.width
            }
        };
        (0..tree.level_count()).filter(shows).collect()
    }

    fn tooltip(&self, edge: Edge, at: Point) -> Html {
        let removed = edge.removed();
        let (up, down) = match edge.added() {
            Some(added) => {
                (format!("remove {added}, add {removed}"), format!("remove {removed}, add {added}"))
            }
            None => (format!("add {removed}"), format!("remove {removed}")),
        };
        let x = (at.x + 12.0).min(self.framing.viewport.width - 230.0).max(0.0);
        let y = if at.y > 70.0 { at.y - 58.0 } else { at.y + 18.0 };
        html! {
            <div class="edge-tip" role="tooltip" style={format!("left:{};top:{}", pixels(x), pixels(y))}>
                <p><span class="muted">{ "To the parent: " }</span>{ up }</p>
                <p><span class="muted">{ "To the child: " }</span>{ down }</p>
            </div>
        }
    }
}
