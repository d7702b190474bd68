//! Hilbert series of monomial ideals, by Bigatti's pivoting.

use std::collections::BTreeMap;

use super::monomial::{self, minimalize};
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;

/// The numerator of a Hilbert series over `(1 - t)^variables`, as coefficients by degree.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct HilbertSeries(BTreeMap<u64, Integer>);

/// The leading behaviour of a nonzero module: its codimension, and the sum of length times degree
/// over its associated primes of that codimension.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Size {
    pub codimension: usize,
    pub degree: Integer,
}

impl HilbertSeries {
    /// The series of the polynomial ring modulo these monomials.
    pub fn of_monomials(monomials: Vec<Vec<u32>>, control: &Control) -> Result<Self> {
        let mut total = Self::default();
        let mut pending = vec![(minimalize(monomials), Self(BTreeMap::from([(0, Integer::ONE)])))];
        while let Some((mut generators, mut factor)) = pending.pop() {
            control.check()?;
            let counts = occurrences(&generators);
            generators.retain(|generator| {
                let is_isolated = monomial::support(generator).all(|v| counts[v] == 1);
                if is_isolated {
                    factor = factor.cut_by(monomial::degree(generator));
                }
                !is_isolated
            });
            if generators.is_empty() {
                total.add(&factor);
                continue;
            }
            let (variable, exponent) = pivot(&generators, &counts);
            let mut quotient = generators.clone();
            for generator in &mut quotient {
                generator[variable] = generator[variable].saturating_sub(exponent);
            }
            pending.push((minimalize(quotient), factor.shifted(exponent)));
            generators.retain(|generator| generator[variable] < exponent);
            let mut power = vec![0; counts.len()];
            power[variable] = exponent;
            generators.push(power);
            pending.push((generators, factor));
        }
        Ok(total)
    }

    pub fn add(&mut self, other: &Self) {
        for (&degree, coefficient) in &other.0 {
            *self.0.entry(degree).or_default() += coefficient;
        }
        self.0.retain(|_, coefficient| !coefficient.is_zero());
    }

    pub fn minus(&self, other: &Self) -> Self {
        let mut difference = Self(other.0.iter().map(|(&degree, c)| (degree, -c)).collect());
        difference.add(self);
        difference
    }

    /// The series after dividing by a nonzerodivisor of this degree.
    pub fn cut_by(&self, degree: u32) -> Self {
        self.minus(&self.shifted(degree))
    }

    fn shifted(&self, shift: u32) -> Self {
        Self(self.0.iter().map(|(degree, c)| (degree + u64::from(shift), c.clone())).collect())
    }

    /// The first term of the expansion in powers of `1 - t`; `None` for the zero module.
    pub fn size(&self) -> Option<Size> {
        let mut terms: Vec<(u64, Integer)> = self.0.iter().map(|(&d, c)| (d, c.clone())).collect();
        (0..terms.len()).find_map(|codimension| {
            let degree: Integer = terms.iter().map(|(_, c)| c.clone()).sum();
            for (power, coefficient) in &mut terms {
                let falling = Integer::from(codimension as i64 - *power as i64);
                *coefficient = (&*coefficient * &falling).div_exact(&(codimension + 1).into());
            }
            (!degree.is_zero()).then_some(Size { codimension, degree })
        })
    }

    /// The degree of the part of this codimension, for a module with no larger part.
    pub fn degree_in_codimension(&self, codimension: usize) -> Integer {
        self.size()
            .filter(|size| size.codimension == codimension)
            .map_or(Integer::ZERO, |s| s.degree)
    }
}

fn occurrences(generators: &[Vec<u32>]) -> Vec<u32> {
    let mut counts = vec![0; generators.first().map_or(0, Vec::len)];
    for generator in generators {
        for (count, &exponent) in counts.iter_mut().zip(generator) {
            *count += u32::from(exponent > 0);
        }
    }
    counts
}

/// The commonest variable, at its lower median exponent: that stays below a pure power among the
/// generators, so both branches shrink.
fn pivot(generators: &[Vec<u32>], counts: &[u32]) -> (usize, u32) {
    let variable = (0..counts.len()).max_by_key(|&v| counts[v]).unwrap_or(0);
    let mut exponents: Vec<u32> =
        generators.iter().map(|g| g[variable]).filter(|&e| e > 0).collect();
    let middle = (exponents.len() - 1) / 2;
    (variable, *exponents.select_nth_unstable(middle).1)
}
