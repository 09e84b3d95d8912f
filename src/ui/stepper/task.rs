//! What a click on the strip does while Edit is on.

use crate::notation::brief_list;
use crate::semigroup::Semigroup;
use crate::semigroup::edit::{self, EditError};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Task {
    /// Removes an element or fills a gap.
    Toggle,
    /// The first half of going down T_g.
    ChooseGenerator,
    /// The second half, with the generator that leaves.
    ChoosePlace(u32),
}

impl Task {
    /// The numbers that may be clicked, increasing.
    pub fn choices(self, semigroup: &Semigroup) -> Vec<u32> {
        match self {
            Self::Toggle => edit::changeable(semigroup),
            Self::ChooseGenerator => edit::generators_above_frobenius(semigroup).to_vec(),
            Self::ChoosePlace(removed) => edit::places(semigroup, removed).unwrap_or_default(),
        }
    }

    /// The next task after a click on `number`, and the new semigroup if there is one.
    pub fn click(
        self,
        semigroup: &Semigroup,
        number: u32,
    ) -> Result<(Self, Option<Semigroup>), EditError> {
        match self {
            Self::Toggle => Ok((self, Some(edit::toggled(semigroup, number)?))),
            Self::ChoosePlace(removed) if number == removed => Ok((Self::ChooseGenerator, None)),
            Self::ChoosePlace(removed) if number < semigroup.conductor() => {
                Ok((Self::ChooseGenerator, Some(edit::descended(semigroup, removed, number)?)))
            }
            _ => edit::places(semigroup, number).map(|_| (Self::ChoosePlace(number), None)),
        }
    }

    /// What to do, with its formulas between dollar signs.
    pub fn prompt(self, semigroup: &Semigroup, choices: &[u32]) -> String {
        let (m, frobenius) = (semigroup.multiplicity(), semigroup.frobenius());
        let list = brief_list(choices, 8);
        match (self, choices.is_empty()) {
            (Self::Toggle, _) => {
                "Click a ringed disc to remove that generator or to fill that gap.".to_owned()
            }
            (Self::ChooseGenerator, true) => {
                format!("No generator lies above $F = {frobenius}$, so this is a leaf.")
            }
            (Self::ChooseGenerator, false) => {
                format!("Choose a generator above $F = {frobenius}$ to leave: {list}.")
            }
            (Self::ChoosePlace(removed), true) => {
                format!(
                    "No gap below $m = {m}$ can take the place of {removed}. Try another generator."
                )
            }
            (Self::ChoosePlace(removed), false) => {
                format!("{removed} leaves. Choose a gap below $m = {m}$ to take its place: {list}.")
            }
        }
    }
}
