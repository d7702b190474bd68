//! Finite algebras: multiplication maps, minimal polynomials, splitting and changes of order.

mod arc;
mod berkowitz;
mod eigenspaces;
mod element;
mod fglm;
mod finite;
mod function_field;
mod multiplication;
mod representation;
mod spinning;
mod subspace;
mod univariate;
mod wiedemann;

pub(crate) use arc::FormalArc;
pub(crate) use element::Element;
pub(crate) use finite::Algebra;
pub(crate) use function_field::AlgebraOverLine;
