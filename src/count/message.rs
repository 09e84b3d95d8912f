//! What the page and its workers say to each other. It is all text, so every count stays exact.

use std::fmt;

use super::job::Job;
use super::part::Part;
use crate::choice::Choice;
use crate::notation::joined;
use crate::semigroup::Semigroup;
use crate::tree::{Shape, TreeKind};

/// Something to count, by name. Only the worker reads the name, and checks it against the limits.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Task(String);

pub(super) const WALK: &str = "walk ";

impl Task {
    /// Every level under `root`, in the whole tree that `shape` is a part of.
    pub fn subtree(shape: &Shape, root: &Semigroup) -> Self {
        Self::levels(shape, Some(root), None)
    }

    /// One level of `shape`, as a list of one count.
    pub fn level(shape: &Shape, level: u32) -> Self {
        let has_one_root = shape.is_subtree() || shape.kind() == TreeKind::Ordinarization;
        Self::levels(
            shape,
            has_one_root.then(|| shape.roots()[0].semigroup()).as_ref(),
            Some(level),
        )
    }

    fn levels(shape: &Shape, root: Option<&Semigroup>, level: Option<u32>) -> Self {
        let root = root.map_or("all".to_owned(), |root| joined(root.generators(), ","));
        let (mut name, first) = match shape.kind() {
            TreeKind::Ordinarization => (format!("subtree {root}"), shape.root_depth()),
            kind => (format!("{WALK}{} {} {root}", kind.key(), shape.genus()), 0),
        };
        name.extend(level.map(|level| format!(" {}", first + level)));
        Self(name)
    }

    /// Whether several workers can share it. A walk goes to one.
    pub fn can_be_split(&self) -> bool {
        !self.0.starts_with(WALK)
    }
}

impl From<&Job> for Task {
    fn from(job: &Job) -> Self {
        Self(job.to_string())
    }
}

/// What the page asks.
pub enum Request<'a> {
    /// Count this if it is forecast to take under a second; otherwise give the forecast.
    Attempt(&'a Task),
    /// Count this part of it, however long that takes.
    Slice(&'a Task, Part),
}

impl fmt::Display for Request<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Attempt(task) => write!(f, "attempt {}", task.0),
            Self::Slice(task, part) => write!(f, "{part} {}", task.0),
        }
    }
}

/// What a worker says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reply {
    /// It has loaded, and listens from now on.
    Ready,
    Counts(Vec<u128>),
    /// The task would take one worker about this many seconds.
    Forecast(u32),
    /// A sentence that says why there is no count.
    Refusal(String),
}

impl Reply {
    /// Text that is no other reply is a refusal.
    pub fn read(text: &str) -> Self {
        let reply = match text.split_once(' ').unwrap_or((text, "")) {
            ("ready", "") => Some(Self::Ready),
            ("forecast", seconds) => seconds.parse().ok().map(Self::Forecast),
            ("counts", counts) => {
                let counts = counts.split(' ').map(|count| count.parse().ok());
                counts.collect::<Option<_>>().map(Self::Counts)
            }
            _ => None,
        };
        reply.unwrap_or_else(|| Self::Refusal(text.to_owned()))
    }
}

impl fmt::Display for Reply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ready => f.write_str("ready"),
            Self::Forecast(seconds) => write!(f, "forecast {seconds}"),
            Self::Refusal(sentence) => f.write_str(sentence),
            Self::Counts(counts) => {
                f.write_str("counts")?;
                counts.iter().try_for_each(|count| write!(f, " {count}"))
            }
        }
    }
}
