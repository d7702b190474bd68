//! What the Newton polygon tells about the factors of a bivariate polynomial.
//!
//! By Ostrowski's theorem the polygon of a product is the Minkowski sum of those of the factors, so
//! a factor's edges are parts of the product's. The cost here hardly depends on the degree.

use std::collections::BTreeMap;

use super::divisors::content_in;
use super::methods::Factors;
use super::terms::Terms;
use super::{FlintError, Mpoly, MpolyRing};

/// The search for a summand gives up beyond this many choices.
const MAX_CHOICES: i128 = 1 << 14;

/// Wide enough for products of coordinates.
type Point = [i128; 2];

/// `steps` times a primitive vector.
#[derive(Clone, Copy)]
struct Edge {
    direction: Point,
    steps: i128,
}

/// The edges, by ascending number of steps. A segment has two opposite ones.
pub(super) struct Polygon(Vec<Edge>);

impl Polygon {
    /// For two or more terms, which no variable divides.
    pub(super) fn of(terms: &Terms) -> Self {
        let mut points: Vec<Point> = terms.monomials().map(point).collect();
        points.sort_unstable();
        let chains = [convex_chain(points.iter()), convex_chain(points.iter().rev())];
        let edge = |ends: &[Point]| {
            let vector = difference(ends[1], ends[0]);
            let steps = gcd(vector[0].abs(), vector[1].abs());
            Edge { direction: vector.map(|coordinate| coordinate / steps), steps }
        };
        let mut edges: Vec<Edge> =
            chains.iter().flat_map(|chain| chain.windows(2)).map(edge).collect();
        edges.sort_by_key(|edge| edge.steps);
        Self(edges)
    }

    /// Whether it is certainly no sum of smaller polygons, which makes the polynomial irreducible.
    ///
    /// A summand is a closed path along parts of the edges. Of two complementary summands, one does
    /// not take all of the longest edge.
    pub(super) fn is_indecomposable(&self) -> bool {
        // The summands of a triangle are similar to it.
        if let [a, b, c] = self.0[..] {
            return gcd(gcd(a.steps, b.steps), c.steps) == 1;
        }
        let Some((longest, others)) = self.0.split_last() else { return false };
        let mut ends: Vec<Point> = vec![[0, 0]];
        for &Edge { direction: [dx, dy], steps } in others {
            if ends.len() as i128 * (steps + 1) > MAX_CHOICES {
                return false;
            }
            let extended = |&[x, y]: &Point| (0..=steps).map(move |k| [x - k * dx, y - k * dy]);
            ends = ends.iter().flat_map(extended).collect();
        }
        let direction = longest.direction;
        let closes = |&end: &Point| {
            cross(end, direction) == 0 && (0..longest.steps).contains(&steps_along(end, direction))
        };
        !ends[1..].iter().any(closes)
    }

    /// Some irreducible factors whose polygon is a segment, if there are any. Multiplicities are
    /// left open. Such a factor gives the product two opposite edges.
    pub(super) fn segment_factors<'ring>(
        &self,
        terms: &Terms,
        ring: &'ring MpolyRing,
    ) -> Result<Factors<'ring>, FlintError> {
        let directions = || self.0.iter().map(|edge| edge.direction);
        let has_opposite = |&[x, y]: &Point| directions().any(|other| other == [-x, -y]);
        for direction in directions().filter(|&d| d > [0, 0]).filter(has_opposite) {
            if let Some(content) = content_in(1, &along_lines(terms, direction), ring)? {
                let restore = |(factor, power)| Ok((on_segment(&factor, direction)?, power));
                return content.factor()?.into_iter().map(restore).collect();
            }
        }
        Ok(Vec::new())
    }
}

/// Puts the terms on parallel lines. The new exponents are the step along a line, counted from its
/// first term, and the number of the line.
fn along_lines(terms: &Terms, direction: Point) -> Terms {
    let mut lines = BTreeMap::<i128, (u32, Point)>::new();
    for point in terms.monomials().map(point) {
        let next = (lines.len() as u32, point);
        let (_, first) = lines.entry(cross(point, direction)).or_insert(next);
        *first = point.min(*first);
    }
    let position = |point: Point| {
        let (number, first) = lines[&cross(point, direction)];
        [steps_along(difference(point, first), direction) as u32, number]
    };
    let exponents = terms.monomials().map(point).flat_map(position).collect();
    Terms { variables: 2, coefficients: terms.coefficients.clone(), exponents }
}

/// Replaces the first variable by the monomial of `direction`, and clears the denominator.
fn on_segment<'ring>(f: &Mpoly<'ring>, [dx, dy]: Point) -> Result<Mpoly<'ring>, FlintError> {
    let (terms, lowest) = (Terms::of(f)?, (i128::from(f.degree()) * dy).min(0));
    let monomial = |k: i128| [k * dx, k * dy - lowest].map(|exponent| exponent as u32);
    let exponents: Vec<u32> = terms.powers_of(0).map(i128::from).flat_map(monomial).collect();
    Ok(f.ring.polynomial(&terms.coefficients, &exponents).normalised())
}

/// One half of the convex hull of sorted points, by Andrew's method.
fn convex_chain<'a>(points: impl Iterator<Item = &'a Point>) -> Vec<Point> {
    let mut chain: Vec<Point> = Vec::new();
    for &point in points {
        while let [.., a, b] = chain[..]
            && cross(difference(b, a), difference(point, a)) <= 0
        {
            chain.pop();
        }
        chain.push(point);
    }
    chain
}

fn point(monomial: &[u32]) -> Point {
    [monomial[0].into(), monomial[1].into()]
}

fn difference(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

fn cross(a: Point, b: Point) -> i128 {
    a[0] * b[1] - a[1] * b[0]
}

/// The k for which `vector` is k times `direction`.
fn steps_along(vector: Point, direction: Point) -> i128 {
    vector[0].checked_div(direction[0]).unwrap_or_else(|| vector[1] / direction[1])
}

fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a } else { gcd(b, a % b) }
}
