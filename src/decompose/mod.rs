//! Primary decomposition, after Pfister, Sadiq and Steidel, *An algorithm for primary decomposition
//! in polynomial rings over the integers* (2011).

mod absolute;
mod chain;
mod chart;
mod conditions;
mod cuts;
mod extract;
mod fault;
mod fibre;
mod invariants;
mod isolated;
mod levels;
mod meet;
mod minimal;
mod preimage;
mod presentation;
mod primdec_z;
mod pruning;
mod rehearsal;
mod separators;
mod smooth;
mod support;
mod thickening;
mod unmixed;
mod verify;

pub(crate) use absolute::geometric_component;
pub(crate) use invariants::{
    associated_primes, characteristics, dimension, equidimensional_part, height, is_primary,
    is_prime, minimal_primes, radical,
};
pub(crate) use preimage::Form;
pub(crate) use primdec_z::{components_above, decomposition_in_parts, primary_decomposition};
pub(crate) use verify::verify;

use crate::flint::Integer;
use crate::ideal::Ideal;

/// A primary component with its prime.
#[derive(Debug, Clone)]
pub(crate) struct Component {
    pub primary: Ideal,
    pub prime: Ideal,
    /// The characteristic of the quotient by the prime.
    pub characteristic: Integer,
    pub height: usize,
    /// Whether the prime contains another associated prime.
    pub embedded: bool,
}
