//! A long count, spread over every worker.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use yew::Callback;

use super::pool::{Answer, Ticket, ask, pool_size};
use crate::count::{Batch, Reply, Task};

pub enum RunEvent {
    /// A slice has come back.
    Progress,
    /// The task at this place in the list is done.
    Counted(usize, Vec<u128>),
    /// A sentence on what went wrong. Nothing follows it.
    Failed(String),
}

/// Tasks being counted. Dropping this stops them.
pub struct Run(Rc<RefCell<Lanes>>);

/// Each worker's worth of the run has one request out at a time, so other work gets its turn.
struct Lanes {
    batch: Batch,
    tickets: Vec<Option<Ticket>>,
    listener: Callback<RunEvent>,
}

impl Run {
    /// Each task comes with a forecast of one worker's seconds.
    pub fn start(tasks: Vec<(Task, f64)>, listener: Callback<RunEvent>) -> Self {
        let tickets = (0..pool_size()).map(|_| None).collect();
        let lanes = Rc::new(RefCell::new(Lanes { batch: Batch::new(tasks), tickets, listener }));
        (0..pool_size()).for_each(|lane| feed(&lanes, lane));
        Self(lanes)
    }

    pub fn fraction_done(&self) -> f64 {
        self.0.borrow().batch.fraction_done()
    }
}

fn feed(shared: &Rc<RefCell<Lanes>>, lane: usize) {
    let (mut lanes, weak) = (shared.borrow_mut(), Rc::downgrade(shared));
    lanes.tickets[lane] = lanes.batch.next_slice().map(|slice| {
        let on_answer = move |answer| receive(&weak, lane, slice.task, answer);
        ask(slice.request, slice.seconds, on_answer.into())
    });
}

fn receive(weak: &Weak<RefCell<Lanes>>, lane: usize, task: usize, answer: Answer) {
    let Some(shared) = weak.upgrade() else { return };
    let event = match answer {
        Ok(Reply::Counts(counts)) => {
            feed(&shared, lane);
            let result = shared.borrow_mut().batch.receive(task, &counts);
            result.map_or(RunEvent::Progress, |counts| RunEvent::Counted(task, counts))
        }
        Err(sentence) | Ok(Reply::Refusal(sentence)) => RunEvent::Failed(sentence),
        Ok(_) => RunEvent::Failed("A worker gave no count.".to_owned()),
    };
    if matches!(event, RunEvent::Failed(_)) {
        shared.borrow_mut().tickets.fill_with(|| None);
    }
    let listener = shared.borrow().listener.clone();
    listener.emit(event);
}
