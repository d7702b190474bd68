//! The Jacobian criterion, tried at a point.

use crate::error::Result;
use crate::ideal::Ideal;
use crate::poly::{Ground, Poly};
use crate::rational::good_primes;
use crate::tuning::JACOBIAN_POINTS;

/// Whether an ideal over a field is shown to be smooth along a minimal prime, which is then its own
/// component. A `false` proves nothing.
///
/// It is enough that a Jacobian minor, as large as the height, lies outside some ideal over the prime.
pub(super) fn jacobian_proves_smooth(ideal: &Ideal, prime: &Ideal) -> Result<bool> {
    let _phase = tracing::info_span!("test smoothness").entered();
    let (basis, height) = (prime.basis()?, prime.height()?.unwrap_or(0));
    let mut ring = ideal.ring().clone();
    if ring.ground == Ground::Rationals {
        let Some(word) = good_primes(basis).next() else { return Ok(false) };
        ring = word.field(&ring);
    }
    let independent = prime.independent_set()?.unwrap_or_default();
    for seed in 0..JACOBIAN_POINTS {
        let mut random = fastrand::Rng::with_seed(seed);
        let values: Vec<(usize, Poly)> =
            independent.iter().map(|&u| (u, ring.constant(random.u32(..).into()))).collect();
        let specialize = |f: &Poly| {
            values.iter().try_fold(ring.image(f.clone()), |f, (u, value)| {
                ring.substitute(&f, *u, value, &ring.one())
            })
        };
        let point = Ideal::new(&ring, basis.iter().map(specialize).collect::<Result<_>>()?);
        let gradient = |f: &Poly| -> Result<Vec<Poly>> {
            (0..ring.variables).map(|variable| specialize(&f.derivative(variable))).collect()
        };
        let jacobian: Vec<Vec<Poly>> =
            ideal.generators().iter().map(gradient).collect::<Result<_>>()?;
        if point.has_rank(jacobian, height)? {
            return Ok(true);
        }
    }
    Ok(false)
}
