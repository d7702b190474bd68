//! The finite algebra of a zero-dimensional ideal, and its multiplication matrices.

use rustc_hash::FxHashMap;

use super::multiplication::{Image, Multiplication, Vector};
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::groebner::{Divider, Domain, normal_forms};
use crate::poly::{Poly, PolyRing, Terms, monomial};

/// Beyond this dimension, not even one multiplication matrix would fit into memory.
const MAX_DIMENSION: usize = 1 << 22;

/// The quotient by a reduced degrevlex basis that is zero-dimensional in the variables that occur.
pub(crate) struct Algebra<'a> {
    pub(super) ring: &'a PolyRing,
    pub(super) basis: &'a [Poly],
    /// The standard monomials, ascending from 1.
    pub(super) monomials: Vec<Vec<u32>>,
    positions: FxHashMap<Vec<u32>, usize>,
}

impl<'a> Algebra<'a> {
    pub fn new(ring: &'a PolyRing, basis: &'a [Poly]) -> Result<Self> {
        let mut algebra = Self {
            ring,
            basis,
            monomials: vec![vec![0; ring.variables]],
            positions: FxHashMap::default(),
        };
        for variable in algebra.variables() {
            let leads: Vec<&[u32]> =
                basis.iter().map(Poly::leading_monomial).filter(|m| m[variable] > 0).collect();
            let mut next = 0;
            while let Some(mut multiple) = algebra.monomials.get(next).cloned() {
                ring.control.spend(200 + leads.len())?;
                multiple[variable] += 1;
                if !leads.iter().any(|lead| monomial::divides(lead, &multiple)) {
                    algebra.monomials.push(multiple);
                }
                if algebra.dimension() > MAX_DIMENSION {
                    return Err(Error::TooLarge(format!(
                        "an algebra of dimension above {MAX_DIMENSION} would have to be split"
                    )));
                }
                next += 1;
            }
        }
        algebra.monomials.sort_by(|a, b| monomial::degrevlex(a, b));
        algebra.positions = algebra.monomials.iter().cloned().zip(0..).collect();
        Ok(algebra)
    }

    pub fn dimension(&self) -> usize {
        self.monomials.len()
    }

    /// The variables that occur.
    pub fn variables(&self) -> Vec<usize> {
        let occurs = |&v: &usize| self.basis.iter().any(|f| f.leading_monomial()[v] > 0);
        (0..self.ring.variables).filter(occurs).collect()
    }

    /// The number of variables among the standard monomials, which come right after 1.
    pub fn generators(&self) -> usize {
        self.monomials.iter().filter(|m| monomial::degree(m) == 1).count()
    }

    pub(super) fn position(&self, monomial: &[u32]) -> Option<usize> {
        self.positions.get(monomial).copied()
    }

    /// The element with these coordinates; missing ones are zero.
    pub fn element(&self, coordinates: Vec<Integer>) -> Poly {
        let mut element = Terms::with_capacity(self.ring.variables, coordinates.len());
        for (coefficient, monomial) in coordinates.into_iter().zip(&self.monomials).rev() {
            element.push(coefficient, monomial);
        }
        self.ring.image(element.finish())
    }

    /// The coordinates of the standard terms of `f`, up to the last nonzero one.
    pub(super) fn coordinates<C: Default>(
        &self,
        f: &Poly,
        import: impl Fn(&Integer) -> C,
    ) -> Vec<C> {
        let mut row = Vec::new();
        for (coefficient, monomial) in f.terms().rev() {
            if let Some(position) = self.position(monomial) {
                row.resize_with(position, C::default);
                row.push(import(coefficient));
            }
        }
        row
    }

    /// The basis over `ring`: the algebra's own, or a reduction of it modulo a prime that divides no
    /// leading coefficient. The methods below take the same choice.
    fn basis_over(&self, ring: &PolyRing, degree: u32) -> Vec<Poly> {
        let needed = self.basis.iter().take_while(|f| f.degree() <= degree);
        needed.map(|f| ring.normalize(ring.image(f.clone()))).collect()
    }

    pub(super) fn vector<D: Domain>(
        &self,
        ring: &PolyRing,
        domain: &D,
        f: &Poly,
    ) -> Result<Vector<D::Coefficient>> {
        let (form, denominator) =
            Divider::new(ring, &self.basis_over(ring, f.degree())).fraction(f)?;
        let mut coordinates = self.coordinates(&form, |c| domain.import(c));
        coordinates.resize_with(self.dimension(), Default::default);
        Ok(Vector { coordinates, denominator })
    }

    pub(super) fn multiplication<D: Domain>(
        &self,
        ring: &PolyRing,
        domain: D,
        element: &Poly,
    ) -> Result<Multiplication<D>> {
        let leads: FxHashMap<&[u32], &Poly> =
            self.basis.iter().map(|f| (f.leading_monomial(), f)).collect();
        let mut images = Vec::with_capacity(self.dimension());
        let (mut forms, mut products, mut places) = (Vec::new(), Vec::new(), Vec::new());
        for (place, monomial) in self.monomials.iter().enumerate() {
            let product = ring.mul(element, &Poly::term(Integer::ONE, monomial.clone()))?;
            let is_monomial = product.len() == 1 && product.leading_coefficient().is_one();
            let monomial = is_monomial.then(|| product.leading_monomial());
            images.push(
                monomial
                    .and_then(|m| self.position(m))
                    .map_or(Image::Dense(Vec::new()), Image::Monomial),
            );
            if let Some(&f) = monomial.and_then(|m| leads.get(m)) {
                forms.push((place, f.clone(), -f.leading_coefficient()));
            } else if !product.is_zero() && matches!(images[place], Image::Dense(_)) {
                places.push(place);
                products.push(product);
            }
        }
        if !products.is_empty() {
            let reduced = normal_forms(ring, &self.basis_over(ring, u32::MAX), products)?;
            forms.extend(places.into_iter().zip(reduced).map(|(place, (f, d))| (place, f, d)));
        }
        let modulus = ring.ground.modulus();
        let denominator = match modulus {
            Some(_) => Integer::ONE,
            None => forms.iter().fold(Integer::ONE, |all, (.., own)| all.lcm(own)),
        };
        for (place, form, own) in forms {
            let scale = modulus
                .and_then(|m| own.inverse_mod(m))
                .unwrap_or_else(|| denominator.div_exact(&own));
            let mut row = self.coordinates(&form, |c| domain.import(c));
            ring.control.spend(3 * row.len() + 30 * form.len())?;
            domain.scale(&mut row, &domain.import(&scale));
            images[place] = Image::of_row(row);
        }
        Ok(Multiplication { domain, denominator, images })
    }
}
