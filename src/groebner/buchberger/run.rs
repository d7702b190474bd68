//! Buchberger's algorithm with sugar: Gröbner bases over fields, strong ones over Z and Z/n.

use super::basis::Basis;
use super::deficit::Deficit;
use super::pairs::{Pair, Pairs, Source};
use super::reducer::{Reduced, Reducer};
use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::coefficients::{Domain, Remainder};
use crate::groebner::f4::Catalogue;
use crate::groebner::problem::Problem;
use crate::groebner::terms::{Packed, Space, with_widening};
use crate::poly::Poly;
use crate::tuning::{DRIVEN_TERMS, MATRIX_PAIRS};

/// The reduced basis, one pair at a time.
pub(crate) fn buchberger<D: Domain + Clone>(domain: &D, problem: &Problem) -> Result<Vec<Poly>> {
    with_widening(problem.degree(), |bits| {
        let mut run = Run::new(domain.clone(), problem, bits)?;
        run.complete()?;
        run.reduced_basis()
    })
}

/// A computation under way. F4 advances the same state, many pairs at a time.
pub(crate) struct Run<'a, D: Domain> {
    pub basis: Basis<D>,
    pub pairs: Pairs,
    pub generators: Vec<Packed<D::Coefficient>>,
    pub control: &'a Control,
    /// Over Q, the contents that were divided out.
    pub contents: Vec<Integer>,
    /// Whether sugar is inherited through reductions, or is just the degree.
    inherits_sugar: bool,
    deficit: Option<Deficit<'a>>,
    /// The sugar of the last matrix, and the pairs that matrices have taken at it.
    pub taken: (u64, usize),
    /// What those and earlier matrices have met.
    pub catalogue: Option<Catalogue>,
    reducer: Reducer<D::Coefficient>,
    /// The leading monomial of the multiples that are being combined.
    target: Vec<u64>,
    eliminated_blocks: usize,
    /// The current sugar degree, and the first element that it gave.
    untidy: (u64, usize),
}

impl<'a, D: Domain> Run<'a, D> {
    pub fn new(domain: D, problem: &'a Problem, bits: u32) -> Result<Self> {
        let space = Space::new(domain, &problem.order, problem.tags, bits);
        let mut run = Self {
            reducer: Reducer::new(&space.layout),
            target: vec![0; space.layout.words],
            basis: Basis::new(space, 2 * problem.polynomials().count()),
            pairs: Pairs::default(),
            generators: Vec::new(),
            control: &problem.ring.control,
            contents: Vec::new(),
            deficit: Deficit::new(problem),
            taken: (0, 0),
            catalogue: None,
            inherits_sugar: problem.tags == 0 && !problem.order.is_graded(),
            eliminated_blocks: problem.eliminated_blocks,
            untidy: (u64::MAX, usize::MAX),
        };
        for (group, basis) in problem.bases.iter().enumerate() {
            for f in basis {
                let f = run.basis.space.pack(f)?;
                run.insert(f, 0, Some(group))?;
            }
        }
        for f in &problem.generators {
            let (f, layout) = (run.basis.space.pack(f)?, &run.basis.space.layout);
            if !f.is_zero() {
                let (source, lead) =
                    (Source::Generator(run.generators.len()), &f.monomials[..layout.words]);
                run.pairs.push(source, f.degree(layout), Integer::ONE, lead, 0);
                run.generators.push(f);
            }
        }
        Ok(run)
    }

    /// Adds a polynomial to the basis, unless it is zero.
    pub fn insert(
        &mut self,
        mut f: Packed<D::Coefficient>,
        sugar: u64,
        group: Option<usize>,
    ) -> Result<()> {
        if f.is_zero() {
            return Ok(());
        }
        self.control.spend(1000 + 30 * (f.len() + self.basis.active().len()))?;
        self.normalize(&mut f);
        let index = self.basis.push(f, sugar, group);
        if self.basis.lead(index).iter().all(|&word| word == 0)
            && self.basis.elements[index].weight.is_one()
        {
            self.pairs.clear();
        } else if group != Some(0) {
            self.pairs.update(&self.basis, index)?;
        }
        self.basis.activate(index);
        Ok(())
    }

