//! Factors over the field K = k[a]/(m) that an equation m(a) adjoins.
//!
//! The image of a polynomial on a line is factored as a finite algebra, and each factor is lifted by
//! Newton's iteration. One that then divides is a factor. Nothing is claimed of the rest.

use fastrand::Rng;

use super::branch::Branch;
use super::zero_dimensional;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::Divider;
use crate::ideal::Ideal;
use crate::poly::{Ground, Order, Poly, PolyRing, monomial, occurring};
use crate::tuning::{EXTENSION_FACTORING, FINITE_LINES, MAX_EXTENSION_TERMS};

/// Replaces an equation by its factors over the field of another. Tells whether it did.
pub(super) fn split(branch: &mut Branch) -> Result<bool> {
    let is_root = |f: &&Poly| branch.roots.contains(f);
    let Some(minimal) =
        branch.unsplit_equations().filter(is_root).max_by_key(|f| f.degree()).cloned()
    else {
        return Ok(false);
    };
    let mut equations =
        Vec::from_iter(branch.unsplit_equations().filter(|f| **f != minimal).cloned());
    equations.sort_by_key(Poly::len);
    if branch.irreducible_factors(&minimal)?.first() != Some(&minimal) {
        return Ok(false);
    }
    let _phase = tracing::info_span!("factor over extensions").entered();
    equations.retain(|f| branch.is_first_try(&minimal, f));
    // They share one budget, the shortest first.
    let first_split = |branch: &Branch| {
        let field = Field::new(&branch.ring, &minimal);
        let split =
            |(index, f)| field.factors(f).map(|own| own.map(|own| (index, own))).transpose();
        equations.iter().enumerate().find_map(split).transpose()
    };
    let Some((index, factors)) = branch.attempt(EXTENSION_FACTORING, first_split)? else {
        return Ok(false);
    };
    branch.forget_tries(equations.len() - index - 1);
    branch.replace(&equations[index], factors);
    (branch.ideal, branch.is_examined) = (None, false);
    Ok(true)
}

struct Field<'a> {
    ring: &'a PolyRing,
    minimal: &'a Poly,
    root: usize,
}

/// Coordinates in which the line is that of the `main` variable: each other one is moved by its offset.
struct Line {
    main: usize,
    offsets: Vec<(usize, Poly)>,
    /// The main variable, then the others, then the root.
    order: Order,
}

impl<'a> Field<'a> {
    fn new(ring: &'a PolyRing, minimal: &'a Poly) -> Self {
        Self { ring, minimal, root: occurring([minimal])[0] }
    }

    fn reduced(&self, f: &Poly) -> Result<Poly> {
        let remainder = Divider::new(self.ring, std::slice::from_ref(self.minimal)).remainder(f)?;
        Ok(self.ring.normalize(remainder))
    }

    /// The total degree over K.
    fn degree(&self, f: &Poly) -> u32 {
        f.terms().map(|(_, m)| monomial::degree(m) - m[self.root]).max().unwrap_or(0)
    }

    /// The terms that `f` may have in general coordinates.
    fn dense_terms(&self, f: &Poly) -> f64 {
        let variables =
            occurring([f]).into_iter().filter(|&variable| variable != self.root).count();
        monomial::count_up_to(self.degree(f).into(), variables) * f64::from(self.minimal.degree())
    }

    /// Polynomials of lower degree with the same zeros between them, if some are found.
    ///
    /// Over Q nearly every line shows all factors (Hilbert). Over a finite field, one shows those that stay
    /// irreducible on it.
    fn factors(&self, f: &Poly) -> Result<Option<Vec<Poly>>> {
        let (mut rest, mut factors) = (self.reduced(f)?, Vec::new());
        let degree = self.degree(&rest);
        if self.dense_terms(&rest) > MAX_EXTENSION_TERMS {
            return Ok(None);
        }
        for seed in 0..if self.ring.ground == Ground::Rationals { 2 } else { FINITE_LINES } {
            if self.degree(&rest) < 2 {
                break;
            }
            let line = self.line(&rest, seed)?;
            let moved = self.moved(&rest, &line, PolyRing::add)?;
            if moved.degree_in(line.main) < self.degree(&rest) {
                continue;
            }
            let images = self.factors_on_line(&moved, &line)?;
            if images.iter().all(|image| image.degree_in(line.main) == self.degree(&rest)) {
                break;
            }
            let mut cofactor = moved.clone();
            for image in &images {
                let (factor, known) = (self.lifted(&moved, image, &line)?, self.degree(&cofactor));
                while let Some(quotient) = self.quotient(&cofactor, &factor, line.main)? {
                    cofactor = quotient;
                }
                if self.degree(&cofactor) < known {
                    factors.push(self.moved(&factor, &line, PolyRing::sub)?);
                }
            }
            rest = self.moved(&cofactor, &line, PolyRing::sub)?;
        }
        let is_split = self.degree(&rest) < degree;
        factors.extend((self.degree(&rest) > 0).then_some(rest));
        Ok(is_split.then_some(factors))
    }

    /// It is parallel to an axis if a variable attains the whole degree.
    fn line(&self, f: &Poly, seed: u64) -> Result<Line> {
        let (ring, mut random, mut others) = (self.ring, Rng::with_seed(seed), occurring([f]));
        others.retain(|&variable| variable != self.root);
        let main =
            others.iter().copied().max_by_key(|&variable| f.degree_in(variable)).unwrap_or(0);
        others.retain(|&variable| variable != main);
        let mut scalar = || match ring.ground {
            Ground::Rationals => ring.constant(random.i32(2..10 << seed).into()),
            _ => ring.univariate(
                self.root,
                (0..self.minimal.degree()).map(|_| random.u32(..).into()).collect(),
            ),
        };
        let is_parallel = f.degree_in(main) == self.degree(f);
        let mut offsets = Vec::new();
        for variable in others {
            let slope = if is_parallel { Poly::zero(ring.variables) } else { scalar() };
            offsets.push((variable, ring.add(&ring.mul(&slope, &ring.variable(main))?, &scalar())));
        }
        let middle =
            (0..ring.variables).filter(|&variable| variable != main && variable != self.root);
        Ok(Line {
            main,
            offsets,
            order: Order::blocks([vec![main], middle.collect(), vec![self.root]]),
        })
    }

