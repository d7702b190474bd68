//! Ideals and submodules. As in the program, one type serves both; vectors cross as their entries.

use std::sync::Arc;

use primdecz::internal::{self, Reader, as_submodule};
use primdecz::{AbsolutePrime, GroebnerBasis, Ideal, Result, Submodule, Vector};
use pyo3::prelude::*;

use crate::call::{Call, Event};
use crate::decomposition::Decomposition;
use crate::format_named;
use crate::number::Rational;
use crate::polynomial::{Polynomial, unwrapped, wrapped};
use crate::ring::Ring;

#[pyclass(frozen, from_py_object, module = "primdecz._native")]
#[derive(Clone)]
pub struct Span(pub Ideal);

impl From<Submodule> for Span {
    fn from(submodule: Submodule) -> Self {
        Self(internal::as_ideal(submodule))
    }
}

/// The prime, the component, the number of conjugates, and the root.
type Split = (Span, Span, usize, Option<Polynomial>);

#[pymethods]
impl Span {
    #[staticmethod]
    fn read(call: Call<'_>, source: Vec<u8>) -> PyResult<Self> {
        call.run(move |control| Ok(Self(Reader::default().file(&source[..], control)?.0)))
    }

    fn ring(&self) -> Ring {
        Ring(self.0.ring().clone())
    }

    fn rank(&self) -> Option<usize> {
        internal::rank(&self.0)
    }

    fn entries(&self) -> Vec<Polynomial> {
        wrapped(self.0.generators())
    }

    fn notes(&self) -> &[String] {
        self.0.notes()
    }

    fn with_short_generators(&self) -> Self {
        Self(self.0.with_short_generators())
    }

    fn as_submodule(&self) -> Self {
        Submodule::from(self.0.clone()).into()
    }

    fn text(&self, call: Call<'_>) -> PyResult<String> {
        self.run(call, |own| Ok(own.to_string()))
    }

    fn display(&self, call: Call<'_>, format: &str) -> PyResult<String> {
        let format = format_named(call.py(), format)?;
        self.run(call, move |own| Ok(own.display(format).to_string()))
    }

    fn primary_decomposition(&self, call: Call<'_>) -> PyResult<Decomposition> {
        self.run(call, |own| own.primary_decomposition().map(Decomposition::from))
    }

    fn components_above(&self, call: Call<'_>, prime: Rational) -> PyResult<Decomposition> {
        self.run(call, move |own| own.components_above(prime.0).map(Decomposition::from))
    }

    fn resume_decomposition(
        &self,
        call: Call<'_>,
        known: Vec<Decomposition>,
        finished: Bound<'_, PyAny>,
    ) -> PyResult<Decomposition> {
        let own = self.0.clone();
        let whole = call.run_in_parts(
            move |control, events| {
                let known = known.iter().map(|part| part.under(control));
                let send = |part: &primdecz::Decomposition| {
                    let _ = events.send(Event::Part(part.clone()));
                };
                own.with_control(control).resume_decomposition(known, send)
            },
            |part| finished.call1((Decomposition::from(part),)).map(drop),
        );
        whole.map(Decomposition::from)
    }

    fn minimal_primes(&self, call: Call<'_>) -> PyResult<Vec<Self>> {
        self.run(call, |own| Ok(own.minimal_primes()?.into_iter().map(Self).collect()))
    }

    fn associated_primes(&self, call: Call<'_>) -> PyResult<Vec<Self>> {
        self.run(call, |own| Ok(own.associated_primes()?.into_iter().map(Self).collect()))
    }

    fn absolute_primes(&self, call: Call<'_>) -> PyResult<Vec<Split>> {
        let split = |found: &AbsolutePrime| {
            let (prime, component) = (found.prime().clone(), found.component().clone());
            let root = found.root().cloned().map(Polynomial::from);
            (Self(prime), Self(component), found.conjugates(), root)
        };
        self.run(call, move |own| Ok(own.absolute_primes()?.iter().map(split).collect()))
    }

    fn characteristics(&self, call: Call<'_>) -> PyResult<Vec<Rational>> {
        self.run(call, |own| own.characteristics()?.iter().map(|p| Rational::parse(p)).collect())
    }

    fn radical(&self, call: Call<'_>) -> PyResult<Self> {
        self.run(call, |own| own.radical().map(Self))
    }

    fn annihilator(&self, call: Call<'_>) -> PyResult<Self> {
        self.run(call, |own| as_submodule(own).annihilator().map(Self))
    }

