//! Numbers and lists of numbers as people read them.

use std::fmt::Display;

/// An integer with its digits in groups of three: `467,224`.
pub fn grouped(n: impl Display) -> String {
    group_digits(&n.to_string())
}

fn group_digits(digits: &str) -> String {
    let mut text = String::new();
    for (index, digit) in digits.char_indices() {
        let follows_digit = text.ends_with(|last: char| last.is_ascii_digit());
        if follows_digit && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// The fullest [`brief_list`] of at most `characters`, or else the shortest.
pub fn list_within(numbers: &[u32], characters: usize) -> String {
    let lists = (4..=numbers.len().min(characters / 3)).rev().map(|most| brief_list(numbers, most));
    let mut fitting = lists.filter(|list| list.chars().count() <= characters);
    fitting.next().unwrap_or_else(|| brief_list(numbers, 3))
}

/// `4, 5, 6` in full up to `most` numbers. Past that, runs shrink to `7, …, 13`, and if the list is
/// still too long its middle becomes a count: `4, 9, (52 more), 311`. Plain dots therefore always
/// stand for consecutive numbers, and a shortened list is never read back as another one.
pub fn brief_list(numbers: &[u32], most: usize) -> String {
    let plain = |numbers: &[u32]| numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(", ");
    if numbers.len() <= most.max(3) {
        return plain(numbers);
    }
    let mut items = Vec::new();
    for run in numbers.chunk_by(|a, b| a + 1 == *b) {
        // `21, 24, …` would suggest a step of 3, which `21, 24, 25, …` does not.
        let lead = if items.is_empty() { 1 } else { 2 };
        if run.len() > lead + 2 {
            items.extend(run[..lead].iter().map(u32::to_string));
            items.extend(["…".to_owned(), run[run.len() - 1].to_string()]);
        } else {
            items.extend(run.iter().map(u32::to_string));
        }
        if items.len() > most.max(3) {
            let shown = most.max(3) - 2;
            let hidden = grouped(numbers.len() - shown - 1);
            let last = numbers[numbers.len() - 1];
            return format!("{}, ({hidden} more), {last}", plain(&numbers[..shown]));
        }
    }
    items.join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dots_never_follow_two_numbers_that_are_apart() {
        let run = Vec::from_iter(24..=41);
        assert_eq!(brief_list(&run, 12), "24, …, 41");
        let list = [&[21], &run[..], &[43, 44]].concat();
        assert_eq!(brief_list(&list, 12), "21, 24, 25, …, 41, 43, 44");
    }
}
