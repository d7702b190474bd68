//! Strong bases modulo a product from those modulo its coprime parts, by Chinese remaindering.

use super::problem::Problem;
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{Ground, Poly, PolyRing, monomial};

/// The problem modulo a divisor of its modulus that is coprime to the cofactor. The elements of a
/// strong basis that keep their leading terms form one there.
pub(super) fn restricted(problem: &Problem, ground: Ground) -> Problem {
    let ring = problem.ring.over(ground);
    if ring.ground.modulus() == problem.ring.ground.modulus() {
        return Problem { ring, ..problem.clone() };
    }
    let keeps_lead = |f: &&Poly| {
        let lead = f.leading_term_in(&problem.order).0;
        ring.ground.modulus().is_some_and(|modulus| !modulus.divides(lead))
    };
    let image = |basis: &Vec<Poly>| {
        basis.iter().filter(keeps_lead).map(|f| ring.image(f.clone())).collect()
    };
    let bases = problem.bases.iter().map(image).collect();
    Problem { bases, generators: ring.images(&problem.generators), ring, ..problem.clone() }
}

/// The problem whose one known basis restricts to each of the `parts`.
pub(super) fn glued(problem: &Problem, parts: Vec<(PolyRing, Vec<Poly>)>) -> Result<Problem> {
    let mut whole = Part { modulus: Integer::ONE, elements: Vec::new() }.with_modulus(problem);
    for (ring, basis) in parts {
        let element = |poly: Poly| {
            let (weight, lead) = poly.leading_term_in(&problem.order);
            Element { weight: weight.clone(), lead: lead.to_vec(), poly }
        };
        let modulus = ring.ground.modulus().cloned().unwrap_or_default();
        let part = Part { modulus, elements: basis.into_iter().map(element).collect() };
        whole = whole.times(&part.with_modulus(problem), problem)?;
    }
    let basis = whole.elements.into_iter().filter(|element| element.weight != whole.modulus);
    let bases = vec![basis.map(|element| element.poly).collect()];
    Ok(Problem { bases, generators: Vec::new(), deficit: None, ..problem.clone() })
}

/// A strong basis over Z of an ideal that holds the modulus.
struct Part {
    modulus: Integer,
    elements: Vec<Element>,
}

struct Element {
    weight: Integer,
    lead: Vec<u32>,
    poly: Poly,
}

impl Part {
    fn with_modulus(mut self, problem: &Problem) -> Self {
        let lead = vec![0; problem.ring.variables];
        let poly = Poly::term(self.modulus.clone(), lead.clone());
        self.elements.push(Element { weight: self.modulus.clone(), lead, poly });
        self
    }

    /// The least leading coefficient of a monomial is the product of those in the two parts.
    fn times(&self, other: &Self, problem: &Problem) -> Result<Self> {
        let tags = problem.order.as_blocks()[..problem.tags].concat();
        let mut candidates = Vec::new();
        for f in &self.elements {
            problem.ring.control.check()?;
            // A monic divisor in the other part gives a term that divides all others with `f`.
            let is_best = |g: &&Element| g.weight.is_one() && monomial::divides(&g.lead, &f.lead);
            let partners = other.elements.iter().find(is_best).map(std::slice::from_ref);
            for g in partners.unwrap_or(&other.elements) {
                let lead = Vec::from_iter(f.lead.iter().zip(&g.lead).map(|(a, b)| *a.max(b)));
                if tags.iter().map(|&tag| lead[tag]).sum::<u32>() <= 1 {
                    candidates.push((monomial::degree(&lead), &f.weight * &g.weight, lead, f, g));
                }
            }
        }
        candidates.sort_by(|a, b| (a.0, &a.1).cmp(&(b.0, &b.1)));
        let modulus = &self.modulus * &other.modulus;
        let ring = problem.ring.over(Ground::residues(&modulus));
        let (_, s, t) = self.modulus.extended_gcd(&other.modulus);
        let (own_unit, other_unit) = (&t * &other.modulus, &s * &self.modulus);
        let mut elements: Vec<Element> = Vec::new();
        for (_, weight, lead, f, g) in candidates {
            ring.control.check()?;
            if elements
                .iter()
                .any(|e| monomial::divides(&e.lead, &lead) && e.weight.divides(&weight))
            {
                continue;
            }
            let multiple = |element: &Element, factor: Integer| {
                let shift = monomial::quotient(&lead, &element.lead);
                ring.mul(&Poly::term(factor, shift), &element.poly)
            };
            let (first, second) =
                (multiple(f, &own_unit * &g.weight)?, multiple(g, &other_unit * &f.weight)?);
            elements.push(Element { weight, lead, poly: ring.add(&first, &second) });
        }
        Ok(Self { modulus, elements })
    }
}
