//! Splitting a cover by a polynomial of low degree that vanishes on one component.
//!
//! A smooth point lies on a single component, and so does a formal arc through it. The first linear
//! relation among the standard monomials along a random arc is such a polynomial. It is far shorter
//! than a factor of an eliminant, in whatever coordinates the ideal is given.

use super::cover::{Cover, Verdict};
use super::point::Point;
use super::zero_dimensional;
use crate::algebra::FormalArc;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{HALF_WORD, Word};
use crate::ideal::Ideal;
use crate::poly::{Ground, Order, Poly, monomial};
use crate::rational::{good_primes, lift_polynomials};
use crate::tuning::{ARC_FIBRES, ARC_MONOMIALS};

pub(super) fn zero_divisor(cover: &Cover) -> Result<Option<Verdict>> {
    let _phase = tracing::debug_span!("interpolate along arcs").entered();
    if cover.ring().ground.modulus().is_some_and(|p| *p >= HALF_WORD.into()) {
        return Ok(None);
    }
    'fibres: for seed in 0..ARC_FIBRES {
        let Some(point) = closed_point(cover, seed)? else { continue };
        for count in ARC_MONOMIALS {
            let monomials = standard_monomials(&cover.ideal, count)?;
            let Some(relation) = relation(cover, &point, &monomials)? else { continue 'fibres };
            // The ideal is unmixed, so only a zero divisor leaves its height as it is.
            if let Some(f) = relation.first()
                && cover.ideal.extended([f.clone()]).height()? == cover.ideal.height()?
            {
                return Ok(Some(Verdict::ZeroDivisor(f.clone())));
            }
        }
        break;
    }
    Ok(None)
}

/// A maximal ideal of least degree in a random fibre. It has two more variables: one for the field
/// of the base point, and a last one that is likely to generate the residue field.
fn closed_point(cover: &Cover, seed: u64) -> Result<Option<Ideal>> {
    let mut base = Point::new(cover, seed);
    let Some(fibre) = base.fibre(&cover.fibre)? else { return Ok(None) };
    let points = zero_dimensional::primes(&fibre)?;
    let degrees: Vec<Integer> = points.iter().map(Ideal::degree).collect::<Result<_>>()?;
    let Some(least) = (0..points.len()).min_by_key(|&i| &degrees[i]) else { return Ok(None) };
    let last = fibre.ring().variables;
    let ring = fibre.ring().with_variables(last + 1);
    let generator = (last, base.form(&cover.bound)?);
    let graph = |(variable, value): &(usize, Poly)| {
        ring.sub(&ring.variable(*variable), &value.resized(ring.variables))
    };
    let point = Ideal::from_basis(&ring, points[least].basis_within(&ring)?);
    Ok(Some(point.extended(base.values.iter().chain([&generator]).map(graph))))
}

/// The first standard monomials in the variables that occur, ascending.
fn standard_monomials(ideal: &Ideal, count: usize) -> Result<Vec<Vec<u32>>> {
    let (basis, used) = (ideal.basis()?, ideal.used_variables()?);
    let (mut monomials, mut start) = (vec![vec![0; ideal.ring().variables]], 0);
    while monomials.len() < count {
        let mut layer = Vec::new();
        for (divisor, &variable) in
            monomials[start..].iter().flat_map(|m| used.iter().map(move |v| (m, v)))
        {
            let mut multiple = divisor.clone();
            multiple[variable] += 1;
            layer.push(multiple);
        }
        layer.sort_by(|a, b| monomial::degrevlex(a, b));
        layer.dedup();
        layer.retain(|m| !basis.iter().any(|f| monomial::divides(f.leading_monomial(), m)));
        start = monomials.len();
        monomials.extend(layer);
    }
    monomials.truncate(count);
    Ok(monomials)
}

/// The first relation among the monomials along an arc, if there is one; over Q lifted from primes.
/// `None` if the point does not suit.
fn relation(cover: &Cover, point: &Ideal, monomials: &[Vec<u32>]) -> Result<Option<Vec<Poly>>> {
    let ring = cover.ring();
    let image = |word: Word| {
        let point = point.over(Ground::prime_field(&word.modulus.into()));
        let Some(mut arc) = constant_arc(word, &point)? else { return Ok(None) };
        // More conditions than unknowns, and more than a power of an equation of the fibre meets.
        let degree = monomials.last().map_or(0, |m| monomial::degree(m)) as usize;
        let precision = (5 * monomials.len() / 4 + 16) / arc.length() + degree + 1;
        if !arc.lift(cover.ideal.generators(), &cover.independent, &cover.bound, precision)? {
            return Ok(None);
        }
        Ok(Some(Vec::from_iter(arc.first_relation(monomials)?)))
    };
    if let Some(p) = ring.ground.modulus().and_then(Integer::to_u64) {
        return image(Word::new(p));
    }
    let mut primes = good_primes(point.generators());
    let Some(word) = primes.next() else { return Ok(None) };
    match image(word)? {
        Some(first) if !first.is_empty() => {
            lift_polynomials(ring, (word, &first), &mut primes, image)
        }
        other => Ok(other),
    }
}

/// The point with its coordinates as polynomials in the last variable, if that generates its ring.
fn constant_arc(word: Word, point: &Ideal) -> Result<Option<FormalArc>> {
    let (ring, last) = (point.ring(), point.ring().variables - 1);
    let order = Order::lex(ring.variables);
    let basis = point.basis_in(&order)?;
    if point.is_unit()? || Integer::from(basis[0].degree()) != point.degree()? {
        return Ok(None);
    }
    let mut coordinates = vec![Vec::new(); last];
    for f in &basis[1..] {
        let variable = monomial::support(f.leading_term_in(&order).1).next().unwrap_or(0);
        coordinates[variable] = word.residues(&ring.root(f, variable).0.dense_coefficients());
    }
    let eliminant = word.residues(&basis[0].dense_coefficients());
    Ok(Some(FormalArc::new(word, eliminant, coordinates, &ring.control)))
}
