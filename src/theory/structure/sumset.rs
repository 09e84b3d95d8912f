//! Why the small elements of a deep semigroup are even: A + A is small, so Freĭman's theorem applies.

use crate::semigroup::{Semigroup, gcd};

/// The set A of elements in [0, g], and A + A.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sumset {
    small: Vec<u32>,
    is_sum: Vec<bool>,
}

impl Sumset {
    /// Takes time quadratic in the ordinarization number.
    pub fn of(semigroup: &Semigroup) -> Sumset {
        let genus = semigroup.genus();
        let small: Vec<u32> = (0..=genus).filter(|&n| semigroup.contains(n)).collect();
        let mut is_sum = vec![false; 2 * genus as usize + 1];
        for (index, a) in small.iter().enumerate() {
            for b in &small[index..] {
                is_sum[(a + b) as usize] = true;
            }
        }
        Sumset { small, is_sum }
    }

    /// A, increasing. It has k = r + 1 numbers.
    pub fn small_elements(&self) -> &[u32] {
        &self.small
    }

    /// Whether `number` is in A + A.
    pub fn contains(&self, number: u32) -> bool {
        self.is_sum.get(number as usize) == Some(&true)
    }

    /// |A + A|. It is at most g + 1, the number of elements in [0, 2g].
    pub fn size(&self) -> u32 {
        self.is_sum.iter().map(|&is_sum| u32::from(is_sum)).sum()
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

    /// The step of the shortest arithmetic progression that holds A; 0 for A = {0}.
    pub fn step(&self) -> u32 {
        self.small.iter().fold(0, |step, &number| gcd(step, number.into())) as u32
    }

    /// The least odd number of A.
    pub fn first_odd(&self) -> Option<u32> {
        self.small.iter().copied().find(|number| number % 2 == 1)
    }
}
