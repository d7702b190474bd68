//! The basis of the graph of a graded map, by linear algebra: after Buchberger and Möller (1982).
//!
//! The quotient by the graph is that of its source, so a relation among the values of some monomials is an
//! element of the ideal. The source's Hilbert series tells the weights in which one is missing.

use rustc_hash::FxHashMap;

use super::buchberger::{Divider, Run};
use super::coefficients::Domain;
use super::f4::{Builder, Dense, Echelon, Origin, Row};
use super::leading::series_in;
use super::problem::Problem;
use super::residues::{Job, run_job};
use super::terms::Packed;
use crate::error::Result;
use crate::flint::Integer;
use crate::poly::{HilbertSeries, Order, Poly, PolyRing, Staircase, Terms, monomial};

/// The ideal of a `source` and of x - g(x) for some variables x, over a field or Z/p^ν with a modulus.
#[derive(Clone)]
pub(crate) struct Graph {
    pub ring: PolyRing,
    /// A degrevlex basis in the other variables.
    pub source: Vec<Poly>,
    /// For each variable its g, in those other variables, if it has one.
    pub values: Vec<Option<Poly>>,
    /// Weights under which all of that is homogeneous.
    pub weights: Vec<u32>,
}

impl Graph {
    /// The reduced degrevlex basis, by ascending leading monomial.
    pub fn basis(&self) -> Result<Vec<Poly>> {
        let problem = Problem::degrevlex(&self.ring, Vec::new()).with_basis(self.source.clone());
        run_job(&Search { graph: self, source: &problem }, &problem)
    }

    fn series(&self, basis: &[Poly]) -> Result<HilbertSeries> {
        series_in(&self.ring, &Order::degrevlex(self.ring.variables), &self.weights, basis)
    }
}

struct Search<'a> {
    graph: &'a Graph,
    source: &'a Problem,
}

impl Job for Search<'_> {
    type Output = Vec<Poly>;

    fn run<D: Domain + Clone, K: Dense<D>>(&self, domain: D, bits: u32) -> Result<Vec<Poly>> {
        let (graph, run) = (self.graph, Run::new(domain, self.source, bits)?);
        let defined = graph.values.iter().zip(&graph.weights).filter(|(value, _)| value.is_some());
        let target = defined.fold(graph.series(&graph.source)?, |all, (_, &w)| all.cut_by(w));
        let (mut staircase, mut basis) =
            (Staircase::new(graph.weights.clone()), Vec::<Poly>::new());
        let mut values = Values::new(graph);
        while let Some((weight, _)) = graph.series(&basis)?.minus(&target).lowest_term() {
            let monomials = staircase.layer(weight as usize, run.control)?;
            for f in relations::<D, K>(&run, &mut values, &monomials)? {
                let (coefficient, lead) = (f.leading_coefficient(), f.leading_monomial());
                let covers = |g: &Poly| {
                    g.leading_coefficient().divides(coefficient)
                        && monomial::divides(g.leading_monomial(), lead)
                };
                if coefficient.is_one() {
                    staircase.remove(lead);
                }
                if !basis.iter().any(covers) {
                    basis.push(f);
                }
            }
        }
        basis.sort();
        Ok(basis)
    }
}

/// The values of the monomials in the defined variables.
struct Values<'a, C> {
    graph: &'a Graph,
    divider: Divider<'a>,
    positions: FxHashMap<Vec<u32>, usize>,
    known: Vec<(Poly, Packed<C>)>,
}

impl<'a, C> Values<'a, C> {
    fn new(graph: &'a Graph) -> Self {
        let divider = Divider::new(&graph.ring, &graph.source);
        Self { graph, divider, positions: FxHashMap::default(), known: Vec::new() }
    }

    fn position<D: Domain<Coefficient = C>>(
        &mut self,
        run: &Run<'_, D>,
        mut exponents: Vec<u32>,
    ) -> Result<usize> {
        let mut factors = Vec::new();
        let mut position = loop {
            if let Some(&position) = self.positions.get(&exponents) {
                break position;
            }
            let Some(variable) = monomial::support(&exponents).next() else {
                break self.record(run, &exponents, self.graph.ring.one())?;
            };
            exponents[variable] -= 1;
            factors.push(variable);
        };
        for variable in factors.into_iter().rev() {
            exponents[variable] += 1;
            if let Some(factor) = &self.graph.values[variable] {
                let value = self.divider.product(&self.known[position].0, factor)?;
                position = self.record(run, &exponents, value)?;
            }
        }
        Ok(position)
    }

    fn record<D: Domain<Coefficient = C>>(
        &mut self,
        run: &Run<'_, D>,
        exponents: &[u32],
        value: Poly,
    ) -> Result<usize> {
        self.positions.insert(exponents.to_vec(), self.known.len());
        self.known.push((value.clone(), run.basis.space.pack(&value)?));
        Ok(self.known.len() - 1)
    }
}

/// The reduced echelon form of the elements of the ideal that have only these monomials. Each row
/// holds a monomial's value, and after it the monomial.
fn relations<D: Domain, K: Dense<D>>(
    run: &Run<'_, D>,
    values: &mut Values<'_, D::Coefficient>,
    monomials: &[Vec<u32>],
) -> Result<Vec<Poly>> {
    let (graph, space) = (values.graph, &run.basis.space);
    let part = |monomial: &[u32], is_defined: bool| {
        let own = |(&e, g): (&u32, &Option<Poly>)| if g.is_some() == is_defined { e } else { 0 };
        Vec::from_iter(monomial.iter().zip(&graph.values).map(own))
    };
    let positions: Vec<usize> =
        monomials.iter().map(|m| values.position(run, part(m, true))).collect::<Result<_>>()?;
    let mut builder = Builder::new(&run.basis);
    for (monomial, &position) in monomials.iter().zip(&positions) {
        let multiplier = space.pack(&Poly::term(Integer::ONE, part(monomial, false)))?.monomials;
        let value = &values.known[position].1.monomials;
        builder.add_multiple(Origin::Generator(position), value, &multiplier);
    }
    let matrix = builder.finish(&mut None, run.control)?;
    let coefficients = |origin| match origin {
        Origin::Generator(position) => &values.known[position].1.coefficients[..],
        Origin::Element(_) => &run.polynomial(origin).coefficients[..],
    };
    let (width, mut rows) = (matrix.width, matrix.rows_of(&matrix.rows, coefficients));
    for (index, row) in rows.iter_mut().enumerate() {
        row.push(width + index, space.domain.one());
    }
    rows.reverse();
    let reducers = matrix.rows_of(&matrix.reducers, coefficients);
    let mut echelon =
        Echelon::<D, K>::new(&space.domain, width + monomials.len(), reducers, run.control);
    echelon.extend_to_howell_form(&rows)?;
    let polynomial = |row: Row<'_, D::Coefficient>| {
        let mut terms = Terms::with_capacity(graph.ring.variables, row.columns.len());
        row.entries()
            .for_each(|(at, c)| terms.push(space.domain.export(c), &monomials[at - width]));
        terms.finish()
    };
    Ok(echelon.into_new_rows_from(width)?.into_iter().map(polynomial).collect())
}
