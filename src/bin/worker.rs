//! The page's counting worker. It answers one request at a time, and is stopped by being ended.

use ordinarium::internal::count::{Reply, Responder};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn say(reply: &Reply) {
    scope().post_message(&reply.to_string().into()).unwrap_throw();
}

fn main() {
    let mut responder = Responder::default();
    let listener = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        say(&responder.answer(&event.data().as_string().unwrap_or_default()));
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    say(&Reply::Ready);
}
