//! Counting semigroups, as jobs that can be split and stopped.
