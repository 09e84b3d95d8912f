//! Reads drags, pinches and the wheel.

use web_sys::WheelEvent;

use crate::figure::Point;

/// A press that strays less than this is a click.
const SLOP: f64 = 5.0;

pub enum Motion {
    Drag(Point),
    Scroll(Point),
    /// A pinch moves as it zooms.
    Zoom {
        at: Point,
        factor: f64,
        by: Point,
    },
}

/// The pointers that are down.
#[derive(Default)]
pub struct Gesture {
    pointers: Vec<(i32, Point)>,
    /// It lasts until the next press, so that the click which ends a drag selects nothing.
    pub has_moved: bool,
}

fn distance(a: Point, b: Point) -> f64 {
    ((a.x - b.x).powi(2) + (a.y - b.y).powi(2)).sqrt()
}

impl Gesture {
    pub fn press(&mut self, id: i32, at: Point, is_primary: bool) {
        if is_primary {
            self.pointers.clear();
        }
        self.has_moved = !self.pointers.is_empty();
        self.pointers.push((id, at));
    }

    pub fn release(&mut self, id: i32) {
        self.pointers.retain(|pointer| pointer.0 != id);
    }

    pub fn is_down(&self) -> bool {
        !self.pointers.is_empty()
    }

    pub fn slide(&mut self, id: i32, to: Point) -> Option<Motion> {
        let index = self.pointers.iter().position(|pointer| pointer.0 == id)?;
        let from = self.pointers[index].1;
        self.has_moved |= distance(from, to) > SLOP;
        if !self.has_moved {
            return None;
        }
        self.pointers[index].1 = to;
        let by = Point::new(to.x - from.x, to.y - from.y);
        let Some(&(_, other)) = self.pointers.iter().find(|pointer| pointer.0 != id) else {
            return Some(Motion::Drag(by));
        };
        Some(Motion::Zoom {
            at: Point::new(to.x.midpoint(other.x), to.y.midpoint(other.y)),
            factor: distance(to, other).max(SLOP) / distance(from, other).max(SLOP),
            by: Point::new(by.x / 2.0, by.y / 2.0),
        })
    }
}

/// The wheel scrolls, and zooms with Ctrl or ⌘, which is also how a trackpad reports a pinch.
pub fn wheel_motion(event: &WheelEvent, at: Point) -> Motion {
    let unit = match event.delta_mode() {
        WheelEvent::DOM_DELTA_LINE => 24.0,
        WheelEvent::DOM_DELTA_PAGE => 400.0,
        _ => 1.0,
    };
    let (x, y) = (-unit * event.delta_x(), -unit * event.delta_y());
    if event.ctrl_key() || event.meta_key() {
        return Motion::Zoom {
            at,
            factor: (0.01 * y.clamp(-30.0, 30.0)).exp(),
            by: Point::default(),
        };
    }
    Motion::Scroll(if event.shift_key() && x == 0.0 {
        Point::new(y, 0.0)
    } else {
        Point::new(x, y)
    })
}
