//! A locally closed piece of the zero set.

use std::sync::Arc;

use super::change::Change;
use super::factoring::{Factorizations, is_thinner, is_worth_factoring};
use crate::control::Control;
use crate::error::Result;
use crate::ideal::Ideal;
use crate::poly::{Deflation, Order, Poly, PolyRing};
use crate::tuning::{MAX_FACTORED_TERMS, MAX_INVERTED_TERMS};

/// What became of a branch.
pub(super) enum Outcome {
    /// Its pieces, the most general first.
    Pieces(Vec<Branch>),
    /// Primes in the remaining variables, which cover it.
    Primes(Vec<Ideal>),
}

/// The points where all equations vanish and no inverted polynomial does, in the variables that are
/// left. Undoing the changes embeds it in the whole space.
#[derive(Debug, Clone)]
pub(super) struct Branch {
    pub ring: PolyRing,
    /// Each equation as its distinct factors, none of them inverted. Long ones may be reducible.
    pub equations: Vec<Vec<Poly>>,
    /// Normalized.
    pub inverted: Vec<Poly>,
    changes: Vec<Arc<Change>>,
    /// The number of variables that have been solved for.
    pub solved: usize,
    /// An ideal with the same points on this piece, while its basis is known or close at hand.
    pub ideal: Option<Ideal>,
    /// An ideal that is known to be unmixed. It may still be that one.
    pub unmixed: Option<Ideal>,
    /// Whether that ideal extends one whose basis is known.
    has_head_start: bool,
    /// No component of the piece has a smaller height.
    pub least_height: usize,
    /// Components of greater height are not wanted.
    pub greatest_height: usize,
    /// Whether a basis has been looked at since the last equation came in.
    pub is_examined: bool,
    factorizations: Factorizations,
    /// The generators in one variable that the search began with. Fields that arise later seldom split anything.
    pub roots: Vec<Poly>,
    /// The equations that have been factored over the field of another, with that one.
    tried: Vec<[Poly; 2]>,
}

impl Branch {
    /// The whole zero set of an ideal.
    pub fn root(ideal: &Ideal) -> Result<Self> {
        let ring = ideal.ring().clone();
        let roots = ideal.generators().iter().filter(|f| f.degree() > 1 && f.is_univariate());
        let mut root = Self {
            equations: Vec::new(),
            inverted: Vec::new(),
            changes: Vec::new(),
            solved: 0,
            ideal: None,
            unmixed: None,
            has_head_start: false,
            least_height: 0,
            greatest_height: ring.variables,
            is_examined: false,
            factorizations: Factorizations::default(),
            roots: Vec::from_iter(roots.map(|f| ring.normalize(f.clone()))),
            tried: Vec::new(),
            ring,
        };
        if let Some(basis) = ideal.known_basis() {
            root.least_height = ideal.height()?.unwrap_or(usize::MAX);
            root.greatest_height = root.greatest_height.min(basis.len());
        }
        root.restrict_to(ideal)?;
        Ok(root)
    }

    pub fn hand_to(&mut self, control: &Control) {
        self.ring = self.ring.with_control(control);
        self.ideal = self.ideal.as_ref().map(|ideal| ideal.with_control(control));
    }

    /// What `method` finds out about the branch within `limit` operations.
    pub fn attempt<T>(
        &self,
        limit: u64,
        method: impl FnOnce(&Self) -> Result<Option<T>>,
    ) -> Result<Option<T>> {
        let limited = |control: &Control| {
            let ring = self.ring.with_control(control);
            method(&Self { ring, ..self.clone() })
        };
        Ok(self.ring.control.attempt(limit, limited)?.flatten())
    }

    /// The equations that have a single factor.
    pub fn unsplit_equations(&self) -> impl Iterator<Item = &Poly> {
        self.equations.iter().filter(|factors| factors.len() == 1).flatten()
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
        if is_worth_factoring(&rest) {
            factors.extend(self.factorizations.reachable_factors(&self.ring, &rest)?);
        } else {
            factors.push(self.ring.normalize(rest));
        }
        factors.retain(|factor| !self.inverted.contains(factor));
        Ok(factors)
    }

    pub fn irreducible_factors(&self, f: &Poly) -> Result<Vec<Poly>> {
        self.factorizations.irreducible_factors(&self.ring, f)
    }

    /// Whether `f` has not yet been factored over the field of `minimal`. It counts as such from now on.
    pub fn is_first_try(&mut self, minimal: &Poly, f: &Poly) -> bool {
        let pair = [minimal.clone(), f.clone()];
        let is_new = !self.tried.contains(&pair);
        self.tried.extend(is_new.then_some(pair));
        is_new
    }

    /// Takes back the last tries, which were not made after all.
    pub fn forget_tries(&mut self, count: usize) {
        self.tried.truncate(self.tried.len() - count);
    }

