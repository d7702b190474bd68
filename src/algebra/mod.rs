//! Finite algebras: multiplication maps, minimal polynomials, splitting and changes of order.

mod arc;
mod berkowitz;
mod convolution;
mod eigenspaces;
mod element;
mod factoring;
mod fglm;
mod finite;
mod function_field;
mod monogenic;
mod multiplication;
mod representation;
mod spinning;
mod subspace;
mod univariate;
mod wiedemann;

pub(crate) use arc::FormalArc;
pub(crate) use element::Element;
pub(crate) use factoring::{Factor, factors};
pub(crate) use finite::Algebra;
pub(crate) use function_field::AlgebraOverLine;
