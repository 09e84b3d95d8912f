//! `count`, `f-omega` and `merge`, as a user runs them.

use std::path::Path;
use std::process::Command;

use crate::table_1_row;

/// Standard output if the command succeeds, and standard error if it refuses.
fn run_in(folder: &Path, arguments: &str) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ordinarium"));
    let output = command.current_dir(folder).args(arguments.split(' ')).output().unwrap();
    let [out, error] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert_eq!(if output.status.success() { &error } else { &out }, "", "{arguments}");
    if output.status.success() { Ok(out) } else { Err(error) }
}

fn run(arguments: &str) -> Result<String, String> {
    run_in(Path::new(env!("CARGO_MANIFEST_DIR")), arguments)
}

fn csv_of_row(genus: u32) -> String {
    let line = |(depth, count)| format!("{genus},{depth},{count}\n");
    format!("g,r,count\n{}", table_1_row(genus).iter().enumerate().map(line).collect::<String>())
}

#[test]
fn count_writes_rows_cells_and_subtrees_in_each_format() {
    assert_eq!(run("count 33 --threads 3 --format csv"), Ok(csv_of_row(33)));
    assert_eq!(run("count 6 --to 7 --depth 2 --format csv").unwrap(), "g,r,count\n6,2,9\n7,2,19\n");
    assert_eq!(run("count 100 --depth 2").unwrap(), "n(100,2) = 2,627,641\n");
    assert_eq!(run("count 6 --under 4,6,11,13 --format csv").unwrap(), "g,r,count\n6,2,1\n6,3,1\n");
    assert_eq!(
        run("count 3").unwrap(),
        "genus 3\n    r  count\n    0      1\n    1      3\ntotal      4\n"
    );
    let json: serde_json::Value =
        serde_json::from_str(&run("count 3 --format json").unwrap()).unwrap();
    let expected =
        serde_json::json!([{"g": 3, "r": 0, "count": "1"}, {"g": 3, "r": 1, "count": "3"}]);
    assert_eq!(json, expected);
}

#[test]
fn f_omega_writes_the_number() {
    assert_eq!(run("f-omega 10").unwrap(), "41785\n");
    assert_eq!(run("f-omega 2 --to 3").unwrap(), "omega,count\n2,7\n3,23\n");
}

#[test]
fn refusals_name_their_cause_before_anything_is_counted() {
    for (arguments, cause) in [
        ("count 101", "up to genus 100"),
        ("count 99 --to 101", "up to genus 100"),
        ("count 9 --to 8", "below the first genus"),
        ("count 7 --under 4,5", "has genus 6, not 7"),
        ("count 300 --depth 2", "g ≤ 250"),
        ("count 20 --shard 0/4", "1 ≤ K ≤ N"),
        ("count 20 --shard 5/4", "1 ≤ K ≤ N"),
        ("count 20 --threads 0", "--threads"),
        ("f-omega 32", "up to ω = 31"),
        ("merge no-such-file", "no-such-file cannot be read"),
        ("merge Cargo.toml", "Cargo.toml is not a shard"),
    ] {
        let message = run(arguments).unwrap_err();
        assert!(message.contains(cause), "{arguments}: {message}");
    }
}

/// Never remake this file: it stands for the shards that users have kept.
#[test]
fn shards_of_format_version_1_still_merge() {
    assert_eq!(run("merge tests/data/row-30.shards"), Ok(csv_of_row(30)));
}

#[test]
fn a_shard_does_not_depend_on_the_number_of_threads() {
    let shard = |threads| run(&format!("count 31 --shard 2/5 --threads {threads}")).unwrap();
    assert_eq!(shard(1), shard(4));
}

#[test]
fn merge_adds_up_a_whole_set_of_shards_and_names_the_fault_of_any_other() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| std::fs::write(folder.path().join(name), text).unwrap();
    let shard = |arguments: &str| run(&format!("count {arguments}")).unwrap();
    for (name, arguments) in [
        ("a", "25 --shard 1/3"),
        ("b", "25 --shard 2/3"),
        ("c", "25 --shard 3/3"),
        ("copy", "25 --shard 2/3"),
        ("genus", "26 --shard 3/3"),
        ("cell", "25 --depth 2 --shard 3/3"),
        ("quarter", "25 --shard 3/4"),
    ] {
        write(name, &shard(arguments));
    }
    let third = shard("25 --shard 3/3");
    write("edited", &third.replacen("counts ", "counts 1", 1));
    write("later", &third.replacen("shard 1", "shard 2", 1));
    let merge = |files: &str| run_in(folder.path(), &format!("merge {files}"));

    assert_eq!(merge("c a b"), Ok(csv_of_row(25)));
    for (files, fault) in [
        ("a c", "Shard 2/3 is missing"),
        ("b", "Shards 1/3, 3/3 are missing"),
        ("a b c copy", "Shard 2/3 is repeated: it is in b and in copy"),
        ("genus a b", "genus is from another job"),
        ("a b cell", "cell is from another job"),
        ("a quarter b", "quarter is from another way of splitting"),
        ("a b edited", "edited is damaged"),
        ("a b later", "later has format version 2"),
    ] {
        let message = merge(files).unwrap_err();
        assert!(message.contains(fault), "{files}: {message}");
    }
    for length in 0..third.trim_end().len() {
        write("cut", &third[..length]);
        assert!(merge("a b cut").unwrap_err().contains("cut is cut short"), "{length} bytes");
    }
}

#[test]
fn merge_refuses_shards_that_another_release_split_differently() {
    use ordinarium::internal::count::{Shard, merge};
    let shards = Shard::read_all("old", include_str!("../data/row-30.shards")).unwrap();
    let mut named: Vec<_> = shards.into_iter().map(|shard| ("old".to_owned(), shard)).collect();
    named[0].0 = "new".to_owned();
    named[0].1.split += 1;
    assert!(merge(&named).unwrap_err().to_string().starts_with("new is from another way of"));
}
