//! Factoring over a field.

use super::arithmetic::to_flint;
use super::{Deflation, Ground, Poly, PolyRing, Terms, monomial};
use crate::error::{Error, Result};
use crate::flint::{Integer, Mpoly, dense};
use crate::tuning::SHORT_DIVISION;

/// Factoring a coefficient this short is cheaper than a gcd.
const MAX_TRIAL_TERMS: usize = 12;
/// Cyclotomic polynomials are written down densely up to this order.
const MAX_CYCLOTOMIC: u32 = 1 << 22;

impl PolyRing {
    /// The distinct irreducible factors of a nonzero polynomial over a field, normalized and sorted.
    pub fn irreducible_factors(&self, f: &Poly) -> Result<Vec<Poly>> {
        let (mut factors, rest) = self.split_off_variables(f);
        if !rest.is_constant() {
            factors.extend(self.factors_without_variables(rest)?);
        }
        factors.sort();
        Ok(factors)
    }

    /// For `f` of positive degree that no variable divides.
    fn factors_without_variables(&self, f: Poly) -> Result<Vec<Poly>> {
        if is_plainly_irreducible(&f) {
            Ok(vec![self.normalize(f)])
        } else if let Some(cyclotomic) = self.cyclotomic_factors(&f)? {
            Ok(cyclotomic)
        } else if let Some(variable) = f.degrees().iter().position(|&degree| degree == 1) {
            self.factors_of_linear(f, variable)
        } else if let Some(deflation) = Deflation::of(self, [&f]).filter(|own| own.degree() > 1) {
            let deflated = self.irreducible_factors(&deflation.deflate(&f))?;
            Ok(deflated.iter().map(|g| self.normalize(deflation.inflate_irreducible(g))).collect())
        } else {
            self.factors_by_flint(&f)
        }
    }

    /// Over Q, for a binomial a^n ± b^n in coprime monomials that are not both powers: its factors are
    /// the cyclotomic polynomials in a/b.
    fn cyclotomic_factors(&self, f: &Poly) -> Result<Option<Vec<Poly>>> {
        let [first, second] = f.coefficients() else { return Ok(None) };
        let common = f.exponents().iter().fold(Integer::ZERO, |common, &e| common.gcd(&e.into()));
        let n = common.to_u64().unwrap_or(0) as u32;
        if self.ground != Ground::Rationals || first.abs() != second.abs() || n > MAX_CYCLOTOMIC {
            return Ok(None);
        }
        let is_root = |&d: &u32| match first == second {
            true => (2 * n).is_multiple_of(d) && !n.is_multiple_of(d),
            false => n.is_multiple_of(d),
        };
        let factor = |order: u32| {
            self.control.spend(200 * order as usize)?;
            let coefficients = dense::cyclotomic(order);
            let degree = coefficients.len() as u32 - 1;
            let term = |k: u32| {
                let pairs = f.monomial(0).iter().zip(f.monomial(1));
                pairs.map(move |(a, b)| a / n * k + b / n * (degree - k))
            };
            let exponents = (0..=degree).flat_map(term).collect();
            Ok(self.normalize(Poly::from_unsorted(self.variables, coefficients, exponents)))
        };
        (1..=2 * n).filter(is_root).map(factor).collect::<Result<_>>().map(Some)
    }

    /// All but one factor of g·x + h divide both g and h, so they are among those of the shorter.
    fn factors_of_linear(&self, mut f: Poly, variable: usize) -> Result<Vec<Poly>> {
        let parts = f.coefficients_in(variable).into_iter().map(|(_, part)| part);
        let shorter = parts.min_by_key(Poly::len).unwrap_or_else(|| self.one());
        if shorter.len() > MAX_TRIAL_TERMS {
            return self.factors_by_flint(&f);
        }
        let mut factors = Vec::new();
        for candidate in self.irreducible_factors(&self.split_off_variables(&shorter).1)? {
            while let Some(quotient) = self.divide(&f, &candidate)? {
                f = quotient;
                factors.push(candidate.clone());
            }
        }
        factors.dedup();
        factors.push(self.normalize(f));
        Ok(factors)
    }

    /// For `f` divisible by no variable. A form factors like the polynomial with one variable fewer
    /// that it homogenizes.
    fn factors_by_flint(&self, f: &Poly) -> Result<Vec<Poly>> {
        let degrees = f.degrees();
        // At least one image in a single variable is factored.
        let least =
            degrees.iter().copied().filter(|&degree| degree > 0).min().unwrap_or(0) as usize;
        self.control.spend(
            20_000 + 300 * f.len() * f.degree() as usize + 100 * least.min(1 << 24).pow(2),
        )?;
        let _phase = tracing::debug_span!("factor polynomials").entered();
        let dropped =
            (0..self.variables).max_by_key(|&v| degrees[v]).filter(|_| f.is_homogeneous());
        let with_exponent = |g: &Poly, exponent: &dyn Fn(&[u32]) -> u32| match dropped {
            None => g.clone(),
            Some(variable) => g.map_monomials(self.variables, |old, new| {
                new.copy_from_slice(old);
                new[variable] = exponent(old);
            }),
        };
        let restore = |(factor, _): (Mpoly<'_>, u32)| {
            let factor = self.poly_of(&factor)?;
            Ok(self.normalize(with_exponent(&factor, &|m| factor.degree() - monomial::degree(m))))
        };
        let flint = self.flint_ring();
        to_flint(&flint, &with_exponent(f, &|_| 0)).factor()?.into_iter().map(restore).collect()
    }

