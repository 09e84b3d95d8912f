//! The structure theorem for deep nodes.
