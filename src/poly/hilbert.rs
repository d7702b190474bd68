//! Hilbert series of monomial ideals, by Bigatti's pivoting.

use super::monomial::{self, MonomialIdeal};
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;

/// The numerator of a Hilbert series over `(1 - t)^variables`: its nonzero terms by ascending degree.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct HilbertSeries(Vec<(u64, Integer)>);

/// The leading behaviour of a nonzero module: its codimension, and the sum of length times degree
/// over its associated primes of that codimension.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Size {
    pub codimension: usize,
    pub degree: Integer,
}

impl HilbertSeries {
    /// The series of the polynomial ring.
    fn whole() -> Self {
        Self(vec![(0, Integer::ONE)])
    }

    /// The series of the polynomial ring modulo these monomials.
    pub fn of_monomials<'a>(
        monomials: impl IntoIterator<Item = &'a [u32]>,
        control: &Control,
    ) -> Result<Self> {
        let mut total = Self::default();
        let mut pending = vec![(MonomialIdeal::new(monomials), Self::whole())];
        while let Some((mut ideal, mut factor)) = pending.pop() {
            control.spend(200 + 40 * ideal.generators().count())?;
            let counts = ideal.occurrences();
            ideal.retain(|generator| {
                let is_isolated =
                    generator.iter().zip(&counts).all(|(&e, &count)| e == 0 || count == 1);
                if is_isolated {
                    factor = factor.cut_by(monomial::degree(generator));
                }
                !is_isolated
            });
            let Some((variable, exponent)) = pivot(&ideal, &counts) else {
                total = total.plus(&factor);
                continue;
            };
            pending.push((ideal.quotient_by_power(variable, exponent), factor.shifted(exponent)));
            ideal.add_power(variable, exponent);
            pending.push((ideal, factor));
        }
        Ok(total)
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.merged(other.0.iter().cloned())
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.merged(other.0.iter().map(|(degree, c)| (*degree, -c)))
    }

    /// The series after dividing by a nonzerodivisor of this degree.
    pub fn cut_by(&self, shift: u32) -> Self {
        self.merged(self.0.iter().map(|(degree, c)| (degree + u64::from(shift), -c)))
    }

    fn merged(&self, others: impl ExactSizeIterator<Item = (u64, Integer)>) -> Self {
        let mut terms = Vec::with_capacity(self.0.len() + others.len());
        let mut own = self.0.iter().peekable();
        for (degree, mut coefficient) in others {
            while let Some(lower) = own.next_if(|term| term.0 < degree) {
                terms.push(lower.clone());
            }
            if let Some((_, same)) = own.next_if(|term| term.0 == degree) {
                coefficient += same;
            }
            if !coefficient.is_zero() {
                terms.push((degree, coefficient));
            }
        }
        terms.extend(own.cloned());
        Self(terms)
    }

    pub fn shifted(&self, shift: u32) -> Self {
        Self(self.0.iter().map(|(degree, c)| (degree + u64::from(shift), c.clone())).collect())
    }

    /// The least degree in which the module is not zero, and its dimension there.
    pub fn lowest_term(&self) -> Option<(u64, &Integer)> {
        self.0.first().map(|(degree, coefficient)| (*degree, coefficient))
    }

    /// The first term of the expansion in powers of `1 - t`; `None` for the zero module.
    pub fn size(&self) -> Option<Size> {
        // Up to its sign, the term of order k is the k-th derivative at 1, over k!.
        let (mut terms, mut factorial) = (self.0.clone(), Integer::ONE);
        for codimension in 0..terms.len() {
            let derivative: Integer = terms.iter().map(|(_, c)| c).sum();
            if !derivative.is_zero() {
                return Some(Size { codimension, degree: derivative.div_exact(&factorial) });
            }
            for (power, coefficient) in &mut terms {
                *coefficient *= &Integer::from(codimension as i64 - *power as i64);
            }
            factorial *= &(codimension + 1).into();
        }
        None
    }

    /// The degree of the part of this codimension, for a module with no larger part.
    pub fn degree_in_codimension(&self, codimension: usize) -> Integer {
        self.size()
            .filter(|size| size.codimension == codimension)
            .map_or(Integer::ZERO, |s| s.degree)
    }
}

/// The commonest variable, at its lower median exponent: that stays below a pure power among the
/// generators, so both branches shrink. `None` if no variable is shared.
fn pivot(ideal: &MonomialIdeal, counts: &[u32]) -> Option<(usize, u32)> {
    let variable = (0..counts.len()).max_by_key(|&v| counts[v]).filter(|&v| counts[v] > 1)?;
    let mut exponents: Vec<u32> =
        ideal.generators().map(|g| g[variable]).filter(|&e| e > 0).collect();
    let middle = (exponents.len() - 1) / 2;
    Some((variable, *exponents.select_nth_unstable(middle).1))
}
