//! Gap intervals and the ordinarization number.
