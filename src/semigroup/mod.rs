//! The semigroup type, its constructors, invariants and transforms.
