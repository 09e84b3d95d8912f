#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: Args, _: &mut dyn std::io::Write) -> Result<(), crate::Failure> {
    Err("This command is not built yet.".into())
}
