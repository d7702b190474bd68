//! Gröbner bases over Z, Z/n, Q and F_p.

mod algebra;
mod basis;
mod buchberger;
mod contraction;
mod domain;
mod f4;
mod heap;
mod layout;
mod leading;
mod lift;
mod minimal_polynomial;
mod normal_form;
mod packed;
mod pairs;
mod problem;
mod rational;
mod reconstruction;
mod reducer;
mod reduction;
mod select;
mod steered;
mod table;
#[cfg(test)]
mod tests;
mod torsion;
mod wiedemann;
mod word;

pub(crate) use algebra::Algebra;
pub(crate) use contraction::contract;
pub(crate) use leading::hilbert_series;
pub(crate) use lift::{Kernel, good_primes, kernel_basis};
pub(crate) use minimal_polynomial::{Powers, is_plainly_field};
pub(crate) use normal_form::Divider;
pub(crate) use problem::Problem;
pub(crate) use select::{groebner_basis, interreduce};
pub(crate) use torsion::Integral;
