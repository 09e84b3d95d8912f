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

use super::ReadError;
use super::list::List;

/// The lists that a folded text sets equal to each other. There is at least one.
pub(super) fn parse(text: &str) -> Result<Vec<List>, ReadError> {
    let tokens = thousands::join(lexer::tokens(text), text)?;
    let tokens = session::without_summaries(tokens, text)?;
    sides::sides(session::statement(&tokens), text)
}