    fn normalize(&mut self, f: &mut Packed<D::Coefficient>) {
        let content = self.basis.space.domain.normalize(&mut f.coefficients);
        if !content.is_one() {
            self.contents.push(content);
        }
    }

    /// The number of pairs of least sugar. Those that a known Hilbert series shows to reduce to zero
    /// are dropped first.
    pub fn waiting_pairs(&mut self) -> Result<usize> {
        loop {
            let waiting = self.pairs.lowest(&self.basis.space.layout);
            let (count, Some(sugar)) = (waiting.len(), waiting.first().map(|pair| pair.sugar))
            else {
                return Ok(0);
            };
            let Some(deficit) = &mut self.deficit else { return Ok(count) };
            if sugar >= deficit.lowest().0
                && count >= MATRIX_PAIRS
                && count * self.basis.recent_terms() >= DRIVEN_TERMS
            {
                deficit.update(&self.basis)?;
            }
            if sugar >= deficit.lowest().0 {
                return Ok(count);
            }
            self.pairs.drop_below(deficit.lowest().0);
        }
    }

    /// A bound on the number of elements that the waiting pairs give.
    pub fn missing_elements(&mut self) -> usize {
        let sugar = self.pairs.lowest(&self.basis.space.layout).first().map(|pair| pair.sugar);
        let lowest = self.deficit.as_ref().map(Deficit::lowest);
        lowest.filter(|&(degree, _)| Some(degree) == sugar).map_or(usize::MAX, |(_, length)| length)
    }

    /// The next pair that is still needed.
    pub fn next_pair(&mut self) -> Option<Pair> {
        loop {
            let pair = self.pairs.pop(&self.basis.space.layout)?;
            if self.is_needed(&pair) {
                return Some(pair);
            }
        }
    }

    /// An inactive element leaves its G-polynomials and annihilator to the one that divides it.
    pub fn is_needed(&self, pair: &Pair) -> bool {
        let is_active = |index: usize| self.basis.elements[index].is_active;
        match pair.source {
            Source::Generator(_) | Source::Syzygy(..) => true,
            Source::Annihilator(index) => is_active(index),
            Source::Gcd(first, second) => {
                let monomial = self.pairs.monomial(&self.basis.space.layout, pair);
                is_active(first) && is_active(second) && !self.basis.covers(&pair.weight, monomial)
            }
        }
    }

    /// Reduces one pair and adds what is left. Tells whether anything was.
    pub fn process(&mut self, pair: &Pair) -> Result<bool> {
        if pair.sugar != self.untidy.0 {
            self.tidy(self.untidy.1)?;
            self.untidy = (pair.sugar, self.basis.elements.len());
        }
        self.target.copy_from_slice(self.pairs.monomial(&self.basis.space.layout, pair));
        let Reduced { poly, sugar, .. } = self.reduce(pair.source)?;
        let is_new = !poly.is_zero();
        self.insert(poly, if self.inherits_sugar { sugar.max(pair.sugar) } else { 0 }, None)?;
        Ok(is_new)
    }

    /// The normalized remainder of a polynomial that is not in the queue.
    pub fn remainder(&mut self, source: Source) -> Result<Packed<D::Coefficient>> {
        let (layout, target) = (&self.basis.space.layout, &mut self.target);
        match source {
            Source::Generator(index) => {
                target.copy_from_slice(&self.generators[index].monomials[..layout.words])
            }
            Source::Annihilator(index) => target.copy_from_slice(self.basis.lead(index)),
            Source::Syzygy(i, j) | Source::Gcd(i, j) => {
                layout.lcm(self.basis.lead(i), self.basis.lead(j), target)?
            }
        }
        let mut f = self.reduce(source)?.poly;
        if !f.is_zero() {
            self.normalize(&mut f);
        }
        Ok(f)
    }

