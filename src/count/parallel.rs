//! Runs a plan on several threads, with progress and a way to stop.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use super::plan::{Counter, Plan, add_counts};

/// Counts `plan` on every thread of the current rayon pool.
///
/// `progress` hears how many units are done and how many there are. Raising `stop` ends the
/// count promptly, and the result is then `None`.
pub fn count_in_parallel(
    plan: Plan,
    stop: &AtomicBool,
    progress: &(dyn Fn(usize, usize) + Sync),
) -> Option<Vec<u128>> {
    const UNITS_PER_THREAD: usize = 1000;
    let plan = plan.refined(UNITS_PER_THREAD * rayon::current_num_threads());
    let (next, done) = (AtomicUsize::new(0), AtomicUsize::new(0));
    let sums = rayon::broadcast(|_| {
        let mut counter = Counter::new(&plan);
        loop {
            let unit = next.fetch_add(1, Ordering::Relaxed);
            if unit >= plan.units() || stop.load(Ordering::Relaxed) {
                return counter.take(&plan);
            }
            counter.add(&plan, unit, stop);
            progress(done.fetch_add(1, Ordering::Relaxed) + 1, plan.units());
        }
    });
    let total = sums.into_iter().reduce(|mut total, sum| {
        add_counts(&mut total, &sum);
        total
    });
    total.filter(|_| !stop.load(Ordering::Relaxed))
}
