//! Fixes for texts whose fault lies in the spelling. Each is tried before it is offered.

use std::ops::Range;

use super::error::shortened;
use super::{Problem, ReadError, Reading, generators_text};

/// Past this length, a second attempt would hold up the refusal.
const LONGEST_TEXT: usize = 10_000;

/// The same refusal, with the first edit that makes the text read.
pub(super) fn repair(
    error: ReadError,
    text: &str,
    attempt: &dyn Fn(&str) -> Option<Reading>,
) -> ReadError {
    if error.fix.is_some() || text.len() > LONGEST_TEXT {
        return error;
    }
    for (label, edited) in edits(&error, text) {
        if let Some(Reading { semigroup, .. }) = attempt(&edited) {
            let label = label.unwrap_or_else(|| format!("use {semigroup} alone"));
            return error.with_fix(label, generators_text(&semigroup));
        }
    }
    error
}

/// New texts, the likeliest first. One without a label is a part of the old text.
fn edits(error: &ReadError, text: &str) -> Vec<(Option<String>, String)> {
    let Range { start, end } = error.place;
    let (before, faulty, after) = (&text[..start], &text[start..end], &text[end..]);
    let replace =
        |label: &str, new: &str| (Some(label.to_owned()), format!("{before}{new}{after}"));
    let leave_out = || replace(&format!("leave out “{}”", shortened(faulty, 20)), " ");
    let is_closed = before.contains(['>', '}', ']', ')']) || before.contains("rangle");
    let parts = || {
        let parts = bracketed_part(text).into_iter().chain(is_closed.then_some(before));
        parts.map(|part| (None, part.to_owned()))
    };
    match &error.problem {
        Problem::Unclosed => {
            let closed = |closer| (Some("close it".to_owned()), format!("{text}{closer}"));
            [">", "}", "\\}", "]", ")", "])"].map(closed).into()
        }
        Problem::Unopened => vec![replace("leave it out", " ")],
        Problem::Negative(digits) => vec![replace(&format!("use {digits}"), digits)],
        Problem::NotAnInteger(_) if !faulty.starts_with(|c: char| c.is_ascii_digit()) => {
            vec![leave_out()]
        }
        Problem::NotAnInteger(_) => {
            let split = faulty.replace(['.', '/'], ", ");
            vec![replace(&format!("read it as {}", shortened(&split, 20)), &split)]
        }
        Problem::Backwards(from, to) => {
            vec![replace(&format!("use {to}..{from}"), &format!("{to}..{from}"))]
        }
        Problem::MissesEnd { from, to, .. } if from < to => {
            vec![replace("step by 1", &format!("{from}..{to},"))]
        }
        // The “(52 more)” of a shortened list stands for numbers that no edit brings back.
        Problem::NotANumber(word) if word == "more" => Vec::new(),
        // What an unknown function makes of its numbers is not known either.
        Problem::NotANumber(_) | Problem::UnknownWord(_)
            if after.starts_with('(') && !is_closed =>
        {
            Vec::new()
        }
        Problem::NotANumber(_) | Problem::UnknownWord(_) | Problem::Unexpected(_) => {
            if is_closed {
                parts().collect()
            } else {
                [leave_out()].into_iter().chain(parts()).collect()
            }
        }
        Problem::SecondList => parts().collect(),
        _ => Vec::new(),
    }
}

/// The first `⟨…⟩`. Other brackets do not say what their numbers are.
fn bracketed_part(text: &str) -> Option<&str> {
    [("<", ">"), ("\\langle", "\\rangle")].iter().find_map(|(open, close)| {
        let rest = &text[text.find(open)?..];
        Some(&rest[..rest.find(close)? + close.len()])
    })
}
