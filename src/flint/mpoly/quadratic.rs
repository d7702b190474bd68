//! The quadratic formula. FLINT 2.9 has one too, but it trusts a square root that can be false.

use super::methods::Factors;
use super::terms::Terms;
use super::{FlintError, Mpoly};

/// The factors of `f`, if it has degree two in some variable and the characteristic is not two.
///
/// `terms` are those of `f`, which is squarefree and primitive in every variable.
pub(super) fn quadratic_factors<'ring>(
    f: &Mpoly<'ring>,
    terms: &Terms,
) -> Result<Option<Factors<'ring>>, FlintError> {
    let ring = f.ring;
    let variable = terms.degrees().iter().position(|&degree| degree == 2);
    let Some(x) = variable.filter(|_| ring.modulus != Some(2.into())) else { return Ok(None) };
    let [c, b, a] = [0, 1, 2].map(|power| terms.coefficient_of(x, power).to_polynomial(ring));
    let discriminant = &(&b * &b) - &(&(&ring.constant(4) * &a) * &c);
    let Some(root) = discriminant.flint_square_root().filter(|root| root * root == discriminant)
    else {
        return Ok(Some(vec![(f.normalised(), 1)]));
    };
    // 4a·f = (2a·x + b + root)(2a·x + b − root).
    let (slope, offset) = (&a + &a, &b + &root);
    let linear = &(&slope * &ring.variable(x)) + &offset;
    let first = linear.div_exact(&slope.gcd(&offset)?).ok_or(FlintError::GcdFailed)?;
    let second = f.div_exact(&first).ok_or(FlintError::FactoringFailed)?;
    Ok(Some(vec![(first, 1), (second, 1)]))
}
