//! The structure keys of a link.

use super::{Reader, Writer};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct StructureState {}

impl StructureState {
    pub fn read(_reader: &mut Reader) -> Self {
        Self {}
    }

    pub fn write(&self, _writer: &mut Writer) {}
}
