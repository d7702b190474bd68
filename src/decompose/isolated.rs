//! The components at minimal primes. They are unique, so each is found the cheapest way.

use rayon::prelude::*;

use super::conditions::{is_complete_intersection_at, is_point_at};
use super::extract::extract;
use super::smooth::jacobian_proves_smooth;
use super::thickening::{Thickening, grow_to};
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::tuning::{ISOLATION_CHALLENGE, SMALLER_BASIS, THICKENED_DEGREE};

/// The components at all the minimal primes of one height, given those of smaller heights and a bound
/// on the sum of the components' degrees.
///
/// Once that bound is met, the components not yet looked at are known to be prime. That usually
/// spares those of high degree, which are also the least likely to be thick.
pub(super) fn isolated_components(
    ideal: &Ideal,
    primes: &[Ideal],
    earlier: &[&Ideal],
    bound: &Integer,
) -> Result<Vec<Ideal>> {
    let mut primaries: Vec<Ideal> =
        primes.iter().map(|prime| prime.lifted_to(ideal.ring())).collect::<Result<_>>()?;
    let surplus = bound - total_degree(&primaries)?;
    let (mut raced, mut thickened, mut thickenings) = (Vec::new(), Vec::new(), Vec::new());
    let (is_alone, mut thickened_bound) =
        (primes.len() == 1 && earlier.is_empty(), surplus.clone());
    for (index, prime) in primes.iter().enumerate() {
        let degree = prime.degree()?;
        let is_worth_testing = ideal.ring().ground.is_field() && degree > 2.into();
        if degree > surplus || is_worth_testing && jacobian_proves_smooth(ideal, prime)? {
            continue;
        }
        if is_alone || degree > 2.into() || prime.proper_height()? < prime.basis()?.len() {
            raced.push((prime.terms()?, index));
        } else {
            thickened.push(index);
            thickenings.push(Thickening::new(ideal, None, prime)?);
            thickened_bound += &degree;
        }
    }
    grow_to(&mut thickenings, &thickened_bound)?;
    let thick: Vec<Ideal> =
        thickenings.par_iter().map(Thickening::primary).collect::<Result<_>>()?;
    thickened.into_iter().zip(thick).for_each(|(index, primary)| primaries[index] = primary);

    raced.sort_unstable();
    for batch in raced.chunks(rayon::current_num_threads()) {
        let surplus = bound - total_degree(&primaries)?;
        let isolate = |&(_, index): &(usize, usize)| {
            let others =
                earlier.iter().copied().chain(&primes[..index]).chain(&primes[index + 1..]);
            let is_prime = primes[index].degree()? > surplus;
            if is_prime {
                Ok(primaries[index].clone())
            } else {
                isolate(ideal, &primes[index], &Vec::from_iter(others), &surplus)
            }
        };
        let thick: Vec<Ideal> = batch.par_iter().map(isolate).collect::<Result<_>>()?;
        batch.iter().zip(thick).for_each(|(&(_, index), primary)| primaries[index] = primary);
    }
    Ok(primaries)
}

fn total_degree(ideals: &[Ideal]) -> Result<Integer> {
    ideals.iter().map(Ideal::degree).sum()
}

/// One component, whose degree passes that of its prime by at most `surplus`.
///
/// Separators work on the whole ideal, and thickenings on the prime alone. The former usually win when
/// there is nothing to separate, or when the prime is much of the ideal and nothing needs extracting.
fn isolate(ideal: &Ideal, prime: &Ideal, others: &[&Ideal], surplus: &Integer) -> Result<Ideal> {
    let height = prime.proper_height()?;
    let is_large = !is_point_at(ideal, height)?
        && is_complete_intersection_at(ideal, height)
        && (prime.degree()? > THICKENED_DEGREE.into()
            || SMALLER_BASIS * prime.terms()? > ideal.terms()?);
    let prefers_separators = others.is_empty() || is_large;
    let (own, prime, others) =
        (ideal.clone(), prime.clone(), Vec::from_iter(others.iter().copied().cloned()));
    let bound = surplus + &prime.degree()?;
    let method = move |separates: bool, control: &Control| {
        let (ideal, prime) = (own.with_control(control), prime.with_control(control));
        if separates {
            return extract(&ideal, &prime, &others);
        }
        let mut thickening = [Thickening::new(&ideal, None, &prime)?];
        grow_to(&mut thickening, &bound)?;
        thickening[0].primary()
    };
    ideal.ring().control.either(ISOLATION_CHALLENGE, prefers_separators, method)
}
