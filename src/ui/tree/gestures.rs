//! Reads drags, pinches and the wheel.

use web_sys::WheelEvent;

use crate::figure::Point;
use crate::ui::browser::now;

/// A press that strays less than this is a click.
const SLOP: f64 = 5.0;
/// A finger that rests this many milliseconds before it lifts throws nothing.
const REST_MS: f64 = 80.0;
/// The milliseconds in which a glide slows by a factor of e, and the speed at which it ends.
const GLIDE_MS: f64 = 300.0;
const LEAST_SPEED: f64 = 0.05;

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
    /// Pixels a millisecond, as of `moved_at`.
    velocity: Point,
    moved_at: f64,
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
        (self.velocity, self.moved_at) = (Point::default(), now());
    }

    pub fn release(&mut self, id: i32) {
        self.pointers.retain(|pointer| pointer.0 != id);
    }

    /// The next move of a tree that was let go at speed, until it comes to rest.
    pub fn glide(&mut self) -> Option<Motion> {
        let (elapsed, Point { x, y }) = (self.lap(), self.velocity);
        let decay = if elapsed < REST_MS { (-elapsed / GLIDE_MS).exp() } else { 0.0 };
        self.velocity = Point::new(x * decay, y * decay);
        let is_moving = !self.is_down() && distance(self.velocity, Point::default()) > LEAST_SPEED;
        is_moving.then_some(Motion::Scroll(Point::new(x * elapsed, y * elapsed)))
    }

    /// The milliseconds since the last move, which is now.
    fn lap(&mut self) -> f64 {
        let time = now();
        (time - std::mem::replace(&mut self.moved_at, time)).max(1.0)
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
            // Events come unevenly, so each counts for no less than half a frame.
            let (elapsed, Point { x, y }) = (self.lap().max(8.0), self.velocity);
            self.velocity = Point::new(x.midpoint(by.x / elapsed), y.midpoint(by.y / elapsed));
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
/// Over a picture with little to scroll, it zooms unaided.
pub fn wheel_motion(event: &WheelEvent, at: Point, is_picture: bool) -> Motion {
    let unit = match event.delta_mode() {
        WheelEvent::DOM_DELTA_LINE => 24.0,
        WheelEvent::DOM_DELTA_PAGE => 400.0,
        _ => 1.0,
    };
    let (x, y) = (-unit * event.delta_x(), -unit * event.delta_y());
    let is_held = event.ctrl_key() || event.meta_key();
    if is_held || (is_picture && y.abs() > x.abs() && !event.shift_key()) {
        let rate = if is_held { 0.01 } else { 0.005 };
        return Motion::Zoom {
            at,
            factor: (rate * y.clamp(-30.0, 30.0)).exp(),
            by: Point::default(),
        };
    }
    Motion::Scroll(if event.shift_key() && x == 0.0 {
        Point::new(y, 0.0)
    } else {
        Point::new(x, y)
    })
}
