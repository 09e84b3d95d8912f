//! Reading a semigroup from an argument or standard input.
