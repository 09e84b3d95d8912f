//! The type itself, and what can be read straight from its gaps.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use super::Transform;
use super::bits::Bits;
use super::digits::brief_list;
use super::sumset::sumset;

/// A numerical semigroup: a subset of ℕ₀ that holds 0, is closed under addition and misses
/// finitely many numbers. Every value is valid, and cloning one is cheap.
///
/// ```
/// use ordinarium::Semigroup;
///
/// let semigroup = Semigroup::from_generators(&[4, 5])?;
/// assert_eq!((semigroup.genus(), semigroup.frobenius()), (6, 11));
/// assert_eq!(semigroup.ordinarize().generators(), [5, 8, 9, 11, 12]);
/// # Ok::<(), ordinarium::SemigroupError>(())
/// ```
#[derive(Clone)]
pub struct Semigroup(pub(super) Arc<Data>);

pub(super) struct Data {
    pub gaps: Bits,
    genus: u32,
    multiplicity: u32,
    conductor: u32,
    pub generators: OnceLock<Vec<u32>>,
    pub pseudo_frobenius: OnceLock<Vec<u32>>,
}

impl Semigroup {
    pub(super) fn from_valid_gaps(mut gaps: Bits) -> Self {
        gaps.trim();
        Self(Arc::new(Data {
            genus: gaps.count(),
            multiplicity: gaps.select(1, false),
            conductor: gaps.last().map_or(0, |frobenius| frobenius + 1),
            gaps,
            generators: OnceLock::new(),
            pseudo_frobenius: OnceLock::new(),
        }))
    }

    /// Whether `n` is an element.
    pub fn contains(&self, n: u32) -> bool {
        !self.0.gaps.contains(n)
    }

    /// g, the number of gaps.
    pub fn genus(&self) -> u32 {
        self.0.genus
    }

    /// m, the least non-zero element.
    pub fn multiplicity(&self) -> u32 {
        self.0.multiplicity
    }

    /// F, the largest gap, or −1 for ℕ₀.
    pub fn frobenius(&self) -> i64 {
        i64::from(self.0.conductor) - 1
    }

    /// F + 1, from which every integer is an element.
    pub fn conductor(&self) -> u32 {
        self.0.conductor
    }

    /// The numbers that are not elements, in increasing order.
    pub fn gaps(&self) -> impl DoubleEndedIterator<Item = u32> + '_ {
        self.0.gaps.iter()
    }

    /// The minimal generators in increasing order: the non-zero elements that are no sum of two
    /// others. They are computed once.
    pub fn generators(&self) -> &[u32] {
        self.0.generators.get_or_init(|| {
            let apery: Vec<u32> = self.apery_elements().skip(1).collect();
            let sums = sumset(&apery, &apery, self.conductor() + self.multiplicity());
            let others = apery.into_iter().filter(|&w| !sums.contains(w));
            std::iter::once(self.multiplicity()).chain(others).collect()
        })
    }

    /// The least element of each class modulo m, listed by class.
    pub fn apery_set(&self) -> Vec<u32> {
        let m = self.multiplicity();
        let mut by_class = vec![0; m as usize];
        self.apery_elements().for_each(|w| by_class[(w % m) as usize] = w);
        by_class
    }

    /// The ordinarization transform: m leaves and F enters. An ordinary semigroup stays as it is.
    #[must_use]
    pub fn ordinarize(&self) -> Self {
        Transform::Ordinarize.apply(self, 1)
    }

    /// r, the number of transforms to the ordinary semigroup. It is the number of elements in [1, g].
    pub fn ordinarization_number(&self) -> u32 {
        self.positive_elements_up_to(self.genus())
    }

    /// The Apéry set in increasing order.
    pub(crate) fn apery_elements(&self) -> impl Iterator<Item = u32> + '_ {
        let m = self.multiplicity();
        std::iter::once(0).chain(self.gaps().map(move |gap| gap + m).filter(|&w| self.contains(w)))
    }

    /// The elements from 0 to the conductor.
    pub(crate) fn small_elements(&self) -> impl Iterator<Item = u32> + '_ {
        (0..=self.conductor()).filter(|&n| self.contains(n))
    }

    pub(crate) fn positive_elements_up_to(&self, last: u32) -> u32 {
        last - self.0.gaps.count_below(last + 1)
    }

    /// Two non-zero elements that add up to `n`, the first as small as it can be.
    pub(crate) fn as_sum(&self, n: u32) -> Option<(u32, u32)> {
        let splits = (self.multiplicity()..=n / 2).map(|a| (a, n - a));
        splits.into_iter().find(|&(a, b)| self.contains(a) && self.contains(b))
    }
}

impl PartialEq for Semigroup {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.gaps == other.0.gaps
    }
}

impl Eq for Semigroup {}

impl Hash for Semigroup {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.gaps.hash(state);
    }
}

/// By genus, and then by the list of gaps.
impl Ord for Semigroup {
    fn cmp(&self, other: &Self) -> Ordering {
        self.genus().cmp(&other.genus()).then_with(|| self.gaps().cmp(other.gaps()))
    }
}

impl PartialOrd for Semigroup {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The minimal generators, as in `⟨4, 5⟩`. A long list is shortened.
impl fmt::Display for Semigroup {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let most = if self.multiplicity() < 1000 { 12 } else { 6 };
        formatter.pad(&format!("⟨{}⟩", brief_list(self.generators(), most)))
    }
}

impl fmt::Debug for Semigroup {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
