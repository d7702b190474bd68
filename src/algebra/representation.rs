//! The rational univariate representation (Rouillier, 1999) of a reduced algebra over Q that one
//! element generates. It is far shorter than a lex basis, and substitution proves it.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::finite::Algebra;
use super::multiplication::{Multiplication, Rational};
use super::univariate::{derivative, inverse_modulo, product, product_modulo};
use crate::control::Control;
use crate::error::Result;
use crate::flint::{Integer, dense};
use crate::groebner::{Big, Domain, Row, Word};
use crate::poly::{Poly, monomial};
use crate::rational::{Fractions, Lifted, Sample, Sampling, good_primes};
use crate::tuning::SUBSTITUTION_COST;

/// The algebra is Q[t] modulo the `eliminant`, where each variable is its numerator over the
/// `denominator`. Polynomials list the lowest coefficient first.
pub(super) struct Representation {
    pub eliminant: Vec<Integer>,
    /// A multiple of the eliminant's derivative.
    pub denominator: Vec<Integer>,
    /// By variable; empty for those that do not occur.
    pub numerators: Vec<Vec<Integer>>,
}

impl Representation {
    /// Whether substituting into the equations costs less than an exact power of the matrix for each
    /// dimension.
    pub fn is_cheap_to_prove(equations: &[Poly], matrix: &Rational) -> bool {
        let terms = equations.iter().flat_map(Poly::terms);
        let cost: f64 = terms.map(|(_, m)| f64::from(monomial::degree(m)).powi(3)).sum();
        SUBSTITUTION_COST * cost <= matrix.exact.entries() as f64
    }

    /// The representation with t = `element`, whose matrix is given, if the first primes find one.
    /// The `equations` generate the algebra's ideal.
    pub fn new(
        algebra: &Algebra<'_>,
        element: &Poly,
        matrix: &Rational,
        equations: &[Poly],
    ) -> Result<Option<Self>> {
        let _phase = tracing::debug_span!("univariate representation").entered();
        let (control, mut primes) = (&algebra.ring.control, good_primes(algebra.basis));
        let Some(word) = primes.next() else { return Ok(None) };
        let Some(first) = image(algebra, &matrix.modulo(word))? else { return Ok(None) };
        let sample = |word: Word, pending: &[usize]| {
            let rows = image(algebra, &matrix.modulo(word))?;
            Ok(rows.map_or(Sample::Misfit, |rows| Sample::of_rows(rows, pending)))
        };
        let accept = |lifted: Lifted<'_>| Some(lifted.into_dense(algebra.dimension()));
        let lifted =
            Sampling::starting_from(word, &first).run(&mut primes, control, sample, accept)?;
        let Some(found) = lifted.map(|lifted| Self::of_fractions(algebra, lifted)) else {
            return Ok(None);
        };
        Ok(found.is_valid(element, equations, control)?.then_some(found))
    }

    /// From the monic eliminant and the numerators over its derivative.
    fn of_fractions(algebra: &Algebra<'_>, mut lifted: Vec<Fractions>) -> Self {
        let common = lifted.iter().fold(Integer::ONE, |all, f| all.lcm(&f.denominator));
        let scaled = |f: &Fractions| {
            let scale = common.div_exact(&f.denominator);
            Vec::from_iter(f.numerators.iter().map(|c| c * &scale))
        };
        let eliminant = lifted.remove(0);
        let denominator =
            (1_usize..).zip(&scaled(&eliminant)[1..]).map(|(power, c)| c * &power.into()).collect();
        let mut numerators = vec![Vec::new(); algebra.ring.variables];
        algebra.variables().into_iter().zip(&lifted).for_each(|(v, f)| numerators[v] = scaled(f));
        Self { eliminant: eliminant.numerators, denominator, numerators }
    }

