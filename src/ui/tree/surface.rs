//! What a canvas needs from the browser: its size, and word of when to paint it afresh.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, MouseEvent, ResizeObserver};
use yew::Callback;

use crate::figure::Point;
use crate::ui::browser::{document, window};

/// A CSS length, to a hundredth of a pixel. Whole numbers keep float formatting out of the page.
pub fn pixels(length: f64) -> String {
    format!("{}e-2px", (100.0 * length).round() as i64)
}

/// Where an event happened, from the top left corner of `element`.
pub fn position(element: &Element, event: &MouseEvent) -> Point {
    let corner = element.get_bounding_client_rect();
    Point::new(f64::from(event.client_x()) - corner.x(), f64::from(event.client_y()) - corner.y())
}

/// Calls back, until it is dropped, when an element's size, the theme or the fonts change.
pub struct Watch {
    observer: Option<ResizeObserver>,
    _on_resize: Closure<dyn Fn()>,
    _listeners: Vec<EventListener>,
}

impl Watch {
    pub fn new(element: &Element, on_change: &Callback<()>) -> Self {
        let notify = || {
            let on_change = on_change.clone();
            move || on_change.emit(())
        };
        let on_resize = Closure::<dyn Fn()>::new(notify());
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        observer.iter().for_each(|observer| observer.observe(element));
        let listen = |target: &web_sys::EventTarget, event: &'static str| {
            let notify = notify();
            EventListener::new(target, event, move |_| notify())
        };
        let mut listeners = vec![listen(&document().fonts(), "loadingdone")];
        if let Ok(Some(theme)) = window().match_media("(prefers-color-scheme: dark)") {
            listeners.push(listen(&theme, "change"));
        }
        Self { observer, _on_resize: on_resize, _listeners: listeners }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.iter().for_each(ResizeObserver::disconnect);
    }
}
