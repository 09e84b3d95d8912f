//! Forecasts of running time, in seconds of one thread on the machine of docs/performance.md.

use super::bits::{Bits, with_width};
use super::family::{Family, Node, Rules};
use super::gaps::Choice;
use super::tally::binomial;

/// About how many times as long a browser's worker takes.
pub const BROWSER_SLOWDOWN: f64 = 1.6;

/// A forecast in words, such as “about 3 minutes”.
pub fn rough_duration(seconds: f64) -> String {
    const DAY: f64 = 86_400.0;
    const UNITS: [(f64, &str); 4] =
        [(365.0 * DAY, "year"), (DAY, "day"), (3600.0, "hour"), (60.0, "minute")];
    if seconds < 1.0 {
        return "under a second".to_owned();
    }
    let unit = UNITS.into_iter().find(|&(length, _)| seconds >= 1.5 * length);
    let (length, name) = unit.unwrap_or((1.0, "second"));
    match (seconds / length + 0.5) as u32 {
        1 => format!("about 1 {name}"),
        1000.. => "more than a thousand years".to_owned(),
        number => format!("about {number} {name}s"),
    }
}

/// A whole row.
pub fn row_seconds(genus: u32) -> f64 {
    0.085 * 1.31f64.powi(genus as i32 - 44)
}

/// One cell by the shallow search: about C(g/2, r) sets of small elements, each with its gaps.
pub fn shallow_seconds(genus: u32, depth: u32) -> f64 {
    let sets = binomial(genus / 2 + depth / 2, depth) as f64;
    sets * 2e-10 * f64::from(genus).powi(2)
}

pub(super) fn omega_seconds(omega: u32) -> f64 {
    0.3 * 2.2f64.powi(omega as i32 - 20)
}

/// Follows a thousand nodes down each level of the search, each standing for its share of the
/// level (Knuth's estimate, with a beam to steady it).
pub(super) fn sampled_seconds(family: &Family) -> f64 {
    // Seconds for a step on sets of 64 bits. Wider sets cost in proportion.
    const STEP: f64 = 9e-9;
    with_width!(family.width(), Set => {
        sampled_steps(&Rules::<Set>::new(family)) * STEP * f64::from(Set::WIDTH / 64)
    })
}

fn sampled_steps<B: Bits>(rules: &Rules<B>) -> f64 {
    const BEAM: usize = 1024;
    let mut random = fastrand::Rng::with_seed(0);
    let (mut level, mut share, mut steps) = (vec![rules.root()], 1.0, 0.0);
    while !level.is_empty() {
        let mut next = Vec::new();
        for &Node { monoid, candidates } in &level {
            let gaps = rules
                .choice(monoid)
                .map_or(0.0, |choice| probe(choice, monoid.elements, rules.low, &mut random));
            steps += share * (gaps + 2.0 * f64::from(1 + candidates.size()));
            let mut later = candidates;
            for generator in candidates.members() {
                later = later.without_least();
                next.extend(rules.child(monoid, generator, later));
            }
        }
        if next.len() > BEAM {
            share *= next.len() as f64 / BEAM as f64;
            random.shuffle(&mut next);
            next.truncate(BEAM);
        }
        level = next.into_iter().map(|node| rules.pruned(node)).collect();
    }
    steps
}

/// The steps of a search for gaps, judged by one random path through it.
fn probe<B: Bits>(mut choice: Choice<B>, elements: B, low: B, random: &mut fastrand::Rng) -> f64 {
    let (mut share, mut steps) = (1.0, 0.0);
    while !choice.is_window() {
        let mut settled = choice.settled(elements);
        let cases: Vec<_> = std::iter::from_fn(|| settled.split(elements, low)).collect();
        steps += share * (f64::from(choice.tied.size()) + 2.0 * (1 + cases.len()) as f64);
        let Some(&case) = random.choice(&cases) else { break };
        share *= cases.len() as f64;
        choice = case;
    }
    steps
}
