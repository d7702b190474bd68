//! Greatest common divisors.
//!
//! FLINT's Zippel method has to solve for the scale of each univariate image. It retries without
//! end when that system is underdetermined, as for a gcd c·x² + c·x + d with long c and d. This
//! cannot happen if the first or last coefficient in the main variable is a single term, and
//! FLINT prefers such a variable. So if there is none, one is added.

use fastrand::Rng;

use super::terms::Terms;
use super::{FlintError, Mpoly};

impl Mpoly<'_> {
    /// The gcd: monic, or over Z with a positive leading coefficient.
    pub(crate) fn gcd(&self, other: &Self) -> Result<Self, FlintError> {
        if self.len() < 2 || other.len() < 2 {
            return self.flint_gcd(other);
        }
        let (f, g) = (Terms::of(self)?, Terms::of(other)?);
        f.require_moderate_degree()?;
        g.require_moderate_degree()?;
        if !needs_main_variable(&f, &g) {
            return self.flint_gcd(other);
        }
        // Substituting x ↦ t^w·x is an automorphism once t is inverted, so it preserves gcds.
        let weights = isolating_weights(&f, &g);
        let ring = self.ring.with_variables(f.variables + 1);
        let (f, g) = (graded(f, &weights)?, graded(g, &weights)?);
        let gcd = f.to_polynomial(&ring).flint_gcd(&g.to_polynomial(&ring))?;
        let original: Vec<usize> = (0..self.ring.variables).collect();
        let gcd = Terms::of(&gcd)?.restricted(&original).to_polynomial(self.ring);
        // The gcd with zero restores the normal form, and keeps the integer content.
        gcd.flint_gcd(&self.ring.zero())
    }
}

fn needs_main_variable(f: &Terms, g: &Terms) -> bool {
    let (in_f, in_g) = (f.degrees(), g.degrees());
    let shared = (0..f.variables).filter(|&x| in_f[x] > 0 && in_g[x] > 0);
    let suitable = |x| [f, g].iter().any(|h| has_lone_extreme(h.powers_of(x).map(u64::from)));
    // FLINT has other methods for one or two variables.
    shared.clone().count() > 2 && !shared.clone().any(suitable)
}

/// Whether the least or the greatest value occurs only once.
fn has_lone_extreme(values: impl Iterator<Item = u64> + Clone) -> bool {
    [values.clone().min(), values.clone().max()]
        .into_iter()
        .any(|extreme| values.clone().filter(|&value| Some(value) == extreme).count() == 1)
}

/// Small weights under which `f` or `g` has a single lightest or heaviest term.
///
/// By the isolation lemma, a random choice is likely to do once the range passes the number of
/// variables times the degree. Usually zeros and ones are enough.
fn isolating_weights(f: &Terms, g: &Terms) -> Vec<u64> {
    let mut rng = Rng::with_seed(0);
    let mut tries = 0;
    loop {
        let weights: Vec<u64> = (0..f.variables).map(|_| rng.u64(0..2 + tries / 4)).collect();
        if [f, g].iter().any(|h| has_lone_extreme(h.monomials().map(|m| weight(m, &weights)))) {
            return weights;
        }
        tries += 1;
    }
}

fn weight(monomial: &[u32], weights: &[u64]) -> u64 {
    monomial.iter().zip(weights).map(|(&exponent, weight)| u64::from(exponent) * weight).sum()
}

/// Adds a last variable whose exponent is the weight of the term.
fn graded(terms: Terms, weights: &[u64]) -> Result<Terms, FlintError> {
    let mut exponents = Vec::with_capacity(terms.exponents.len() + terms.coefficients.len());
    for monomial in terms.monomials() {
        exponents.extend(monomial);
        exponents.push(weight(monomial, weights).try_into().unwrap_or(u32::MAX));
    }
    let graded = Terms { variables: terms.variables + 1, exponents, ..terms };
    graded.require_moderate_degree()?;
    Ok(graded)
}
