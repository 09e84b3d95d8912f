//! A semigroup as a line of text on a node.

use super::Labels;
use crate::notation::brief_list;
use crate::semigroup::Semigroup;

/// The size of a label's type, at natural size.
pub const LABEL_SIZE: f64 = 15.0;

/// What opens the list, its numbers, and what closes it.
fn parts(labels: Labels, semigroup: &Semigroup) -> (&'static str, Vec<u32>, &'static str) {
    match labels {
        Labels::Strips | Labels::Generators => ("⟨", semigroup.generators().to_vec(), "⟩"),
        Labels::Elements => ("{", semigroup.small_elements().collect(), ", →}"),
        Labels::Gaps => ("{", semigroup.gaps().collect(), "}"),
        Labels::Apery => ("{", semigroup.apery_set(), "}"),
        Labels::None => ("", Vec::new(), ""),
    }
}

/// The whole label. A strip has no text, so it gets the generators.
pub fn label_text(labels: Labels, semigroup: &Semigroup) -> String {
    fitted_label(labels, semigroup, f64::INFINITY)
}

/// The label, shortened if it must be to fit `width` at natural size.
pub fn fitted_label(labels: Labels, semigroup: &Semigroup, width: f64) -> String {
    let (open, numbers, close) = parts(labels, semigroup);
    let mut most = numbers.len();
    loop {
        let text = format!("{open}{}{close}", brief_list(&numbers, most));
        if most <= 3 || label_width(&text) <= width {
            return text;
        }
        // No number with its comma is narrower than the type is high.
        most = (most - 1).min((width / LABEL_SIZE) as usize);
    }
}

/// The width of a label in Times, or a little more.
pub fn label_width(text: &str) -> f64 {
    let ems = |character| match character {
        ',' | ' ' => 0.25,
        '…' | '→' => 1.0,
        'm' => 0.8,
        _ => 0.5,
    };
    LABEL_SIZE * text.chars().map(ems).sum::<f64>()
}
