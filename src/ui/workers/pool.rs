//! The workers, and the queue of requests for them. A worker starts when it is first needed.

use std::cell::RefCell;
use std::collections::VecDeque;

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{ErrorEvent, Event, MessageEvent, Worker};
use yew::Callback;

use crate::count::Reply;
use crate::ui::browser::{document, window};

/// A worker whose request is withdrawn is ended after this long. Most finish sooner, and are kept.
const GRACE_MILLISECONDS: u32 = 200;
const NO_START: &str = "A worker could not be started. Check your connection, and try again.";

/// A reply, or a sentence on how the worker died.
pub type Answer = Result<Reply, String>;

/// A request that is waiting or being counted. Dropping the ticket withdraws it.
pub struct Ticket(u32);

struct Order {
    id: u32,
    request: String,
    patience_milliseconds: u32,
    on_answer: Callback<Answer>,
}

struct Hand {
    worker: Worker,
    is_ready: bool,
    order: Option<Order>,
    deadline: Option<Timeout>,
    _listeners: [EventListener; 2],
}

#[derive(Default)]
struct Pool {
    /// A place for each worker that may run.
    hands: Vec<Option<Hand>>,
    waiting: VecDeque<Order>,
    last_id: u32,
}

thread_local!(static POOL: RefCell<Pool> = RefCell::default());

/// How many workers count at once. One core is left to the page, where there is one to spare.
pub fn pool_size() -> usize {
    match window().navigator().hardware_concurrency() as usize {
        cores @ ..=2 => cores.max(1),
        cores => (cores - 1).min(32),
    }
}

/// Queues a request that should take about `seconds`. The answer never comes before this returns.
pub fn ask(request: String, seconds: f64, on_answer: Callback<Answer>) -> Ticket {
    // A worker that the browser ends says nothing, so a long silence counts as its death.
    let patience_milliseconds = (30e3 + 100e3 * seconds).min(1e9) as u32;
    POOL.with_borrow_mut(|pool| {
        pool.last_id += 1;
        let id = pool.last_id;
        pool.waiting.push_back(Order { id, request, patience_milliseconds, on_answer });
        pool.hand_out();
        Ticket(id)
    })
}

impl Drop for Ticket {
    fn drop(&mut self) {
        POOL.with_borrow_mut(|pool| pool.withdraw(self.0));
    }
}

impl Pool {
    fn hand_out(&mut self) {
        self.hands.resize_with(pool_size().max(self.hands.len()), || None);
        while !self.waiting.is_empty() {
            let is_idle = |hand: &Option<Hand>| hand.as_ref().is_some_and(|it| it.order.is_none());
            let place = self.hands.iter().position(is_idle);
            let place = place.or_else(|| self.hands.iter().position(Option::is_none));
            let Some((place, order)) = place.and_then(|it| Some((it, self.waiting.pop_front()?)))
            else {
                return;
            };
            self.hands[place] = self.hands[place].take().or_else(|| Hand::start(place));
            match &mut self.hands[place] {
                Some(hand) => hand.take_on(order, place),
                None => {
                    Timeout::new(0, move || order.on_answer.emit(Err(NO_START.to_owned())))
                        .forget();
                }
            }
        }
    }

    fn withdraw(&mut self, id: u32) {
        self.waiting.retain(|order| order.id != id);
        for (place, hand) in self.hands.iter_mut().enumerate() {
            let Some(hand) = hand else { continue };
            let Some(order) = hand.order.as_mut().filter(|order| order.id == id) else { continue };
            if hand.is_ready {
                order.on_answer = Callback::noop();
                hand.expect_reply(place, GRACE_MILLISECONDS);
            } else {
                (hand.order, hand.deadline) = (None, None);
            }
        }
        self.hand_out();
    }
}

impl Hand {
    fn start(place: usize) -> Option<Self> {
        let meta = document().query_selector("meta[name=worker-url]").ok()??;
        let worker = Worker::new(&meta.get_attribute("content")?).ok()?;
        let on_message = EventListener::new(&worker, "message", move |event| {
            let text = event.unchecked_ref::<MessageEvent>().data().as_string();
            hear(place, Reply::read(&text.unwrap_or_default()));
        });
        let options = EventListenerOptions::enable_prevent_default();
        let on_error = EventListener::new_with_options(&worker, "error", options, move |event| {
            event.prevent_default();
            settle(place, Err(obituary(event)));
        });
        let _listeners = [on_message, on_error];
        Some(Self { worker, is_ready: false, order: None, deadline: None, _listeners })
    }

    fn take_on(&mut self, order: Order, place: usize) {
        self.expect_reply(place, order.patience_milliseconds);
        self.order = Some(order);
        self.send();
    }

    fn send(&self) {
        if let Some(order) = self.order.as_ref().filter(|_| self.is_ready) {
            // A request that is lost meets its deadline.
            let _ = self.worker.post_message(&order.request.as_str().into());
        }
    }

    fn expect_reply(&mut self, place: usize, milliseconds: u32) {
        let give_up = move || settle(place, Err("A worker stopped answering.".to_owned()));
        self.deadline = Some(Timeout::new(milliseconds, give_up));
    }
}

impl Drop for Hand {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

fn obituary(event: &Event) -> String {
    match event.dyn_ref::<ErrorEvent>() {
        Some(error) => format!("A worker died ({}).", error.message()),
        None => NO_START.to_owned(),
    }
}

fn hear(place: usize, reply: Reply) {
    if reply != Reply::Ready {
        return settle(place, Ok(reply));
    }
    POOL.with_borrow_mut(|pool| {
        if let Some(hand) = &mut pool.hands[place] {
            hand.is_ready = true;
            hand.send();
        }
    });
}

/// Ends the order of a worker, and after a failure the worker too.
fn settle(place: usize, answer: Answer) {
    let order = POOL.with_borrow_mut(|pool| {
        let hand = pool.hands[place].as_mut()?;
        hand.deadline = None;
        let order = hand.order.take();
        pool.hands[place].take_if(|_| answer.is_err());
        order
    });
    // The pool is not borrowed here, since whoever hears the answer may ask again.
    if let Some(order) = order {
        order.on_answer.emit(answer);
    }
    POOL.with_borrow_mut(Pool::hand_out);
}
