//! `ordinarium decompose`: the pair (Ω, B) of a deep semigroup.

use std::io::Write;

use ordinarium::internal::notation::{generators_text, joined};
use ordinarium::internal::theory::structure::decompose;

use crate::Failure;
use crate::input::Input;

const EXAMPLES: &str = "\
A semigroup of genus g and ordinarization number r with 3r ≥ g + 2 is
  2Ω ∪ {2j − 2 max B + 2g + 1 : j in B} ∪ [2g, ∞)
for exactly one pair (Ω, B). Any other is refused, with the amount by which it falls short.

Examples:
  ordinarium decompose 6,8,10,25
  ordinarium decompose '<4, 10, 27, 33>' --json";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// Write {"omega_generators": […], "b": […]}
    #[arg(long)]
    json: bool,
}

#[derive(serde::Serialize)]
struct Record<'a> {
    omega_generators: &'a [u32],
    b: &'a [u32],
}

pub fn run(args: Args, out: &mut dyn Write) -> Result<(), Failure> {
    let semigroup = args.input.read()?.semigroup;
    let pair = decompose(&semigroup)?;
    let (omega, b) = (pair.omega(), pair.b());
    if args.json {
        serde_json::to_writer(&mut *out, &Record { omega_generators: omega.generators(), b })?;
        return Ok(writeln!(out)?);
    }
    let (genus, depth) = (semigroup.genus(), semigroup.ordinarization_number());
    writeln!(out, "{semigroup} has g = {genus} and r = {depth}, so 3r ≥ g + 2.")?;
    writeln!(out, "ω = {}", omega.genus())?;
    writeln!(out, "Ω = {}", generators_text(omega))?;
    Ok(writeln!(out, "B = {{{}}}", joined(b, ", "))?)
}
