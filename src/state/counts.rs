//! The counts keys of a link.

use super::{Reader, Writer};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct CountsState {}

impl CountsState {
    pub fn read(_reader: &mut Reader) -> Self {
        Self {}
    }

    pub fn write(&self, _writer: &mut Writer) {}
}
