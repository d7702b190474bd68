//! Measures whole processes, with GNU `time` and `timeout`.

use std::io;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Instant;

pub const PRIMDECZ: &str = env!("CARGO_BIN_EXE_primdecz");

pub struct Measurement {
    pub seconds: f64,
    pub megabytes: f64,
    /// The standard output; `None` if the process was stopped at its limit.
    pub output: Option<String>,
}

pub fn is_installed(program: &str) -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    std::env::split_paths(&path).any(|directory| directory.join(program).is_file())
}

/// Writes a scratch file, and gives its path.
pub fn scratch(name: &str, text: &str) -> io::Result<String> {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, text)?;
    Ok(path.display().to_string())
}

/// The seconds that a command takes, and whether it succeeds. Failing before the `limit` is an error.
fn timed(wrappers: &[&str], command: &[&str], output: &str, limit: f64) -> io::Result<(f64, bool)> {
    let line = [wrappers, command].concat();
    let mut process = Command::new(line[0]);
    process.args(&line[1..]).stdin(Stdio::null()).stdout(std::fs::File::create(output)?);
    let start = Instant::now();
    let status = process.status()?;
    let seconds = start.elapsed().as_secs_f64();
    if !status.success() && seconds < limit {
        return Err(io::Error::other(format!("{} failed: {status}", command[0])));
    }
    Ok((seconds, status.success()))
}

/// One run of at most `limit` seconds. The time includes starting the two wrappers.
pub fn once(command: &[&str], limit: f64) -> io::Result<Measurement> {
    let (report, results) = (scratch("memory", "")?, scratch("output", "")?);
    let wrappers = [
        "timeout",
        "--signal=KILL",
        &limit.to_string(),
        "time",
        "--format=%M",
        "--output",
        &report,
    ];
    let (seconds, is_done) = timed(&wrappers, command, &results, limit)?;
    let kibibytes: f64 = std::fs::read_to_string(report)?.trim().parse().unwrap_or(f64::NAN);
    let output = is_done.then(|| std::fs::read_to_string(results)).transpose()?;
    Ok(Measurement { seconds, megabytes: kibibytes * 1.024e-3, output })
}

/// One run for the memory and the output, with the median time of five more, or of as many as fill two seconds.
/// Those have no wrappers, which take milliseconds to start.
pub fn median(command: &[&str]) -> io::Result<Measurement> {
    let (first, results) = (once(command, 3600.0)?, scratch("output", "")?);
    let mut times = Vec::new();
    while times.len() < 5 || times.iter().sum::<f64>() < 2.0 {
        times.push(timed(&[], command, &results, f64::INFINITY)?.0);
    }
    times.sort_by(f64::total_cmp);
    Ok(Measurement { seconds: times[times.len() / 2], ..first })
}
