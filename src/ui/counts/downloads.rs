//! The table, as files.

use std::rc::Rc;

use yew::prelude::*;

use crate::choice::Choice;
use crate::theory::{CountTable, TableFormat};
use crate::ui::browser::download;
use crate::ui::store::Store;

pub fn downloads(store: &Store, table: &Rc<CountTable>) -> Html {
    let button = |&format: &TableFormat| {
        let (store, table) = (store.clone(), table.clone());
        html! { <button onclick={move |_| save(&store, &table, format)}>{ format.label() }</button> }
    };
    html! {
        <section>
            <h3>{ "Download the table" }</h3>
            <div class="counts-buttons">{ for TableFormat::ALL.iter().map(button) }</div>
        </section>
    }
}

fn save(store: &Store, table: &CountTable, format: TableFormat) {
    let name = format!("ordinarium-counts.{}", format.key());
    if download(&name, format.media_type(), &format.write(table)).is_err() {
        store.refuse("The browser would not save the table.".to_owned());
    }
}
