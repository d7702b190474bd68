//! Unpacked terms, for reading a polynomial's shape and moving it between rings.

use super::{FlintError, Integer, Mpoly, MpolyRing};

/// FLINT's gcd and factoring make dense univariate images, and abort when memory runs out.
const MAX_DENSE_DEGREE: u32 = 1 << 24;

/// The terms of a polynomial, in any order.
pub(super) struct Terms {
    pub(super) variables: usize,
    pub(super) coefficients: Vec<Integer>,
    pub(super) exponents: Vec<u32>,
}

impl Terms {
    pub(super) fn of(f: &Mpoly<'_>) -> Result<Self, FlintError> {
        let (coefficients, exponents) = f.terms()?;
        Ok(Self { variables: f.ring.variables, coefficients, exponents })
    }

    pub(super) fn to_polynomial<'ring>(&self, ring: &'ring MpolyRing) -> Mpoly<'ring> {
        ring.polynomial(&self.coefficients, &self.exponents)
    }

    pub(super) fn monomials(&self) -> impl Iterator<Item = &[u32]> + Clone {
        self.exponents.chunks_exact(self.variables.max(1))
    }

    /// The exponent of one variable in each term.
    pub(super) fn powers_of(&self, variable: usize) -> impl Iterator<Item = u32> + Clone {
        self.monomials().map(move |monomial| monomial[variable])
    }

    /// The degree in each variable.
    pub(super) fn degrees(&self) -> Vec<u32> {
        self.combine_monomials(u32::max)
    }

    pub(super) fn total_degree(&self) -> u64 {
        self.monomials().map(|m| m.iter().copied().map(u64::from).sum()).max().unwrap_or(0)
    }

    pub(super) fn require_moderate_degree(&self) -> Result<(), FlintError> {
        let moderate = self.exponents.iter().all(|&exponent| exponent <= MAX_DENSE_DEGREE);
        if moderate { Ok(()) } else { Err(FlintError::DegreeTooLarge) }
    }

    /// Divides by the largest monomial that divides every term, and returns it.
    pub(super) fn remove_monomial_content(&mut self) -> Vec<u32> {
        let content = self.combine_monomials(u32::min);
        for monomial in self.exponents.chunks_exact_mut(self.variables.max(1)) {
            monomial.iter_mut().zip(&content).for_each(|(exponent, common)| *exponent -= common);
        }
        content
    }

    /// The coefficient of a power of one variable, in the same variables.
    pub(super) fn coefficient_of(&self, variable: usize, power: u32) -> Self {
        let mut part =
            Self { variables: self.variables, coefficients: Vec::new(), exponents: Vec::new() };
        for (coefficient, monomial) in self.coefficients.iter().zip(self.monomials()) {
            if monomial[variable] == power {
                let position = part.exponents.len() + variable;
                part.coefficients.push(coefficient.clone());
                part.exponents.extend(monomial);
                part.exponents[position] = 0;
            }
        }
        part
    }

    /// Renames variable `kept[i]` to `i`, and sets the others to 1.
    pub(super) fn restricted(self, kept: &[usize]) -> Self {
        let exponents = self.monomials().flat_map(|m| kept.iter().map(|&v| m[v])).collect();
        Self { variables: kept.len(), exponents, ..self }
    }

    /// Renames variable `i` to `places[i]`, among `variables` in all.
    pub(super) fn extended(self, places: &[usize], variables: usize) -> Self {
        let mut exponents = vec![0; self.coefficients.len() * variables];
        for (target, monomial) in exponents.chunks_exact_mut(variables).zip(self.monomials()) {
            places.iter().zip(monomial).for_each(|(&place, &exponent)| target[place] = exponent);
        }
        Self { variables, exponents, ..self }
    }

    fn combine_monomials(&self, combine: impl Fn(u32, u32) -> u32) -> Vec<u32> {
        let mut monomials = self.monomials();
        let mut result = monomials.next().map_or_else(|| vec![0; self.variables], <[u32]>::to_vec);
        for monomial in monomials {
            result.iter_mut().zip(monomial).for_each(|(a, &b)| *a = combine(*a, b));
        }
        result
    }
}
