//! A locally closed piece of the zero set.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use crate::error::Result;
use crate::ideal::Ideal;
use crate::poly::{Poly, PolyRing};

/// An inverted polynomial only saves work, so one that grows past this many terms is forgotten.
const MAX_INVERTED_TERMS: usize = 400;

/// Longer equations are only divided by what is already known, until nothing cheaper is left to try.
const MAX_FACTORED_TERMS: usize = 32;

/// A variable that has been substituted away by `relation = denominator·variable - numerator`.
#[derive(Debug)]
pub(super) struct Solution {
    pub relation: Poly,
    /// The irreducible factors of the denominator.
    pub denominators: Vec<Poly>,
}

/// The points where all equations vanish and no inverted polynomial does, in the variables that are
/// left. The solutions embed it in the whole space.
#[derive(Debug, Clone)]
pub(super) struct Branch {
    pub ring: PolyRing,
    /// Each equation as its distinct factors, none of them inverted. The short ones are irreducible.
    pub equations: Vec<Vec<Poly>>,
    /// Normalized.
    pub inverted: Vec<Poly>,
    pub solutions: Vec<Arc<Solution>>,
    /// An ideal with the same points on this piece, while its basis is known or close at hand.
    pub ideal: Option<Ideal>,
    /// No component of the piece has a smaller height.
    pub least_height: usize,
    /// Components of greater height are not wanted.
    pub greatest_height: usize,
    /// Whether a basis has been looked at since the last equation came in.
    pub is_examined: bool,
    /// Shared by all branches of a search, which meet the same polynomials again and again.
    factorizations: Arc<Mutex<FxHashMap<Poly, Vec<Poly>>>>,
}

impl Branch {
    /// The whole zero set of a proper ideal.
    pub fn root(ideal: &Ideal, height: usize) -> Result<Self> {
        let ring = ideal.ring().clone();
        let mut root = Self {
            equations: Vec::new(),
            inverted: Vec::new(),
            solutions: Vec::new(),
            ideal: None,
            least_height: height,
            greatest_height: ring.variables.min(ideal.basis()?.len()),
            is_examined: false,
            factorizations: Arc::default(),
            ring,
        };
        root.restrict_to(ideal)?;
        Ok(root)
    }

    /// Factors of a nonzero polynomial with the same zeros on this piece.
    pub fn factors(&self, f: &Poly) -> Result<Vec<Poly>> {
        let (mut factors, mut rest) = self.ring.split_off_variables(f);
        for divisor in self.inverted.iter().filter(|divisor| divisor.len() > 1) {
            while rest.len() > MAX_FACTORED_TERMS
                && let Some(quotient) = self.ring.divide(&rest, divisor)?
            {
                rest = quotient;
            }
        }
        if rest.len() > MAX_FACTORED_TERMS {
            factors.push(self.ring.normalize(rest));
        } else {
            factors.extend(self.irreducible_factors(&rest)?);
        }
        factors.retain(|factor| !self.inverted.contains(factor));
        Ok(factors)
    }

    pub fn irreducible_factors(&self, f: &Poly) -> Result<Vec<Poly>> {
        if f.degree() <= 1 {
            return self.ring.irreducible_factors(f);
        }
        let f = self.ring.normalize(f.clone());
        let known = || self.factorizations.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(factors) = known().get(&f) {
            return Ok(factors.clone());
        }
        let factors = self.ring.irreducible_factors(&f)?;
        let mut known = known();
        known.extend(factors.iter().map(|factor| (factor.clone(), vec![factor.clone()])));
        known.insert(f, factors.clone());
        Ok(factors)
    }

    /// Factors the long equations too. Tells whether one of them split.
    pub fn factor_equations(&mut self) -> Result<bool> {
        let mut has_split = false;
        for equation in std::mem::take(&mut self.equations) {
            let parts: Vec<Vec<Poly>> =
                equation.iter().map(|f| self.irreducible_factors(f)).collect::<Result<_>>()?;
            let mut factors = parts.concat();
            has_split |= factors != equation;
            factors.retain(|factor| !self.inverted.contains(factor));
            self.equations.push(factors);
        }
        Ok(has_split)
    }

