//! The table of n(g,r), with headings that stay put.

use std::rc::Rc;

use yew::prelude::*;

use super::grid_moves::{cell_of, move_focus, reveal};
use super::grid_row::GridRow;
use crate::state::counts::CountsState;
use crate::state::{Action, State};
use crate::theory::{CountTable, TABLE_GENUS};
use crate::ui::store::use_store;
use crate::ui::widgets::{math, prose};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub table: Rc<CountTable>,
}

#[component]
pub fn Grid(Props { table }: &Props) -> Html {
    let (store, scroller) = (use_store(), use_node_ref());
    let genus = store.genus().min(TABLE_GENUS);
    let depth = store.counts.depth.filter(|&it| table.cell(store.genus(), it).is_some());
    use_effect_with((scroller.clone(), genus, depth), |(scroller, genus, depth)| {
        reveal(scroller, *genus, *depth);
    });
    let choose = store.with(choose);
    let choose =
        Callback::from(move |cell: Option<_>| cell.into_iter().for_each(|it| choose.emit(it)));
    let onclick = choose.reform(|event: MouseEvent| cell_of(&event));
    let onkeydown = choose.reform(|event: KeyboardEvent| move_focus(&event));
    html! {
        <div class="counts-grid" ref={scroller}>
            <table role="grid" aria-label="Counts by g and r" {onclick} {onkeydown}>
                <thead>
                    <tr>
                        <th scope="col">{ math("g") }</th>
                        <th scope="col" class="total">{ prose("total $n(g)$") }</th>
                        for r in 0..=TABLE_GENUS / 2 {
                            <th scope="col" class={(depth == Some(r)).then_some("current")}>
                                <i class="math">{ "r" }</i>{ format!(" = {r}") }
                            </th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for (g, cells) in (0..).zip(table.rows()) {
                        <GridRow genus={g} cells={cells.clone()} total={table.total(g)}
                            is_current={g == genus} chosen={depth.filter(|_| g == genus)} />
                    }
                </tbody>
            </table>
        </div>
    }
}

fn choose(state: &State, (genus, depth): (u32, u32)) -> Action {
    let mut next = state.after(Action::SetGenus(genus));
    next.apply(Action::SetCounts(CountsState { depth: Some(depth), ..state.counts.clone() }));
    Action::Open(Box::new(next))
}
