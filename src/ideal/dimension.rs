//! Height, dimension and independent sets.

use super::Ideal;
use crate::error::Result;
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
        Ok(self.independent_sets(1)?.pop())
    }

    /// The variables that occur in the basis. The ideal is a cylinder along the others.
    pub fn used_variables(&self) -> Result<Vec<usize>> {
        let mut is_used = vec![false; self.ring.variables];
        for (_, monomial) in self.basis()?.iter().flat_map(Poly::terms) {
            is_used
                .iter_mut()
                .zip(monomial)
                .for_each(|(is_used, &exponent)| *is_used |= exponent > 0);
        }
        Ok((0..is_used.len()).filter(|&variable| is_used[variable]).collect())
    }

    /// A largest independent set of a proper ideal over a field, over which the degree looks small.
    pub fn best_independent_set(&self) -> Result<Vec<usize>> {
        Ok(self.independent_sets(1)?.pop().unwrap_or_default())
    }

    /// Up to `limit` largest independent sets of the leading ideal over a field, preferring late
    /// variables.
    pub fn independent_sets(&self, limit: usize) -> Result<Vec<Vec<usize>>> {
        let Some(height) = self.height()? else { return Ok(Vec::new()) };
        let squarefree =
            |f: &Poly| f.leading_monomial().iter().map(|&exponent| exponent.min(1)).collect();
        let leads: Vec<Vec<u32>> = self.basis()?.iter().map(squarefree).collect();
        let radical = MonomialIdeal::new(leads.iter().map(Vec::as_slice));
        let edges: Vec<Vec<usize>> =
            radical.generators().map(|lead| monomial::support(lead).collect()).collect();
        let mut sets = Vec::new();
        // The complements are the smallest sets that meet every edge. `Some(true)` is in the cover.
        let mut pending = vec![(vec![None; self.ring.variables], height)];
        while let Some((mut choice, room)) = pending.pop().filter(|_| sets.len() < limit) {
            self.ring.control.check()?;
            let open = edges.iter().filter(|edge| edge.iter().all(|&v| choice[v] != Some(true)));
            let undecided =
                |edge: &Vec<usize>| edge.iter().copied().filter(|&v| choice[v].is_none()).collect();
            let Some(edge): Option<Vec<usize>> = open.map(undecided).min_by_key(Vec::len) else {
                sets.push((0..choice.len()).filter(|&v| choice[v] != Some(true)).collect());
                continue;
            };
            let start = pending.len();
            for variable in edge.into_iter().filter(|_| room > 0) {
                choice[variable] = Some(true);
                pending.insert(start, (choice.clone(), room - 1));
                choice[variable] = Some(false);
            }
        }
        Ok(sets)
    }
}