    /// Puts its factors in the place of an equation. If that removes a power, the ideal is too thick
    /// to be a help.
    pub fn replace(&mut self, f: &Poly, mut factors: Vec<Poly>) {
        if is_thinner(&self.ring, &factors, f) {
            (self.ideal, self.is_examined) = (None, false);
        }
        factors.retain(|factor| !self.inverted.contains(factor));
        self.equations.retain(|equation| equation[..] != [f.clone()]);
        self.equations.push(factors);
    }

    /// Replaces the equations by generators of an ideal.
    pub fn restrict_to(&mut self, ideal: &Ideal) -> Result<()> {
        let generators = if ideal.is_given_by_basis() {
            ideal.generators_over(&Ideal::new(&self.ring, Vec::new()))?
        } else {
            ideal.generators().to_vec()
        };
        self.equations = generators.iter().map(|f| self.factors(f)).collect::<Result<_>>()?;
        // Krull's height theorem.
        self.greatest_height = self.greatest_height.min(self.solved + generators.len());
        let mut pairs = self.equations.iter().zip(&generators);
        let is_thick = pairs.any(|(factors, f)| is_thinner(&self.ring, factors, f));
        self.ideal = (!is_thick).then(|| ideal.clone());
        (self.has_head_start, self.is_examined) = (false, false);
        Ok(())
    }

    /// Whether an ideal is known to be unmixed, as complete intersections and their saturations are.
    pub fn is_unmixed(&self, ideal: &Ideal) -> Result<bool> {
        Ok(self.unmixed.as_ref().is_some_and(|own| own.generators() == ideal.generators())
            || ideal.known_basis().is_some() && ideal.height()? == Some(ideal.generators().len()))
    }

    pub fn is_known_empty(&self) -> bool {
        self.equations.iter().any(Vec::is_empty) || self.least_height > self.greatest_height
    }

    /// The piece where a normalized polynomial vanishes.
    #[must_use]
    pub fn with_zero(&self, f: &Poly) -> Self {
        let mut branch = self.clone();
        branch.equations.retain(|factors| !factors.contains(f));
        branch.equations.push(vec![f.clone()]);
        let is_helpful = |ideal: &&Ideal| self.has_head_start || ideal.known_basis().is_some();
        branch.ideal =
            self.ideal.as_ref().filter(is_helpful).map(|ideal| ideal.extended([f.clone()]));
        branch.has_head_start = branch.ideal.is_some();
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
        let (numerator, denominator) = self.ring.root(relation, variable);
        let is_helpful =
            |f: &&Poly| !denominators.is_empty() && f.degree_in(variable) > 0 && *f != relation;
        let equations = self.unsplit_equations().filter(is_helpful).cloned().collect();
        self.substitute(variable, &numerator, &denominator)?;
        self.changes.push(Arc::new(Change::Solution {
            relation: relation.clone(),
            denominators,
            equations,
        }));
        self.solved += 1;
        self.least_height =
            self.least_height.max(self.solved + usize::from(!self.equations.is_empty()));
        Ok(())
    }

    /// Sets an inverted variable of weight one to 1, where the equations are homogeneous under the
    /// weights of `order`. Each component is then a cone over one of the section.
    pub fn dehomogenize(&mut self, variable: usize, order: Order) -> Result<()> {
        self.inverted.retain(|f| f.terms().all(|(_, m)| order.degree(m) == order.degree_of(f)));
        self.substitute(variable, &self.ring.one(), &self.ring.one())?;
        self.changes.push(Arc::new(Change::Dehomogenization { variable, order }));
        self.is_examined = false;
        Ok(())
    }

    /// For a deflation that suits the equations and the inverted polynomials.
    pub fn deflate(&mut self, deflation: Deflation) {
        for f in self.equations.iter_mut().flatten().chain(&mut self.inverted) {
            *f = self.ring.normalize(deflation.deflate(f));
        }
        (self.ideal, self.unmixed, self.is_examined) = (None, None, false);
        self.roots.clear();
        self.changes.push(Arc::new(Change::Deflation(deflation)));
    }

    fn substitute(&mut self, variable: usize, numerator: &Poly, denominator: &Poly) -> Result<()> {
        self.ideal = None;
        let ring = self.ring.clone();
        let substitute = |f: &Poly| ring.substitute(f, variable, numerator, denominator);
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
        Ok(())
    }

    pub fn ideal(&mut self) -> Result<Ideal> {
        if let Some(ideal) = &self.ideal {
            return Ok(ideal.clone());
        }
        self.has_head_start = false;
        let products = self.equations.iter().map(|factors| self.ring.product(factors));
        Ok(self.ideal.insert(Ideal::new(&self.ring, products.collect::<Result<_>>()?)).clone())
    }

    /// Carries a prime of the remaining variables back to the whole space, one change at a time.
    /// `None` if it lies where a denominator vanishes.
    pub fn embed(&self, mut prime: Ideal) -> Result<Option<Ideal>> {
        let _phase = tracing::info_span!("embed primes").entered();
        for change in self.changes.iter().rev() {
            let Some(earlier) = change.undo(&prime)? else { return Ok(None) };
            prime = earlier;
        }
        Ok(Some(Ideal::from_basis(&self.ring, prime.basis()?.to_vec())))
    }
}
