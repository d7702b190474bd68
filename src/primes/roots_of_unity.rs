//! Over Q, finitely many points of the torus that binomials x^a ± x^b cut out.
//!
//! Their coordinates are roots of unity, and linear algebra over Z lists them (Eisenbud and
//! Sturmfels, 1996). Each Galois orbit is a prime, since cyclotomic polynomials are irreducible.

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::branch::{Branch, Outcome};
use super::factoring::gcd;
use crate::error::Result;
use crate::flint::Integer;
use crate::ideal::Ideal;
use crate::poly::{Ground, Poly, PolyRing, monomial, occurring, prime_factors};
use crate::tuning::LISTED_POINTS;

pub(super) fn step(branch: &mut Branch) -> Result<Option<Outcome>> {
    let Some(binomials) = binomials(branch)? else { return Ok(None) };
    let (ring, used) = (branch.ring.clone(), occurring(&binomials));
    let Some(lattice) = Lattice::new(&binomials, &used) else { return Ok(None) };
    let mut pieces = branch.split_off(&Vec::from_iter(used.iter().map(|&v| ring.variable(v))));
    if !pieces.is_empty() {
        pieces.insert(0, branch.clone());
        return Ok(Some(Outcome::Pieces(pieces)));
    }
    let _phase = tracing::info_span!("roots of unity").entered();
    let primes = lattice.orbits().into_par_iter().map(|point| point.prime(&ring, &used));
    Ok(Some(Outcome::Primes(primes.collect::<Result<_>>()?)))
}

/// The basis or the equations, if they are such binomials. Forms have infinitely many zeros.
fn binomials(branch: &Branch) -> Result<Option<Vec<Poly>>> {
    let has_unit_ends =
        |f: &Poly| f.leading_coefficient().is_one() && f.coefficients()[f.len() - 1].abs().is_one();
    let is_binomial = |f: &Poly| f.len() == 2 && has_unit_ends(f);
    let factors = || branch.equations.iter().flatten();
    if branch.ring.ground != Ground::Rationals || factors().all(Poly::is_homogeneous) {
        return Ok(None);
    }
    let basis = branch.ideal.as_ref().and_then(Ideal::known_basis);
    if let Some(basis) = basis.filter(|basis| basis.iter().all(is_binomial)) {
        return Ok(Some(basis.to_vec()));
    }
    if !factors().all(has_unit_ends) {
        return Ok(None);
    }
    let product = |factors| Ok(Some(branch.ring.product(factors)?).filter(is_binomial));
    branch.equations.iter().map(product).collect()
}

/// Equations x^a = (-1)^s as rows (a, s), in triangular form with a positive diagonal.
struct Lattice {
    rows: Vec<Vec<Integer>>,
    /// Twice the determinant. The order of every point divides it.
    order: u64,
    /// Whether 1 = -1 follows.
    is_inconsistent: bool,
}

impl Lattice {
    /// `None` unless the number of points is finite, and suits listing them.
    fn new(binomials: &[Poly], used: &[usize]) -> Option<Self> {
        let row = |f: &Poly| {
            let gaps =
                used.iter().map(|&v| i64::from(f.monomial(0)[v]) - i64::from(f.monomial(1)[v]));
            Vec::from_iter(gaps.chain([f.coefficients()[1].is_one().into()]).map(Integer::from))
        };
        let (mut rest, mut rows) = (Vec::from_iter(binomials.iter().map(row)), Vec::new());
        let mut determinant = Integer::ONE;
        for column in 0..used.len() {
            let mut pivot = rest.pop()?;
            for other in &mut rest {
                while !other[column].is_zero() {
                    let quotient = -pivot[column].div_rem(&other[column]).0;
                    pivot.iter_mut().zip(&*other).for_each(|(a, b)| a.add_mul(&quotient, b));
                    std::mem::swap(&mut pivot, other);
                }
            }
            if pivot[column].is_negative() {
                pivot.iter_mut().for_each(|entry| *entry = -&*entry);
            }
            determinant = Some(&determinant * &pivot[column]).filter(|d| !d.is_zero())?;
            rows.push(pivot);
        }
        let points = determinant.to_u64().filter(|points| LISTED_POINTS.contains(points))?;
        let is_inconsistent = rest.iter().any(|row| row[used.len()].rem_u64(2) == 1);
        Some(Self { rows, order: 2 * points, is_inconsistent })
    }

