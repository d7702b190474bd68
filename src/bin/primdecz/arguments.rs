//! The command line's grammar and help.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, CommandFactory, FromArgMatches, Parser, Subcommand, ValueEnum, ValueHint};
use primdecz::{Format, MonomialOrder};

const EXAMPLES: &str = "\
Examples:
  primdecz decompose -e '9, 3*x, 3*y'
  primdecz decompose --verify --format json ideal.txt > result.json
  primdecz minimal-primes --ring 'GF(7)' script.sing
  primdecz groebner --order lex --ring QQ -e 'x^2 - 2*y, x*y - 1'
  primdecz saturate ideal.txt -e 2

A file holds a ring, then generators:
  ZZ[x, y]
  9, 3*x, 3*y
Singular and Macaulay2 scripts, SymbolicData's XML and msolve's files are read too.

Exit status: 0 done, 1 internal failure or failed verification, 2 bad input or usage,
3 time limit, 130 interrupted.";

/// Primary decomposition of polynomial ideals over ZZ, ZZ/n, QQ and GF(p)
#[derive(Parser)]
#[command(name = "primdecz", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub options: Options,
    /// The files and `-e` lists in the order in which they were given.
    #[arg(skip)]
    pub operands: Vec<Operand>,
}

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
    /// A known factor of an integer that is too hard to factor; may be repeated
    #[arg(long, global = true, value_name = "N")]
    pub hint_factor: Vec<String>,
    /// Show the time spent in each phase
    #[arg(long, short, global = true)]
    pub verbose: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// An irredundant primary decomposition, each component with its prime
    #[command(after_help = "Examples:\n  primdecz decompose -e '9, 3*x, 3*y'\n  \
        primdecz decompose --prime 3 --format json ideal.txt > 3.json")]
    Decompose {
        #[command(flatten)]
        ideal: Ideals,
        /// Only the components of characteristic P: a prime, or 0
        #[arg(long, value_name = "P")]
        prime: Option<String>,
        /// Check the result from the definition before printing it
        #[arg(long, conflicts_with = "prime")]
        verify: bool,
    },
    /// The minimal primes
    #[command(after_help = "Example:\n  primdecz minimal-primes -e '4*x, x*y'")]
    MinimalPrimes(Ideals),
    /// The associated primes, embedded ones included
    #[command(after_help = "Example:\n  primdecz associated-primes -e 'x^2, 2*x'")]
    AssociatedPrimes(Ideals),
    /// The radical
    #[command(after_help = "Example:\n  primdecz radical -e '12, x^2'")]
    Radical(Ideals),
    /// The intersection of the components of the largest dimension
    #[command(
        alias = "equidimensional",
        after_help = "Example:\n  primdecz equidimensional-part -e '9, 3*x'"
    )]
    EquidimensionalPart(Ideals),
    /// The least height of a prime that contains the ideal
    #[command(after_help = "Example:\n  primdecz height -e '2, x'")]
    Height(Ideals),
    /// The Krull dimension of the ring modulo the ideal
    #[command(after_help = "Example:\n  primdecz dimension -e 'x*y'")]
    Dimension(Ideals),
    /// Whether the ideal is prime
    #[command(after_help = "Example:\n  primdecz is-prime -e '3, x^2 + 1'")]
    IsPrime(Ideals),
    /// Whether the ideal is primary
    #[command(after_help = "Example:\n  primdecz is-primary -e '4, x^2'")]
    IsPrimary(Ideals),
    /// The characteristics at which the ideal has components
    #[command(after_help = "Example:\n  primdecz characteristics -e '12*x'")]
    Characteristics(Ideals),
    /// The reduced Gröbner basis; strong over ZZ and ZZ/n
    #[command(
        after_help = "Example:\n  primdecz groebner --order lex --ring QQ -e 'x^2 - 2*y, x*y - 1'"
    )]
    Groebner {
        #[command(flatten)]
        ideal: Ideals,
        /// The monomial order; the ring's first variable is the largest
        #[arg(long, value_enum, default_value = "degrevlex")]
        order: OrderName,
    },
    /// The intersection of two or more ideals
    #[command(alias = "intersection", after_help = "Example:\n  primdecz intersect -e '4, x' -e 6")]
    Intersect(Ideals),
    /// The quotient I : J of the first ideal by the second
    #[command(after_help = "Example:\n  primdecz quotient -e '9, 3*x, 3*y' -e 3")]
    Quotient(Ideals),
    /// The saturation of the first ideal by the second, with its exponent
    #[command(
        alias = "saturation",
        after_help = "Example:\n  primdecz saturate -e '8*x, 2*y' -e 2"
    )]
    Saturate(Ideals),
    /// The elements that are free of some variables
    #[command(after_help = "Example:\n  primdecz eliminate --variables t -e 'x - t^2, y - t^3'")]
    Eliminate {
        #[command(flatten)]
        ideal: Ideals,
        /// The variables to eliminate, separated by commas
        #[arg(long, value_name = "LIST")]
        variables: String,
    },
    /// Whether a polynomial lies in the ideal
    #[command(after_help = "Example:\n  primdecz member --poly '6*x + 4' -e '4, 2*x'")]
    Member(IdealAndPolynomial),
    /// The remainder of a polynomial by the ideal's degrevlex basis
    #[command(after_help = "Example:\n  primdecz normal-form --poly 'x^3' -e 'x^2 - 2'")]
    NormalForm(IdealAndPolynomial),
    /// Check a stored decomposition from the definition
    #[command(
        after_help = "Example:\n  primdecz decompose --format json -e '9, 3*x' | primdecz verify -"
    )]
    Verify {
        /// What `decompose --format json` wrote; - is standard input
        #[arg(value_name = "RESULT.json", value_hint = ValueHint::FilePath)]
        result: PathBuf,
    },
    /// Join the results of `decompose --prime` into that of a whole run
    #[command(after_help = "Example:\n  primdecz merge --format json parts/*.json")]
    Merge {
        /// One result in JSON for each characteristic
        #[arg(required = true, value_name = "PART.json", value_hint = ValueHint::FilePath)]
        parts: Vec<PathBuf>,
    },
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(primdecz completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct Ideals {
    /// A file with an ideal; - is standard input
    #[arg(id = FILES, value_name = "FILE", value_hint = ValueHint::FilePath)]
    files: Vec<PathBuf>,
    /// An ideal as a list of generators, in place of a file
    #[arg(id = LISTS, short = 'e', long = "ideal", value_name = "GENERATORS", allow_hyphen_values = true)]
    lists: Vec<String>,
    /// The ring, such as QQ or 'GF(7)[x, y]' [default: the file's, or ZZ in the variables that occur]
    #[arg(long, short)]
    pub ring: Option<String>,
}

#[derive(Args)]
pub struct IdealAndPolynomial {
    #[command(flatten)]
    pub ideal: Ideals,
    /// The polynomial
    #[arg(long, short, value_name = "POLYNOMIAL", allow_hyphen_values = true)]
    pub poly: String,
}

const FILES: &str = "files";
const LISTS: &str = "lists";

pub enum Operand {
    File(PathBuf),
    List(String),
}

impl Arguments {
    /// Exits with status 2 on bad usage.
    pub fn from_command_line() -> Self {
        let matches = Self::command().get_matches();
        let mut arguments = Self::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
        if let Some((_, matches)) = matches.subcommand() {
            let mut operands = Vec::new();
            if let Ok(Some(files)) = matches.try_get_many(FILES) {
                operands.extend(
                    matches
                        .indices_of(FILES)
                        .into_iter()
                        .flatten()
                        .zip(files.cloned().map(Operand::File)),
                );
            }
            if let Ok(Some(lists)) = matches.try_get_many(LISTS) {
                operands.extend(
                    matches
                        .indices_of(LISTS)
                        .into_iter()
                        .flatten()
                        .zip(lists.cloned().map(Operand::List)),
                );
            }
            operands.sort_by_key(|&(position, _)| position);
            arguments.operands = operands.into_iter().map(|(_, operand)| operand).collect();
        }
        arguments
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FormatName {
    Text,
    Json,
    Singular,
    #[value(alias = "m2")]
    Macaulay2,
    Latex,
}

impl From<FormatName> for Format {
    fn from(name: FormatName) -> Self {
        match name {
            FormatName::Text => Self::Text,
            FormatName::Json => Self::Json,
            FormatName::Singular => Self::Singular,
            FormatName::Macaulay2 => Self::Macaulay2,
            FormatName::Latex => Self::Latex,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum OrderName {
    #[value(alias = "grevlex")]
    Degrevlex,
    Lex,
}

impl From<OrderName> for MonomialOrder {
    fn from(name: OrderName) -> Self {
        match name {
            OrderName::Degrevlex => Self::Degrevlex,
            OrderName::Lex => Self::Lex,
        }
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("expected a positive number of seconds")
}
