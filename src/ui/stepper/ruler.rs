//! The columns that the rows share. Lengths are in tenths of a disc.

use super::room::Room;
use crate::figure::{Column, columns};

pub const DISC: u32 = 10;

pub struct Ruler {
    pub columns: Vec<Column>,
    /// The size of a disc in pixels.
    pub disc: u32,
}

impl Ruler {
    /// The whole strip if its discs stay legible, and otherwise its parts around the `anchors`.
    pub fn new(last: u32, anchors: &[u32], room: Room) -> Self {
        let smallest = room.disc * 3 / 5;
        // One more cell holds the closing dots.
        let fitting = room.width / (last + 2);
        let disc = if fitting >= smallest { fitting.min(room.disc) } else { room.disc * 4 / 5 };
        let tenths = (room.width * DISC / disc.max(1)).saturating_sub(DISC);
        Self { columns: columns(last, anchors, tenths, &width), disc }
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
        Column::Number(number @ 1000..) => 3 * number.ilog10() + 6,
        _ => DISC,
    }
}
