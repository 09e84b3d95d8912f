//! The place in the tour. A scene is an ordinary state, shown under a caption.

mod scenes;

pub use scenes::{SCENES, Scene};

use super::{Action, Reader, State, View, Writer};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct TourState {
    /// An index into [`SCENES`]. It outlasts a visit to another view.
    scene: usize,
    /// The view under the caption. `None` outside the tour, and until the scene is loaded.
    stage: Option<View>,
}

impl TourState {
    /// The index of the scene in [`SCENES`].
    pub fn scene(&self) -> usize {
        self.scene
    }

    /// The view that the scene shows.
    pub fn view(&self) -> View {
        self.stage.unwrap_or_default()
    }

    pub fn read(reader: &mut Reader) -> Self {
        let scene = reader.number("scene", "the scene", 1..=SCENES.len() as u32);
        let stage = reader.choice("show").filter(|&view| view != View::Tour);
        Self { scene: scene.map_or(0, |number| number as usize - 1), stage }
    }

    pub fn write(&self, writer: &mut Writer) {
        writer.number("scene", Some(self.scene as u32 + 1).filter(|&number| number > 1));
        writer.choice("show", self.stage);
    }
}

impl State {
    /// Goes to a scene as it was written. Past the last one, nothing changes.
    pub fn go_to_scene(&self, scene: usize) -> Action {
        Action::Open(Box::new(if scene < SCENES.len() { self.scene(scene) } else { self.clone() }))
    }

    /// Whether this is a scene in which the reader has changed nothing.
    pub fn is_untouched_scene(&self) -> bool {
        self.tour.stage.is_some() && *self == self.scene(self.tour.scene)
    }

    fn scene(&self, scene: usize) -> Self {
        self.at(SCENES[scene].link).as_scene(scene)
    }

    fn as_scene(&self, scene: usize) -> Self {
        Self { view: View::Tour, tour: TourState { scene, stage: Some(self.view) }, ..self.clone() }
    }

    /// Opens `next`. From within a scene it opens under the caption, so that the tour goes on.
    pub(super) fn open(&mut self, next: Self) {
        let stays = self.view == View::Tour && next.view != View::Tour;
        *self = if stays { next.as_scene(self.tour.scene) } else { next };
    }

    /// Loads the scene on entering the tour, and forgets its stage on leaving.
    pub(super) fn settle_tour(&mut self) {
        if self.view != View::Tour {
            self.tour.stage = None;
        } else if self.tour.stage.is_none() {
            *self = self.scene(self.tour.scene);
        }
    }

    /// What the link of an untouched scene needs to say: no more than which scene it is.
    pub(super) fn as_bare_scene(&self) -> Option<Self> {
        let tour = TourState { stage: None, ..self.tour };
        self.is_untouched_scene().then(|| Self { view: View::Tour, tour, ..self.at("") })
    }
}
