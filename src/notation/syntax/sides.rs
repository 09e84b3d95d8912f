//! A whole text: names and lists with `=` or `:` between them.

use super::cursor::Cursor;
use super::token::{Bracket, Kind, Token, closing, span};
use super::vocabulary::{Sense, sense};
use crate::notation::list::{List, Run};
use crate::notation::{Form, Problem, ReadError};

const MOST_SIDES: usize = 50;

pub fn sides(tokens: &[Token], text: &str) -> Result<Vec<List>, ReadError> {
    if tokens.is_empty() {
        return Err(Problem::Empty.at(0..0));
    }
    let mut lists = Vec::new();
    let mut label = Sense::Filler;
    let mut rest = tokens;
    loop {
        let (side, after) = rest.split_at(side_length(rest));
        let is_name = match after.first() {
            Some(sign) => is_name(side, sign.kind, lists.is_empty(), text),
            // As in ⟨3, 5⟩ =: S, or a list that closes with a colon.
            None => !lists.is_empty() && side.iter().all(is_wording),
        };
        if is_name {
            label = label.then(name_sense(side, text));
        } else if lists.len() == MOST_SIDES {
            return Err(Problem::TooMuchWork.at(span(side)));
        } else {
            lists.push(value(side, label, text)?);
            label = Sense::Filler;
        }
        match after {
            [] => return Ok(lists),
            [_, after @ ..] => rest = after,
        }
    }
}

fn is_wording(token: &Token) -> bool {
    matches!(token.kind, Kind::Word | Kind::Stop | Kind::Comma)
}

fn side_length(tokens: &[Token]) -> usize {
    let mut depth = 0;
    let sign = tokens.iter().position(|token| {
        depth += token.nesting();
        depth <= 0 && matches!(token.kind, Kind::Equals | Kind::Colon)
    });
    sign.unwrap_or(tokens.len())
}

/// Whether what stands before `sign` only names what follows: `S`, `Ap(S, 4)`, `Example 2`.
fn is_name(side: &[Token], sign: Kind, is_first: bool, text: &str) -> bool {
    if !side.iter().any(Token::is_numeric) {
        return true;
    }
    if side[0].kind != Kind::Word || !is_first {
        return false;
    }
    let is_set = |token: &Token| matches!(token.kind, Kind::Open(Bracket::Angle | Bracket::Brace));
    let call = side.iter().position(|token| token.kind == Kind::Open(Bracket::Round));
    match call.filter(|&open| closing(&side[open..]) == Some(side.len() - open - 1)) {
        Some(open) => !side[open - 1].text(text).to_ascii_lowercase().contains("semigroup"),
        None if side.iter().any(is_set) => false,
        None if sign == Kind::Colon => true,
        // As in “Apéry set modulo 4 =”.
        None => side.iter().rev().take(2).any(|token| token.kind == Kind::Word),
    }
}

fn name_sense(name: &[Token], text: &str) -> Sense {
    if let [first, second, ..] = name
        && first.kind == Kind::Naturals
        && matches!(second.kind, Kind::Without | Kind::Dash)
    {
        return Sense::Names(Form::Gaps);
    }
    let words = name.iter().filter(|token| token.kind == Kind::Word);
    words.filter_map(|word| sense(word.text(text))).fold(Sense::Filler, Sense::then)
}

fn value(side: &[Token], label: Sense, text: &str) -> Result<List, ReadError> {
    if let Some(list) = inequality(side, text) {
        return Ok(list);
    }
    let (side, label) = without_remark(side, text).unwrap_or((side, label));
    let mut cursor = Cursor::new(side, text);
    let list = cursor.expression(label)?;
    let is_closed = matches!(
        cursor.tokens[..cursor.at].iter().rfind(|token| token.kind != Kind::Comma),
        Some(Token { kind: Kind::Close(_), .. })
    );
    while matches!(cursor.kind(), Kind::Stop | Kind::Comma) {
        cursor.take(1);
    }
    // A sentence may run on after a closing bracket, as long as it brings no more numbers.
    let runs_on = is_closed
        && cursor.rest().iter().all(|token| is_wording(token) || token.kind == Kind::Dash)
        && sense(cursor.peek(0).text(text)) == Some(Sense::Filler);
    if cursor.kind() == Kind::End || runs_on { Ok(list) } else { Err(cursor.unexpected()) }
}

/// Splits off the “(gaps)” of `1, 2, 4 (gaps)`.
fn without_remark<'a>(side: &'a [Token], text: &str) -> Option<(&'a [Token], Sense)> {
    let [list @ .., open, word, close] = side else { return None };
    let is_remark = open.kind == Kind::Open(Bracket::Round)
        && close.kind == Kind::Close(Bracket::Round)
        && list.iter().any(Token::is_numeric);
    sense(word.text(text)).filter(|_| is_remark).map(|sense| (list, sense))
}

/// `ax mod b ≤ cx` among words and brackets, as GAP and papers write a modular semigroup.
fn inequality(side: &[Token], text: &str) -> Option<List> {
    let is_mod = |token: &Token| ["mod", "\\bmod", "\\mod", "\\pmod"].contains(&token.text(text));
    let modulo = side.iter().position(is_mod)?;
    let sign = modulo + side[modulo..].iter().position(|token| token.kind == Kind::AtMost)?;
    let only_number = |tokens: &[Token], default: Option<u64>| {
        let has_sign = tokens.iter().any(|token| matches!(token.kind, Kind::Dash | Kind::Plus));
        let mut numbers = tokens.iter().filter(|token| token.is_numeric());
        match (numbers.next(), numbers.next(), has_sign) {
            (None, _, false) => default.map(|n| Run::new(n, n, span(side))),
            (Some(token @ &Token { kind: Kind::Number(n), .. }), None, false) => {
                Some(Run::new(n, n, token.place()))
            }
            _ => None,
        }
    };
    let runs = vec![
        only_number(&side[..modulo], Some(1))?,
        only_number(&side[modulo..sign], None)?,
        only_number(&side[sign..], Some(1))?,
    ];
    Some(List { runs, form: Some(Form::Modular), changes: Vec::new(), place: span(side) })
}