    /// The exponents of all points, with respect to one root of unity of the whole order.
    fn points(&self) -> Vec<Vec<u64>> {
        let (order, size) = (self.order, self.rows.len());
        let mut points = vec![vec![0; size]; usize::from(!self.is_inconsistent)];
        for (index, row) in self.rows.iter().enumerate().rev() {
            let row = Vec::from_iter(row.iter().map(|entry| entry.rem_u64(order)));
            let mut longer = Vec::new();
            for mut point in points {
                let known: u64 = row.iter().zip(&point).map(|(a, e)| a * e % order).sum();
                let power = (row[size] * (order / 2) + order - known % order) % order;
                for turn in 0..row[index] {
                    point[index] = (power + turn * order) / row[index];
                    longer.push(point.clone());
                }
            }
            points = longer;
        }
        points
    }

    /// One point of each Galois orbit.
    fn orbits(&self) -> Vec<TorsionPoint> {
        let (mut seen, mut orbits) = (FxHashSet::default(), Vec::new());
        for point in self.points() {
            if seen.contains(&point) {
                continue;
            }
            let common = point.iter().fold(self.order, |common, &e| gcd(common, e));
            let order = self.order / common;
            let power = |k: u64| Vec::from_iter(point.iter().map(|e| k * e % self.order));
            seen.extend((1..order).filter(|&k| gcd(k, order) == 1).map(power));
            orbits.push(TorsionPoint {
                order,
                exponents: point.iter().map(|e| e / common).collect(),
            });
        }
        orbits
    }
}

/// Powers of a primitive root of unity ζ, which generate the same group.
struct TorsionPoint {
    order: u64,
    exponents: Vec<u64>,
}

impl TorsionPoint {
    /// The kernel of the map to Q(ζ): binomials for the monomials that agree up to sign, and for each
    /// odd prime p of the order the sum of the p-th roots of unity.
    fn prime(&self, ring: &PolyRing, used: &[usize]) -> Result<Ideal> {
        let order = self.order;
        // The least monomial, with its sign, for each power of ζ.
        let mut least: FxHashMap<u64, Poly> = FxHashMap::default();
        let (mut basis, mut layer) = (Vec::<Poly>::new(), vec![(vec![0; ring.variables], 0)]);
        while !layer.is_empty() {
            let mut next = Vec::new();
            for (exponents, power) in layer {
                ring.control.spend(500 + basis.len())?;
                if basis.iter().any(|f| monomial::divides(f.leading_monomial(), &exponents)) {
                    continue;
                }
                let term = Poly::term(Integer::ONE, exponents.clone());
                if let Some(smaller) = least.get(&power) {
                    basis.push(ring.sub(&term, smaller));
                    continue;
                }
                if order.is_multiple_of(2) {
                    least.insert((power + order / 2) % order, term.map_coefficients(|c| -c));
                }
                least.insert(power, term);
                for (&variable, step) in used.iter().zip(&self.exponents) {
                    let mut multiple = exponents.clone();
                    multiple[variable] += 1;
                    next.push((multiple, (power + step) % order));
                }
            }
            next.sort_by(|a, b| monomial::degrevlex(&a.0, &b.0));
            next.dedup();
            layer = next;
        }
        let sum = |p: u64| {
            let roots = (0..p).flat_map(|k| least[&(k * order / p)].terms());
            let (signs, monomials): (Vec<_>, Vec<_>) = roots.map(|(c, m)| (c.clone(), m)).unzip();
            Poly::from_unsorted(ring.variables, signs, monomials.concat())
        };
        let primes = prime_factors(&order.into(), &ring.control)?;
        let sums = primes.iter().filter_map(Integer::to_u64).filter(|&p| p > 2).map(sum);
        let prime = Ideal::from_basis(ring, basis).extended(sums);
        Ok(Ideal::from_basis(ring, prime.basis()?.to_vec()))
    }
}
