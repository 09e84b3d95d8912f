//! How much room the strips have.

use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// In pixels.
#[derive(Clone, Copy, PartialEq)]
pub struct Room {
    /// The width of a whole row.
    pub whole: u32,
    /// What is left of it between a row's name and its words.
    pub between: u32,
    /// The size of a disc where there is no need to shrink it.
    pub disc: u32,
}

/// Watches the strip of an empty row: it fills the row, and is as tall as `--disc`.
#[hook]
pub fn use_room(gauge: &NodeRef) -> Room {
    let room = use_state_eq(|| Room { whole: 900, between: 600, disc: 28 });
    let setter = room.setter();
    use_effect_with(gauge.clone(), move |gauge| {
        let gauge = gauge.cast::<Element>().expect("the gauge is mounted");
        let measured = gauge.clone();
        let measure = move || {
            let (between, disc) = (measured.client_width() as u32, measured.client_height() as u32);
            if let Some(row) = measured.parent_element().filter(|_| disc > 0) {
                setter.set(Room { whole: row.client_width() as u32, between, disc });
            }
        };
        measure();
        // Changing the layout inside the observer's call would make the browser report a loop.
        let mut frame = None;
        let callback = Closure::<dyn FnMut()>::new(move || {
            let measure = measure.clone();
            frame.replace(gloo_render::request_animation_frame(move |_| measure()));
        });
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok();
        if let (Some(observer), Some(row)) = (&observer, gauge.parent_element()) {
            observer.observe(&gauge);
            observer.observe(&row);
        }
        move || {
            observer.iter().for_each(ResizeObserver::disconnect);
            drop(callback);
        }
    });
    *room
}
