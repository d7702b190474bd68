//! The components at minimal primes. They are unique, so each is found the cheapest way.

use rayon::prelude::*;

use super::extract::extract;
use super::smooth::is_plainly_smooth;
use super::thickening::{Thickening, grow_to};
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;

/// The components at all the minimal primes of one height, given those of smaller heights and a bound
/// on the sum of the components' degrees.
///
/// Once that bound is met, the components not yet looked at are known to be prime. That usually
/// spares the intricate ones, which are also the least likely to be thick.
pub(super) fn isolated_components(
    ideal: &Ideal,
    primes: &[Ideal],
    earlier: &[&Ideal],
    bound: &Integer,
) -> Result<Vec<Ideal>> {
    let mut primaries: Vec<Ideal> =
        primes.iter().map(|prime| prime.lifted_to(ideal.ring())).collect::<Result<_>>()?;
    let surplus = bound - total_degree(&primaries)?;
    let (mut separated, mut thickened, mut thickenings) = (Vec::new(), Vec::new(), Vec::new());
    let mut thickened_bound = surplus.clone();
    for (index, prime) in primes.iter().enumerate() {
        let degree = prime.degree()?;
        let is_worth_testing = ideal.ring().ground.is_field() && degree > 2.into();
        if degree > surplus || is_worth_testing && is_plainly_smooth(ideal, prime)? {
            continue;
        }
        if suits_separators(ideal, prime, primes.len() == 1 && earlier.is_empty())? {
            separated.push((prime.terms()?, index));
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

    separated.sort_unstable();
    for batch in separated.chunks(rayon::current_num_threads()) {
        if total_degree(&primaries)? == *bound {
            break;
        }
        let separate = |&(_, index): &(usize, usize)| {
            let others =
                earlier.iter().copied().chain(&primes[..index]).chain(&primes[index + 1..]);
            extract(ideal, &primes[index], &Vec::from_iter(others))
        };
        let thick: Vec<Ideal> = batch.par_iter().map(separate).collect::<Result<_>>()?;
        batch.iter().zip(thick).for_each(|(&(_, index), primary)| primaries[index] = primary);
    }
    Ok(primaries)
}

fn total_degree(ideals: &[Ideal]) -> Result<Integer> {
    ideals.iter().map(Ideal::degree).sum()
}

/// Separators work on the whole ideal, and thickenings on the prime alone. The former win when there
/// is nothing to separate, or when the prime is intricate and nothing needs extracting afterwards.
fn suits_separators(ideal: &Ideal, prime: &Ideal, is_alone: bool) -> Result<bool> {
    let height = prime.height()?;
    let is_regular = height == Some(ideal.generators().len());
    if height == Some(ideal.used_variables()?.len()) {
        return Ok(is_alone);
    }
    let is_simple = height == Some(prime.basis()?.len()) && prime.degree()? <= 2.into();
    Ok(if is_simple { is_alone && is_regular } else { is_alone || is_regular })
}
