//! The options that every command takes.

use std::time::Duration;

use clap::{Args, ValueEnum};
use primdecz::Format;

#[derive(Args, Clone)]
#[command(next_help_heading = "Options of every command")]
pub struct Options {
    /// The form of the result
    #[arg(long, short, global = true, value_enum, default_value = "text")]
    pub format: FormatName,
    /// The number of threads [default: one for each core]
    #[arg(long, short = 'j', global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
    /// Give up after this long, with exit status 3
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub timeout: Option<Duration>,
    /// Give up when the run holds more memory than this, such as 100M or 8G, with exit status 1
    #[arg(long, global = true, value_name = "SIZE", value_parser = bytes, allow_hyphen_values = true)]
    pub max_memory: Option<u64>,
    /// A known factor of an integer that is too hard to factor; may be repeated
    #[arg(long, global = true, value_name = "N")]
    pub hint_factor: Vec<String>,
    /// Show the time spent in each phase
    #[arg(long, short, global = true)]
    pub verbose: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum FormatName {
    Text,
    Json,
    Singular,
    #[value(alias = "m2")]
    Macaulay2,
    Latex,
    Dot,
}

impl From<FormatName> for Format {
    fn from(name: FormatName) -> Self {
        match name {
            // A diagram is no document, and is drawn before this matters.
            FormatName::Text | FormatName::Dot => Self::Text,
            FormatName::Json => Self::Json,
            FormatName::Singular => Self::Singular,
            FormatName::Macaulay2 => Self::Macaulay2,
            FormatName::Latex => Self::Latex,
        }
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("expected a positive number of seconds")
}

/// A number, then optionally K, M, G or T for a power of 1024, then optionally B or iB.
fn bytes(text: &str) -> Result<u64, &'static str> {
    let number = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let power = match &*text[number.len()..].to_ascii_uppercase() {
        "" | "B" => Some(0),
        "K" | "KB" | "KIB" => Some(1),
        "M" | "MB" | "MIB" => Some(2),
        "G" | "GB" | "GIB" => Some(3),
        "T" | "TB" | "TIB" => Some(4),
        _ => None,
    };
    let size = number.trim_end().parse().ok().zip(power);
    size.map(|(number, power): (f64, _)| (number * 1024_f64.powi(power)) as u64)
        .filter(|&bytes| bytes > 0)
        .ok_or("expected a size such as 100M or 8G")
}
