//! Rings, and what they hand out.

use primdecz::{CoefficientRing, Result, internal};
use pyo3::prelude::*;

use crate::call::Call;
use crate::number::Rational;
use crate::polynomial::{Polynomial, unwrapped};
use crate::span::Span;

#[pyclass(frozen, eq, hash, str = "{0}", from_py_object, module = "primdecz._native")]
#[derive(Clone, PartialEq, Hash)]
pub struct Ring(pub primdecz::Ring);

#[pymethods]
impl Ring {
    #[staticmethod]
    fn parse(call: Call<'_>, text: String) -> PyResult<Self> {
        call.run(move |_| text.parse().map(Self))
    }

    #[staticmethod]
    fn over(call: Call<'_>, coefficients: String, variables: Vec<String>) -> PyResult<Self> {
        call.run(move |_| primdecz::Ring::over(&coefficients.parse()?, variables).map(Self))
    }

    fn quotient(&self, call: Call<'_>, ideal: Span) -> PyResult<Self> {
        self.run(call, move |ring| ring.quotient(&ideal.0).map(Self))
    }

    fn ambient(&self) -> Self {
        Self(self.0.ambient())
    }

    fn relations(&self) -> Vec<Polynomial> {
        self.0.relations().into_iter().map(Polynomial::from).collect()
    }

    fn variables(&self) -> &[String] {
        self.0.variables()
    }

    fn letters(&self) -> &[String] {
        self.0.letters()
    }

    /// Their name, their characteristic, and the minimal polynomial of their root.
    fn coefficients(&self) -> (String, Rational, Vec<Rational>) {
        let (base, minimal) = match self.0.coefficients() {
            CoefficientRing::Root { base, minimal_polynomial, .. } => (*base, minimal_polynomial),
            CoefficientRing::Parameters { base, .. } => (*base, Vec::new()),
            base => (base, Vec::new()),
        };
        let characteristic = match base {
            CoefficientRing::PrimeField(n) | CoefficientRing::IntegersMod(n) => n,
            _ => 0.into(),
        };
        let minimal = minimal.into_iter().map(Rational).collect();
        (self.0.coefficient_ring(), Rational(characteristic), minimal)
    }

    fn variable(&self, call: Call<'_>, name: String) -> PyResult<Polynomial> {
        self.run(call, move |ring| ring.variable(&name).map(Polynomial::from))
    }

    fn constant(&self, call: Call<'_>, value: Rational) -> PyResult<Polynomial> {
        self.run(call, move |ring| ring.constant(value.0).map(Polynomial::from))
    }

    fn polynomial(&self, call: Call<'_>, text: String) -> PyResult<Polynomial> {
        self.run(call, move |ring| ring.polynomial(&text).map(Polynomial::from))
    }

    fn sum_of_terms(
        &self,
        call: Call<'_>,
        terms: Vec<(Rational, Vec<u32>)>,
    ) -> PyResult<Polynomial> {
        let terms = terms.into_iter().map(|(number, exponents)| (number.0, exponents));
        self.run(call, move |ring| ring.polynomial_from_terms(terms).map(Polynomial::from))
    }

    fn ideal(&self, call: Call<'_>, generators: Vec<Polynomial>) -> PyResult<Span> {
        self.run(call, move |ring| ring.ideal_of(unwrapped(&generators)).map(Span))
    }

    fn submodule(
        &self,
        call: Call<'_>,
        rank: usize,
        generators: Vec<Vec<Polynomial>>,
    ) -> PyResult<Span> {
        self.run(call, move |ring| {
            let vectors = generators.iter().map(|entries| ring.vector(unwrapped(entries)));
            ring.submodule_of(rank, &vectors.collect::<Result<Vec<_>>>()?).map(Span::from)
        })
    }

    /// Reads a list of polynomials, or with a rank a list of vectors.
    fn span(&self, call: Call<'_>, rank: Option<usize>, list: String) -> PyResult<Span> {
        self.run(call, move |ring| internal::ideal_of_list(ring, &list, rank, false).map(Span))
    }
}

impl Ring {
    fn run<T: Send + 'static>(
        &self,
        call: Call<'_>,
        job: impl FnOnce(&primdecz::Ring) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let ring = self.0.clone();
        call.run(move |_| job(&ring))
    }
}
