//! Critical pairs, with the criteria of Gebauer and Möller applied to whole terms.

use std::cmp::Ordering;

use super::basis::Basis;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::coefficients::Domain;
use crate::groebner::terms::layout::Layout;

/// A polynomial that has yet to be reduced, by the indices of its parents.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Source {
    /// A generator of the input.
    Generator(usize),
    /// The G-polynomial, whose leading coefficient is the gcd of the two.
    Gcd(usize, usize),
    /// The S-polynomial.
    Syzygy(usize, usize),
    /// Over Z/n, the least multiple that kills the leading term.
    Annihilator(usize),
}

#[derive(Debug, Clone)]
pub(crate) struct Pair {
    pub source: Source,
    pub sugar: u64,
    /// The lcm of the two leading coefficients; their gcd for a G-polynomial.
    pub weight: Integer,
    mask: u64,
    /// Where the lcm of the leading monomials starts.
    offset: usize,
}

/// A pair with the newest element, before the criteria.
struct Candidate {
    partner: usize,
    degree: u64,
    mask: u64,
    weight: Integer,
    is_settled: bool,
}

#[derive(Default)]
pub(crate) struct Pairs {
    /// The pairs up to the sugar `current`, sorted on demand so that the next one is last.
    queue: Vec<Pair>,
    is_sorted: bool,
    current: u64,
    later: Vec<Pair>,
    monomials: Vec<u64>,
    candidates: Vec<Candidate>,
    /// The lcm of the newest leading monomial with each active one.
    lcms: Vec<u64>,
    /// Room for one monomial.
    term: Vec<u64>,
}

impl Pairs {
    /// The `mask` is that of the `lcm`, or zero for a pair that no criterion can drop.
    pub fn push(&mut self, source: Source, sugar: u64, weight: Integer, lcm: &[u64], mask: u64) {
        let offset = self.monomials.len();
        self.monomials.extend_from_slice(lcm);
        let pair = Pair { source, sugar, weight, mask, offset };
        if sugar > self.current {
            self.later.push(pair);
        } else {
            self.queue.push(pair);
            self.is_sorted = false;
        }
    }

    pub fn monomial(&self, layout: &Layout, pair: &Pair) -> &[u64] {
        &self.monomials[pair.offset..][..layout.words]
    }

    pub fn clear(&mut self) {
        self.queue.clear();
        self.later.clear();
    }

    pub fn drop_below(&mut self, sugar: u64) {
        self.queue.retain(|pair| pair.sugar >= sugar);
        self.later.retain(|pair| pair.sugar >= sugar);
    }

    /// The pairs of least sugar; the next one is last.
    pub fn lowest(&mut self, layout: &Layout) -> &[Pair] {
        if self.queue.is_empty() {
            self.current = self.later.iter().map(|pair| pair.sugar).min().unwrap_or(0);
            self.queue.extend(self.later.extract_if(.., |pair| pair.sugar == self.current));
            self.is_sorted = false;
        }
        if !self.is_sorted {
            let mut queue = std::mem::take(&mut self.queue);
            queue.sort_by(|a, b| self.precedence(layout, b, a));
            (self.queue, self.is_sorted) = (queue, true);
        }
        let sugar = self.queue.last().map_or(0, |pair| pair.sugar);
        &self.queue[self.queue.partition_point(|pair| pair.sugar > sugar)..]
    }

    fn precedence(&self, layout: &Layout, a: &Pair, b: &Pair) -> Ordering {
        let by_monomial = || layout.compare(self.monomial(layout, a), self.monomial(layout, b));
        a.sugar.cmp(&b.sugar).then_with(by_monomial).then_with(|| a.weight.cmp(&b.weight))
    }

    pub fn pop(&mut self, layout: &Layout) -> Option<Pair> {
        if !self.is_sorted || self.queue.is_empty() {
            self.lowest(layout);
        }
        self.queue.pop()
    }

