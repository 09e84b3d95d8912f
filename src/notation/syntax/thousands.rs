//! Numbers whose digits come in groups of three, where the text shows that they do.

use super::fold::THIN_SPACE;
use super::lexer::value;
use super::token::{Kind, Token};
use crate::notation::error::shortened;
use crate::notation::{Problem, ReadError};

/// Joins the groups of `20 000` and `⟨4, 180,738, 234,949⟩`, and leaves `333,555,757` a list.
pub fn join(mut tokens: Vec<Token>, text: &str) -> Result<Vec<Token>, ReadError> {
    let mut buffer = [0; 4];
    for mark in [THIN_SPACE.encode_utf8(&mut buffer), "\\,", "{,}", "'", "_", ",", " "] {
        if !text.contains(mark) {
            continue;
        }
        let chains = chains(&tokens, text, mark);
        let grouped = |&(first, last): &(usize, usize)| is_grouped(&tokens[first..=last], text);
        let is_padded = |&(first, last): &(usize, usize)| {
            tokens[first + 1..=last].iter().any(|token| is_padded_group(token.text(text)))
        };
        // Commas and spaces also separate numbers, so they need evidence.
        let is_evident = match mark {
            "," => chains.iter().any(is_padded) || (chains.len() > 1 && has_wider_separator(text)),
            " " => chains.iter().any(is_padded),
            _ => true,
        };
        if is_evident && chains.iter().all(grouped) {
            tokens = merged(&tokens, &chains, text);
        } else if let Some(&(first, last)) = chains.iter().find(|chain| is_padded(chain))
            && !tokens[first].text(text).starts_with('0')
            && text.contains(|c| ('2'..='9').contains(&c) || c == ',')
        {
            let place = tokens[first].start as usize..tokens[last].end as usize;
            return Err(Problem::Grouped(shortened(&text[place.clone()], 20)).at(place));
        }
    }
    Ok(tokens)
}

fn has_wider_separator(text: &str) -> bool {
    [", ", ";", "\t", "\""].iter().any(|separator| text.contains(separator))
}

fn is_padded_group(digits: &str) -> bool {
    digits.len() == 3 && digits.starts_with('0') && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// The first and last tokens of each longest stretch of numbers with just `mark` between them.
fn chains(tokens: &[Token], text: &str, mark: &str) -> Vec<(usize, usize)> {
    let mut chains: Vec<(usize, usize)> = Vec::new();
    let mut previous: Option<usize> = None;
    for (index, token) in tokens.iter().enumerate() {
        if !matches!(token.kind, Kind::Number(_)) {
            continue;
        }
        if let Some(before) = previous.replace(index)
            && &text[tokens[before].end as usize..token.start as usize] == mark
        {
            match chains.last_mut() {
                Some((_, last)) if *last == before => *last = index,
                _ => chains.push((before, index)),
            }
        }
    }
    chains
}

fn groups<'a>(chain: &'a [Token], text: &'a str) -> impl Iterator<Item = &'a str> {
    chain.iter().filter(|token| token.is_numeric()).map(|token| token.text(text))
}

fn is_grouped(chain: &[Token], text: &str) -> bool {
    let leading = chain[0].text(text);
    leading.len() <= 3
        && !leading.starts_with('0')
        && groups(chain, text).skip(1).all(|group| group.len() == 3)
        && groups(chain, text).all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
}

fn merged(tokens: &[Token], chains: &[(usize, usize)], text: &str) -> Vec<Token> {
    let mut merged = Vec::new();
    let mut next = 0;
    for &(first, last) in chains {
        let digits: String = groups(&tokens[first..=last], text).collect();
        let kind = Kind::Number(value(&digits));
        merged.extend_from_slice(&tokens[next..first]);
        merged.push(Token { kind, end: tokens[last].end, ..tokens[first] });
        next = last + 1;
    }
    merged.extend_from_slice(&tokens[next..]);
    merged
}
