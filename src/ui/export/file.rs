//! Makes an exported file in slices of time, so that the page stays alive meanwhile.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Interval;
use js_sys::Array;
use wasm_bindgen::JsValue;
use web_sys::{Blob, BlobPropertyBag, Url};
use yew::prelude::*;

use super::png::paint;
use crate::figure::export::Format;
use crate::state::export::{Export, Pieces};
use crate::ui::browser::now;

const SLICE_MS: f64 = 30.0;
/// A longer text is not kept for the clipboard, nor drawn as a preview.
const SHORT_BYTES: usize = 2_000_000;

pub struct File {
    pub format: Format,
    pub name: String,
    pub blob: Blob,
    pub url: String,
    /// The text, or its beginning if it is long. For a PNG it is the SVG that was painted.
    pub text: String,
}

impl File {
    pub fn is_short(&self) -> bool {
        self.text.len() < SHORT_BYTES
    }
}

impl Drop for File {
    fn drop(&mut self) {
        Url::revoke_object_url(&self.url).ok();
    }
}

pub type Outcome = Result<Rc<File>, String>;

/// The file of `export`, or why there is none. It is `None` while the file is being made.
#[hook]
pub fn use_file(export: Rc<Export>) -> Option<Outcome> {
    let latest = use_state(|| None::<(Rc<Export>, Outcome)>);
    let setter = latest.setter();
    use_effect_with(export.clone(), move |export| {
        let (export, timer) = (export.clone(), Rc::new(RefCell::new(None::<Interval>)));
        let (asked, running) = (export.clone(), Rc::downgrade(&timer));
        // A picture may finish painting after another file was asked for.
        let done = Callback::from(move |outcome| {
            if let Some(timer) = running.upgrade() {
                timer.take();
                setter.set(Some((asked.clone(), outcome)));
            }
        });
        match Pieces::new(&export) {
            Ok(pieces) => {
                let mut maker = Some(Maker::new(export, pieces, done));
                let work = move || maker = maker.take().and_then(Maker::work);
                timer.replace(Some(Interval::new(0, work)));
            }
            Err(error) => done.emit(Err(error.to_string())),
        }
        move || drop(timer)
    });
    latest.as_ref().filter(|(made, _)| *made == export).map(|(_, outcome)| outcome.clone())
}

struct Maker {
    export: Rc<Export>,
    pieces: Pieces,
    parts: Array,
    text: String,
    done: Callback<Outcome>,
}

impl Maker {
    fn new(export: Rc<Export>, pieces: Pieces, done: Callback<Outcome>) -> Self {
        Self { export, pieces, parts: Array::new(), text: String::new(), done }
    }

    /// Works for one slice, and returns itself unless it has finished.
    fn work(mut self) -> Option<Self> {
        let (deadline, mut part) = (now() + SLICE_MS, String::new());
        let is_finished = loop {
            match self.pieces.next() {
                Some(Ok(piece)) => part += &piece,
                Some(Err(error)) => {
                    self.done.emit(Err(error.to_string()));
                    return None;
                }
                None => break true,
            }
            if now() > deadline {
                break false;
            }
        };
        self.parts.push(&part.as_str().into());
        if self.text.len() < SHORT_BYTES {
            self.text += &part;
        }
        if !is_finished {
            return Some(self);
        }
        wasm_bindgen_futures::spawn_local(async move {
            let failure = "The browser could not make this file. Try a smaller figure, or SVG.";
            let file = finish(&self.export, &self.parts, self.text).await;
            self.done.emit(file.map(Rc::new).map_err(|_| failure.to_owned()));
        });
        None
    }
}

async fn finish(export: &Export, parts: &Array, text: String) -> Result<File, JsValue> {
    let blob = match export.format {
        Format::Png => {
            let png = paint(&blob(parts, Format::Svg)?, &export.sheet().link).await?;
            blob(&Array::of1(&png), Format::Png)?
        }
        format => blob(parts, format)?,
    };
    let url = Url::create_object_url_with_blob(&blob)?;
    Ok(File { format: export.format, name: export.file_name(), blob, url, text })
}

fn blob(parts: &Array, format: Format) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(format.media_type());
    Blob::new_with_str_sequence_and_options(parts, &options)
}
