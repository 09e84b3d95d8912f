//! The three trees behind one interface, and which of their nodes are open.
