//! `primdecz._native`: the library's types as opaque handles. The public classes are in Python.

mod call;
mod decomposition;
mod error;
mod number;
mod polynomial;
mod pool;
mod ring;
mod span;

use primdecz::Format;
use pyo3::prelude::*;

#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::decomposition::Decomposition;
    #[pymodule_export]
    use crate::polynomial::Polynomial;
    #[pymodule_export]
    use crate::ring::Ring;
    #[pymodule_export]
    use crate::span::{Basis, Span};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}

fn format_named(py: Python<'_>, name: &str) -> PyResult<Format> {
    match name {
        "text" => Ok(Format::Text),
        "json" => Ok(Format::Json),
        "singular" => Ok(Format::Singular),
        "macaulay2" => Ok(Format::Macaulay2),
        "latex" => Ok(Format::Latex),
        _ => Err(error::bad_input(
            py,
            format!("`{name}` is no format; there are text, json, singular, macaulay2 and latex"),
        )),
    }
}