    fn reduce(&mut self, source: Source) -> Result<Reduced<D::Coefficient>> {
        self.control.spend(500)?;
        let (basis, domain, target) = (&self.basis, &self.basis.space.domain, &self.target);
        let poly = |index: usize| &basis.elements[index].poly;
        let lead = |index: usize| domain.export(&poly(index).coefficients[0]);
        let mut add = |factor: Integer, f: &Packed<D::Coefficient>, skip: usize| {
            self.reducer.add(basis, &domain.import(&factor), f, target, skip)
        };
        match source {
            Source::Generator(index) => add(Integer::ONE, &self.generators[index], 0)?,
            Source::Annihilator(index) => {
                add(domain.modulus().unwrap_or_default().div_exact(&lead(index)), poly(index), 1)?
            }
            Source::Syzygy(first, second) => {
                let common = lead(first).gcd(&lead(second));
                add(lead(second).div_exact(&common), poly(first), 1)?;
                add(-lead(first).div_exact(&common), poly(second), 1)?;
            }
            Source::Gcd(first, second) => {
                let (_, s, t) = lead(first).extended_gcd(&lead(second));
                add(s, poly(first), 0)?;
                add(t, poly(second), 0)?;
            }
        }
        self.reducer.finish(basis, Packed::default(), Remainder::Smallest, self.control)
    }

    /// Reduces the tails of the elements from `first` on. Over Z and Q, doing so after each degree
    /// keeps the coefficients of all later reductions small.
    fn tidy(&mut self, first: usize) -> Result<()> {
        if self.basis.space.domain.modulus().is_some()
            || first.saturating_add(1) >= self.basis.elements.len()
        {
            return Ok(());
        }
        let mut indices: Vec<usize> = self.basis.active().filter(|&index| index >= first).collect();
        indices.sort_by(|&a, &b| {
            self.basis.space.layout.compare(self.basis.lead(a), self.basis.lead(b))
        });
        self.catalogue = None;
        for index in indices {
            self.basis.elements[index].poly = self.reduce_tail(index, Remainder::Smallest)?;
            self.reducer.forget(index);
        }
        Ok(())
    }

    pub fn complete(&mut self) -> Result<()> {
        while let Some(pair) = self.next_pair() {
            self.process(&pair)?;
        }
        Ok(())
    }

    /// The indices of the elements that make up the result, by ascending leading monomial.
    pub fn minimal_elements(&self) -> Vec<usize> {
        let (basis, layout) = (&self.basis, &self.basis.space.layout);
        let is_kept =
            |&i: &usize| layout.degree_in_blocks(basis.lead(i), self.eliminated_blocks) == 0;
        let mut indices: Vec<usize> = basis.active().filter(is_kept).collect();
        indices.sort_by(|&a, &b| layout.compare(basis.lead(a), basis.lead(b)));
        indices
    }

    /// The element with its tail in normal form.
    fn reduce_tail(
        &mut self,
        index: usize,
        remainder: Remainder,
    ) -> Result<Packed<D::Coefficient>> {
        let (basis, f) = (&self.basis, &self.basis.elements[index].poly);
        let mut head = Packed::with_capacity(&basis.space.layout, f.len());
        head.push(f.coefficients[0].clone(), basis.lead(index));
        self.reducer.add(basis, &basis.space.domain.one(), f, basis.lead(index), 1)?;
        let mut f = self.reducer.finish(basis, head, remainder, self.control)?.poly;
        self.normalize(&mut f);
        Ok(f)
    }

    pub fn into_basis(self) -> Basis<D> {
        self.basis
    }

    pub fn reduced_basis(&mut self) -> Result<Vec<Poly>> {
        let indices = self.minimal_elements().into_iter();
        indices
            .map(|i| {
                self.reduce_tail(i, Remainder::Canonical).and_then(|f| self.basis.space.unpack(&f))
            })
            .collect()
    }
}
