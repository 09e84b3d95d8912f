//! Sets short formulas. All of the text stays text.

use yew::prelude::*;

/// A formula such as `T_g`, `n_{g,r}` or `(3g^2 − 3)/8`. A run of three or more letters is a
/// word and stays upright; other Latin letters and small Greek ones are italic.
pub fn math(formula: &str) -> Html {
    html! { <span class="math">{ parts(formula) }</span> }
}

/// A sentence with formulas between dollar signs.
pub fn prose(text: &str) -> Html {
    let set = |(index, part): (usize, &str)| if index % 2 == 1 { math(part) } else { part.into() };
    text.split('$').enumerate().map(set).collect()
}

fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic() || ('α'..='ω').contains(&character)
}

fn parts(mut rest: &str) -> Html {
    let mut nodes: Vec<Html> = Vec::new();
    while let Some(first) = rest.chars().next() {
        let (node, after) = if matches!(first, '_' | '^') {
            let (script, after) = group(&rest[1..]);
            let tag = if first == '_' { "sub" } else { "sup" };
            (html! { <@{tag}>{ parts(script) }</@> }, after)
        } else {
            let ends_run = |next| matches!(next, '_' | '^') || is_letter(next) != is_letter(first);
            let (run, after) = rest.split_at(rest.find(ends_run).unwrap_or(rest.len()));
            let is_variable = is_letter(first) && run.chars().count() < 3;
            (
                if is_variable {
                    html! { <i>{ run }</i> }
                } else {
                    run.into()
                },
                after,
            )
        };
        nodes.push(node);
        rest = after;
    }
    nodes.into_iter().collect()
}

/// Splits off a group in braces, a number or one character.
fn group(text: &str) -> (&str, &str) {
    if let Some(inner) = text.strip_prefix('{') {
        return inner.split_once('}').unwrap_or((inner, ""));
    }
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    text.split_at(digits.max(text.chars().next().map_or(0, char::len_utf8)))
}
