//! Ideals of Z[x]: torsion, contraction from Q, and strong bases.

mod basis;
mod constant;
mod contraction;
mod excess;
mod forms;
mod gluing;
mod hermite;
mod lattice;
mod reduction;
mod regular;
mod subgroup;
mod torsion;

pub(crate) use basis::integral_basis;
pub(crate) use contraction::contraction_generators;
pub(crate) use reduction::Reduction;
pub(crate) use torsion::Integral;
