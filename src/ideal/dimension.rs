//! Height, dimension and independent sets.

use super::Ideal;
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::groebner::{leading_monomials, series_in};
use crate::poly::monomial::{self, MonomialIdeal};
use crate::poly::{HilbertSeries, Order, Poly, Size, coprime_moduli, coprime_parts, occurring};

impl Ideal {
    /// The codimension and degree over a field or Z/p^ν; `None` for the unit ideal.
    pub fn size(&self) -> Result<Option<Size>> {
        let size = || self.series().map(|series| Box::new(series.size()));
        self.shared.size.get_or_try_init(size).cloned()
    }

    pub fn degree(&self) -> Result<Integer> {
        Ok(self.size()?.map_or(Integer::ZERO, |size| size.degree))
    }

    /// Over a field or Z/p^ν; `None` for the unit ideal.
    pub fn height(&self) -> Result<Option<usize>> {
        Ok(self.size()?.map(|size| size.codimension))
    }

    /// The height of a proper ideal.
    pub fn proper_height(&self) -> Result<usize> {
        self.height()?.ok_or_else(|| Error::Internal("the unit ideal has no height".into()))
    }

    /// The height over any ring, for a caller that needs no degrevlex basis afterwards.
    pub fn height_alone(&self) -> Result<Option<usize>> {
        if self.ring.ground.is_field() {
            let (order, basis) =
                self.graded_basis(&self.graded(Order::degrevlex(self.ring.variables)))?;
            let series = series_in(&self.ring, &order, order.weights(), &basis)?;
            return Ok(series.size().map(|size| size.codimension));
        }
        let (torsion, mut least) = (self.torsion_multiple()?, self.rational_part().height_alone()?);
        if torsion.is_one() || least.is_some_and(|height| height <= 1) {
            return Ok(least);
        }
        // The primes that divide the same leading coefficients need not be told apart.
        for ground in coprime_moduli(&torsion) {
            let residues = self.over(ground);
            let weights = residues.basis()?.iter().map(Poly::leading_coefficient);
            for part in
                coprime_parts(weights.chain(residues.ring.ground.modulus()).cloned().collect())
            {
                let units = residues
                    .basis()?
                    .iter()
                    .filter(|f| f.leading_coefficient().gcd(&part).is_one());
                let size =
                    HilbertSeries::of_monomials(leading_monomials(units), &self.ring.control)?
                        .size();
                least = least.into_iter().chain(size.map(|size| size.codimension + 1)).min();
            }
        }
        Ok(least)
    }

    /// A largest set of variables that is independent modulo the ideal; `None` for the unit ideal.
    pub fn independent_set(&self) -> Result<Option<Vec<usize>>> {
        let Some(height) = self.height()? else { return Ok(None) };
        let squarefree =
            |f: &Poly| f.leading_monomial().iter().map(|&exponent| exponent.min(1)).collect();
        let leads: Vec<Vec<u32>> = self.basis()?.iter().map(squarefree).collect();
        let radical = MonomialIdeal::new(leads.iter().map(Vec::as_slice));
        let edges: Vec<Vec<usize>> =
            radical.generators().map(|lead| monomial::support(lead).collect()).collect();
        // The complement is a smallest set that meets every edge; early variables are tried first.
        let mut pending = vec![(vec![None; self.ring.variables], height)];
        while let Some((mut is_bound, room)) = pending.pop() {
            self.ring.control.check()?;
            let open = edges.iter().filter(|edge| edge.iter().all(|&v| is_bound[v] != Some(true)));
            let undecided = |edge: &Vec<usize>| {
                edge.iter().copied().filter(|&v| is_bound[v].is_none()).collect()
            };
            let Some(edge): Option<Vec<usize>> = open.map(undecided).min_by_key(Vec::len) else {
                return Ok(Some(
                    (0..is_bound.len()).filter(|&v| is_bound[v] != Some(true)).collect(),
                ));
            };
            let start = pending.len();
            for variable in edge.into_iter().filter(|_| room > 0) {
                is_bound[variable] = Some(true);
                pending.insert(start, (is_bound.clone(), room - 1));
                is_bound[variable] = Some(false);
            }
        }
        Err(Error::Internal("no independent set has the size of the dimension".into()))
    }

    /// The variables that occur in the basis. The ideal is a cylinder along the others.
    pub fn used_variables(&self) -> Result<&[usize]> {
        let basis = self.basis()?;
        Ok(self.shared.used_variables.get_or_init(|| Box::new(occurring(basis))))
    }

    /// The [`used_variables`](Self::used_variables) if the basis is known, and else those of the generators.
    pub fn evident_variables(&self) -> Result<Vec<usize>> {
        match self.known_basis() {
            Some(_) => self.used_variables().map(<[usize]>::to_vec),
            None => Ok(occurring(self.generators())),
        }
    }

    /// Whether none of the variables occurs in a leading monomial.
    pub fn leads_avoid(&self, mut variables: impl Iterator<Item = usize>) -> Result<bool> {
        let basis = self.basis()?;
        Ok(variables.all(|variable| basis.iter().all(|f| f.leading_monomial()[variable] == 0)))
    }

    /// Whether the zero set over a field or Z/p^ν is finite in the variables that occur.
    pub fn is_finite(&self) -> Result<bool> {
        Ok(self.height()? == Some(self.used_variables()?.len()))
    }
}
