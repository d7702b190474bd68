//! Polynomials. Even a comparison is a [`Call`]: in a quotient ring it needs a Gröbner basis.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use primdecz::Result;
use pyo3::prelude::*;

use crate::call::Call;
use crate::number::Rational;
use crate::ring::Ring;

#[pyclass(frozen, from_py_object, module = "primdecz._native")]
#[derive(Clone)]
pub struct Polynomial(Arc<primdecz::Polynomial>);

impl From<primdecz::Polynomial> for Polynomial {
    fn from(f: primdecz::Polynomial) -> Self {
        Self(Arc::new(f))
    }
}

pub fn unwrapped(list: &[Polynomial]) -> impl Iterator<Item = &primdecz::Polynomial> {
    list.iter().map(|f| &*f.0)
}

pub fn wrapped(list: impl IntoIterator<Item = primdecz::Polynomial>) -> Vec<Polynomial> {
    list.into_iter().map(Polynomial::from).collect()
}

#[pymethods]
impl Polynomial {
    fn ring(&self) -> Ring {
        Ring(self.0.ring().clone())
    }

    fn degree(&self) -> Option<u32> {
        self.0.degree()
    }

    fn number(&self) -> Option<Rational> {
        self.0.to_number().map(Rational)
    }

    fn numerator(&self) -> Self {
        self.0.numerator().into()
    }

    fn denominator(&self) -> Self {
        self.0.denominator().into()
    }

    fn negative(&self) -> Self {
        (-&*self.0).into()
    }

    fn degree_in(&self, call: Call<'_>, variable: String) -> PyResult<Option<u32>> {
        self.run(call, move |f| f.degree_in(&variable))
    }

    fn text(&self, call: Call<'_>) -> PyResult<String> {
        self.run(call, |f| Ok(f.to_string()))
    }

    fn latex(&self, call: Call<'_>) -> PyResult<String> {
        self.run(call, |f| Ok(f.to_latex()))
    }

    fn terms(&self, call: Call<'_>) -> PyResult<Vec<(Self, Vec<u32>)>> {
        self.run(call, |f| Ok(f.coefficients().map(|(c, monomial)| (c.into(), monomial)).collect()))
    }

    fn numeric_terms(&self, call: Call<'_>) -> PyResult<Vec<(Rational, Vec<u32>)>> {
        self.run(call, |f| {
            Ok(f.numeric_terms().map(|(c, monomial)| (Rational(c), monomial)).collect())
        })
    }

    fn equals(&self, call: Call<'_>, other: Self) -> PyResult<bool> {
        self.run(call, move |f| Ok(*f == *other.0))
    }

    fn digest(&self, call: Call<'_>) -> PyResult<u64> {
        self.run(call, |f| {
            let mut hasher = DefaultHasher::new();
            f.hash(&mut hasher);
            Ok(hasher.finish())
        })
    }

    fn sum(&self, call: Call<'_>, other: Self) -> PyResult<Self> {
        self.run(call, move |f| f.checked_add(&other.0).map(Self::from))
    }

    fn difference(&self, call: Call<'_>, other: Self) -> PyResult<Self> {
        self.run(call, move |f| f.checked_sub(&other.0).map(Self::from))
    }

    fn product(&self, call: Call<'_>, other: Self) -> PyResult<Self> {
        self.run(call, move |f| f.checked_mul(&other.0).map(Self::from))
    }

    fn quotient(&self, call: Call<'_>, other: Self) -> PyResult<Option<Self>> {
        self.run(call, move |f| Ok(f.checked_div(&other.0)?.map(Self::from)))
    }

    fn power(&self, call: Call<'_>, exponent: u32) -> PyResult<Self> {
        self.run(call, move |f| f.pow(exponent).map(Self::from))
    }

    fn derivative(&self, call: Call<'_>, variable: String) -> PyResult<Self> {
        self.run(call, move |f| f.derivative(&variable).map(Self::from))
    }

    fn substitute(&self, call: Call<'_>, values: Vec<(String, Self)>) -> PyResult<Self> {
        self.run(call, move |f| {
            f.substitute(values.iter().map(|(name, value)| (name, &*value.0))).map(Self::from)
        })
    }

    fn evaluate(&self, call: Call<'_>, point: Vec<Rational>) -> PyResult<Self> {
        self.run(call, move |f| f.evaluate(point.into_iter().map(|c| c.0)).map(Self::from))
    }

    fn gcd(&self, call: Call<'_>, other: Self) -> PyResult<Self> {
        self.run(call, move |f| f.gcd(&other.0).map(Self::from))
    }

    fn factor(&self, call: Call<'_>) -> PyResult<(Self, Vec<(Self, u32)>)> {
        let f = self.0.clone();
        let found = call.run(move |control| f.factor_with_control(control))?;
        let factors = found.factors.into_iter().map(|(f, exponent)| (f.into(), exponent));
        Ok((found.unit.into(), factors.collect()))
    }
}

impl Polynomial {
    fn run<T: Send + 'static>(
        &self,
        call: Call<'_>,
        job: impl FnOnce(&primdecz::Polynomial) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let f = self.0.clone();
        call.run(move |_| job(&f))
    }
}
