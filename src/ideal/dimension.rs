//! Height, dimension and independent sets.

use super::Ideal;
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::poly::monomial::{self, MonomialIdeal};
use crate::poly::{Ground, Poly, Size, prime_factors};

impl Ideal {
    /// The codimension and degree over a field or Z/p^ν; `None` for the unit ideal.
    pub fn size(&self) -> Result<Option<Size>> {
        Ok(self.series()?.size())
    }

    pub fn degree(&self) -> Result<Integer> {
        Ok(self.size()?.map_or(Integer::ZERO, |size| size.degree))
    }

    /// `None` for the unit ideal.
    pub fn height(&self) -> Result<Option<usize>> {
        if self.ring.ground == Ground::Integers {
            return Ok(self.largest_fibre()?.map(|(height, _)| height));
        }
        Ok(self.size()?.map(|size| size.codimension))
    }

    /// The Krull dimension of the quotient; `None` for the unit ideal.
    pub fn dimension(&self) -> Result<Option<usize>> {
        let whole = self.ring.variables + usize::from(self.ring.ground == Ground::Integers);
        Ok(self.height()?.map(|height| whole - height))
    }

    /// Over Z: the height, and the first fibre over Q or F_p that attains it.
    fn largest_fibre(&self) -> Result<Option<(usize, Self)>> {
        let torsion = self.torsion_multiple()?;
        let rational = self.rational_part();
        let mut best = rational.height()?.map(|height| (height, rational));
        for prime in prime_factors(&torsion, &self.ring.control)? {
            let fibre = self.over(Ground::prime_field(&prime));
            if let Some(height) = fibre.height()?.map(|height| height + 1)
                && best.as_ref().is_none_or(|(least, _)| height < *least)
            {
                best = Some((height, fibre));
            }
        }
        Ok(best)
    }

    /// A largest set of variables that is independent modulo the ideal; over Z, modulo its largest
    /// fibre. `None` for the unit ideal.
    pub fn independent_set(&self) -> Result<Option<Vec<usize>>> {
        if self.ring.ground == Ground::Integers {
            return self.largest_fibre()?.map_or(Ok(None), |(_, fibre)| fibre.independent_set());
        }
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
        let is_used =
            |&variable: &usize| basis.iter().flat_map(Poly::terms).any(|(_, m)| m[variable] > 0);
        Ok(self
            .shared
            .used_variables
            .get_or_init(|| Box::new((0..self.ring.variables).filter(is_used).collect())))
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
