//! From text to lists of numbers: characters are folded, cut into tokens, and parsed.
//!
//! ```text
//! text       = side { ("=" | ":") side }
//! side       = name | inequality | expression [closing words and punctuation]
//! expression = [header] list { ("∪" | "∖") list }
//! list       = "ℕ" | { number | dots | "≥" number | group | separator }
//! group      = interval | "[" a "," b ".." c "]" | open expression close
//! ```

mod cursor;
mod fold;
mod group;
mod header;
mod items;
mod lexer;
mod link;
mod session;
mod sides;
mod symbols;
mod thousands;
mod token;
mod vocabulary;

pub(super) use fold::Folded;
pub(super) use link::linked_text;

use super::list::List;
use super::{Problem, ReadError};
use token::Kind;

/// A word costs far more to look up than a number does to read.
const MOST_WORDS: usize = 1000;

/// The lists that a folded text sets equal to each other. There is at least one.
pub(super) fn parse(text: &str) -> Result<Vec<List>, ReadError> {
    let tokens = lexer::tokens(text);
    if let Some(word) = tokens.iter().filter(|token| token.kind == Kind::Word).nth(MOST_WORDS) {
        return Err(Problem::TooManyWords.at(word.place()));
    }
    let tokens = thousands::join(tokens, text)?;
    let tokens = session::without_summaries(tokens, text)?;
    sides::sides(session::statement(&tokens), text)
}
