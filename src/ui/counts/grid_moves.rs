//! Getting about the table: by pointer, by keyboard, and to the link's genus.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::theory::TABLE_GENUS;
use crate::ui::browser::document;

/// The (g, r) of the cell in which an event happened.
pub fn cell_of(event: &Event) -> Option<(u32, u32)> {
    let cell: Element = event.target()?.dyn_into().ok()?;
    let number = |name| cell.get_attribute(name)?.parse().ok();
    number("data-g").zip(number("data-r"))
}

fn find(selector: &str) -> Option<HtmlElement> {
    Some(document().query_selector(&format!(".counts-grid {selector}")).ok()??.unchecked_into())
}

fn find_cell(genus: u32, depth: u32) -> Option<HtmlElement> {
    find(&format!("[data-g='{genus}'][data-r='{depth}']"))
}

/// Moves the focus as in the WAI-ARIA grid pattern. Returns the cell if the key chooses it.
pub fn move_focus(event: &KeyboardEvent) -> Option<(u32, u32)> {
    let (genus, depth) = cell_of(event).filter(|_| !event.alt_key() && !event.meta_key())?;
    let (to_genus, to_depth) = match event.key().as_str() {
        "Enter" | " " => {
            event.prevent_default();
            return Some((genus, depth));
        }
        "ArrowUp" => (genus.saturating_sub(1), depth),
        "ArrowDown" => (genus + 1, depth),
        "ArrowLeft" => (genus, depth.saturating_sub(1)),
        "ArrowRight" => (genus, depth + 1),
        "Home" => (if event.ctrl_key() { 0 } else { genus }, 0),
        "End" => (if event.ctrl_key() { TABLE_GENUS } else { genus }, u32::MAX),
        _ => return None,
    };
    event.prevent_default();
    let to_genus = to_genus.min(TABLE_GENUS);
    let _ = find_cell(to_genus, to_depth.min(to_genus / 2))?.focus();
    None
}

/// Scrolls a row, and a cell of it, to the middle of the table unless it is in sight already.
pub fn reveal(scroller: &NodeRef, genus: u32, depth: Option<u32>) -> Option<()> {
    let scroller: Element = scroller.cast()?;
    let frame = scroller.get_bounding_client_rect();
    let cell = find_cell(genus, depth.unwrap_or(0))?.get_bounding_client_rect();
    let corner = find("thead th")?.get_bounding_client_rect();
    let totals = find("thead .total")?.get_bounding_client_rect();
    let offset = |start: f64, length: f64, from: f64, to: f64| {
        let is_in_sight = from <= start + 1.0 && start + length <= to + 1.0;
        if is_in_sight { 0.0 } else { start + length / 2.0 - (from + to) / 2.0 }
    };
    let right = frame.left() + f64::from(scroller.client_width());
    let bottom = frame.top() + f64::from(scroller.client_height());
    let across = offset(cell.left(), cell.width(), corner.right().max(totals.right()), right);
    let down = offset(cell.top(), cell.height(), corner.bottom(), bottom);
    scroller.scroll_by_with_x_and_y(if depth.is_some() { across } else { 0.0 }, down);
    Some(())
}
