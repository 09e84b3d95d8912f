//! A map of n(g+1,r)/n(g,r), which the conjecture says is never below 1.

use super::frame::{Axis, Frame, Key};
use super::{Plot, decimal};
use crate::figure::{Ink, Mark, Pen, Point, Rect};
use crate::notation::grouped;
use crate::theory::{CountTable, Standing, TABLE_GENUS};

/// The name, ink and opacity of each class of ratio.
const CLASSES: [(&str, Ink, f64); 8] = [
    ("below 1 (none)", Ink::Multiplicity, 1.0),
    ("exactly 1", Ink::Trail, 0.3),
    ("to 1.1", Ink::Series1, 0.16),
    ("to 1.5", Ink::Series1, 0.36),
    ("to 2", Ink::Series1, 0.58),
    ("to 3", Ink::Series1, 0.8),
    ("over 3", Ink::Series1, 1.0),
    ("unknown", Ink::Shade, 1.0),
];
const BORDER: Pen = Pen { ink: Ink::Text, width: 1.5, is_dashed: false };

fn class(counts: Option<(u128, u128)>) -> usize {
    const TENTHS: [u128; 5] = [10, 11, 15, 20, 30];
    match counts {
        None => CLASSES.len() - 1,
        Some((count, next)) if next < count => 0,
        Some((count, next)) => 1 + TENTHS.iter().filter(|&&most| 10 * next > most * count).count(),
    }
}

pub fn plot(table: &CountTable, size: Point) -> Plot {
    let counts = |genus, depth| table.count(genus, depth).zip(table.count(genus + 1, depth));
    let cells = || (0..TABLE_GENUS).flat_map(|g| (0..=g / 2).map(move |r| (g, r)));
    let mut legend: Vec<_> = CLASSES
        .iter()
        .map(|&(name, ink, opacity)| (Key::Patch(ink, opacity), name.into()))
        .collect();
    if cells().any(|(genus, depth)| class(counts(genus, depth)) == 0) {
        legend[0].1 = "below 1".to_owned();
    }
    legend.push((Key::Outline(BORDER), "proved".to_owned()));
    let axis = |title, last| Axis { margin: 0.5, ..Axis::new(title, last) };
    let depths = axis("depth r, shaded by n(g+1,r) / n(g,r)", (TABLE_GENUS - 1) / 2);
    let mut frame = Frame::new(size, axis("genus g", TABLE_GENUS - 1), depths, &legend);

    let is_proved = |genus: u32, depth| {
        genus < TABLE_GENUS && Standing::of(genus, depth, counts(genus, depth)) == Standing::Proved
    };
    let mut patches = vec![Vec::new(); CLASSES.len()];
    let mut border = Vec::new();
    for (genus, depth) in cells() {
        let (x, y) = (f64::from(genus), f64::from(depth));
        let (from, to) = (frame.at(x - 0.5, y + 0.5), frame.at(x + 0.5, y - 0.5));
        let patch = Rect::new(from.x, from.y, to.x - from.x, to.y - from.y);
        patches[class(counts(genus, depth))].push(patch);
        if is_proved(genus, depth) {
            let (left, below) = (genus.wrapping_sub(1), depth.wrapping_sub(1));
            let around = [(left, depth), (genus + 1, depth), (genus, depth + 1), (genus, below)];
            let sides = sides(patch).into_iter().zip(around);
            border.extend(sides.filter(|&(_, (g, r))| !is_proved(g, r)).map(|(side, _)| side));
        }
        let spot = frame.spot(genus, y, describe(genus, depth, counts(genus, depth)));
        frame.plot.spots.push(spot);
    }
    for (rects, (_, ink, opacity)) in patches.into_iter().zip(CLASSES) {
        if !rects.is_empty() {
            frame.push(Mark::Bars { rects, ink, opacity });
        }
    }
    frame.push(Mark::Bars { rects: border, ink: BORDER.ink, opacity: 1.0 });
    frame.plot
}

/// The left, right, upper and lower sides of a patch, as thin bars.
fn sides(patch: Rect) -> [Rect; 4] {
    let thickness = BORDER.width.min(patch.width / 4.0);
    let bar = |x: f64, y: f64, width: f64, height: f64| {
        Rect::new(x - thickness / 2.0, y - thickness / 2.0, width + thickness, height + thickness)
    };
    [
        bar(patch.x, patch.y, 0.0, patch.height),
        bar(patch.right(), patch.y, 0.0, patch.height),
        bar(patch.x, patch.y, patch.width, 0.0),
        bar(patch.x, patch.bottom(), patch.width, 0.0),
    ]
}

fn describe(genus: u32, depth: u32, counts: Option<(u128, u128)>) -> String {
    let quotient = format!("n({},{depth}) / n({genus},{depth})", genus + 1);
    let standing = match Standing::of(genus, depth, counts) {
        Standing::Proved => "proved to be at least 1",
        Standing::Checked => "checked, not proved",
        Standing::Refuted => "below 1: the conjecture fails",
        Standing::Open => "not yet counted",
    };
    let Some((count, next)) = counts else { return format!("{quotient}\n{standing}") };
    let ratio = decimal(next as f64 / count as f64, 3);
    let sign = if (1000 * next).is_multiple_of(count) { '=' } else { '≈' };
    format!("{quotient} {sign} {ratio}\n{} / {}\n{standing}", grouped(next), grouped(count))
}
