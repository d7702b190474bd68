//! The Jacobian criterion, tried at a point.

use crate::error::Result;
use crate::groebner::Divider;
use crate::ideal::Ideal;
use crate::poly::{Ground, Poly, PolyRing};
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
        let mut divider = point.divider()?;
        let mut gradient = |f: &Poly| -> Result<Vec<Poly>> {
            (0..ring.variables)
                .map(|variable| divider.remainder(&specialize(&f.derivative(variable))?))
                .collect()
        };
        let jacobian: Vec<Vec<Poly>> =
            ideal.generators().iter().map(&mut gradient).collect::<Result<_>>()?;
        if has_rank(&ring, &mut divider, jacobian, height)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Eliminates without dividing. Each pivot is then a multiple of a minor, which so is not zero either.
fn has_rank(
    ring: &PolyRing,
    divider: &mut Divider<'_>,
    mut rows: Vec<Vec<Poly>>,
    rank: usize,
) -> Result<bool> {
    for _ in 0..rank {
        let entries = rows
            .iter()
            .enumerate()
            .flat_map(|(i, row)| row.iter().enumerate().map(move |(j, f)| (f.len(), i, j)));
        let Some((_, row, column)) = entries.filter(|&(terms, ..)| terms > 0).min() else {
            return Ok(false);
        };
        let pivot = rows.swap_remove(row);
        for row in &mut rows {
            let factor = row[column].clone();
            for (entry, above) in row.iter_mut().zip(&pivot) {
                let (scaled, subtracted) =
                    (ring.mul(entry, &pivot[column])?, ring.mul(above, &factor)?);
                *entry = divider.remainder(&ring.sub(&scaled, &subtracted))?;
            }
        }
    }
    Ok(true)
}
