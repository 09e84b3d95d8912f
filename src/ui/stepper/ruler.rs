//! The columns that the rows share. Lengths are in tenths of a disc.

use super::room::Room;
use crate::figure::{Column, columns};

const DISC: u32 = 10;
const BREAK: u32 = 7;

/// In pixels: the least size of a disc in a whole strip, and in one that is shortened anyway.
const SMALLEST_DISC: u32 = 14;
const ELIDED_DISC: u32 = 23;

pub struct Ruler {
    pub columns: Vec<Column>,
    /// The size of a disc in pixels.
    pub disc: u32,
    /// Whether a strip has a line to itself, under its name and words.
    pub is_stacked: bool,
}

impl Ruler {
    /// The whole strip if its discs stay legible, and otherwise its parts around the `anchors`.
    pub fn new(last: u32, anchors: &[u32], room: Room) -> Self {
        let (comfortable, smallest) = (room.disc * 11 / 20, SMALLEST_DISC.max(room.disc * 2 / 5));
        // One more cell holds the closing dots.
        let fitting = |width: u32| (width / (last + 2)).min(room.disc);
        let is_narrow = room.between < 12 * room.disc * 2 / 3;
        let (disc, is_stacked) = match (fitting(room.between), fitting(room.whole)) {
            (between, _) if between >= comfortable.max(smallest) && !is_narrow => (between, false),
            (_, whole) if whole >= smallest => (whole, true),
            _ => (ELIDED_DISC.min(room.disc).max(room.disc * 2 / 3), is_narrow),
        };
        let pixels = if is_stacked { room.whole } else { room.between };
        let tenths = (pixels * DISC / disc).saturating_sub(DISC);
        Self { columns: columns(last, anchors, tenths, &width), disc, is_stacked }
    }

    pub fn is_whole(&self) -> bool {
        !self.columns.contains(&Column::Break)
    }

    /// Where the columns up to `number` end.
    pub fn end_of(&self, number: u32) -> u32 {
        let shown = |column: &Column| matches!(*column, Column::Number(n) if n <= number);
        let count = self.columns.iter().rposition(shown).map_or(0, |last| last + 1);
        self.columns[..count].iter().copied().map(width).sum()
    }

    /// The middle of a number's column, if it has one.
    pub fn centre(&self, number: u32) -> Option<i32> {
        let column = Column::Number(number);
        self.columns.contains(&column).then(|| (self.end_of(number) - width(column) / 2) as i32)
    }
}

/// A number of more than three digits stretches its disc.
pub fn width(column: Column) -> u32 {
    match column {
        Column::Number(number @ 1000..) => 3 * number.ilog10() + 4,
        Column::Number(_) => DISC,
        Column::Break => BREAK,
    }
}
