//! `ordinarium f-omega`: the size of the deep levels.

use std::io::Write;

use ordinarium::internal::count::Job;

use crate::Failure;
use crate::count::runner::{Runner, Threads};

#[derive(clap::Args)]
pub struct Args {
    /// ω, up to 31
    #[arg(value_name = "W")]
    omega: u32,
    /// Compute every value from W to W2, as CSV
    #[arg(long, value_name = "W2")]
    to: Option<u32>,
    #[command(flatten)]
    threads: Threads,
}

pub fn run(args: Args, out: &mut dyn Write) -> Result<(), Failure> {
    let runner = Runner::new(&args.threads)?;
    let Some(last) = args.to else {
        return Ok(writeln!(out, "{}", runner.count(&Job::f_omega(args.omega)?)[0])?);
    };
    if last < args.omega {
        return Err(format!("--to {last} is below the first ω, {}.", args.omega).into());
    }
    Job::f_omega(last)?;
    writeln!(out, "omega,count")?;
    for omega in args.omega..=last {
        writeln!(out, "{omega},{}", runner.count(&Job::f_omega(omega)?)[0])?;
        out.flush()?;
    }
    Ok(())
}
