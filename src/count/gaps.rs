//! The second half of every counter: with the small elements fixed, choose the large gaps.
//!
//! Places are mirrored: bit j stands for the number `top − j`. If a place is a gap, so is that
//! place less any element, so the gaps are closed under adding an element to j.

use std::sync::atomic::{AtomicBool, Ordering};

use super::bits::Bits;
use super::cpu::Cpu;
use super::tally::{Tally, Window};

/// A choice of `needed` more gaps among the places in `free` and `tied`.
#[derive(Clone, Copy)]
pub struct Choice<B> {
    /// Places that force no other gap.
    pub free: B,
    /// Places that may force other gaps.
    pub tied: B,
    pub needed: u32,
    /// The depth if no further low place becomes a gap.
    pub depth: u32,
}

impl<B: Bits> Choice<B> {
    /// Frees the tied places that force nothing, and drops those that force too much.
    #[inline(always)]
    pub fn settled(self, elements: B) -> Self {
        let open = self.free | self.tied;
        let (mut free, mut affordable, mut rest) = (self.free, B::EMPTY, self.tied);
        while !rest.is_empty() {
            let forced = (elements.up(rest.least()) & open).size();
            let place = rest.minus(rest.without_least());
            rest = rest.without_least();
            free = free | if forced == 1 { place } else { B::EMPTY };
            affordable = affordable | if forced <= self.needed { place } else { B::EMPTY };
        }
        Self { free, tied: affordable.minus(free), ..self }
    }

    /// Splits a settled choice on its largest tied number: returns the case in which that is a
    /// gap, and keeps the case in which it is an element.
    #[inline(always)]
    pub fn split(&mut self, elements: B, low: B) -> Option<Self> {
        let open = self.free | self.tied;
        if self.tied.is_empty() || open.size() < self.needed {
            return None;
        }
        let forced = elements.up(self.tied.least()) & open;
        self.tied = self.tied.without_least();
        Some(Self {
            free: self.free.minus(forced),
            tied: self.tied.minus(forced),
            needed: self.needed - forced.size(),
            depth: self.depth - (forced & low).size(),
        })
    }

    /// Whether no tied place can still become a gap, so that only a window is left.
    #[inline(always)]
    pub fn is_window(&self) -> bool {
        (self.needed == 0) | self.tied.is_empty()
    }
}

/// Tallies every way to complete a [`Choice`].
pub struct GapSearch<'a, B, C> {
    pub cpu: C,
    /// The small elements, with 0.
    pub elements: B,
    /// The places that stand for numbers up to the genus, and so count towards the depth.
    pub low: B,
    pub tally: &'a mut Tally,
    pub stop: &'a AtomicBool,
}

impl<B: Bits, C: Cpu> GapSearch<'_, B, C> {
    #[inline(always)]
    pub fn complete(&mut self, choice: Choice<B>) {
        if choice.is_window() {
            self.record(choice);
        } else {
            self.cpu.call(
                #[inline(always)]
                move || self.branch(choice),
            );
        }
    }

    #[inline(always)]
    fn record(&mut self, Choice { free, needed, depth, .. }: Choice<B>) {
        let low = (free & self.low).size();
        self.tally.record(Window { depth, needed, low, high: free.size() - low });
    }

    #[inline(always)]
    fn branch(&mut self, choice: Choice<B>) {
        if self.is_stopped() {
            return;
        }
        let (elements, low) = (self.elements, self.low);
        let mut choice = choice.settled(elements);
        self.record(choice);
        while let Some(with_gap) = choice.split(elements, low) {
            self.complete(with_gap);
        }
    }

    #[inline(always)]
    pub fn is_stopped(&self) -> bool {
        self.stop.load(Ordering::Relaxed)
    }
}
