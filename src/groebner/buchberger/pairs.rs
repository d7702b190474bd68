//! Critical pairs, with the criteria of Gebauer and Möller applied to whole terms.

use std::cmp::Ordering;
use std::mem::take;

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

/// A pair with the newest element that no other has ruled out so far.
struct Candidate {
    partner: usize,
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
    /// For each active leading monomial, what its lcm with the newest one has beyond that.
    surpluses: Vec<u64>,
    /// Room for two monomials.
    term: Vec<u64>,
    lcm: Vec<u64>,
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
            let mut queue = take(&mut self.queue);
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
        let (mut lcm, mut minimal) = (take(&mut self.lcm), take(&mut self.candidates));
        lcm.resize(layout.words, 0);
        self.surpluses.resize(new * layout.words, 0);
        let place = |partner: usize| partner * layout.words..(partner + 1) * layout.words;
        let excess = |partner: usize| element.excess.max(basis.elements[partner].excess);
        let (lead, tags) = (basis.lead(new), layout.tag_degree(basis.lead(new)));
        for partner in basis.active() {
            let other = &basis.elements[partner];
            // The S-polynomial of two monomials is zero, and a module has very many.
            if element.is_monomial() && other.is_monomial() {
                continue;
            }
            let is_monic = element.weight.is_one() || other.weight.is_one();
            // Active leading terms do not divide each other, so such a pair rules out no other.
            let is_coprime =
                element.mask & other.mask == 0 || layout.are_coprime(lead, basis.lead(partner));
            if is_coprime && is_monic {
                continue;
            }
            let surplus = &mut self.surpluses[place(partner)];
            layout.surplus(basis.lead(partner), lead, surplus);
            if tags > 0 && layout.tag_degree(surplus) > 0 {
                continue;
            }
            let is_known = element.group.is_some() && element.group == other.group;
            let (mut weight, mut is_settled) = (&element.weight * &other.weight, is_known);
            if !is_monic {
                let common = element.weight.gcd(&other.weight);
                weight = weight.div_exact(&common);
                is_settled |= is_coprime && common.is_one();
                if !is_known && common != element.weight && common != other.weight {
                    layout.lcm(lead, basis.lead(partner), &mut lcm)?;
                    let sugar = layout.degree(&lcm) + excess(partner);
                    self.push(Source::Gcd(partner, new), sugar, common, &lcm, 0);
                }
            }
            let own = Candidate { partner, mask: element.mask | other.mask, weight, is_settled };
            let divides = |a: &Candidate, b: &Candidate| {
                a.mask & !b.mask == 0
                    && layout.divides(
                        &self.surpluses[place(a.partner)],
                        &self.surpluses[place(b.partner)],
                    )
                    && a.weight.divides(&b.weight)
            };
            // Of two with one lcm, a settled pair stays, and else that of the better reducer.
            match minimal.iter_mut().find(|kept| divides(kept, &own)) {
                Some(kept) if own.is_settled && divides(&own, kept) => *kept = own,
                Some(_) => {}
                None => {
                    minimal.retain(|kept| !divides(&own, kept));
                    minimal.push(own);
                }
            }
        }
        for Candidate { partner, mask, weight, .. } in minimal.drain(..).filter(|c| !c.is_settled) {
            layout.lcm(lead, basis.lead(partner), &mut lcm)?;
            if !basis.cancels_by_monomials([partner, new], &lcm, &mut self.term) {
                let sugar = layout.degree(&lcm) + excess(partner);
                self.push(Source::Syzygy(partner, new), sugar, weight, &lcm, mask);
            }
        }
        (self.lcm, self.candidates) = (lcm, minimal);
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