    /// The variables that divide `f`, and the cofactor of their powers.
    pub fn split_off_variables(&self, f: &Poly) -> (Vec<Poly>, Poly) {
        let common = common_monomial(f.terms().map(|(_, monomial)| monomial));
        let variables: Vec<Poly> = monomial::support(&common).map(|v| self.variable(v)).collect();
        if variables.is_empty() {
            return (variables, f.clone());
        }
        let quotients = f.terms().flat_map(|(_, m)| m.iter().zip(&common).map(|(e, c)| e - c));
        (
            variables,
            Poly::from_sorted(self.variables, f.coefficients().to_vec(), quotients.collect()),
        )
    }

    /// The normalized greatest common divisor, over Z or a field.
    pub fn gcd(&self, f: &Poly, g: &Poly) -> Result<Poly> {
        let flint = self.flint_ring();
        Ok(self.normalize(self.poly_of(&to_flint(&flint, f).gcd(&to_flint(&flint, g))?)?))
    }

    /// `f / divisor` where that is known to be a polynomial.
    pub fn divide_exactly(&self, f: &Poly, divisor: &Poly) -> Result<Poly> {
        if f.is_zero() || divisor.is_one() {
            return Ok(f.clone());
        }
        self.divide(f, divisor)?.ok_or_else(|| Error::Internal("a divisor does not divide".into()))
    }

    /// `f / divisor` for nonzero polynomials over a field, if the division is exact. Over Q the
    /// divisor must be primitive.
    pub fn divide(&self, f: &Poly, divisor: &Poly) -> Result<Option<Poly>> {
        let ends = [(0, 0), (divisor.len() - 1, f.len() - 1)];
        if !ends.iter().all(|&(i, j)| monomial::divides(divisor.monomial(i), f.monomial(j))) {
            return Ok(None);
        }
        if f.len().max(divisor.len()) <= SHORT_DIVISION
            && divisor.leading_coefficient().is_one()
            && let Some(outcome) = self.long_division(f, divisor)?
        {
            return Ok(outcome);
        }
        let flint = self.flint_ring();
        let quotient = to_flint(&flint, f).div_exact(&to_flint(&flint, divisor));
        quotient.map(|quotient| self.poly_of(&quotient)).transpose()
    }

    /// The outcome of [`Self::divide`] for a monic divisor, if as many steps as `f` has terms settle it.
    fn long_division(&self, f: &Poly, divisor: &Poly) -> Result<Option<Option<Poly>>> {
        let (mut rest, mut quotient) = (f.clone(), Terms::with_capacity(self.variables, f.len()));
        for _ in 0..f.len() {
            let (coefficient, lead) = (rest.leading_coefficient(), rest.leading_monomial());
            if !monomial::divides(divisor.leading_monomial(), lead) {
                return Ok(Some(None));
            }
            let factor = monomial::quotient(lead, divisor.leading_monomial());
            quotient.push(coefficient.clone(), &factor);
            rest = self.add(&rest, &self.mul(&Poly::term(-coefficient, factor), divisor)?);
            if rest.is_zero() {
                return Ok(Some(Some(quotient.finish())));
            }
        }
        Ok(None)
    }
}

fn common_monomial<'a>(mut monomials: impl Iterator<Item = &'a [u32]>) -> Vec<u32> {
    let mut common = monomials.next().unwrap_or_default().to_vec();
    for monomial in monomials {
        for (least, &exponent) in common.iter_mut().zip(monomial) {
            *least = exponent.min(*least);
        }
    }
    common
}

/// For `f` divisible by no variable: if `f = g·x + h` with `g` or `h` a single term, a factor
/// free of `x` would divide that term, so there is none.
fn is_plainly_irreducible(f: &Poly) -> bool {
    let mut occurrences = vec![0_usize; f.variables()];
    for (_, monomial) in f.terms() {
        for (count, &exponent) in occurrences.iter_mut().zip(monomial) {
            *count += if exponent > 1 { f.len() } else { exponent as usize };
        }
    }
    occurrences.iter().any(|&count| count > 0 && (count == 1 || count + 1 == f.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The quotient of x^n - 1 by x - 1 is found by long division for n = 2, and by FLINT beyond.
    #[test]
    fn division_is_exact_or_declines_on_either_route() {
        for ground in [Ground::Rationals, Ground::prime_field(&7.into())] {
            let ring = PolyRing::new(ground, 1);
            let poly = |c: &[i32]| ring.univariate(0, c.iter().map(|&c| c.into()).collect());
            let quotient = |f: &[i32]| ring.divide(&poly(f), &poly(&[-1, 1])).unwrap();
            assert_eq!(quotient(&[-1, 0, 1]), Some(poly(&[1, 1])));
            assert_eq!(quotient(&[-1, 0, 0, 0, 1]), Some(poly(&[1, 1, 1, 1])));
            assert_eq!(quotient(&[1, 1, 1]), None);
            assert_eq!(quotient(&[1, 0, 0, 0, 1]), None);
        }
    }

    /// One factor is a cube once x and y are, one stays irreducible, and one is separable.
    #[test]
    fn variables_that_occur_in_pth_powers_are_deflated() {
        let ring = PolyRing::new(Ground::prime_field(&3.into()), 3);
        let sum = |monomials: &[[u32; 3]]| {
            Poly::from_unsorted(3, vec![Integer::ONE; monomials.len()], monomials.concat())
        };
        let mut factors = [
            sum(&[[9, 0, 0], [0, 3, 0], [0, 0, 2]]),
            sum(&[[81, 0, 0], [0, 81, 0], [0, 0, 5], [0, 0, 1]]),
            sum(&[[0, 0, 2], [0, 0, 0]]),
        ];
        let f = ring.product([0, 0, 0, 1, 2].map(|index| &factors[index])).unwrap();
        factors.sort();
        assert_eq!(ring.irreducible_factors(&f).unwrap(), factors);
    }
}
