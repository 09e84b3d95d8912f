//! Reading and writing semigroups as text.
