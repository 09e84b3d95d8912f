//! The paper's results.
