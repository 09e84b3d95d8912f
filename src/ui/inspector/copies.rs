//! Copies the semigroup as text, LaTeX or a GAP command.

use yew::prelude::*;

use crate::notation::{gap_command, generators_text, latex};
use crate::semigroup::Semigroup;
use crate::ui::browser::copy;

type Writer = fn(&Semigroup) -> String;

const WRITERS: [(&str, Writer); 3] =
    [("text", generators_text), ("LaTeX", latex), ("GAP", gap_command)];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub semigroup: Semigroup,
}

#[derive(Clone)]
struct Attempt {
    semigroup: Semigroup,
    text: String,
    has_worked: bool,
}

#[component]
pub fn Copies(props: &Props) -> Html {
    let attempt = use_state(|| None::<Attempt>);
    let button = |&(name, write): &(&'static str, Writer)| {
        let (semigroup, attempt) = (props.semigroup.clone(), attempt.clone());
        let onclick =
            move |_| copy_and_report(semigroup.clone(), write(&semigroup), attempt.clone());
        html! { <button aria-label={format!("Copy as {name}")} {onclick}>{ name }</button> }
    };
    let attempt = attempt.as_ref().filter(|attempt| attempt.semigroup == props.semigroup);
    html! {
        <section class="copies">
            <div><h3>{ "Copy as" }</h3>{ for WRITERS.iter().map(button) }</div>
            <p class="muted" aria-live="polite">
                if let Some(Attempt { text, has_worked, .. }) = attempt {
                    { if *has_worked { "Copied " } else { "The browser would not copy. Select this: " } }
                    <code>{ text }</code>
                }
            </p>
        </section>
    }
}

fn copy_and_report(semigroup: Semigroup, text: String, report: UseStateHandle<Option<Attempt>>) {
    let attempt = Attempt { semigroup, text: text.clone(), has_worked: false };
    copy(
        text,
        (move |has_worked| report.set(Some(Attempt { has_worked, ..attempt.clone() }))).into(),
    );
}
