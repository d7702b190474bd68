//! The library's errors as Python's exceptions.

use std::any::Any;

use primdecz::Error;
use pyo3::call::PyCallArgs;
use pyo3::exceptions::{PyMemoryError, PyRuntimeError, PyTimeoutError};
use pyo3::prelude::*;

pub fn exception(py: Python<'_>, error: Error) -> PyErr {
    let message = error.to_string();
    match error {
        Error::Input(input) => own(py, "InputError", (message, input.line(), input.column())),
        Error::ExponentOverflow | Error::TooLarge(_) => own(py, "TooLargeError", (message,)),
        Error::Verification(_) => own(py, "VerificationError", (message,)),
        Error::TimedOut => PyTimeoutError::new_err(message),
        Error::MemoryLimit => PyMemoryError::new_err(message),
        _ => PyRuntimeError::new_err(message),
    }
}

pub fn bad_input(py: Python<'_>, message: String) -> PyErr {
    own(py, "InputError", (message,))
}

/// PyO3's own exception for a panic would pass through `except Exception`.
pub fn from_panic(payload: Box<dyn Any + Send>) -> Error {
    let text = payload.downcast_ref::<String>().map(String::as_str);
    Error::Internal(text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("a panic").into())
}

fn own<'py>(py: Python<'py>, class: &str, arguments: impl PyCallArgs<'py>) -> PyErr {
    py.import("primdecz._errors")
        .and_then(|module| module.call_method1(class, arguments))
        .map_or_else(|failure| failure, PyErr::from_value)
}
