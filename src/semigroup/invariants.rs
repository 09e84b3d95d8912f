//! The classical invariants, with GAP's conventions for ℕ₀. None takes more than about F log F.

use std::ops::RangeInclusive;

use super::Semigroup;
use super::sumset::sumset;

/// No other crate can name this, and so none can implement [`Invariants`].
pub trait Sealed {}

impl Sealed for Semigroup {}

/// The invariants of a semigroup beyond those that it stores. Only [`Semigroup`] has them, so a
/// later release can add more.
pub trait Invariants: Sealed {
    /// The number of minimal generators.
    fn embedding_dimension(&self) -> u32;
    /// The numbers k₁ … kₘ₋₁ for which the Apéry set is 0 and the kᵢm + i.
    fn kunz_coordinates(&self) -> Vec<u32>;
    /// The gaps x with x + s an element for every non-zero element s. ℕ₀ has none but −1.
    fn pseudo_frobenius_gaps(&self) -> &[u32];
    /// The number of pseudo-Frobenius numbers.
    fn semigroup_type(&self) -> u32;
    /// The gaps whose filling leaves a semigroup. ℕ₀ has none but, for GAP, −1.
    fn special_gaps(&self) -> Vec<u32>;
    /// The gaps x with 2x and 3x both elements.
    fn fundamental_gaps(&self) -> Vec<u32>;
    /// The maximal runs of consecutive gaps.
    fn gap_runs(&self) -> Vec<RangeInclusive<u32>>;
    /// The sum of the gaps, less 1 + 2 + … + g.
    fn weight(&self) -> u64;
    /// e · n − c, with n the number of elements below the conductor c.
    fn wilf_number(&self) -> i64;
    /// The Eliahou number, a lower bound on the Wilf number.
    fn eliahou_number(&self) -> i64 {
        self.eliahou().number()
    }
    /// The parts of the Eliahou number.
    #[doc(hidden)]
    fn eliahou(&self) -> Eliahou;
    /// Whether it is {0, g + 1, →} with g ≥ 1.
    fn is_ordinary(&self) -> bool;
    /// Whether 2g = F + 1.
    fn is_symmetric(&self) -> bool;
    /// Whether 2g = F + 2.
    fn is_pseudo_symmetric(&self) -> bool;
    /// Whether 2g = F + type.
    fn is_almost_symmetric(&self) -> bool;
    /// Whether it is symmetric or pseudo-symmetric.
    fn is_irreducible(&self) -> bool;
    /// Whether x + y − z is an element for all elements x ≥ y ≥ z.
    fn is_arf(&self) -> bool;
    /// Consecutive elements z < y for which 2y − z is a gap. Only Arf semigroups have none.
    #[doc(hidden)]
    fn arf_obstacle(&self) -> Option<(u32, u32)>;
    /// Whether it has m minimal generators.
    fn has_maximal_embedding_dimension(&self) -> bool;
}

/// The terms of the Eliahou number p · n − q · d + ρ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Eliahou {
    /// p: the minimal generators below the conductor c.
    pub small_generators: i64,
    /// n: the elements below c.
    pub small_elements: i64,
    /// q = ⌈c / m⌉.
    pub depth: i64,
    /// d: the numbers in [c, c + m) that are not minimal generators.
    pub decomposable: i64,
    /// ρ = qm − c.
    pub slack: i64,
}

impl Eliahou {
    /// The Eliahou number itself.
    pub fn number(self) -> i64 {
        self.small_generators * self.small_elements - self.depth * self.decomposable + self.slack
    }
}

impl Invariants for Semigroup {
    fn embedding_dimension(&self) -> u32 {
        self.generators().len() as u32
    }

    fn kunz_coordinates(&self) -> Vec<u32> {
        self.apery_set()[1..].iter().map(|w| w / self.multiplicity()).collect()
    }

    fn pseudo_frobenius_gaps(&self) -> &[u32] {
        self.0.pseudo_frobenius.get_or_init(|| {
            // They are w − m for the Apéry elements w that lie below no other by an element.
            // Counting down from the largest turns those differences into sums.
            let apery: Vec<u32> = self.apery_elements().skip(1).collect();
            let top = apery.last().copied().unwrap_or(0);
            let mirrored: Vec<u32> = apery.iter().rev().map(|w| top - w).collect();
            let covered =
                sumset(&mirrored, &self.generators()[1..], top + 1 - apery.first().unwrap_or(&0));
            let maximal = apery.into_iter().filter(|w| !covered.contains(top - w));
            maximal.map(|w| w - self.multiplicity()).collect()
        })
    }

    fn semigroup_type(&self) -> u32 {
        self.pseudo_frobenius_gaps().len().max(1) as u32
    }

    fn special_gaps(&self) -> Vec<u32> {
        self.pseudo_frobenius_gaps().iter().copied().filter(|x| self.contains(2 * x)).collect()
    }

    fn fundamental_gaps(&self) -> Vec<u32> {
        self.gaps().filter(|x| self.contains(2 * x) && self.contains(3 * x)).collect()
    }

    fn gap_runs(&self) -> Vec<RangeInclusive<u32>> {
        let starts = self.gaps().filter(|gap| self.contains(gap - 1));
        let ends = self.gaps().filter(|gap| self.contains(gap + 1));
        starts.zip(ends).map(|(start, end)| start..=end).collect()
    }

    fn weight(&self) -> u64 {
        self.gaps().zip(1..).map(|(gap, rank)| u64::from(gap - rank)).sum()
    }

    fn wilf_number(&self) -> i64 {
        let small_elements = i64::from(self.conductor() - self.genus());
        i64::from(self.embedding_dimension()) * small_elements - i64::from(self.conductor())
    }

    fn eliahou(&self) -> Eliahou {
        let (m, c) = (self.multiplicity(), self.conductor());
        let below = |bound: u32| self.generators().partition_point(|&a| a < bound) as i64;
        Eliahou {
            small_generators: below(c),
            small_elements: (c - self.genus()).into(),
            depth: c.div_ceil(m).into(),
            decomposable: i64::from(m) - (below(c + m) - below(c)),
            slack: (c.next_multiple_of(m) - c).into(),
        }
    }

    fn is_ordinary(&self) -> bool {
        self.multiplicity() == self.conductor()
    }

    fn is_symmetric(&self) -> bool {
        2 * self.genus() == self.conductor()
    }

    fn is_pseudo_symmetric(&self) -> bool {
        2 * self.genus() == self.conductor() + 1
    }

    fn is_almost_symmetric(&self) -> bool {
        2 * self.genus() + 1 == self.conductor() + self.semigroup_type()
    }

    fn is_irreducible(&self) -> bool {
        self.is_symmetric() || self.is_pseudo_symmetric()
    }

    fn is_arf(&self) -> bool {
        self.arf_obstacle().is_none()
    }

    fn arf_obstacle(&self) -> Option<(u32, u32)> {
        let mut neighbours = self.small_elements().zip(self.small_elements().skip(1));
        neighbours.find(|&(z, y)| !self.contains(2 * y - z))
    }

    fn has_maximal_embedding_dimension(&self) -> bool {
        self.embedding_dimension() == self.multiplicity()
    }
}
