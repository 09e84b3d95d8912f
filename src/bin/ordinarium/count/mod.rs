//! `ordinarium count`: rows, cells and subtrees, whole or as one shard.

pub mod runner;
pub mod table;

use std::io::Write;

use ordinarium::internal::count::{CountError, Job, Part, Plan, Shard};
use ordinarium::internal::semigroup::Semigroup;

use crate::Failure;
use runner::{Runner, Threads};
use table::{Format, Table};

#[derive(clap::Args)]
pub struct Args {
    /// The genus. Whole rows are counted up to genus 100
    #[arg(value_name = "G")]
    genus: u32,
    /// Count every genus from G to G2
    #[arg(long, value_name = "G2", conflicts_with_all = ["under", "shard"])]
    to: Option<u32>,
    /// Count only the semigroups with this ordinarization number
    #[arg(long, value_name = "R")]
    depth: Option<u32>,
    /// Count only the subtree of this semigroup of genus G, itself included
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    under: Option<String>,
    #[command(flatten)]
    threads: Threads,
    /// Count part K of N, and write it as a shard for `merge`
    #[arg(long, value_name = "K/N", conflicts_with = "format")]
    shard: Option<Part>,
    /// How to write the counts
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

pub fn run(args: Args, out: &mut dyn Write) -> Result<(), Failure> {
    let last = args.to.unwrap_or(args.genus);
    if last < args.genus {
        return Err(format!("--to {last} is below the first genus, {}.", args.genus).into());
    }
    let root = args.under.as_deref().map(|text| root(text, args.genus)).transpose()?;
    let jobs = (args.genus..=last).map(|genus| job(genus, args.depth, root.as_ref()));
    // A refusal comes before the first hour of counting, not after it.
    jobs.clone().try_for_each(|job| job.map(drop))?;

    let runner = Runner::new(&args.threads)?;
    if let Some(part) = args.shard {
        let job = job(args.genus, args.depth, root.as_ref())?;
        let (plan, split) = Plan::new(&job).part(part);
        let counts = runner.count_plan(plan, format!("{job}, shard {part}"));
        return Ok(write!(out, "{}", Shard { job, part, split, counts })?);
    }
    let mut table = Table::begin(args.format, out)?;
    for job in jobs {
        let job = job?;
        table.add(&job, &runner.count(&job))?;
    }
    Ok(table.end()?)
}

fn root(text: &str, genus: u32) -> Result<Semigroup, Failure> {
    let root = crate::input::semigroup(text)?;
    match root.genus() {
        actual if actual == genus => Ok(root),
        actual => {
            Err(format!("{root} has genus {actual}, not {genus}. Try `count {actual}`.").into())
        }
    }
}

fn job(genus: u32, depth: Option<u32>, root: Option<&Semigroup>) -> Result<Job, CountError> {
    match (root, depth) {
        (None, None) => Job::row(genus),
        (None, Some(depth)) => Job::cell(genus, depth),
        (Some(root), None) => Job::subtree(root),
        (Some(root), Some(depth)) => Job::subtree_level(root, depth),
    }
}
