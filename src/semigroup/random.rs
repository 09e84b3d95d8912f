//! A semigroup of a given genus, by chance.

use super::Semigroup;

/// A semigroup of this genus. The same seed gives the same one.
///
/// It is not uniform: it favours the deeper nodes, which have more steps to show.
///
/// # Panics
/// If the genus exceeds 1,000,000.
pub fn random_semigroup(genus: u32, seed: u64) -> Semigroup {
    assert!(genus <= 1_000_000, "the genus is past half the limit on the Frobenius number");
    if genus == 0 {
        return Semigroup::ordinary(0);
    }
    let mut random = fastrand::Rng::with_seed(seed);
    let widest = (genus + 1).min(genus * 2 / 3 + 3).min(100);
    loop {
        let m = random.u32(2..=widest);
        let spread = random.u32(m..=2 * genus + 1);
        let mut generators: Vec<u64> = vec![m.into()];
        generators.extend((0..random.u32(1..=m)).map(|_| u64::from(m + random.u32(1..=spread))));
        // Every gap lies below 2g, so these change nothing that will be kept.
        generators.extend((2 * genus..2 * genus + m).map(u64::from));
        let Ok(larger) = Semigroup::from_generators(&generators) else { continue };
        // Filling the largest gaps leaves a semigroup.
        if let Some(excess) = larger.genus().checked_sub(genus) {
            return super::Transform::AddFrobenius.apply(&larger, excess);
        }
    }
}
