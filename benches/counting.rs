//! The row counter against its targets. `PEER=PATH` names a program to compare it with, which
//! takes a genus as its argument and prints n(g).

use std::hint::black_box;
use std::process::{Command, ExitCode, Stdio};
use std::time::{Duration, Instant};

use ordinarium::internal::count::{Job, Part, Plan};

const PEER_GENUS: u32 = 44;
const ROUNDS: u32 = 9;

/// A measurement, and whether it meets its target. `None` if it cannot be made here.
type Finding = Option<(String, bool)>;
type Measure = fn() -> Finding;

fn count(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ordinarium"));
    command.arg("count").args(arguments.split(' '));
    command
}

fn output(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?} failed");
    String::from_utf8_lossy(&output.stdout).into_owned()
}

/// The least wall-clock time of several runs.
fn seconds<T>(runs: u32, mut work: impl FnMut() -> T) -> f64 {
    let timed = |_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed().as_secs_f64()
    };
    (0..runs).map(timed).fold(f64::INFINITY, f64::min)
}

/// The least time of each whole command. They take turns, so that a slow spell of the machine
/// does not fall on every run of one of them.
fn command_seconds<const N: usize>(commands: [String; N]) -> [f64; N] {
    let mut least = [f64::INFINITY; N];
    for _ in 0..ROUNDS {
        for (least, arguments) in least.iter_mut().zip(&commands) {
            *least = least.min(seconds(1, || output(&mut count(arguments))));
        }
    }
    least
}

fn row(genus: u32, threads: u32) -> String {
    format!("{genus} --threads {threads}")
}

fn against_peer() -> Finding {
    let peer = std::env::var_os("PEER").filter(|path| !path.is_empty())?;
    let mut printed = String::new();
    let theirs = seconds(1, || printed = output(Command::new(&peer).arg(PEER_GENUS.to_string())));
    let total: u128 = Job::row(PEER_GENUS).ok()?.count().iter().sum();
    assert!(printed.contains(&total.to_string()), "the peer printed {printed}, not {total}");
    let [ours] = command_seconds([row(PEER_GENUS, 1)]);
    let times = theirs / ours;
    Some((format!("{times:.0} times: {ours:.3} s against {theirs:.1} s"), times >= 100.0))
}

fn two_threads() -> Finding {
    std::thread::available_parallelism().ok().filter(|cores| cores.get() >= 2)?;
    let [one, two] = command_seconds([row(54, 1), row(54, 2)]);
    Some((format!("{:.2} times: {two:.3} s against {one:.3} s", one / two), one / two >= 1.8))
}

/// Linux's record of the most that the whole process held, two seconds into a row.
fn memory() -> Finding {
    let peak_kilobytes = |genus: u32| {
        let mut command = count(&row(genus, 1));
        let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().ok()?;
        std::thread::sleep(Duration::from_secs(2));
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id()));
        child.kill().and_then(|()| child.wait()).ok()?;
        status.ok()?.split_once("VmHWM:")?.1.split_whitespace().next()?.parse::<f64>().ok()
    };
    let [at_64, at_85] = [peak_kilobytes(64)? * 1024e-6, peak_kilobytes(85)? * 1024e-6];
    Some((format!("{at_64:.1} MB at genus 64, {at_85:.1} MB at 85"), at_64.max(at_85) < 50.0))
}

fn growth() -> Finding {
    let times: [_; 11] = command_seconds(std::array::from_fn(|index| row(44 + index as u32, 1)));
    let mean = (times[10] / times[0]).powf(0.1);
    let worst = times.windows(2).map(|pair| pair[1] / pair[0]).fold(0.0, f64::max);
    Some((format!("{mean:.2}-fold on average, {worst:.2}-fold at worst"), worst <= 1.5))
}

/// Only the counting is timed: starting up is the same for every shard, and would even them out.
fn shard_balance() -> Finding {
    let job = Job::row(50).ok()?;
    let mut times = Vec::new();
    for number in 1..=64 {
        let (plan, _) = Plan::new(&job).part(Part::new(number, 64).ok()?);
        times.push(seconds(5, || plan.count()));
    }
    let mean = times.iter().sum::<f64>() / 64.0;
    let ratio = times.into_iter().fold(0.0, f64::max) / mean;
    Some((format!("{ratio:.2} times the mean of {:.1} ms", 1e3 * mean), ratio <= 2.0))
}

fn main() -> ExitCode {
    // `cargo test --all-targets` runs this file too, unoptimised.
    if !std::env::args().any(|argument| argument == "--bench") {
        return ExitCode::SUCCESS;
    }
    let targets: [(&str, Measure); 5] = [
        ("Genus 44 on one thread, at least 100 times as fast as $PEER", against_peer),
        ("Genus 54 on two threads, at least 1.8 times as fast as on one", two_threads),
        ("One thread, under 50 MB", memory),
        ("From genus 44 to 54, at most 1.5-fold a genus", growth),
        ("The slowest of 64 shards of genus 50, at most twice the mean", shard_balance),
    ];
    let mut status = ExitCode::SUCCESS;
    for (target, measure) in targets {
        println!("{target}");
        match measure() {
            Some((figure, true)) => println!("    met: {figure}"),
            Some((figure, false)) => {
                println!("    MISSED: {figure}");
                status = ExitCode::FAILURE;
            }
            None => println!("    not measured here"),
        }
    }
    status
}
