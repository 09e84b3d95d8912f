//! `ordinarium info` and `ordinarium steps`, run as a user runs them.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::{Value, json};

fn run(arguments: &[&str], input: &[u8]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ordinarium"));
    command.args(arguments).env_remove("COLUMNS");
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // The command may refuse a long input before all of it is written.
    let _ = child.stdin.take().unwrap().write_all(input);
    child.wait_with_output().unwrap()
}

fn text(arguments: &[&str]) -> String {
    let output = run(arguments, b"");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn parsed(arguments: &[&str]) -> Value {
    serde_json::from_str(&text(arguments)).unwrap()
}

fn refusal(arguments: &[&str], input: &[u8]) -> String {
    let output = run(arguments, input);
    assert_eq!((output.status.code(), output.stdout.len()), (Some(1), 0));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn the_text_shows_strips() {
    let runs: [&[&str]; 7] = [
        &["info", "4,5"],
        &["info", "333,555,757"],
        &["steps", "4,5"],
        &["steps", "6,9,20"],
        &["steps", "3,5", "--kind", "genus"],
        &["steps", "4,5", "--kind", "quasi"],
        &["steps", "N"],
    ];
    insta::assert_snapshot!(
        runs.map(|run| format!("$ {}\n{}\n", run.join(" "), text(run))).concat()
    );
}

#[test]
fn steps_as_json_end_at_the_root() {
    assert_eq!(
        parsed(&["steps", "4,5", "--format", "json"]),
        json!([
            {"generators": [4, 5], "removed": 4, "added": 11},
            {"generators": [5, 8, 9, 11, 12], "removed": 5, "added": 7},
            {"generators": [7, 8, 9, 10, 11, 12, 13], "removed": null, "added": null},
        ])
    );
    assert_eq!(
        parsed(&["steps", "2,3", "--kind", "genus", "--format", "json"]),
        json!([
            {"generators": [2, 3], "removed": null, "added": 1},
            {"generators": [1], "removed": null, "added": null},
        ])
    );
}

#[test]
fn past_1000_steps_the_generators_are_left_out() {
    let steps = |text| parsed(&["steps", text, "--kind", "genus", "--format", "json"]);
    assert_eq!(steps("2,2001")[999], json!({"generators": [2, 3], "removed": null, "added": 1}));
    let longer = steps("2,2003");
    assert_eq!(longer.as_array().unwrap().len(), 1002);
    assert_eq!(longer[0], json!({"generators": null, "removed": null, "added": 2001}));
}

#[test]
fn a_second_reading_is_noted_and_can_be_chosen() {
    let note = String::from_utf8(run(&["info", "0,3,5", "--json"], b"").stderr).unwrap();
    assert!(note.contains("As generators (--as generators) it is ⟨3, 5⟩."), "{note}");
    assert_eq!(parsed(&["info", "0,3,5", "--json"])["read_as"], "elements");
    assert_eq!(
        parsed(&["info", "0,3,5", "--json", "--as", "generators"])["generators"],
        json!([3, 5])
    );
}

#[test]
fn a_refusal_underlines_the_place_and_gives_the_fix() {
    assert_eq!(
        refusal(&["info", "gaps 1,2,6"], b""),
        "error: Read as gaps, the set is not closed under addition: 3 + 3 = 6 is a gap.\n  \
         gaps 1,2,6\n           ^\nhelp: use the semigroup it generates: ⟨3, 4, 5⟩\n"
    );
    assert!(refusal(&["info", "-3,5"], b"").contains("negative"));
    assert!(refusal(&["info", "-"], b"").contains("nothing to read"));
    assert!(refusal(&["info", "-"], &b"3,5,".repeat(1 << 20)).contains("1 MB"));
}

#[test]
fn standard_input_may_come_in_any_usual_encoding() {
    let marked = "\u{feff}Apéry set\r\n0\r\n10\r\n5\r\n";
    let mut inputs =
        vec![b"Ap\xe9ry set\r0\r10\r5".to_vec(), b"{0, 3, 5\x966, 8, \x85}\n".to_vec()];
    for text in [marked, &marked[3..]] {
        inputs.push(text.into());
        inputs.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
        inputs.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    for input in inputs {
        let info: Value =
            serde_json::from_slice(&run(&["info", "-", "--json"], &input).stdout).unwrap();
        assert_eq!(info["generators"], json!([3, 5]), "{input:?}");
    }
}
