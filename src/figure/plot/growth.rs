//! n(g,r) against g on a logarithmic scale, for some depths, under the total n(g).

use super::Plot;
use super::frame::{Axis, Frame, Key};
use super::numerals::power_of_ten;
use crate::figure::{Ink, Pen, Point};
use crate::notation::grouped;
use crate::theory::{CountTable, TABLE_GENUS};

const TOTAL: Pen = Pen { ink: Ink::Text, width: 1.5, is_dashed: true };

pub fn plot(table: &CountTable, depths: &[u32], size: Point) -> Plot {
    // No depth stands for the total.
    let count = |genus, depth: Option<u32>| match depth {
        Some(depth) => table.count(genus, depth),
        None => table.total(genus),
    };
    let lines: Vec<_> = depths.iter().copied().map(Some).chain([None]).collect();
    let mut legend = Vec::new();
    let mut largest = 1;
    for (index, &depth) in lines.iter().enumerate() {
        largest = (0..=TABLE_GENUS).filter_map(|g| count(g, depth)).fold(largest, u128::max);
        legend.push(match depth {
            Some(depth) => (Key::Series(index), format!("r = {depth}")),
            None => (Key::Line(TOTAL), "total n(g)".to_owned()),
        });
    }
    let powers = Axis::new("n(g,r), on a log scale", largest.ilog10() + 1);
    let powers = Axis { label: power_of_ten, ..powers };
    let mut frame = Frame::new(size, Axis::new("genus g", TABLE_GENUS), powers, &legend);
    let genera: Vec<_> = (0..=TABLE_GENUS).collect();
    for (index, &depth) in lines.iter().enumerate() {
        // A line breaks where a count is unknown.
        for run in genera.split(|&genus| count(genus, depth).is_none()) {
            let spot = |&genus: &u32| {
                let count = count(genus, depth)?;
                let depth = depth.map_or(String::new(), |depth| format!(",{depth}"));
                let text = format!("n({genus}{depth}) = {}", grouped(count));
                Some(frame.spot(genus, (count as f64).log10(), text))
            };
            let spots = run.iter().filter_map(spot).collect();
            match depth {
                _ if run.is_empty() => {}
                Some(_) => frame.series(index, spots),
                None => frame.line(TOTAL, spots),
            }
        }
    }
    frame.plot
}
