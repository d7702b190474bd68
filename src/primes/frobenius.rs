//! Taking q-th roots in characteristic p, for a power q of p (Matsumoto, 2001).
//!
//! Over F_p we have f(x)^q = f(x^q). So the polynomials whose q-th power lies in an ideal are the
//! kernel of a map of rings. They have the same zeros, and are the ideal itself only if it is radical.

use super::cover::Cover;
use super::factoring::gcd;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::Poly;

/// An ideal in which each variable that occurred only in q-th powers stands for its q-th power.
pub(super) struct Deflation {
    pub ideal: Ideal,
    q: u32,
    /// The other variables that occur.
    unchanged: Vec<usize>,
    /// Whether any variable has changed.
    pub is_proper: bool,
}

impl Deflation {
    /// For the highest q that changes some variable, or else for p. `None` if the degree of the cover
    /// is too low for inseparability.
    pub fn new(cover: &Cover) -> Result<Option<Self>> {
        let (ring, basis, used) =
            (cover.ring(), cover.ideal.basis()?, cover.ideal.used_variables()?);
        let p = ring.ground.modulus().filter(|&p| *p <= cover.fibre.degree);
        let Some(p) = p.and_then(Integer::to_u64).and_then(|p| u32::try_from(p).ok()) else {
            return Ok(None);
        };
        let highest_power = |variable: usize| {
            let exponents = basis.iter().flat_map(Poly::terms).map(|(_, m)| u64::from(m[variable]));
            p.pow(Integer::from(exponents.fold(0, gcd)).remove_factor(&p.into()).1)
        };
        let q = used.iter().map(|&variable| highest_power(variable)).fold(p, u32::max);
        let (changed, unchanged): (Vec<usize>, _) =
            used.iter().partition(|&&v| highest_power(v) == q);
        let deflate = |f: &Poly| {
            f.map_monomials(ring.variables, |old, new| {
                new.copy_from_slice(old);
                changed.iter().for_each(|&variable| new[variable] /= q);
            })
        };
        let ideal = Ideal::new(ring, basis.iter().map(deflate).collect());
        Ok(Some(Self { ideal, q, unchanged, is_proper: !changed.is_empty() }))
    }

    /// The q-th roots of the original ideal. They are the preimage of the deflated one under raising
    /// the unchanged variables to the q-th power, and so are prime if that is.
    pub fn roots(&self) -> Result<Ideal> {
        let ring = self.ideal.ring();
        let graph_ring = ring.with_variables(ring.variables + self.unchanged.len());
        let copies = Vec::from_iter(ring.variables..graph_ring.variables);
        let rename = |f: &Poly| {
            f.map_monomials(graph_ring.variables, |old, new| {
                new[..ring.variables].copy_from_slice(old);
                self.unchanged.iter().zip(&copies).for_each(|(&v, &copy)| new.swap(v, copy));
            })
        };
        let mut graph = Vec::from_iter(self.ideal.generators().iter().map(rename));
        for (&variable, &copy) in self.unchanged.iter().zip(&copies) {
            let power = graph_ring.pow(&graph_ring.variable(copy), self.q)?;
            graph.push(graph_ring.sub(&power, &graph_ring.variable(variable)));
        }
        let kernel = Ideal::new(&graph_ring, graph).eliminate(&copies)?;
        Ok(Ideal::from_basis(ring, kernel.basis_within(ring)?))
    }
}