    fn moved(
        &self,
        f: &Poly,
        line: &Line,
        shift: fn(&PolyRing, &Poly, &Poly) -> Poly,
    ) -> Result<Poly> {
        let ring = self.ring;
        line.offsets.iter().try_fold(f.clone(), |f, (variable, offset)| {
            self.reduced(&ring.substitute(
                &f,
                *variable,
                &shift(ring, &ring.variable(*variable), offset),
                &ring.one(),
            )?)
        })
    }

    /// The terms that vanish on the line to an order that passes the test.
    fn part(&self, f: &Poly, line: &Line, test: impl Fn(u32) -> bool) -> Poly {
        f.filter_terms(|m| test(monomial::degree(m) - m[self.root] - m[line.main]))
    }

    /// The distinct irreducible factors, each with a number as its leading coefficient.
    fn factors_on_line(&self, f: &Poly, line: &Line) -> Result<Vec<Poly>> {
        let points = Ideal::new(
            self.ring,
            vec![self.minimal.clone(), self.part(f, line, |order| order == 0)],
        );
        let factor = |prime: &Ideal| Ok(prime.basis_in(&line.order)?.swap_remove(1));
        zero_dimensional::primes(&points)?.iter().map(factor).collect()
    }

    /// The only polynomial of its total degree with this image that can divide `f`. A factor of multiplicity
    /// e is a simple one of the derivative of order e - 1.
    fn lifted(&self, f: &Poly, image: &Poly, line: &Line) -> Result<Poly> {
        let (ring, mut f, mut factor) = (self.ring, f.clone(), image.clone());
        let on_line = [self.minimal.clone(), image.clone()];
        let mut on_line = Divider::in_order(ring, &on_line, &line.order);
        let slope =
            |f: &Poly| ring.image(self.part(f, line, |order| order == 0).derivative(line.main));
        while !line.offsets.is_empty() && !f.is_zero() && on_line.contains(&slope(&f))? {
            f = ring.image(f.derivative(line.main));
        }
        if line.offsets.is_empty() || f.is_zero() {
            return Ok(factor);
        }
        // On the line, the inverse of the cofactor is the ratio of the slopes.
        let (inverse, scale) = self.ratio(&slope(image), &slope(&f), image, line)?;
        let lead = image.leading_term_in(&line.order).0;
        for order in 1..=image.degree_in(line.main) {
            let basis = [self.minimal.clone(), factor.clone()];
            let truncated = self.part(&f, line, |own| own <= order);
            let (error, first) =
                Divider::in_order(ring, &basis, &line.order).fraction(&truncated)?;
            let (step, second) = on_line
                .fraction(&ring.mul(&self.part(&error, line, |own| own == order), &inverse)?)?;
            let (own, denominator) =
                (factor.leading_term_in(&line.order).0, &(&first * &second) * &(&scale * lead));
            factor = ring.add(&ring.scale(&factor, &denominator), &ring.scale(&step, own));
            if ring.ground == Ground::Rationals {
                factor = ring.normalize(factor);
            }
        }
        Ok(factor)
    }

    /// `above / below` in the field that `image` adjoins to K, as a polynomial over an integer.
    fn ratio(
        &self,
        above: &Poly,
        below: &Poly,
        image: &Poly,
        line: &Line,
    ) -> Result<(Poly, Integer)> {
        let (last, ring) = (self.ring.variables, self.ring.with_variables(self.ring.variables + 1));
        let [minimal, image, above, below] =
            [self.minimal, image, above, below].map(|f| f.resized(last + 1));
        let graph = Ideal::new(
            &ring,
            vec![minimal, image, ring.sub(&ring.mul(&below, &ring.variable(last))?, &above)],
        );
        let order =
            Order::blocks([vec![last]].into_iter().chain(line.order.as_blocks().iter().cloned()));
        let (value, scale) = ring.root(&graph.basis_in(&order)?.swap_remove(2), last);
        Ok((value.resized(last), scale.leading_coefficient().clone()))
    }

    /// `f / divisor` up to a number, if that is a polynomial. The divisor's leading coefficient in the `main`
    /// variable is a number.
    fn quotient(&self, f: &Poly, divisor: &Poly, main: usize) -> Result<Option<Poly>> {
        let ring = self.ring;
        let (degree, lead) = divisor.coefficients_in(main).swap_remove(0);
        let (mut quotient, mut rest) = (Poly::zero(ring.variables), f.clone());
        while !rest.is_zero() && rest.degree_in(main) >= degree {
            let (own, top) = rest.coefficients_in(main).swap_remove(0);
            let term = ring.mul(&top, &ring.pow(&ring.variable(main), own - degree)?)?;
            let difference = ring.sub(&ring.mul(&rest, &lead)?, &ring.mul(&term, divisor)?);
            let scale;
            (rest, scale) =
                Divider::new(ring, std::slice::from_ref(self.minimal)).fraction(&difference)?;
            quotient = ring.scale(&ring.add(&ring.mul(&quotient, &lead)?, &term), &scale);
        }
        rest.is_zero().then(|| self.reduced(&quotient)).transpose()
    }
}
