//! Ideals with further variables that are defined by the others.

use super::Ideal;
use crate::control::Control;
use crate::error::Result;
use crate::groebner::Graph;
use crate::poly::{Poly, positive_grading};
use crate::tuning::{GRAPH_CHALLENGE, MAX_GRAPH_DIMENSION, MIN_GRAPH_WEIGHT};

impl Ideal {
    /// The sum with relations c·x - g, for units c. Each x occurs neither in this ideal, nor
    /// in g, nor in an earlier relation.
    pub fn with_definitions(&self, definitions: &[(usize, Poly)]) -> Result<Self> {
        self.basis()?;
        let whole = self.extended(definitions.iter().map(|(_, relation)| relation.clone()));
        let Some(graph) = self.thin_graph(definitions)? else { return Ok(whole) };
        let by_values = |control: &Control| {
            let ring = self.ring.with_control(control);
            Graph { ring, ..graph.clone() }.basis()
        };
        let by_pairs =
            move |control: &Control| Ok(Some(whole.with_control(control).basis()?.to_vec()));
        let basis = self.ring.control.challenge(GRAPH_CHALLENGE, by_values, by_pairs)?;
        Ok(Self::from_basis(&self.ring, basis))
    }

    /// The graph, if it is graded and its quotient has far fewer monomials of each weight than its ring.
    fn thin_graph(&self, definitions: &[(usize, Poly)]) -> Result<Option<Graph>> {
        let (ring, source) = (&self.ring, self.basis()?);
        if ring.ground.prime().is_none()
            || definitions.iter().all(|(_, relation)| relation.degree() < MIN_GRAPH_WEIGHT)
            || self.proper_height()? + definitions.len() + MAX_GRAPH_DIMENSION < ring.variables
        {
            return Ok(None);
        }
        let relations = Vec::from_iter(definitions.iter().map(|(_, f)| ring.image(f.clone())));
        let Some(weights) = positive_grading(&[source, &relations].concat(), ring.variables) else {
            return Ok(None);
        };
        let mut values: Vec<Option<Poly>> = vec![None; ring.variables];
        for ((variable, _), relation) in definitions.iter().zip(&relations) {
            let (numerator, unit) = ring.root(relation, *variable);
            let inverse =
                ring.ground.modulus().and_then(|modulus| unit.content().inverse_mod(modulus));
            let Some(inverse) = inverse else { return Ok(None) };
            let mut value = ring.scale(&numerator, &inverse);
            for (other, known) in (0..).zip(&values).filter_map(|(v, g)| Some((v, g.as_ref()?))) {
                value = ring.substitute(&value, other, known, &ring.one())?;
            }
            values[*variable] = Some(value);
        }
        Ok(Some(Graph { ring: ring.clone(), source: source.to_vec(), values, weights }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::poly::{Ground, PolyRing};

    #[test]
    fn values_give_the_basis_that_pairs_give() {
        let mut random = fastrand::Rng::with_seed(6);
        for (prime, exponent) in [(2, 1), (2, 3), (3, 2), (32003, 1), (32003, 5)] {
            let ring = PolyRing::new(Ground::prime_power(&prime.into(), exponent), 5);
            let mut form = |degree: u32| {
                let exponents = (0..=degree).flat_map(|k| [0, 0, 0, k, degree - k]).collect();
                let coefficients = (0..=degree).map(|_| random.u32(..).into()).collect();
                ring.image(Poly::from_unsorted(5, coefficients, exponents))
            };
            for source in [vec![], vec![ring.scale(&form(3), &prime.into()), form(9)]] {
                let define = |v: usize| (v, ring.sub(&ring.variable(v), &form(5 + v as u32 / 2)));
                let (source, definitions) = (Ideal::new(&ring, source), [0, 1, 2].map(define));
                let graph = source.thin_graph(&definitions).unwrap().unwrap();
                let whole = source.extended(definitions.map(|(_, relation)| relation));
                assert_eq!(graph.basis().unwrap(), whole.basis().unwrap());
            }
        }
    }
}
