//! `int` and `Fraction`. They cross as bytes, since Python refuses long decimal strings.

use primdecz::Number;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt};

use crate::error::exception;

pub struct Rational(pub Number);

impl Rational {
    pub fn parse(decimal: &str) -> primdecz::Result<Self> {
        decimal.parse().map(Self)
    }
}

impl FromPyObject<'_, '_> for Rational {
    type Error = PyErr;

    fn extract(value: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let part = |name| from_int(&value.getattr(name)?);
        Number::fraction(part("numerator")?, part("denominator")?)
            .map(Self)
            .map_err(|error| exception(value.py(), error))
    }
}

impl<'py> IntoPyObject<'py> for Rational {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        let numerator = numerator_of(py, &self.0)?;
        if self.0.is_integer() {
            return Ok(numerator);
        }
        let denominator = numerator_of(py, &self.0.denominator())?;
        py.import("fractions")?.call_method1("Fraction", (numerator, denominator))
    }
}

fn from_int(value: &Bound<'_, PyAny>) -> PyResult<Number> {
    if let Ok(word) = value.extract::<i64>() {
        return Ok(word.into());
    }
    let length = value.call_method0("bit_length")?.extract::<usize>()?.div_ceil(8);
    let bytes = value.abs()?.call_method1("to_bytes", (length, "little"))?;
    Ok(Number::from_le_bytes(value.lt(0)?, bytes.extract()?))
}

fn numerator_of<'py>(py: Python<'py>, number: &Number) -> PyResult<Bound<'py, PyAny>> {
    let (is_negative, bytes) = number.numerator_le_bytes();
    let magnitude =
        py.get_type::<PyInt>().call_method1("from_bytes", (PyBytes::new(py, &bytes), "little"))?;
    if is_negative { magnitude.neg() } else { Ok(magnitude) }
}
