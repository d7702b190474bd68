//! The command line's grammar and help.

use std::path::PathBuf;

use clap::{Args, CommandFactory, FromArgMatches, Parser, Subcommand, ValueEnum, ValueHint};
use primdecz::BlockOrder;

use crate::options::Options;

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
Other rings: ZZ/12[x], GF(8)[x], QQ[a]/(a^2 + 1)[x], QQ(t)[x], ZZ[x, y]/(x*y).
A submodule of ZZ[x, y]^2 has generators such as [x, 2*y].
Singular and Macaulay2 scripts, SymbolicData's XML and msolve's files are read too.

Exit status: 0 done, 1 out of memory, failed verification or internal failure,
2 bad input or usage, 3 time limit, 130 interrupted.";

/// Primary decomposition of polynomial ideals and modules over ZZ, ZZ/n, QQ, GF(q) and their extensions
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

#[derive(Subcommand)]
#[command(defer = true)]
pub enum Command {
    /// An irredundant primary decomposition, each component with its prime
    #[command(after_help = "Examples:\n  primdecz decompose -e '9, 3*x, 3*y'\n  \
        primdecz decompose --prime 3 --format json ideal.txt > 3.json")]
    Decompose {
        #[command(flatten)]
        ideal: IdealAndForm,
        /// Only the components of characteristic P: a prime, or 0
        #[arg(long, value_name = "P")]
        prime: Option<String>,
        /// Check the result from the definition before printing it
        #[arg(long, conflicts_with = "prime")]
        verify: bool,
        /// A table of dimensions, degrees and multiplicities in place of the components
        #[arg(long)]
        summary: bool,
        /// Keep each finished characteristic in this directory, and take up those that are there
        #[arg(long, value_name = "DIR", conflicts_with = "prime", value_hint = ValueHint::DirPath)]
        checkpoint: Option<PathBuf>,
    },
    /// The minimal primes
    #[command(after_help = "Examples:\n  primdecz minimal-primes -e '4*x, x*y'\n  \
        primdecz minimal-primes --absolute --ring QQ -e 'x^2 + y^2'")]
    MinimalPrimes {
        #[command(flatten)]
        ideal: IdealAndForm,
        /// For each prime, one component over the algebraic closure and the number of its conjugates
        #[arg(long)]
        absolute: bool,
    },
    /// The associated primes, embedded ones included
    #[command(after_help = "Example:\n  primdecz associated-primes -e 'x^2, 2*x'")]
    AssociatedPrimes(IdealAndForm),
    /// The annihilator of the quotient by a submodule
    #[command(after_help = "Example:\n  primdecz annihilator -e '[x, 2], [0, 6]'")]
    Annihilator(Ideals),
    /// The radical
    #[command(after_help = "Example:\n  primdecz radical -e '12, x^2'")]
    Radical(IdealAndForm),
    /// The intersection of the components of the largest dimension
    #[command(
        alias = "equidimensional",
        after_help = "Example:\n  primdecz equidimensional-part -e '9, 3*x'"
    )]
    EquidimensionalPart(IdealAndForm),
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
        /// degrevlex, lex, 'weighted(2, 3, 1)', or blocks such as 'lex(2), degrevlex'; the ring's first variable is the largest
        #[arg(long, default_value = "degrevlex")]
        order: BlockOrder,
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
    /// Whether a polynomial lies in the ideal, or a vector in the submodule
    #[command(after_help = "Example:\n  primdecz member --poly '6*x + 4' -e '4, 2*x'")]
    Member {
        #[command(flatten)]
        operands: IdealAndPolynomial,
        /// Also write a member in terms of the given generators
        #[arg(long)]
        cofactors: bool,
    },
    /// The relations among the given generators
    #[command(after_help = "Example:\n  primdecz syzygies -e '6, 4*x'")]
    Syzygies(Ideals),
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
    /// Print the library that calls this program from Singular or Macaulay2
    #[command(after_help = "Example:\n  primdecz binding singular > primdecz.lib")]
    Binding {
        /// The system
        system: System,
    },
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(primdecz completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Clone, Copy, ValueEnum)]
pub enum System {
    Singular,
    #[value(alias = "m2")]
    Macaulay2,
}

#[derive(Args)]
pub struct Ideals {
    /// A file with an ideal or a submodule; - is standard input
    #[arg(id = FILES, value_name = "FILE", value_hint = ValueHint::FilePath)]
    files: Vec<PathBuf>,
    /// An ideal or a submodule as a list of generators, in place of a file
    #[arg(id = LISTS, short = 'e', long = "ideal", value_name = "GENERATORS", allow_hyphen_values = true)]
    lists: Vec<String>,
    /// The ring, such as QQ, 'GF(7)[x, y]' or 'ZZ[x]^2' [default: the file's, or ZZ in the variables that occur]
    #[arg(long, short)]
    pub ring: Option<String>,
}

#[derive(Args)]
pub struct IdealAndForm {
    #[command(flatten)]
    pub ideal: Ideals,
    /// Give each ideal of the result by short generators in place of its reduced basis
    #[arg(long)]
    pub generators: bool,
}

#[derive(Args)]
pub struct IdealAndPolynomial {
    #[command(flatten)]
    pub ideal: Ideals,
    /// The polynomial, or the vector
    #[arg(long, short, alias = "vector", value_name = "POLYNOMIAL", allow_hyphen_values = true)]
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
