//! The cells of the table that need no search of T_g.

/// n(g,r) where a closed formula gives it: at depths 0 and 1, and below the deepest level.
pub fn closed_count(genus: u32, depth: u32) -> Option<u128> {
    let g = u128::from(genus);
    match depth {
        0 => Some(1),
        _ if depth > genus / 2 => Some(0),
        1 if genus.is_multiple_of(2) => Some((3 * g * g - 2 * g) / 8),
        1 => Some((3 * g * g - 3) / 8),
        _ => None,
    }
}

/// The ω = ⌊g/2⌋ − r with n(g,r) = f(ω), if the structure theorem applies: 3r ≥ g + 2.
pub fn deep_omega(genus: u32, depth: u32) -> Option<u32> {
    (genus / 2).checked_sub(depth).filter(|_| 3 * u64::from(depth) >= u64::from(genus) + 2)
}
