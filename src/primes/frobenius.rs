//! Taking q-th roots in characteristic p, for a power q of p (Matsumoto, 2001).
//!
//! Over F_p we have f(x)^q = f(x^q). So the polynomials whose q-th power lies in an ideal are the
//! kernel of a map of rings. They have the same zeros, and are the ideal itself only if it is radical.

use super::branch::Branch;
use crate::control::Control;
use crate::error::Result;
use crate::ideal::Ideal;
use crate::poly::{Deflation, Poly, occurring};
use crate::tuning::{CHEAP_BASIS, EARLY_DEFLATION};

/// Lets variables stand for their powers, where that saves much.
pub(super) fn deflate(branch: &mut Branch) -> Result<bool> {
    let polynomials = branch.equations.iter().flatten().chain(&branch.inverted);
    let deflation = Deflation::of(&branch.ring, polynomials);
    let Some(deflation) = deflation.filter(|own| own.degree() >= EARLY_DEFLATION) else {
        return Ok(false);
    };
    branch.deflate(deflation);
    Ok(true)
}

/// The prime with the zeros of the inflated one. That is primary, and so is prime if it is smooth somewhere. Only
/// the variables that were not deflated have derivatives to show it.
pub(super) fn inflated_prime(prime: &Ideal, deflation: &Deflation) -> Result<Ideal> {
    let (ring, generators, height) = (prime.ring(), prime.generators(), prime.proper_height()?);
    let unchanged = || (0..ring.variables).filter(|&v| deflation.powers[v] == 1);
    let gradient = |f: &Poly| unchanged().map(|v| ring.image(f.derivative(v))).collect();
    let is_smooth = |control: &Control| {
        prime.with_control(control).has_rank(generators.iter().map(gradient).collect(), height)
    };
    if ring.control.attempt(CHEAP_BASIS, is_smooth)? == Some(true) {
        return Ok(Ideal::new(ring, generators.iter().map(|f| deflation.inflate(f)).collect()));
    }
    roots(prime, deflation)
}

/// The q-th roots of the ideal that has been `deflated`, for the greatest of the powers and at least p. They
/// are its preimage under raising each variable to what its own power lacks of q, and so are prime if it is.
pub(super) fn roots(deflated: &Ideal, Deflation { p, powers }: &Deflation) -> Result<Ideal> {
    let _phase = tracing::debug_span!("take p-th roots").entered();
    let (ring, mut raised) = (deflated.ring(), occurring(deflated.generators()));
    let q = raised.iter().map(|&variable| powers[variable]).fold(*p, u32::max);
    raised.retain(|&variable| powers[variable] < q);
    let graph_ring = ring.with_variables(ring.variables + raised.len());
    let copies = Vec::from_iter(ring.variables..graph_ring.variables);
    let rename = |f: &Poly| {
        f.map_monomials(graph_ring.variables, |old, new| {
            new[..ring.variables].copy_from_slice(old);
            raised.iter().zip(&copies).for_each(|(&v, &copy)| new.swap(v, copy));
        })
    };
    let mut graph = Vec::from_iter(deflated.generators().iter().map(rename));
    for (&variable, &copy) in raised.iter().zip(&copies) {
        let power = graph_ring.pow(&graph_ring.variable(copy), q / powers[variable])?;
        graph.push(graph_ring.sub(&power, &graph_ring.variable(variable)));
    }
    // What stands for a power is often given by the other variables, and a q-th power of that is no longer.
    for &copy in &copies {
        let defines =
            |f: &Poly| matches!(&f.coefficients_in(copy)[..], [(1, c), ..] if c.is_constant());
        if let Some(index) = graph.iter().position(defines) {
            let (numerator, unit) = graph_ring.root(&graph.remove(index), copy);
            for f in &mut graph {
                *f = graph_ring.substitute(f, copy, &numerator, &unit)?;
            }
        }
    }
    let kernel = Ideal::new(&graph_ring, graph).eliminate(&copies)?;
    Ok(Ideal::from_basis(ring, kernel.basis_within(ring)?))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::flint::Integer;
    use crate::poly::{Ground, PolyRing};
    use crate::primes::minimal_primes;

    /// The zeros of x⁴ = s³ and y⁸ = s⁵ are the curve (u⁶, u⁵, u⁸). With t·s⁵ the equations are prime already.
    #[test]
    fn deflated_equations_lead_back_to_the_prime() {
        let ring = PolyRing::new(Ground::prime_field(&2.into()), 4);
        let of = |binomials: &[[[u32; 4]; 2]]| {
            let poly =
                |f: &[[u32; 4]; 2]| Poly::from_unsorted(4, vec![Integer::ONE; 2], f.concat());
            Ideal::new(&ring, binomials.iter().map(poly).collect())
        };
        let first = [[4, 0, 0, 0], [0, 0, 3, 0]];
        let curve = of(&[
            first,
            [[0, 2, 1, 0], [3, 0, 0, 0]],
            [[1, 2, 0, 0], [0, 0, 2, 0]],
            [[0, 4, 0, 0], [2, 0, 1, 0]],
        ]);
        let smooth = of(&[first, [[0, 8, 0, 0], [0, 0, 5, 1]]]);
        for (ideal, expected) in
            [(of(&[first, [[0, 8, 0, 0], [0, 0, 5, 0]]]), curve), (smooth.clone(), smooth)]
        {
            let [prime] = &minimal_primes(&ideal).unwrap()[..] else { panic!("one prime") };
            assert!(prime.equals(&expected).unwrap());
        }
    }
}
