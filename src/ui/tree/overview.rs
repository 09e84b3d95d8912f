//! The whole tree in a narrow column, with the part in sight framed. A press goes there.

use std::rc::Rc;

use web_sys::{Element, HtmlCanvasElement};
use yew::prelude::*;

use super::surface::{Watch, position};
use crate::figure::Point;
use crate::figure::tree::{Viewport, overview_scene};
use crate::ui::paint::Painter;
use crate::ui::widgets::filtered;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub viewport: Viewport,
    /// How far down the selection lies, as a fraction.
    pub selection: Option<f64>,
    /// Takes fractions of the width and the height.
    pub on_go: Callback<Point>,
}

#[component]
pub fn Overview(Props { viewport, selection, on_go }: &Props) -> Html {
    let canvas = use_node_ref();
    let layout = viewport.layout.clone();
    use_effect_with((Rc::as_ptr(&layout), canvas.clone()), move |(_, canvas)| {
        let watch = canvas.cast::<HtmlCanvasElement>().map(|canvas| {
            let element = canvas.clone();
            // A new watch calls back once by itself.
            let paint = Callback::from(move |()| {
                let (width, height) = (canvas.client_width().into(), canvas.client_height().into());
                Painter::for_screen().paint(&canvas, &overview_scene(&layout, width, height)).ok();
            });
            Watch::new(&element, &paint)
        });
        move || drop(watch)
    });
    let go = filtered(on_go, |event: PointerEvent| {
        let canvas: Element = event.target_dyn_into().filter(|_| event.buttons() & 1 == 1)?;
        canvas.set_pointer_capture(event.pointer_id()).ok();
        let (at, size) = (position(&canvas, &event), canvas.get_bounding_client_rect());
        Some(Point::new(at.x / size.width(), at.y / size.height()))
    });
    let percent = |fraction: f64| format!("{}e-2%", (1e4 * fraction) as i32);
    let window = viewport.window();
    let frame = format!(
        "left:{};top:{};width:{};height:{}",
        percent(window.x),
        percent(window.y),
        percent(window.width),
        percent(window.height)
    );
    html! {
        <div class="overview" title="The whole tree: click to go there" aria-hidden="true">
            <div>
                <canvas ref={canvas} onpointerdown={go.clone()} onpointermove={go} />
                if let Some(selection) = *selection {
                    <div class="overview-selection" style={format!("top:{}", percent(selection))} />
                }
                <div class="overview-window" style={frame} />
            </div>
        </div>
    }
}