    /// Takes account of the element `new`, which is not yet active.
    pub fn update<D: Domain>(&mut self, basis: &Basis<D>, new: usize) -> Result<()> {
        let (layout, element) = (&basis.space.layout, &basis.elements[new]);
        self.term.resize(layout.words, 0);
        self.drop_chains(basis, new);
        let mut lcms = std::mem::take(&mut self.lcms);
        let mut candidates = std::mem::take(&mut self.candidates);
        lcms.resize(new * layout.words, 0);
        let place = |partner: usize| partner * layout.words..(partner + 1) * layout.words;
        let excess = |partner: usize| element.excess.max(basis.elements[partner].excess);
        for partner in basis.active() {
            let (other, lcm) = (&basis.elements[partner], &mut lcms[place(partner)]);
            // The S-polynomial of two monomials is zero, and a module has very many.
            if element.is_monomial() && other.is_monomial() {
                continue;
            }
            let is_monic = element.weight.is_one() || other.weight.is_one();
            // Active leading terms do not divide each other, so such a pair rules out no other.
            let is_coprime = element.mask & other.mask == 0
                || layout.are_coprime(basis.lead(new), basis.lead(partner));
            if is_coprime && is_monic {
                continue;
            }
            layout.lcm(basis.lead(new), basis.lead(partner), lcm)?;
            let tags = layout.tag_degree(lcm);
            if tags > 1 {
                continue;
            }
            let degree = layout.degree(lcm);
            let is_known = element.group.is_some() && element.group == other.group;
            let (mut weight, mut is_settled) = (&element.weight * &other.weight, is_known);
            if !is_monic {
                let common = element.weight.gcd(&other.weight);
                weight = weight.div_exact(&common);
                is_settled |= is_coprime && common.is_one();
                if !is_known && common != element.weight && common != other.weight {
                    self.push(Source::Gcd(partner, new), degree + excess(partner), common, lcm, 0);
                }
            }
            let mask = element.mask | other.mask;
            candidates.push(Candidate { partner, degree: degree + tags, mask, weight, is_settled });
        }
        // A divisor sorts before its multiples, and a settled pair before the others of its lcm.
        candidates.sort_unstable_by(|a, b| {
            (a.degree, &a.weight, !a.is_settled).cmp(&(b.degree, &b.weight, !b.is_settled))
        });
        let mut minimal = 0;
        for position in 0..candidates.len() {
            let (candidate, lcm) =
                (&candidates[position], &lcms[place(candidates[position].partner)]);
            if candidates[..minimal].iter().any(|kept| {
                kept.mask & !candidate.mask == 0
                    && layout.divides(&lcms[place(kept.partner)], lcm)
                    && kept.weight.divides(&candidate.weight)
            }) {
                continue;
            }
            if !candidate.is_settled
                && !basis.cancels_by_monomials([candidate.partner, new], lcm, &mut self.term)
            {
                let sugar = layout.degree(lcm) + excess(candidate.partner);
                let source = Source::Syzygy(candidate.partner, new);
                self.push(source, sugar, candidate.weight.clone(), lcm, candidate.mask);
            }
            candidates.swap(minimal, position);
            minimal += 1;
        }
        candidates.clear();
        (self.lcms, self.candidates) = (lcms, candidates);
        if !element.weight.is_one()
            && element.group.is_none()
            && let Some(modulus) = basis.space.domain.modulus()
        {
            let sugar = layout.degree(basis.lead(new)) + element.excess;
            self.push(Source::Annihilator(new), sugar, modulus, basis.lead(new), 0);
        }
        Ok(())
    }

    /// Drops the pairs that follow from two smaller ones through `new`.
    fn drop_chains<D: Domain>(&mut self, basis: &Basis<D>, new: usize) {
        let layout = &basis.space.layout;
        let (lead, weight) = (basis.lead(new), &basis.elements[new].weight);
        let mask = basis.elements[new].mask;
        let scratch = &mut self.term[..];
        let mut follows = |pair: &Pair| {
            let Source::Syzygy(first, second) = pair.source else { return false };
            let lcm = &self.monomials[pair.offset..][..layout.words];
            let mut is_smaller = |parent: usize| {
                layout.lcm(basis.lead(parent), lead, scratch).is_ok() && scratch != lcm
                    || !pair.weight.is_one()
                        && weight.lcm(&basis.elements[parent].weight) != pair.weight
            };
            layout.divides(lead, lcm)
                && weight.divides(&pair.weight)
                && is_smaller(first)
                && is_smaller(second)
        };
        for pairs in [&mut self.queue, &mut self.later] {
            pairs.retain(|pair| mask & !pair.mask != 0 || !follows(pair));
        }
    }
}
