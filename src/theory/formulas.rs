//! Which of the paper's results gives a cell of the table.

use crate::count::deep_omega;

/// A result that gives n(g,r) without a search of T_g. The paper prints such cells in bold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// n(g,0) = 1, the ordinary semigroup.
    Root,
    /// n(g,1) is (3g² − 2g)/8 for even g, and (3g² − 3)/8 for odd g.
    DepthOne,
    /// n(g,r) = f(ω) with ω = ⌊g/2⌋ − r, by the structure theorem, since 3r ≥ g + 2.
    Structure { omega: u32 },
}

impl Rule {
    /// The rule for n(g,r), if there is one and T_g reaches that depth.
    pub fn of(genus: u32, depth: u32) -> Option<Self> {
        match depth {
            _ if depth > genus / 2 => None,
            0 => Some(Self::Root),
            1 => Some(Self::DepthOne),
            _ => deep_omega(genus, depth).map(|omega| Self::Structure { omega }),
        }
    }
}
