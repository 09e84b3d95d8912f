//! The tour keys of a link.

use super::{Reader, Writer};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TourState {}

impl TourState {
    pub fn read(_reader: &mut Reader) -> Self {
        Self {}
    }

    pub fn write(&self, _writer: &mut Writer) {}

    /// The view that the scene shows.
    pub fn view(&self) -> super::View {
        super::View::Tree
    }
}
