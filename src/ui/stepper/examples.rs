//! Semigroups to start from.

use yew::prelude::*;

use crate::notation::grouped;
use crate::semigroup::{Semigroup, random_semigroup};

const EXAMPLES: [(&[u64], &str); 4] = [
    (&[4, 5], "the paper’s"),
    (&[6, 9, 20], "McNuggets"),
    (&[2, 13], "hyperelliptic"),
    (&[6, 8, 10, 25], "deep"),
];

/// Up to here, every semigroup of the genus is within the limits.
const LARGEST_RANDOM_GENUS: u32 = 1_000_000;

/// A button for each example, and one for a random semigroup of this genus.
pub fn examples(genus: u32, choose: &Callback<Semigroup>) -> Html {
    let example = |&(generators, name): &(&[u64], &'static str)| {
        let semigroup = Semigroup::from_generators(generators).ok()?;
        let label = semigroup.to_string();
        Some(html! {
            <button onclick={choose.reform(move |_| semigroup.clone())}>
                <span class="math">{ label }</span>{ " " }<span class="muted">{ name }</span>
            </button>
        })
    };
    let genus = genus.min(LARGEST_RANDOM_GENUS);
    let draw = move |_| random_semigroup(genus, js_sys::Math::random().to_bits());
    html! {
        <div class="examples" role="group" aria-label="Examples">
            { for EXAMPLES.iter().filter_map(example) }
            <button onclick={choose.reform(draw)}>
                { "Random " }<span class="muted">{ format!("of genus {}", grouped(genus)) }</span>
            </button>
        </div>
    }
}
