//! Layout, scenes and the files drawn from them. Pure geometry.
