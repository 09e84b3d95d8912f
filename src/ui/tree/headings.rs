//! The depth of each column, and how many nodes lie there.

use yew::prelude::*;

use super::sizes::{count_note, count_text, known};
use super::surface::pixels;
use crate::figure::tree::{Viewport, level_size};
use crate::ui::workers::use_level_sizes;

/// About the width of one character of a heading.
const CHARACTER: f64 = 6.8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub viewport: Viewport,
    /// The levels that have a row in sight.
    pub levels: Vec<u32>,
}

#[component]
pub fn Headings(Props { viewport, levels }: &Props) -> Html {
    let tree = &viewport.layout.tree;
    let mut wanted = levels.clone();
    wanted.retain(|&level| level_size(tree, level).is_none());
    let mut counted = use_level_sizes(tree.shape(), &wanted).into_iter();
    let is_listed = viewport.layout.is_outline();
    let is_crowded = is_listed && levels.len() as f64 * 24.0 * CHARACTER > viewport.width;
    let name = if is_crowded { "depth" } else { tree.shape().kind().depth_name() };
    let heading = |&level: &u32| {
        let size = level_size(tree, level).map(known).or_else(|| counted.next())?;
        let depth = (tree.shape().root_depth() + level).to_string();
        let (named, count) = (format!("{name} {depth}"), count_text(&size));
        let (style, room) = if is_listed { (None, f64::INFINITY) } else { place(viewport, level) };
        let fits = |characters: usize| characters as f64 * CHARACTER <= room;
        let class = (!fits(named.len() + count.len() + 3)).then_some("stacked");
        let title = format!("{named}: {count}");
        let names = [named, format!("{} = {depth}", tree.shape().kind().depth_symbol()), depth];
        Some(html! {
            <div key={level} {style} {title} {class}>
                <span>{ names.into_iter().find(|it| fits(it.len())).unwrap_or_default() }</span>
                if fits(count.len() * 5 / 6 + 1) {
                    <span class="count">{ count_note(&size, true) }</span>
                }
            </div>
        })
    };
    let class = if is_listed { "headings listed" } else { "headings" };
    html! { <div {class}>{ for levels.iter().filter_map(heading) }</div> }
}

/// The style that keeps a heading over the part of its column that is in sight, and its width.
fn place(viewport: &Viewport, level: u32) -> (Option<String>, f64) {
    let column = viewport.column(level);
    let (left, right) = (column.start.max(0.0), column.end.min(viewport.width));
    let slack = 20.0_f64.min(0.5 * (column.end - column.start));
    let room = right - left + slack;
    (Some(format!("left:{};width:{}", pixels(left - slack / 2.0), pixels(room))), room)
}