    /// Replaces the equations by generators of an ideal.
    pub fn restrict_to(&mut self, ideal: &Ideal) -> Result<()> {
        let is_basis = ideal.known_basis() == Some(ideal.generators());
        let generators = if is_basis {
            ideal.generators_over(&Ideal::new(&self.ring, Vec::new()))?
        } else {
            ideal.generators().to_vec()
        };
        self.equations = generators.iter().map(|f| self.factors(f)).collect::<Result<_>>()?;
        // Krull's height theorem.
        self.greatest_height = self.greatest_height.min(self.solutions.len() + generators.len());
        (self.ideal, self.is_examined) = (Some(ideal.clone()), false);
        Ok(())
    }

    pub fn is_plainly_empty(&self) -> bool {
        self.equations.iter().any(Vec::is_empty) || self.least_height > self.greatest_height
    }

    /// The piece where a normalized polynomial vanishes.
    #[must_use]
    pub fn with_zero(&self, f: &Poly) -> Self {
        let mut branch = self.clone();
        branch.equations.retain(|factors| !factors.contains(f));
        branch.equations.push(vec![f.clone()]);
        branch.ideal = self.ideal.as_ref().map(|ideal| ideal.extended([f.clone()]));
        branch.is_examined = false;
        branch
    }

    /// Keeps only the points where a normalized polynomial does not vanish.
    pub fn invert(&mut self, f: &Poly) {
        if !self.inverted.contains(f) {
            self.equations.iter_mut().for_each(|factors| factors.retain(|factor| factor != f));
            self.inverted.push(f.clone());
        }
    }

    /// Splits off the piece where each factor in turn is the first to vanish, and keeps the rest.
    pub fn split_off(&mut self, factors: &[Poly]) -> Vec<Self> {
        let mut pieces = Vec::new();
        for factor in factors {
            if !self.inverted.contains(factor) {
                pieces.push(self.with_zero(factor));
                self.invert(factor);
            }
        }
        pieces
    }

    /// Substitutes a variable away, by a relation of degree one in it whose leading coefficient has
    /// these inverted factors.
    pub fn solve(
        &mut self,
        relation: &Poly,
        variable: usize,
        denominators: Vec<Poly>,
    ) -> Result<()> {
        let ring = self.ring.clone();
        let (numerator, denominator) = ring.root(relation, variable);
        let substitute = |f: &Poly| ring.substitute(f, variable, &numerator, &denominator);
        let changed: Vec<Poly> =
            self.inverted.extract_if(.., |f| f.degree_in(variable) > 0).collect();
        for f in changed.iter().filter(|f| f.len() <= MAX_INVERTED_TERMS) {
            let image = substitute(f)?;
            if image.is_zero() {
                self.equations = vec![Vec::new()];
                return Ok(());
            }
            if image.len() <= MAX_INVERTED_TERMS {
                self.factors(&image)?.iter().for_each(|factor| self.invert(factor));
            }
        }
        'equations: for equation in std::mem::take(&mut self.equations) {
            let mut factors = Vec::new();
            for f in equation {
                if f.degree_in(variable) == 0 {
                    factors.push(f);
                    continue;
                }
                let image = substitute(&f)?;
                if image.is_zero() {
                    continue 'equations;
                }
                factors.extend(self.factors(&image)?);
            }
            factors.sort();
            factors.dedup();
            if !self.equations.contains(&factors) {
                self.equations.push(factors);
            }
        }
        self.solutions.push(Arc::new(Solution { relation: relation.clone(), denominators }));
        self.least_height =
            self.least_height.max(self.solutions.len() + usize::from(!self.equations.is_empty()));
        self.ideal = None;
        Ok(())
    }

    pub fn ideal(&mut self) -> Result<Ideal> {
        if let Some(ideal) = &self.ideal {
            return Ok(ideal.clone());
        }
        let products = self.equations.iter().map(|factors| self.ring.product(factors));
        Ok(self.ideal.insert(Ideal::new(&self.ring, products.collect::<Result<_>>()?)).clone())
    }

    /// Carries a prime of the remaining variables back to the whole space, one solution at a time.
    /// `None` if it lies where a denominator vanishes.
    pub fn embed(&self, mut prime: Ideal) -> Result<Option<Ideal>> {
        let _phase = tracing::info_span!("embed primes").entered();
        for solution in self.solutions.iter().rev() {
            for denominator in &solution.denominators {
                if prime.contains(denominator)? {
                    return Ok(None);
                }
            }
            prime = prime.extended([solution.relation.clone()]).saturate(&solution.denominators)?;
        }
        Ok(Some(Ideal::from_basis(&self.ring, prime.basis()?.to_vec())))
    }
}
