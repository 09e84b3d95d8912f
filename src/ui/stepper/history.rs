//! Changes of semigroup that can be undone.

use yew::prelude::*;

use crate::semigroup::Semigroup;
use crate::state::{Action, State};
use crate::ui::store::Store;

pub struct History {
    pub choose: Callback<Semigroup>,
    /// `None` while there is nothing to undo.
    pub undo: Option<Callback<()>>,
}

#[hook]
pub fn use_history(store: &Store) -> History {
    let earlier = use_mut_ref(Vec::<State>::new);
    let choose = {
        let (store, earlier) = (store.clone(), earlier.clone());
        Callback::from(move |semigroup| {
            earlier.borrow_mut().push(State::clone(&store));
            store.dispatch(Action::Select(semigroup));
        })
    };
    let has_past = !earlier.borrow().is_empty();
    let store = store.clone();
    let undo = Callback::from(move |()| {
        let before = earlier.borrow_mut().pop();
        before.iter().for_each(|before| return_to(before, &store));
    });
    History { choose, undo: has_past.then_some(undo) }
}

/// Brings back the semigroup and its step, and leaves the view as it is now.
fn return_to(before: &State, store: &Store) {
    store.dispatch(before.start().cloned().map_or(Action::Deselect, Action::Select));
    store.dispatch(Action::GoToStep(before.step()));
}
