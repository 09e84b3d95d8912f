//! Plots of the table of counts. To add one, name it in [`PlotKind`] and draw it in a file here.

mod conjecture;
mod distribution;
mod frame;
mod golden;
mod growth;
mod numerals;

pub use numerals::decimal;

use super::{Point, Scene};
use crate::choice::choice;
use crate::theory::CountTable;

/// There are this many colours for the lines of one plot.
pub const MAX_SERIES: usize = 6;

choice! {
    pub enum PlotKind {
        Distribution = "distribution", "Distribution";
        Growth = "growth", "Growth";
        Golden = "golden", "Golden ratio";
        Conjecture = "conjecture", "Conjecture";
    }
}

/// A picture, and the values behind its points.
#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    pub scene: Scene,
    pub spots: Vec<Spot>,
}

/// A point of a plot, with the lines of text that tell its value.
#[derive(Clone, Debug, PartialEq)]
pub struct Spot {
    pub at: Point,
    pub text: String,
}

impl Plot {
    /// `series` lists the genera of a distribution, or the depths whose growth is shown.
    pub fn new(kind: PlotKind, table: &CountTable, series: &[u32], size: Point) -> Self {
        match kind {
            PlotKind::Distribution => distribution::plot(table, series, size),
            PlotKind::Growth => growth::plot(table, series, size),
            PlotKind::Golden => golden::plot(table, size),
            PlotKind::Conjecture => conjecture::plot(table, size),
        }
    }

    /// The spot nearest to `point`, if one is within reach of a finger.
    pub fn spot_near(&self, point: Point) -> Option<usize> {
        const REACH: f64 = 30.0;
        let mut nearest = (None, REACH * REACH);
        for (index, spot) in self.spots.iter().enumerate() {
            let square = (spot.at.x - point.x).powi(2) + (spot.at.y - point.y).powi(2);
            if square < nearest.1 {
                nearest = (Some(index), square);
            }
        }
        nearest.0
    }
}
