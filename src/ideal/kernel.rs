//! Ideals that are kernels of maps, which makes their bases over Q cheap to prove.

use super::method::{groebner_basis, interreduce};
use crate::error::Result;
use crate::groebner::Problem;
use crate::poly::{Ground, HilbertSeries, Order, Poly, PolyRing};
use crate::rational::lift;

/// An ideal given as the kernel of a map between quotients whose bases are known: an intersection,
/// a quotient, an elimination ideal.
///
/// Over Q such a basis needs no S-pair checked. Modulo a prime that divides no input coefficient, a
/// primitive element of the kernel stays in the kernel. If G lies in the kernel and has the leading
/// monomials found modulo that prime, a nonzero normal form modulo G would therefore give a
/// polynomial of the modular kernel that no leading monomial divides.
pub(super) trait Kernel: Sync {
    /// Completes the reduced basis of the kernel, once the extra variables are set to 1.
    fn finish(&self, ring: &PolyRing, basis: Vec<Poly>) -> Result<Vec<Poly>> {
        interreduce(ring, &Order::degrevlex(ring.variables), basis)
    }

    /// Whether the rational polynomials lie in the kernel.
    fn contains(&self, candidate: &[Poly]) -> Result<bool>;
}

/// The reduced basis of a kernel in the first `variables` variables, over any ring.
pub(super) fn kernel_basis(
    problem: &Problem,
    variables: usize,
    kernel: &impl Kernel,
) -> Result<Vec<Poly>> {
    let finish = |ring: &PolyRing, basis: Vec<Poly>| {
        let basis = basis.iter().map(|f| f.resized(variables)).collect();
        kernel.finish(&ring.with_variables(variables), basis)
    };
    if problem.ring.ground == Ground::Rationals {
        return lift(problem, finish, |basis| kernel.contains(basis));
    }
    finish(&problem.ring, groebner_basis(problem)?)
}

/// The part without the first tag of a module of rank two. If the `deficit` of its homogenization is
/// known, the run goes degree by degree and is driven by it.
pub(super) fn module_kernel(
    module: Problem,
    deficit: impl FnOnce() -> Result<HilbertSeries>,
    kernel: &impl Kernel,
) -> Result<Vec<Poly>> {
    let (variables, mut module) =
        (module.ring.variables - 2, Problem { tags: 2, eliminated_blocks: 1, ..module });
    let ground = &module.ring.ground;
    let is_graded_vector =
        |f: &Poly| f.is_homogeneous() && f.leading_monomial()[variables..] != [0, 0];
    if ground.modulus().is_some() && module.polynomials().all(is_graded_vector) {
        // With one tag and nothing else to set to 1, the result is reduced already.
        module.deficit = ground.has_lengths().then(deficit).transpose()?;
        return Ok(groebner_basis(&module)?.iter().map(|f| f.resized(variables)).collect());
    }
    if ground.has_lengths() {
        module = Problem { deficit: Some(deficit()?), ..module.homogenized()? };
    }
    kernel_basis(&module, variables, kernel)
}
