//! A semigroup from the command line or from standard input.

use std::borrow::Cow;
use std::io::{self, Read, Write};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use ordinarium::internal::Choice;
use ordinarium::internal::notation::{Form, MAX_TEXT_BYTES, Problem, ReadError, Reading, read_as};

use crate::Failure;

/// The forms that `--as` takes. The others are named by a word in the text.
const FORMS: [&str; 5] = ["generators", "elements", "gaps", "apery", "kunz"];

/// The arguments of a command that takes one semigroup.
#[derive(clap::Args)]
pub struct Input {
    /// A semigroup in any notation, or - to read it from standard input
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// What the numbers are, where the text leaves it open
    #[arg(
        long = "as",
        value_name = "FORM",
        value_parser = PossibleValuesParser::new(FORMS).try_map(|key| Form::from_key(&key).ok_or("no such form")),
    )]
    form: Option<Form>,
}

impl Input {
    /// Reads the semigroup, and notes a second reading on standard error.
    pub fn read(&self) -> Result<Reading, Failure> {
        let reading = read_argument(&self.text, self.form)?;
        let second = reading.other.as_ref().map(|(form, other)| {
            let option = FORMS.contains(&form.key()).then(|| format!(" (--as {})", form.key()));
            format!("As {}{} it is {other}.", form.label(), option.unwrap_or_default())
        });
        if let Some(remark) = second.or_else(|| reading.note.clone()) {
            // A note that cannot be written is no reason to stop.
            let _ = writeln!(io::stderr(), "note: {reading}. {remark}");
        }
        Ok(reading)
    }
}

/// Reads the value of an option such as `--root`, which may be `-` too.
pub fn semigroup(argument: &str) -> Result<ordinarium::Semigroup, Failure> {
    Ok(Input { text: argument.to_owned(), form: None }.read()?.semigroup)
}

fn read_argument(argument: &str, form: Option<Form>) -> Result<Reading, Failure> {
    if argument.starts_with("--") {
        return Err(format!("There is no option {argument}. --help lists them.").into());
    }
    let text = if argument == "-" { standard_input()? } else { argument.to_owned() };
    read_as(&text, form).map_err(|error| refusal(&error, &text).into())
}

fn standard_input() -> Result<String, Failure> {
    // UTF-16 takes two bytes for each digit, and two more for its mark.
    let most = 2 * MAX_TEXT_BYTES + 2;
    let mut bytes = Vec::new();
    let read = io::stdin().take(most as u64 + 1).read_to_end(&mut bytes);
    read.map_err(|error| format!("Standard input could not be read: {error}"))?;
    if bytes.len() > most {
        return Err(Problem::TooLong.into());
    }
    Ok(decode(&bytes).into_owned())
}

fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let zeros = |parity| bytes.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let encoding = match (Encoding::for_bom(bytes), zeros(0), zeros(1)) {
        (Some((marked, _)), ..) => marked,
        // Without a mark, UTF-16 shows in the zero bytes of its digits.
        (None, even, odd) if odd > even => UTF_16LE,
        (None, 1.., _) => UTF_16BE,
        _ => match str::from_utf8(bytes) {
            Ok(text) => return text.into(),
            Err(_) => WINDOWS_1252,
        },
    };
    encoding.decode(bytes).0
}

/// The reason, the place underlined, and the fix.
fn refusal(error: &ReadError, text: &str) -> String {
    let mut message = error.to_string();
    if !matches!(error.problem, Problem::Empty | Problem::TooLong) {
        let [before, faulty, after] = error.excerpt(text, 30);
        let indent = " ".repeat(before.chars().count());
        let marks = "^".repeat(faulty.chars().count().max(1));
        message += &format!("\n  {before}{faulty}{}\n  {indent}{marks}", after.trim_end());
    }
    if let Some(fix) = error.fix.as_ref().filter(|fix| fix.text.len() <= 200) {
        message += &format!("\nhelp: {}: {}", fix.label, fix.text);
    }
    message
}
