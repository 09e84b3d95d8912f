//! A link to the page, pasted where a semigroup was asked for.

use std::ops::Range;

use percent_encoding::percent_decode_str;

use crate::notation::{Problem, ReadError};

/// If the text is a link or its fragment: the value of `s`, decoded, and where it stands.
pub fn linked_text(text: &str) -> Result<Option<(String, Range<usize>)>, ReadError> {
    let link = text.trim_end_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    let body = link.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    let is_address = body.split(' ').next().is_some_and(|word| word.contains("://"));
    let fragment = body.split_once('#').map_or(body, |(_, fragment)| fragment);
    let is_pair = |pair: &str| {
        let key = pair.split_once('=').map_or("", |(key, _)| key);
        !key.is_empty() && key.bytes().all(|byte| byte.is_ascii_lowercase())
    };
    let is_fragment = body.contains(['#', '&'])
        && !body.contains(char::is_whitespace)
        && fragment.split('&').all(is_pair);
    if !is_address && !is_fragment {
        return Ok(None);
    }
    let mut start = link.len() - fragment.len();
    for pair in fragment.split('&') {
        if let Some(value) = pair.strip_prefix("s=") {
            // Mail clients put an address between angle brackets.
            let value = value.strip_suffix('>').filter(|_| body.starts_with('<')).unwrap_or(value);
            let decoded = percent_decode_str(&value.replace('+', " ")).decode_utf8_lossy().into();
            return Ok(Some((decoded, start + 2..start + pair.len())));
        }
        start += pair.len() + 1;
    }
    Err(Problem::LinkWithoutSemigroup.at(link.len() - body.len()..link.len()))
}
