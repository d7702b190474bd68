//! The characteristic polynomial of a sparse matrix over F_p[τ], with no division (Berkowitz, 1984).

use crate::control::Control;
use crate::error::Result;
use crate::groebner::Domain;

/// A polynomial in τ, lowest coefficient first.
type Dense<D> = Vec<<D as Domain>::Coefficient>;

/// A column, and what stands there.
pub(super) type Entry<D> = (usize, Dense<D>);

/// The coefficients, the highest first.
///
/// Let a block A be bordered by a row r, a column c and a corner a. Its polynomial is then multiplied
/// by the series 1 - a·t - rc·t^2 - rAc·t^3 - ..., where t is the inverse of the variable.
pub(super) fn characteristic_polynomial<D: Domain>(
    domain: &D,
    rows: &[Vec<Entry<D>>],
    control: &Control,
) -> Result<Vec<Dense<D>>> {
    let (mut polynomial, minus_one) = (vec![vec![domain.one()]], domain.import(&(-1).into()));
    for corner in 0..rows.len() {
        let mut series = Vec::new();
        let mut vector = vec![Vec::new(); corner];
        vector.push(vec![domain.one()]);
        for _ in 0..=corner {
            let apply = |row: &Vec<Entry<D>>| {
                let pairs = row.iter().filter_map(|(at, entry)| Some((entry, vector.get(*at)?)));
                sum_of_products(domain, pairs, control)
            };
            vector = rows[..=corner].iter().map(apply).collect::<Result<_>>()?;
            series.extend(vector.pop());
        }
        series.iter_mut().for_each(|coefficient| domain.scale(coefficient, &minus_one));
        series.insert(0, vec![domain.one()]);
        let coefficient = |index: usize| {
            sum_of_products(domain, polynomial.iter().zip(series[..=index].iter().rev()), control)
        };
        polynomial = (0..series.len()).map(coefficient).collect::<Result<_>>()?;
    }
    Ok(polynomial)
}

fn sum_of_products<'a, D: Domain<Coefficient: 'a>>(
    domain: &D,
    pairs: impl Iterator<Item = (&'a Dense<D>, &'a Dense<D>)>,
    control: &Control,
) -> Result<Dense<D>> {
    let (mut sum, mut work, zero) = (Vec::new(), 100, D::Coefficient::default());
    for (f, g) in pairs.filter(|(f, g)| !f.is_empty() && !g.is_empty()) {
        sum.resize(sum.len().max(f.len() + g.len() - 1), zero.clone());
        for (shift, coefficient) in f.iter().enumerate().filter(|(_, c)| **c != zero) {
            domain.add_row(&mut sum[shift..], coefficient, g);
            work += 10 + g.len() * domain.cost(coefficient, coefficient) / 8;
        }
    }
    control.spend(work)?;
    sum.iter_mut().for_each(|entry| domain.settle(entry));
    sum.truncate(sum.iter().rposition(|c| *c != zero).map_or(0, |last| last + 1));
    Ok(sum)
}