    fn equidimensional_part(&self, call: Call<'_>) -> PyResult<Self> {
        self.run(call, |own| own.equidimensional_part().map(Self))
    }

    fn height(&self, call: Call<'_>) -> PyResult<Option<usize>> {
        self.run(call, Ideal::height)
    }

    fn dimension(&self, call: Call<'_>) -> PyResult<Option<usize>> {
        self.run(call, Ideal::dimension)
    }

    fn degree(&self, call: Call<'_>) -> PyResult<Rational> {
        self.run(call, |own| own.degree().map(Rational))
    }

    fn is_prime(&self, call: Call<'_>) -> PyResult<bool> {
        self.run(call, Ideal::is_prime)
    }

    fn is_primary(&self, call: Call<'_>) -> PyResult<bool> {
        self.run(call, Ideal::is_primary)
    }

    fn groebner_basis(&self, call: Call<'_>, order: String) -> PyResult<Basis> {
        self.run(call, move |own| Ok(Basis(own.groebner_basis_in(&order.parse()?)?.into())))
    }

    fn contains(&self, call: Call<'_>, entries: Vec<Polynomial>) -> PyResult<bool> {
        self.run(call, move |own| as_submodule(own).contains(&vector(own, &entries)?))
    }

    fn normal_form(&self, call: Call<'_>, entries: Vec<Polynomial>) -> PyResult<Vec<Polynomial>> {
        self.run(call, move |own| {
            Ok(wrapped(as_submodule(own).normal_form(&vector(own, &entries)?)?.entries()))
        })
    }

    fn cofactors(
        &self,
        call: Call<'_>,
        entries: Vec<Polynomial>,
    ) -> PyResult<Option<Vec<Polynomial>>> {
        self.run(call, move |own| {
            Ok(as_submodule(own).cofactors(&vector(own, &entries)?)?.map(wrapped))
        })
    }

    fn syzygies(&self, call: Call<'_>) -> PyResult<Self> {
        self.run(call, |own| own.syzygies().map(Self::from))
    }

    fn is_subset(&self, call: Call<'_>, other: Self) -> PyResult<bool> {
        self.run(call, move |own| own.is_subset(&other.0))
    }

    fn equals(&self, call: Call<'_>, other: Self) -> PyResult<bool> {
        self.run(call, move |own| own.equals(&other.0))
    }

    fn sum(&self, call: Call<'_>, other: Self) -> PyResult<Self> {
        self.run(call, move |own| own.sum(&other.0).map(Self))
    }

    fn intersection(&self, call: Call<'_>, other: Self) -> PyResult<Self> {
        self.run(call, move |own| own.intersection(&other.0).map(Self))
    }

    fn product(&self, call: Call<'_>, other: Self) -> PyResult<Self> {
        self.run(call, move |own| own.product(&other.0).map(Self))
    }

    fn power(&self, call: Call<'_>, exponent: u32) -> PyResult<Self> {
        self.run(call, move |own| own.pow(exponent).map(Self))
    }

    fn quotient(&self, call: Call<'_>, other: Self) -> PyResult<Self> {
        self.run(call, move |own| own.quotient(&other.0).map(Self))
    }

    fn saturation(&self, call: Call<'_>, other: Self) -> PyResult<(Self, u32)> {
        self.run(call, move |own| own.saturation(&other.0).map(|(found, k)| (Self(found), k)))
    }

    fn eliminate(&self, call: Call<'_>, variables: Vec<String>) -> PyResult<Self> {
        self.run(call, move |own| own.eliminate(variables).map(Self))
    }
}

impl Span {
    /// A result still has the control of the call that made it, so each call sets its own.
    fn run<T: Send + 'static>(
        &self,
        call: Call<'_>,
        job: impl FnOnce(&Ideal) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let own = self.0.clone();
        call.run(move |control| job(&own.with_control(control)))
    }
}

fn vector(span: &Ideal, entries: &[Polynomial]) -> Result<Vector> {
    span.ring().vector(unwrapped(entries))
}

#[pyclass(frozen, module = "primdecz._native")]
pub struct Basis(Arc<GroebnerBasis>);

#[pymethods]
impl Basis {
    fn order(&self) -> String {
        self.0.block_order().to_string()
    }

    fn entries(&self) -> Vec<Polynomial> {
        wrapped(self.0.elements())
    }

    fn display(&self, call: Call<'_>, format: &str) -> PyResult<String> {
        let (own, format) = (self.0.clone(), format_named(call.py(), format)?);
        call.run(move |_| Ok(own.display(format).to_string()))
    }
}
