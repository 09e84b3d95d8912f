//! The lecture keys of a link.

use super::{Reader, Writer};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LectureState {}

impl LectureState {
    pub fn read(_reader: &mut Reader) -> Self {
        Self {}
    }

    pub fn write(&self, _writer: &mut Writer) {}
}
