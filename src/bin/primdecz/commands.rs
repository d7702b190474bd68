//! Each command as a call of the library.

use std::convert::Infallible;

use clap::CommandFactory;
use primdecz::internal::{Answer, variables_of_list};
use primdecz::{Control, Decomposition, Format, Ideal, MonomialOrder};

use crate::arguments::{Arguments, Command};
use crate::failure::Failure;
use crate::input::Inputs;
use crate::session::Session;

/// Returns only on failure.
pub fn run(
    arguments: &Arguments,
    session: &Session,
    control: &Control,
) -> Result<Infallible, Failure> {
    let inputs = Inputs { operands: &arguments.operands, control };
    let format = Format::from(arguments.options.format);
    let answer =
        |ideal: &Ideal, answer: Answer<'_>| session.finish(answer.display(ideal.ring(), format));
    let basis = |ideal: Ideal| {
        session.finish(ideal.groebner_basis(MonomialOrder::Degrevlex)?.display(format))
    };
    let about_one = |ideals, question: fn(&Ideal) -> primdecz::Result<Answer<'static>>| {
        let ideal = inputs.one(ideals)?;
        answer(&ideal, question(&ideal)?)
    };
    match &arguments.command {
        Command::Decompose { ideal, prime, verify } => {
            let ideal = inputs.one(ideal)?;
            let decomposition = match prime {
                Some(prime) => ideal.components_above(prime)?,
                None => ideal.primary_decomposition()?,
            };
            if *verify {
                decomposition.verify()?;
                session.note("verified");
            }
            session.finish(decomposition.display(format))
        }
        Command::MinimalPrimes(ideal) => {
            let ideal = inputs.one(ideal)?;
            answer(&ideal, Answer::Primes(&ideal.minimal_primes()?))
        }
        Command::AssociatedPrimes(ideal) => {
            let ideal = inputs.one(ideal)?;
            answer(&ideal, Answer::Primes(&ideal.associated_primes()?))
        }
        Command::Radical(ideal) => basis(inputs.one(ideal)?.radical()?),
        Command::EquidimensionalPart(ideal) => basis(inputs.one(ideal)?.equidimensional_part()?),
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
            let ideal = inputs.one(ideal)?;
            answer(&ideal, Answer::Characteristics(&ideal.characteristics()?))
        }
        Command::Groebner { ideal, order } => {
            session.finish(inputs.one(ideal)?.groebner_basis((*order).into())?.display(format))
        }
        Command::Intersect(ideals) => {
            let ideals = inputs.two_or_more(ideals)?;
            basis(
                ideals[1..]
                    .iter()
                    .try_fold(ideals[0].clone(), |meet, ideal| meet.intersection(ideal))?,
            )
        }
        Command::Quotient(ideals) => {
            let (ideal, divisor) = inputs.two(ideals)?;
            basis(ideal.quotient(&divisor)?)
        }
        Command::Saturate(ideals) => {
            let (ideal, divisor) = inputs.two(ideals)?;
            let (saturation, exponent) = ideal.saturation(&divisor)?;
            answer(&ideal, Answer::Saturation(&saturation, exponent))
        }
        Command::Eliminate { ideal, variables } => {
            let variables = variables_of_list(variables).map_err(Failure::about("--variables"))?;
            basis(inputs.one(ideal)?.eliminate(variables)?)
        }
        Command::Member(operands) => {
            let (ideal, polynomial) = inputs.with_polynomial(operands)?;
            answer(&ideal, Answer::Truth("member", ideal.contains(&polynomial)?))
        }
        Command::NormalForm(operands) => {
            let (ideal, polynomial) = inputs.with_polynomial(operands)?;
            answer(&ideal, Answer::NormalForm(&ideal.normal_form(&polynomial)?))
        }
        Command::Verify { result } => {
            let decomposition = inputs.stored(result)?;
            decomposition.verify()?;
            match format {
                Format::Text => session.finish("verified\n"),
                _ => answer(decomposition.ideal(), Answer::Truth("verified", true)),
            }
        }
        Command::Merge { parts } => {
            let parts =
                parts.iter().map(|part| inputs.stored(part)).collect::<Result<Vec<_>, _>>()?;
            session.finish(Decomposition::merge(parts)?.display(format))
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "primdecz", &mut script);
            session.finish(String::from_utf8_lossy(&script))
        }
    }
}
