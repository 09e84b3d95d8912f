//! Why a deep semigroup's small elements are even: A + A is small, so Freĭman's theorem applies.

use crate::semigroup::{Semigroup, sumset};

/// The set A of the k = r + 1 elements in [0, g], and A + A.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sumset {
    small: Vec<u32>,
    sums: Vec<u32>,
}

impl Sumset {
    pub fn of(semigroup: &Semigroup) -> Sumset {
        let genus = semigroup.genus();
        let small: Vec<u32> = (0..=genus).filter(|&n| semigroup.contains(n)).collect();
        let sums = sumset(&small, &small, 2 * genus + 1).iter().collect();
        Sumset { small, sums }
    }

    /// Whether `number` is in A + A.
    pub fn contains(&self, number: u32) -> bool {
        self.sums.binary_search(&number).is_ok()
    }

    /// |A + A|. It is at most g + 1, the number of elements in [0, 2g].
    pub fn size(&self) -> u32 {
        self.sums.len() as u32
    }

    /// 3k − 4, or none when k < 3, where Freĭman's theorem says nothing.
    pub fn freiman_bound(&self) -> Option<u32> {
        let k = self.small.len() as u32;
        (k >= 3).then(|| 3 * k - 4)
    }

    /// If |A + A| ≤ 3k − 4, the length |A + A| − k + 1 of a progression that must hold A.
    pub fn progression_length(&self) -> Option<u32> {
        let size = self.size();
        (size <= self.freiman_bound()?).then(|| size + 1 - self.small.len() as u32)
    }

    /// The least odd number in the A of a semigroup.
    pub fn first_odd_of(semigroup: &Semigroup) -> Option<u32> {
        (1..=semigroup.genus()).step_by(2).find(|&number| semigroup.contains(number))
    }
}