    /// The eliminant is squarefree, as it is so modulo the primes. If its roots satisfy the equations
    /// and are the values of the element, Q[t] modulo it is a quotient of the algebra, and as large.
    fn is_valid(&self, element: &Poly, equations: &[Poly], control: &Control) -> Result<bool> {
        let mut powers = FxHashMap::default();
        let mut values = Vec::new();
        for f in equations {
            values.push(self.substitute(f, f.degree(), &mut powers, control)?);
        }
        let degree = element.degree().max(1);
        let mut difference = self.substitute(element, degree, &mut powers, control)?;
        let t = (0..degree)
            .fold(vec![Integer::ZERO, Integer::ONE], |t, _| dense::product(&t, &self.denominator));
        add_multiple(&mut difference, &(-1).into(), &t);
        values.push(difference);
        Ok(values.par_iter().all(|value| dense::divides(&self.eliminant, value)))
    }

    /// `f` at the fractions, times the denominator to the `degree`. Products of numerators are kept.
    fn substitute(
        &self,
        f: &Poly,
        degree: u32,
        products: &mut FxHashMap<Vec<u32>, Vec<Integer>>,
        control: &Control,
    ) -> Result<Vec<Integer>> {
        let (mut value, mut terms) = (Vec::new(), f.terms().rev().peekable());
        for level in 0..=degree {
            value = dense::product(&value, &self.denominator);
            while let Some((coefficient, exponents)) =
                terms.next_if(|(_, m)| monomial::degree(m) == level)
            {
                control.check()?;
                let (mut part, mut product) = (vec![0; exponents.len()], vec![Integer::ONE]);
                for variable in monomial::support(exponents) {
                    for _ in 0..exponents[variable] {
                        part[variable] += 1;
                        let extend = || dense::product(&product, &self.numerators[variable]);
                        product = products.entry(part.clone()).or_insert_with(extend).clone();
                    }
                }
                add_multiple(&mut value, coefficient, &product);
            }
        }
        Ok(value)
    }
}

fn add_multiple(sum: &mut Vec<Integer>, factor: &Integer, f: &[Integer]) {
    sum.resize(sum.len().max(f.len()), Integer::ZERO);
    Big::Integers.add_row(sum, factor, f);
}

/// The eliminant and the numerators modulo a prime, if the element generates a reduced algebra there.
///
/// For a linear form l, the series of the values l(x·t^k) is a fraction over the eliminant. Dividing
/// its numerator by that for x = 1 gives x (Bostan, Salvy and Schost, 2003).
fn image(
    algebra: &Algebra<'_>,
    matrix: &Multiplication<Word>,
) -> Result<Option<Vec<Row<'static, u64>>>> {
    let (word, dimension) = (matrix.domain, algebra.dimension());
    let field = word.field(algebra.ring);
    let mut vectors = vec![matrix.one()];
    for variable in algebra.variables() {
        vectors.push(algebra.vector(&field, &word, &field.variable(variable))?.coordinates);
    }
    // These elements have degree at most one.
    vectors.iter_mut().for_each(|vector| vector.truncate(algebra.generators() + 1));
    let mut series = vec![Vec::new(); vectors.len()];
    let observe = |form: &[u64]| {
        series
            .iter_mut()
            .zip(&vectors)
            .for_each(|(terms, vector)| terms.push(word.dot(form, vector)));
    };
    let eliminant = matrix.likely_minimal_polynomial(observe, &field.control)?;
    if eliminant.len() <= dimension {
        return Ok(None);
    }
    let numerator = |terms: &Vec<u64>| {
        let reversed = Vec::from_iter(terms[..dimension].iter().rev().copied());
        product(&word, &reversed, &eliminant).split_off(dimension)
    };
    let slope = derivative(word, &eliminant);
    let Some(inverse) = inverse_modulo(word, &numerator(&series[0]), &eliminant)
        .filter(|_| inverse_modulo(word, &slope, &eliminant).is_some())
    else {
        return Ok(None);
    };
    let scale = product_modulo(word, &inverse, &slope, &eliminant);
    let numerators =
        series[1..].iter().map(|terms| product_modulo(word, &numerator(terms), &scale, &eliminant));
    Ok(Some([eliminant.clone()].into_iter().chain(numerators).map(Row::of_dense).collect()))
}
