//! Decompositions of ideals and of submodules.

use std::sync::Arc;

use primdecz::{Component, Control, Result, internal};
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;

use crate::call::Call;
use crate::error::exception;
use crate::format_named;
use crate::number::Rational;
use crate::span::Span;

#[pyclass(frozen, from_py_object, module = "primdecz._native")]
#[derive(Clone)]
pub struct Decomposition(Arc<primdecz::Decomposition>);

impl From<primdecz::Decomposition> for Decomposition {
    fn from(decomposition: primdecz::Decomposition) -> Self {
        Self(Arc::new(decomposition))
    }
}

/// The primary ideal, the prime, the characteristic, the height, and whether it is embedded.
type Record = (Span, Span, (Rational, usize, bool));

#[pymethods]
impl Decomposition {
    #[staticmethod]
    fn read(call: Call<'_>, source: Vec<u8>) -> PyResult<Self> {
        call.run(move |_| internal::stored_decomposition(&source[..]).map(Self::from))
    }

    #[staticmethod]
    fn merge(call: Call<'_>, parts: Vec<Self>) -> PyResult<Self> {
        call.run(move |control| {
            primdecz::Decomposition::merge(parts.iter().map(|part| part.under(control)))
                .map(Self::from)
        })
    }

    fn source(&self) -> Span {
        Span(self.0.ideal().clone())
    }

    fn above(&self, py: Python<'_>) -> PyResult<Option<Rational>> {
        let above = self.0.above().map(|decimal| Rational::parse(&decimal));
        above.transpose().map_err(|error| exception(py, error))
    }

    fn belongs_to(&self, span: Span) -> bool {
        self.0.belongs_to(&span.0)
    }

    fn components(&self) -> Vec<Record> {
        let record = |own: &Component| {
            let (primary, prime) = (Span(own.primary().clone()), Span(own.prime().clone()));
            let characteristic = Rational(own.residue_characteristic());
            (primary, prime, (characteristic, own.height(), own.is_embedded()))
        };
        self.0.components().iter().map(record).collect()
    }

    fn dimension(&self, call: Call<'_>, index: usize) -> PyResult<usize> {
        self.measure(call, index, Component::dimension)
    }

    fn degree(&self, call: Call<'_>, index: usize) -> PyResult<Rational> {
        self.measure(call, index, Component::degree).map(Rational)
    }

    fn multiplicity(&self, call: Call<'_>, index: usize) -> PyResult<Rational> {
        self.measure(call, index, Component::multiplicity).map(Rational)
    }

    fn verify(&self, call: Call<'_>) -> PyResult<()> {
        self.run(call, primdecz::Decomposition::verify)
    }

    fn summary(&self, call: Call<'_>) -> PyResult<String> {
        self.run(call, primdecz::Decomposition::summary)
    }

    fn diagram(&self, call: Call<'_>) -> PyResult<String> {
        self.run(call, primdecz::Decomposition::diagram)
    }

    fn display(&self, call: Call<'_>, format: &str) -> PyResult<String> {
        let format = format_named(call.py(), format)?;
        self.run(call, move |own| Ok(own.display(format).to_string()))
    }
}

impl Decomposition {
    pub fn under(&self, control: &Control) -> primdecz::Decomposition {
        self.0.with_control(control)
    }

    fn run<T: Send + 'static>(
        &self,
        call: Call<'_>,
        job: impl FnOnce(&primdecz::Decomposition) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let own = self.clone();
        call.run(move |control| job(&own.under(control)))
    }

    fn measure<T: Send + 'static>(
        &self,
        call: Call<'_>,
        index: usize,
        measure: fn(&Component) -> Result<T>,
    ) -> PyResult<T> {
        self.run(call, move |own| own.components().get(index).map(measure).transpose())?
            .ok_or_else(|| PyIndexError::new_err("no such component"))
    }
}
