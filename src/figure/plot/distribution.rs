//! The share of T_g that lies at each depth, for some genera.

use super::frame::{Axis, Frame, Key};
use super::{Plot, decimal};
use crate::figure::Point;
use crate::notation::grouped;
use crate::theory::CountTable;

pub fn plot(table: &CountTable, genera: &[u32], size: Point) -> Plot {
    let percent =
        |genus, depth| Some(100.0 * table.count(genus, depth)? as f64 / table.total(genus)? as f64);
    let (mut legend, mut deepest, mut highest) = (Vec::new(), 0, 10);
    for (index, &genus) in genera.iter().enumerate() {
        let remark = if table.total(genus).is_some() { "" } else { " (not yet counted)" };
        legend.push((Key::Series(index), format!("g = {genus}{remark}")));
        for (depth, percent) in (0..).map_while(|depth| percent(genus, depth)).enumerate() {
            (deepest, highest) = (deepest.max(depth as u32), highest.max(percent.ceil() as u32));
        }
    }
    let share = Axis::new("share of the tree, n(g,r) / n(g)", highest.next_multiple_of(5));
    let share = Axis { label: |tick| format!("{tick}%"), ..share };
    let mut frame = Frame::new(size, Axis::new("depth r", deepest), share, &legend);
    for (index, &genus) in genera.iter().enumerate() {
        let spot = |depth| {
            let (count, percent) = (grouped(table.count(genus, depth)?), percent(genus, depth)?);
            let share = if percent < 0.005 { "under 0.01".to_owned() } else { decimal(percent, 2) };
            let text = format!("n({genus},{depth}) = {count}\n{share}% of genus {genus}");
            Some(frame.spot(depth, percent, text))
        };
        let spots = (0..).map_while(spot).collect();
        frame.series(index, spots);
    }
    frame.plot
}
