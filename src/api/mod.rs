//! The public types. They add names, fractions, extensions, relations and vectors to the layers below.

mod absolute;
mod arithmetic;
mod basis;
#[cfg(feature = "num-bigint")]
mod bigint;
mod coefficient_ring;
mod component;
mod decomposition;
mod degree;
mod divisibility;
mod elements;
mod hints;
mod ideal;
#[doc(hidden)]
pub mod internal;
mod merge;
mod model;
mod module_decomposition;
mod module_operations;
mod number;
mod operations;
mod overview;
mod polynomial;
mod resume;
mod ring;
#[cfg(feature = "serde")]
mod serialization;
mod structure;
mod submodule;
mod syzygies;
mod vector;

pub use absolute::AbsolutePrime;
pub use basis::GroebnerBasis;
pub use coefficient_ring::CoefficientRing;
pub use component::Component;
pub use decomposition::Decomposition;
pub use divisibility::Factorization;
pub use ideal::Ideal;
pub use module_decomposition::{ModuleComponent, ModuleDecomposition};
pub use number::Number;
pub use polynomial::Polynomial;
pub use ring::Ring;
pub use submodule::Submodule;
pub use vector::Vector;

use std::fmt::Display;

use crate::error::Result;
use crate::flint::Integer;
use crate::format::read;

fn natural_number(value: impl Display) -> Result<Integer> {
    read::natural_number(&value.to_string())
}
