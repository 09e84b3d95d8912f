//! Counting: the counters, the shipped counts, the commands, the workers' protocol and the plots.
#![cfg(feature = "cli")]

mod commands;
mod counters;
mod known;
mod plots;
mod workers;

/// The lines of a CSV file of numbers.
fn numbers(csv: &str) -> Vec<Vec<u128>> {
    let line = |line: &str| line.split(',').map(|field| field.parse().unwrap()).collect();
    csv.lines().skip(1).map(line).collect()
}

fn table_1_row(genus: u32) -> Vec<u128> {
    let cells = numbers(include_str!("../data/table1.csv"));
    cells.iter().filter(|cell| cell[0] == genus.into()).map(|cell| cell[2]).collect()
}
