//! LaTeX: commands, scripts, and braces that only group.

use super::super::symbols::{self, SPACING, STYLES, WITH_ARGUMENT, is_among};
use super::super::token::{Bracket, Kind};
use super::Lexer;

/// Tells the braces of a set from those that TeX does not print.
pub struct Braces {
    /// Whether the text writes sets as `\{ … \}`, so that no bare brace is a set's.
    sets_are_escaped: bool,
    /// Where a brace would be the argument of a command.
    argument_at: usize,
    /// For each open brace, whether it only groups.
    open: Vec<bool>,
}

impl Braces {
    pub fn new(text: &str) -> Self {
        Self { sets_are_escaped: text.contains("\\}"), argument_at: usize::MAX, open: Vec::new() }
    }
}

impl Lexer<'_> {
    pub(super) fn latex(&mut self, mark: char) -> Option<Kind> {
        self.at += 1;
        match mark {
            '\\' => self.command(),
            '{' => {
                let groups = self.braces.sets_are_escaped
                    || self.braces.argument_at == self.at - 1
                    || self.rest().starts_with(",}")
                    || ["\\bf", "\\it", "\\rm", "\\cal", "\\mathbb", "\\Bbb", "\\color"]
                        .iter()
                        .any(|style| self.rest().starts_with(style));
                self.braces.open.push(groups);
                (!groups).then_some(Kind::Open(Bracket::Brace))
            }
            '}' => (self.braces.open.pop() != Some(true)).then_some(Kind::Close(Bracket::Brace)),
            '&' => (self.spaced && !self.rest().starts_with('=')).then_some(Kind::Comma),
            _ => {
                self.braces.argument_at = self.at;
                match (mark, self.previous()) {
                    (_, Kind::Naturals) => None,
                    ('_', Kind::Close(Bracket::Angle)) => Some(Kind::Subscript),
                    _ => Some(Kind::Other),
                }
            }
        }
    }

    /// In `N\{1,2}` the backslash is a difference of sets, and no escape.
    pub(super) fn is_difference_before_brace(&self) -> bool {
        !self.braces.sets_are_escaped && self.follows_set() && self.rest().starts_with("\\{")
    }

    fn follows_set(&self) -> bool {
        matches!(self.previous(), Kind::Naturals | Kind::Close(_) | Kind::Word)
    }

    fn command(&mut self) -> Option<Kind> {
        let name = self.take_while(|c| c.is_ascii_alphabetic());
        if name.is_empty() {
            return self.lone_backslash();
        }
        if is_among(name, WITH_ARGUMENT) {
            self.skip_argument();
        } else if !is_among(name, STYLES) && !is_among(name, SPACING) {
            let kind = symbols::command(name).unwrap_or(Kind::Word);
            match kind {
                Kind::Word => self.skip_decorations(),
                Kind::Naturals => self.skip_zero_script(),
                _ => {}
            }
            return Some(kind);
        }
        if !is_among(name, SPACING) {
            self.braces.argument_at = self.at;
        }
        None
    }

    /// A difference of sets if a set follows. Otherwise a space, a line break, or the doubling of
    /// a backslash in a program's string.
    fn lone_backslash(&mut self) -> Option<Kind> {
        let next = self.rest().trim_start();
        let is_bare =
            self.previous() == Kind::Naturals && next.starts_with(|c: char| c.is_ascii_digit());
        if is_bare || (self.follows_set() && next.starts_with(['{', '[', '<', '('])) {
            return Some(Kind::Without);
        }
        if self.rest().starts_with("\\ ") || self.rest().starts_with("\\\n") {
            self.at += 1;
        }
        None
    }

    /// Moves past the closing brace of `\mathcal{S}`.
    pub(super) fn close_group(&mut self) {
        if self.braces.open.last() == Some(&true) && self.eat("}") {
            self.braces.open.pop();
        }
    }

    /// Moves past a short `{…}`.
    pub(super) fn skip_argument(&mut self) -> bool {
        let rest = self.rest();
        let end = rest.bytes().take(60).position(|byte| byte == b'}');
        let end = end.filter(|_| rest.starts_with('{'));
        self.at += end.map_or(0, |end| end + 1);
        end.is_some()
    }

    /// Moves past the 0 of ℕ₀, however it is attached.
    pub(super) fn skip_zero_script(&mut self) {
        self.close_group();
        let script = symbols::prefix_among(self.rest(), "_{0} ^{0} _0 ^0 ₀ ⁰ 0 _o ^* ^+ * ⁺");
        // A PDF leaves a space before the subscript.
        let after = self.rest().strip_prefix(" 0").map(str::trim_start);
        let ends = |after: &str| after.is_empty() || after.starts_with(['\\', '∖', '-']);
        self.at += script.unwrap_or(if after.is_some_and(ends) { 2 } else { 0 });
    }
}
