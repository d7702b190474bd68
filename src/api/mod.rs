//! The public types. They add names, rational coefficients and `ZZ/n` to the layers below.

mod basis;
mod decomposition;
mod hints;
mod ideal;
#[doc(hidden)]
pub mod internal;
mod merge;
mod operations;
mod polynomial;
mod resume;
mod ring;
mod structure;

pub use basis::GroebnerBasis;
pub use decomposition::{Component, Decomposition};
pub use ideal::Ideal;
pub use polynomial::Polynomial;
pub use ring::Ring;

use std::fmt::Display;

use crate::error::Result;
use crate::flint::Integer;
use crate::format::read;

fn natural_number(value: impl Display) -> Result<Integer> {
    read::natural_number(&value.to_string())
}
