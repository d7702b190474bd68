//! Each command as a call of the library.

use std::convert::Infallible;
use std::path::PathBuf;

use clap::CommandFactory;
use primdecz::internal::{Answer, as_ideal, as_submodule, diagram_of_primes, variables_of_list};
use primdecz::{Control, Decomposition, Format, Ideal, MonomialOrder};

use crate::arguments::{Arguments, Command, IdealAndForm, System};
use crate::checkpoint;
use crate::failure::{BAD_INPUT, Failure};
use crate::input::Inputs;
use crate::options::FormatName;
use crate::session::Session;

/// Returns only on failure.
pub fn run(
    arguments: &Arguments,
    session: &Session,
    control: &Control,
) -> Result<Infallible, Failure> {
    let inputs = Inputs { arguments, control };
    let one = |ideals| reading(|| inputs.one(ideals));
    let in_form = |operand: &IdealAndForm| {
        let ideal = reading(|| inputs.one(&operand.ideal))?;
        Ok::<_, Failure>(if operand.generators { ideal.with_short_generators() } else { ideal })
    };
    let stored = |path: &PathBuf| reading(|| inputs.stored(path));
    let format = Format::from(arguments.options.format);
    let answer = |ideal: &Ideal, answer: Answer<'_>| session.finish(answer.display(ideal, format));
    let basis = |ideal: Ideal| {
        session.finish(ideal.groebner_basis(MonomialOrder::Degrevlex)?.display(format))
    };
    let derived = |operand: &IdealAndForm, operation: fn(&Ideal) -> primdecz::Result<Ideal>| {
        let result = operation(&in_form(operand)?)?;
        if operand.generators { answer(&result, Answer::Short(&result)) } else { basis(result) }
    };
    let about_one = |ideals, question: fn(&Ideal) -> primdecz::Result<Answer<'static>>| {
        let ideal = one(ideals)?;
        answer(&ideal, question(&ideal)?)
    };
    let is_drawn = is_drawn(arguments)?;
    let components = |decomposition: Decomposition| match is_drawn {
        true => session.finish(decomposition.diagram()?),
        false => session.finish(decomposition.display(format)),
    };
    let primes = |operand: &IdealAndForm, find: fn(&Ideal) -> primdecz::Result<Vec<Ideal>>| {
        let ideal = in_form(operand)?;
        match is_drawn {
            true => session.finish(diagram_of_primes(ideal.ring(), &find(&ideal)?)?),
            false => answer(&ideal, Answer::Primes(&find(&ideal)?)),
        }
    };
    match &arguments.command {
        Command::Decompose { ideal, prime, verify, summary, checkpoint } => {
            let ideal = in_form(ideal)?;
            let decomposition = match (prime, checkpoint) {
                (Some(prime), _) => ideal.components_above(prime)?,
                (None, Some(directory)) => checkpoint::decompose(&ideal, directory, session)?,
                (None, None) => ideal.primary_decomposition()?,
            };
            if *verify {
                decomposition.verify()?;
                session.note("verified");
            }
            if *summary {
                session.finish(decomposition.summary()?)
            } else {
                components(decomposition)
            }
        }
        Command::MinimalPrimes { ideal, absolute: false } => primes(ideal, Ideal::minimal_primes),
        Command::MinimalPrimes { ideal, absolute: true } => {
            let ideal = in_form(ideal)?;
            answer(&ideal, Answer::AbsolutePrimes(&ideal.absolute_primes()?))
        }
        Command::AssociatedPrimes(ideal) => primes(ideal, Ideal::associated_primes),
        Command::Annihilator(ideal) => basis(as_submodule(&one(ideal)?).annihilator()?),
        Command::Syzygies(ideal) => basis(as_ideal(one(ideal)?.syzygies()?)),
        Command::Radical(ideal) => derived(ideal, Ideal::radical),
        Command::EquidimensionalPart(ideal) => derived(ideal, Ideal::equidimensional_part),
        Command::Height(ideal) => {
            about_one(ideal, |ideal| Ok(Answer::Count("height", ideal.height()?)))
        }
        Command::Dimension(ideal) => {
            about_one(ideal, |ideal| Ok(Answer::Count("dimension", ideal.dimension()?)))
        }
        Command::IsPrime(ideal) => {
            about_one(ideal, |ideal| Ok(Answer::Truth("is_prime", ideal.is_prime()?)))
        }
        Command::IsPrimary(ideal) => {
            about_one(ideal, |ideal| Ok(Answer::Truth("is_primary", ideal.is_primary()?)))
        }
        Command::Characteristics(ideal) => {
            let ideal = one(ideal)?;
            answer(&ideal, Answer::Characteristics(&ideal.characteristics()?))
        }
        Command::Groebner { ideal, order } => {
            session.finish(one(ideal)?.groebner_basis_in(order)?.display(format))
        }
        Command::Intersect(ideals) => {
            let ideals = reading(|| inputs.two_or_more(ideals))?;
            basis(
                ideals[1..]
                    .iter()
                    .try_fold(ideals[0].clone(), |meet, ideal| meet.intersection(ideal))?,
            )
        }
        Command::Quotient(ideals) => {
            let (ideal, divisor) = reading(|| inputs.two(ideals))?;
            basis(ideal.quotient(&divisor)?)
        }
        Command::Saturate(ideals) => {
            let (ideal, divisor) = reading(|| inputs.two(ideals))?;
            let (saturation, exponent) = ideal.saturation(&divisor)?;
            answer(&ideal, Answer::Saturation(&saturation, exponent))
        }
        Command::Eliminate { ideal, variables } => {
            let variables = variables_of_list(variables).map_err(Failure::about("--variables"))?;
            basis(one(ideal)?.eliminate(variables)?)
        }
        Command::Member { operands, cofactors } => {
            let (ideal, element) = reading(|| inputs.with_polynomial(operands))?;
            match cofactors {
                true => answer(
                    &ideal,
                    Answer::Cofactors(as_submodule(&ideal).cofactors(&element)?.as_deref()),
                ),
                false => answer(
                    &ideal,
                    Answer::Truth("member", as_submodule(&ideal).contains(&element)?),
                ),
            }
        }
        Command::NormalForm(operands) => {
            let (ideal, element) = reading(|| inputs.with_polynomial(operands))?;
            answer(&ideal, Answer::NormalForm(&as_submodule(&ideal).normal_form(&element)?))
        }
        Command::Verify { result } => {
            let decomposition = stored(result)?;
            decomposition.verify()?;
            match format {
                Format::Text => session.finish("verified\n"),
                _ => answer(decomposition.ideal(), Answer::Truth("verified", true)),
            }
        }
        Command::Merge { parts } => {
            let parts = parts.iter().map(stored).collect::<Result<Vec<_>, _>>()?;
            components(Decomposition::merge(parts)?)
        }
        Command::Binding { system } => session.finish(match system {
            System::Singular => include_str!("../../../bindings/singular/primdecz.lib"),
            System::Macaulay2 => include_str!("../../../bindings/macaulay2/Primdecz.m2"),
        }),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "primdecz", &mut script);
            session.finish(String::from_utf8_lossy(&script))
        }
    }
}

/// Whether the result is a diagram of primes. It refuses a format that the command lacks.
fn is_drawn(arguments: &Arguments) -> Result<bool, Failure> {
    match arguments.command {
        Command::Decompose { summary: true, .. }
            if arguments.options.format != FormatName::Text =>
        {
            Err(Failure::new(
                BAD_INPUT,
                "--summary is a table, and has no other --format".to_owned(),
            ))
        }
        _ if arguments.options.format != FormatName::Dot => Ok(false),
        Command::Decompose { .. }
        | Command::MinimalPrimes { absolute: false, .. }
        | Command::AssociatedPrimes(_)
        | Command::Merge { .. } => Ok(true),
        _ => {
            let commands = "decompose, associated-primes, minimal-primes and merge";
            Err(Failure::new(
                BAD_INPUT,
                format!("--format dot draws primes, and is for {commands}"),
            ))
        }
    }
}

/// The phase includes waiting for the input.
fn reading<T>(read: impl FnOnce() -> T) -> T {
    tracing::info_span!("read input").in_scope(read)
}
