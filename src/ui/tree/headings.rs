//! The depth of each column, and how many nodes lie there.

use yew::prelude::*;

use super::sizes::{TreeSize, count_note};
use super::surface::pixels;
use crate::figure::tree::Viewport;
use crate::notation::grouped;
use crate::ui::workers::SubtreeSize;

/// About the width of one character of a heading.
const CHARACTER: f64 = 6.8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub viewport: Viewport,
    /// The levels that have a row in sight.
    pub levels: Vec<u32>,
    pub size: TreeSize,
}

#[component]
pub fn Headings(Props { viewport, levels, size }: &Props) -> Html {
    let shape = viewport.layout.tree.shape();
    let name = shape.kind().depth_name();
    let heading = |&level: &u32| {
        let depth = shape.root_depth() + level;
        let known = size.levels.get(level as usize).copied().flatten();
        let count = known.map_or(SubtreeSize::Unknown, |count| SubtreeSize::Known([count].into()));
        let digits = known.map_or("?".to_owned(), grouped);
        let title = format!("{name} {depth}: {digits}");
        let (mut style, mut room) = (String::new(), f64::INFINITY);
        if !viewport.layout.is_outline() {
            // A heading stays over the part of its column that is in sight.
            let column = viewport.column(level);
            let (left, right) = (column.start.max(0.0), column.end.min(viewport.width));
            let slack = 20.0_f64.min(0.5 * (column.end - column.start));
            room = right - left + slack;
            style = format!("left:{};width:{}", pixels(left - slack / 2.0), pixels(room));
        }
        let fits = |characters: usize| characters as f64 * CHARACTER <= room;
        let is_whole =
            fits(title.len() + 1) || fits(title.len() - digits.len()) && fits(digits.len());
        html! {
            <div key={level} {style} title={title.clone()} class={classes!((!fits(title.len() + 1)).then_some("stacked"))}>
                if is_whole {
                    <span>{ format!("{name} {depth}") }</span>
                } else if fits(depth.to_string().len()) {
                    <span>{ depth }</span>
                }
                if fits(digits.len() * 5 / 6 + 1) { <span class="count">{ count_note(&count, true) }</span> }
            </div>
        }
    };
    let class = classes!("headings", viewport.layout.is_outline().then_some("listed"));
    html! { <div {class}>{ for levels.iter().map(heading) }</div> }
}
