//! Numerical semigroups, their ordinarization trees and their counts.

mod choice;
mod count;
mod figure;
#[cfg(all(feature = "js", target_arch = "wasm32"))]
mod js;
mod notation;
mod semigroup;
mod state;
mod theory;
mod tree;
#[cfg(feature = "app")]
mod ui;

pub use semigroup::{Semigroup, SemigroupError};

/// What this package's own binaries, tests and benchmarks share.
/// It is no part of the public interface, and may change in any release.
#[doc(hidden)]
#[allow(unused_imports)]
pub mod internal {
    macro_rules! share {
        ($($name:ident),*) => { $(pub mod $name { pub use crate::$name::*; })* };
    }
    pub use crate::choice::Choice;
    share!(semigroup, notation, tree, count, theory, figure, state);
    #[cfg(feature = "app")]
    share!(ui);
}
