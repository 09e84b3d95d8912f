//! Text copied from a terminal: prompts, and what GAP prints in place of a semigroup.

use super::token::{Bracket, Kind, Token, span};
use crate::notation::{Problem, ReadError};

/// Drops each `<Numerical semigroup with 2 generators>`, and refuses a text that has no more.
pub fn without_summaries(mut tokens: Vec<Token>, text: &str) -> Result<Vec<Token>, ReadError> {
    let mut summary = None;
    let (mut kept, mut next) = (0, 0);
    while next < tokens.len() {
        if let Some(length) = summary_length(&tokens[next..], text) {
            summary = Some(span(&tokens[next..next + length]));
            next += length;
        } else {
            tokens[kept] = tokens[next];
            (kept, next) = (kept + 1, next + 1);
        }
    }
    tokens.truncate(kept);
    match summary {
        Some(place) if !tokens.iter().any(Token::is_numeric) => Err(Problem::GapSummary.at(place)),
        _ => Ok(tokens),
    }
}

fn summary_length(tokens: &[Token], text: &str) -> Option<usize> {
    let is = |index: usize, word: &str| {
        tokens.get(index).is_some_and(|token| token.text(text).eq_ignore_ascii_case(word))
    };
    let start = usize::from(tokens[0].kind == Kind::Open(Bracket::Angle));
    if !is(start, "numerical") || !is(start + 1, "semigroup") {
        return None;
    }
    let counts =
        is(start + 2, "with") && (is(start + 4, "generators") || is(start + 4, "generator"));
    let end = start + if counts { 5 } else { 2 };
    let is_closed = start == 1 && is(end, ">");
    (counts || is_closed).then_some(end + usize::from(is_closed))
}

/// The tokens to read. In a session they are the first command with numbers in it, or a command
/// such as `Gaps(s);` together with its answer.
pub fn statement(tokens: &[Token]) -> &[Token] {
    if tokens.iter().all(|token| token.kind != Kind::Prompt) {
        return tokens;
    }
    let exchanges = || tokens.split(|token| token.kind == Kind::Prompt);
    let exchange = exchanges().find(|exchange| exchange.iter().any(Token::is_numeric));
    let exchange = exchange.or_else(|| exchanges().find(|exchange| !exchange.is_empty()));
    let exchange = exchange.unwrap_or_default();
    let mut depth = 0;
    let answer = exchange.windows(2).position(|pair| {
        depth += pair[0].nesting();
        depth == 0 && pair[1].starts_line && pair[0].kind != Kind::Equals
    });
    let command = answer.map_or(exchange, |last| &exchange[..=last]);
    // The 3 of AperyList(s, 3) is no semigroup.
    let asks_about_name = command.windows(4).any(|tokens| {
        let kinds = [tokens[0].kind, tokens[1].kind, tokens[2].kind];
        kinds == [Kind::Open(Bracket::Round), Kind::Word, Kind::Comma]
            && tokens[0].end == tokens[1].start
    });
    if command.iter().any(Token::is_numeric) && !asks_about_name { command } else { exchange }
}
