//! Over F_p, variables that occur only in p-th powers.
//!
//! Raising variables to powers of p is a homeomorphism, so it keeps irreducible sets irreducible.

use super::{Poly, PolyRing};
use crate::flint::Integer;

/// For each variable, the power of p that it is to stand for.
#[derive(Debug, Clone)]
pub(crate) struct Deflation {
    pub p: u32,
    pub powers: Vec<u32>,
}

impl Deflation {
    /// The greatest that suits some polynomials. `None` unless p is small enough to be an exponent.
    pub fn of<'a>(
        ring: &PolyRing,
        polynomials: impl IntoIterator<Item = &'a Poly> + Clone,
    ) -> Option<Self> {
        let p = u32::try_from(ring.ground.modulus().and_then(Integer::to_u64)?).ok()?;
        let terms = || polynomials.clone().into_iter().flat_map(Poly::terms);
        let power = |variable: usize| common_power(p, terms().map(|(_, m)| m[variable]));
        Some(Self { p, powers: (0..ring.variables).map(power).collect() })
    }

    /// The degree of the map.
    pub fn degree(&self) -> u32 {
        self.powers.iter().fold(1, |degree, &q| degree.saturating_mul(q))
    }

    pub fn deflate(&self, f: &Poly) -> Poly {
        self.map_exponents(f, |exponent, q| exponent / q)
    }

    pub fn inflate(&self, f: &Poly) -> Poly {
        self.map_exponents(f, |exponent, q| exponent * q)
    }

    /// An irreducible polynomial inflates to a power of one. That is a power of p, and g(x)^p = g(x^p).
    pub fn inflate_irreducible(&self, f: &Poly) -> Poly {
        let power = self.inflate(f);
        let multiplicity = common_power(self.p, power.exponents().iter().copied());
        self.map_exponents(&power, |exponent, _| exponent / multiplicity)
    }

    fn map_exponents(&self, f: &Poly, map: impl Fn(u32, u32) -> u32) -> Poly {
        f.map_monomials(f.variables(), |old, new| {
            (0..old.len()).for_each(|v| new[v] = map(old[v], self.powers[v]));
        })
    }
}

/// The highest power of `p` that divides all the exponents; 1 if they are all zero.
fn common_power(p: u32, exponents: impl Iterator<Item = u32>) -> u32 {
    let mut common = None;
    for exponent in exponents.filter(|&exponent| exponent > 0) {
        let q = common.get_or_insert_with(|| p.pow(exponent.ilog(p)));
        while !exponent.is_multiple_of(*q) {
            *q /= p;
        }
        if *q == 1 {
            break;
        }
    }
    common.unwrap_or(1)
}
