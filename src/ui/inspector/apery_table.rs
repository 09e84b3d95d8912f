//! The numbers in rows of m, so that each column is a class and its first element is in the Apéry set.

use yew::prelude::*;

use crate::figure::{Column, columns};
use crate::notation::grouped;
use crate::semigroup::Semigroup;

/// How many classes are on show at once, and how many rows.
const PAGE: u32 = 24;
const ROWS: u32 = 24;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub semigroup: Semigroup,
}

#[component]
pub fn AperyTable(props: &Props) -> Html {
    let semigroup = &props.semigroup;
    let m = semigroup.multiplicity();
    let wanted = use_state(|| 0);
    let first = (*wanted).min((m - 1) / PAGE * PAGE);
    let classes = first..m.min(first + PAGE);
    let apery = semigroup.apery_set();
    let apery_rows: Vec<u32> = classes.clone().map(|class| apery[class as usize] / m).collect();
    let last_row = apery_rows.iter().copied().max().unwrap_or(0);
    // Every row that holds an Apéry element stays, whatever else is left out.
    let room = if last_row < ROWS { ROWS } else { 2 * classes.len() as u32 + 3 };
    let rows = columns(last_row, &apery_rows, room, &|_| 1);
    let cell = |n: u32| {
        let class = match n.cmp(&apery[(n % m) as usize]) {
            std::cmp::Ordering::Less => "gap",
            std::cmp::Ordering::Equal => "least",
            std::cmp::Ordering::Greater => "element",
        };
        html! { <td {class}>{ n }</td> }
    };
    let turn = |label, to: Option<u32>| {
        let wanted = wanted.clone();
        let onclick = move |_| wanted.set(to.unwrap_or(first));
        html! { <button class="link" aria-disabled={to.is_none().to_string()} {onclick}>{ label }</button> }
    };
    html! {
        <>
            <div class="apery" role="group" aria-label="Apéry table" tabindex="0">
                <table>
                    <thead><tr>for class in classes.clone() { <th scope="col">{ class }</th> }</tr></thead>
                    <tbody>{ for rows.iter().map(|row| match row {
                        Column::Number(row) => html! {
                            <tr>{ for classes.clone().map(|class| cell(row * m + class)) }</tr>
                        },
                        Column::Break => html! {
                            <tr>{ for classes.clone().map(|_| html! { <td>{ "⋮" }</td> }) }</tr>
                        },
                    }) }</tbody>
                </table>
            </div>
            if m > PAGE {
                <p class="pages">
                    { turn("Earlier", first.checked_sub(PAGE)) }
                    { format!("{}–{} of {}", first, classes.end - 1, grouped(m)) }
                    { turn("Later", Some(classes.end).filter(|&next| next < m)) }
                </p>
            }
        </>
    }
}
