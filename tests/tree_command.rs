//! `ordinarium tree`, as a user runs it. tests/renderers.rs gives its pictures to other programs.

#![cfg(feature = "cli")]

use std::io::{BufRead, BufReader};
use std::process::{Command, Output, Stdio};

use ordinarium::{Semigroup, Transform};
use serde_json::Value;

fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ordinarium"));
    command.arg("tree").args(arguments.split(' '));
    command
}

fn tree(arguments: &str) -> String {
    let Output { status, stdout, stderr } = command(arguments).output().unwrap();
    assert!(status.success() && stderr.is_empty(), "{}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap()
}

fn nodes(arguments: &str) -> Vec<Value> {
    serde_json::from_str(&tree(&format!("{arguments} --format json"))).unwrap()
}

fn semigroup(node: &Value) -> Semigroup {
    let generators: Vec<u64> = serde_json::from_value(node["generators"].clone()).unwrap();
    Semigroup::from_generators(&generators).unwrap()
}

fn parent<'a>(node: &Value, nodes: &'a [Value]) -> Option<&'a Value> {
    node["parent"].as_u64().map(|index| &nodes[index as usize])
}

#[test]
fn json_has_the_nodes_and_edges_of_figure_1() {
    let nodes = nodes("6");
    let to_12 = |node: &Value| {
        let semigroup = semigroup(node);
        Value::from_iter((0..=12).filter(|&number| semigroup.contains(number)))
    };
    let edge = |node| (to_12(node), parent(node, &nodes).map_or(Value::Null, to_12));
    let edges: Vec<_> = nodes.iter().map(edge).collect();
    assert_eq!(edges.len(), 23);
    for line in include_str!("data/figure1.jsonl").lines() {
        let mut printed: Value = serde_json::from_str(line).unwrap();
        assert!(edges.contains(&(printed["elements_to_12"].take(), printed["parent"].take())));
    }
}

#[test]
fn in_every_tree_a_parent_is_the_transform_of_its_child_and_comes_first() {
    // OEIS A007323: n(9) = 118, and n(0) + … + n(9) = 274.
    for (kind, transform, size) in [
        ("ord", Transform::Ordinarize, 118),
        ("genus", Transform::AddFrobenius, 274),
        ("quasi", Transform::QuasiOrdinarize, 118),
    ] {
        let nodes = nodes(&format!("9 --kind {kind}"));
        assert_eq!(nodes.len(), size);
        for (index, node) in nodes.iter().enumerate() {
            let (child, depth) = (semigroup(node), node["depth"].as_u64().unwrap());
            assert_eq!(depth, u64::from(transform.depth(&child)));
            let expected = (depth > 0).then(|| transform.apply(&child, 1));
            assert_eq!(parent(node, &nodes[..index]).map(semigroup), expected);
        }
    }
}

#[test]
fn a_subtree_keeps_the_depths_of_the_whole_tree() {
    let depths = |arguments| -> String {
        nodes(arguments).iter().map(|node| node["depth"].to_string()).collect()
    };
    assert_eq!(depths("6 --root 6,8..11,13"), "12222322");
    assert_eq!(depths("6 --root 6,8..11,13 --depth 1"), "1222222");
    // Table 2: n(100, 1) = 3,725.
    assert_eq!(nodes("100 --depth 1").len(), 1 + 3725);
}

#[test]
fn text_draws_the_branches() {
    let expected = "\
⟨1⟩
└─ ⟨2, 3⟩
   ├─ ⟨2, 5⟩
   │  └─ ⟨2, 7⟩
   └─ ⟨3, 4, 5⟩
      ├─ ⟨3, 4⟩
      ├─ ⟨3, 5, 7⟩
      └─ ⟨4, 5, 6, 7⟩
";
    assert_eq!(tree("3 --kind genus"), expected);
    assert_eq!(tree("2 --labels strips"), "●    0 · · 3 4 5 …\n└─ ● 0 · 2 · 4 5 …\n");
}

#[test]
fn csv_and_gap_list_the_nodes() {
    let header = "index,parent,depth,genus,multiplicity,frobenius,generators";
    assert_eq!(tree("2 --format csv"), format!("{header}\n0,,0,2,3,2,3 4 5\n1,0,1,2,2,3,2 5\n"));
    assert_eq!(tree("0 --format csv"), format!("{header}\n0,,0,0,1,-1,1\n"));
    let list =
        "semigroups := [\n  NumericalSemigroup([3, 4, 5]),\n  NumericalSemigroup([2, 5])\n];;\n";
    assert!(tree("2 --format gap").ends_with(list));
}

#[test]
fn a_tree_too_large_to_hold_streams_and_a_closed_pipe_ends_it_quietly() {
    for format in ["text", "json", "csv", "gap", "dot"] {
        let mut command = command(&format!("60 --format {format}"));
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let lines = BufReader::new(child.stdout.take().unwrap()).lines();
        assert_eq!(lines.map(Result::unwrap).take(2000).count(), 2000);
        let Output { status, stderr, .. } = child.wait_with_output().unwrap();
        assert!(status.success() && stderr.is_empty());
    }
}

#[test]
fn a_refusal_names_its_cause_and_prints_nothing_else() {
    for (arguments, cause) in [
        ("251", "up to genus 250"),
        ("-3", "-3"),
        ("7 --root 4,5", "has genus 6"),
        ("6 --root 4,6", "multiple of 2"),
        ("6 --kind oak", "ord, genus, quasi"),
        ("6 --format png", "svg, tikz, dot"),
        ("14 --format tikz", "--depth"),
        ("250 --format svg", "--root"),
    ] {
        let Output { status, stdout, stderr } = command(arguments).output().unwrap();
        let message = String::from_utf8(stderr).unwrap();
        assert!(!status.success() && stdout.is_empty() && message.contains(cause), "{message}");
    }
}
