//! `ordinarium decompose`, as a user runs it.
#![cfg(feature = "cli")]

use std::process::Command;

/// Whether it succeeded, with its standard output and its standard error.
fn decompose(arguments: &[&str]) -> (bool, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ordinarium"));
    let output = command.arg("decompose").args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.success(), text(output.stdout), text(output.stderr))
}

#[test]
fn a_deep_semigroup_gives_its_pair_as_text_and_as_json() {
    let (succeeded, text, _) = decompose(&["<6, 8, 10, 25>"]);
    assert!(succeeded && text.ends_with("ω = 2\nΩ = ⟨3, 4, 5⟩\nB = {0, 3, 4}\n"), "{text}");
    let json = decompose(&["4,10,27,33", "--json"]).1;
    assert_eq!(json, "{\"omega_generators\":[2,5],\"b\":[0,2,3]}\n");
    assert_eq!(decompose(&["2,9", "--json"]).1, "{\"omega_generators\":[1],\"b\":[0]}\n");
}

#[test]
fn any_other_is_refused_with_the_condition_and_the_shortfall() {
    for (text, reason) in [
        ("6,9,20", "3r = 21 falls short of g + 2 = 24 by 3"),
        ("1", "No semigroup of this genus is deep enough"),
        ("4,180738,234949,253363", "short of g + 2 = 167,263 by 41,818"),
        ("4,6", "multiple of 2"),
    ] {
        let (succeeded, output, error) = decompose(&[text, "--json"]);
        assert!(!succeeded && output.is_empty() && error.contains(reason), "{text}: {error}");
    }
}
