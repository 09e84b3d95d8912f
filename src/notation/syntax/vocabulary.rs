//! The words that may stand before a list, alone or run together as in `NumericalSemigroupByGaps`.

use crate::notation::Form;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    /// Says what the numbers are.
    Names(Form),
    /// Names numbers that many semigroups share, such as the pseudo-Frobenius numbers.
    Undetermined,
    /// “Semigroup”, which as a function takes generators.
    Semigroup,
    Filler,
}

const WORDS: &[(&str, Sense)] = &[
    (
        "generators generator generated generating gens gen msg spanned span basis generadores \
         generateurs",
        Sense::Names(Form::Generators),
    ),
    ("elements element members nongaps non elementos", Sense::Names(Form::Elements)),
    ("gaps gap gapset holes missing lacunes huecos lagunas", Sense::Names(Form::Gaps)),
    ("fundamental fg", Sense::Names(Form::FundamentalGaps)),
    ("apery ap", Sense::Names(Form::Apery)),
    ("kunz", Sense::Names(Form::Kunz)),
    ("proportionally propmod propmodular modular", Sense::Names(Form::Modular)),
    ("bits bit binary bitstream characteristic indicator", Sense::Names(Form::Bits)),
    ("frobenius pseudo special pf", Sense::Undetermined),
    ("semigroup submonoid monoid", Sense::Semigroup),
    (
        "numerical numeric the a an let be is are its has whose with by of from for as consider \
         take given set list tuple vector array sequence coordinates coords numbers values \
         integers minimal minimally system small left string union concatenation to new read",
        Sense::Filler,
    ),
];

/// What a word says, if all of it is known. Its first telling part decides.
pub fn sense(word: &str) -> Option<Sense> {
    match word {
        "GAP" => return Some(Sense::Filler),
        "0b" => return Some(Sense::Names(Form::Bits)),
        _ => {}
    }
    let letters = word.chars().filter(|c| c.is_alphabetic()).take(80);
    let letters: String = letters.map(|c| c.to_ascii_lowercase()).collect();
    let mut rest = letters.as_str();
    let mut sense = None;
    while !rest.is_empty() {
        let parts =
            WORDS.iter().flat_map(|&(words, sense)| words.split(' ').map(move |w| (w, sense)));
        let known = parts.filter(|(part, _)| rest.starts_with(part));
        let (part, part_sense) = known.max_by_key(|(part, _)| part.len())?;
        sense = Some(sense.map_or(part_sense, |sense: Sense| sense.then(part_sense)));
        rest = &rest[part.len()..];
    }
    sense
}

impl Sense {
    /// The sense of two words in a row: “fundamental gaps” are not gaps.
    pub fn then(self, next: Self) -> Self {
        match (self, next) {
            (Self::Names(_) | Self::Undetermined, _) | (_, Self::Filler) => self,
            _ => next,
        }
    }
}
