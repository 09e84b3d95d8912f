//! Collects free windows, and turns them into counts by depth with binomial coefficients.

use std::sync::LazyLock;

/// C(n, k) for n ≤ 256, or `u128::MAX` if it is larger than that.
pub fn binomial(n: u32, k: u32) -> u128 {
    static PASCAL: LazyLock<Vec<Vec<u128>>> = LazyLock::new(|| {
        let mut rows = vec![vec![1u128]];
        for n in 1..=256 {
            let inner = rows[n - 1].windows(2).map(|pair| pair[0].saturating_add(pair[1]));
            rows.push([1].into_iter().chain(inner).chain([1]).collect());
        }
        rows
    });
    PASCAL[n as usize].get(k as usize).copied().unwrap_or(0)
}

/// The semigroups made by turning any `needed` of `low + high` free places into gaps.
/// Each lies at `depth`, less one for every low place that it takes.
#[derive(Clone, Copy)]
pub struct Window {
    pub depth: u32,
    pub needed: u32,
    pub low: u32,
    pub high: u32,
}

/// Equal windows recur millions of times, so each is counted here and expanded once.
pub struct Tally {
    /// Windows with a field at or above these are rare, and are expanded at once.
    bounds: Window,
    times: Vec<u64>,
    seen: Vec<Window>,
    counts: Vec<u128>,
}

impl Tally {
    /// A tally of depths below `depths`, for windows of at most `low` and `high` places.
    pub fn new(depths: u32, needed: u32, low: u32, high: u32) -> Self {
        // Odd bounds spread the table over the cache. It never passes 10 MB.
        let bound = |largest: u32, cap: u32| (largest + 1).min(cap) | 1;
        let bounds = Window {
            depth: bound(depths, 33),
            needed: bound(needed, 27),
            low: bound(low, 25),
            high: bound(high, if low == 0 { 255 } else { 55 }),
        };
        let size = bounds.depth * bounds.needed * bounds.low * bounds.high;
        let counts = vec![0; depths as usize];
        Self { bounds, times: vec![0; size as usize], seen: Vec::new(), counts }
    }

    #[inline(always)]
    fn slot(&self, window: Window) -> usize {
        let Window { needed, low, high, .. } = self.bounds;
        (((window.depth * needed + window.needed) * low + window.low) * high + window.high) as usize
    }

    #[inline(always)]
    pub fn record(&mut self, window: Window) {
        let Window { needed, low, high, .. } = self.bounds;
        let fits = (window.needed < needed) & (window.low < low) & (window.high < high);
        let slot = self.slot(window);
        match self.times.get_mut(slot) {
            Some(times) if fits && *times > 0 => *times += 1,
            _ => self.record_new(window.depth, window.needed, window.low, window.high),
        }
    }

    /// Takes the fields apart so that they stay in registers on the hot path.
    #[cold]
    #[inline(never)]
    fn record_new(&mut self, depth: u32, needed: u32, low: u32, high: u32) {
        let (window, bounds) = (Window { depth, needed, low, high }, self.bounds);
        if depth < bounds.depth && needed < bounds.needed && low < bounds.low && high < bounds.high
        {
            let slot = self.slot(window);
            self.times[slot] = 1;
            self.seen.push(window);
        } else {
            self.expand(window, 1);
        }
    }

    fn expand(&mut self, Window { depth, needed, low, high }: Window, times: u64) {
        for taken in needed.saturating_sub(high)..=needed.min(low) {
            let ways = binomial(low, taken) * binomial(high, needed - taken);
            self.counts[(depth - taken) as usize] += ways * u128::from(times);
        }
    }

    /// The counts by depth of all that was recorded. The tally is then empty again.
    pub fn take(&mut self) -> Vec<u128> {
        while let Some(window) = self.seen.pop() {
            let slot = self.slot(window);
            let times = std::mem::take(&mut self.times[slot]);
            self.expand(window, times);
        }
        let empty = vec![0; self.counts.len()];
        std::mem::replace(&mut self.counts, empty)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_too_large_for_the_table_are_counted_all_the_same() {
        let (mut roomy, mut cramped) = (Tally::new(12, 9, 9, 9), Tally::new(12, 2, 2, 2));
        let mut random = fastrand::Rng::with_seed(2);
        let mut total = 0;
        for _ in 0..2000 {
            let [needed, low, high] = [(); 3].map(|()| random.u32(..9));
            let window = Window { depth: random.u32(9..12), needed, low, high };
            roomy.record(window);
            cramped.record(window);
            total += binomial(low + high, needed);
        }
        let counts = roomy.take();
        assert_eq!(counts, cramped.take());
        assert_eq!(counts.iter().sum::<u128>(), total);
    }
}
