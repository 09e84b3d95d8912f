//! What the page shows, how actions change it, and its link.
