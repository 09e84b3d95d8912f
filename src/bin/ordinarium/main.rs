//! The `ordinarium` command. Each subcommand is a module with its `Args` and its `run`.

mod count;
mod decompose;
mod f_omega;
mod info;
mod input;
mod merge;
mod options;
mod output;
mod steps;
mod strips;
mod tree;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Why a command stopped. Its `Display` is the sentence that the user reads.
type Failure = Box<dyn std::error::Error + Send + Sync>;

/// Numerical semigroups, their ordinarization trees and their counts.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLES: &str = "\
Examples:
  ordinarium info 6,9,20
  ordinarium steps '<4, 5>'
  ordinarium tree 6 --format tikz > figure.tex
  ordinarium count 30 --to 40

`ordinarium COMMAND --help` has more.";

#[derive(Subcommand)]
enum Command {
    /// Show the invariants of a semigroup
    Info(info::Args),
    /// Transform a semigroup, step by step, to the root of its tree
    Steps(steps::Args),
    /// List or draw a tree of semigroups
    Tree(tree::Args),
    /// Count the semigroups of a genus by ordinarization number
    Count(count::Args),
    /// Add up the shards that `count --shard` wrote
    Merge(merge::Args),
    /// Compute f(ω), the size of the deep levels of the ordinarization trees
    FOmega(f_omega::Args),
    /// Take a deep semigroup apart into Ω and B, by the structure theorem
    Decompose(decompose::Args),
}

impl Command {
    fn run(self, out: &mut dyn Write) -> Result<(), Failure> {
        match self {
            Self::Info(args) => info::run(args, out),
            Self::Steps(args) => steps::run(args, out),
            Self::Tree(args) => tree::run(args, out),
            Self::Count(args) => count::run(args, out),
            Self::Merge(args) => merge::run(args, out),
            Self::FOmega(args) => f_omega::run(args, out),
            Self::Decompose(args) => decompose::run(args, out),
        }?;
        Ok(out.flush()?)
    }
}

fn main() -> ExitCode {
    let command = Arguments::parse().command;
    let outcome = command.run(&mut BufWriter::new(output::Output));
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            // If standard error is closed too, the exit status is all that is left to say it.
            let _ = writeln!(io::stderr(), "error: {failure}");
            ExitCode::FAILURE
        }
    }
}
