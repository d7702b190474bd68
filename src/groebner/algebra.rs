//! The finite algebra of a zero-dimensional ideal, and its multiplication matrices.

use rustc_hash::FxHashMap;

use super::domain::{Big, Domain};
use super::select::normal_forms;
use super::word::Word;
use crate::error::{Error, Result};
use crate::flint::Integer;
use crate::poly::{Poly, PolyRing, Terms, monomial};

/// The powers of one element take 8 bytes times the square of the dimension.
const MAX_DIMENSION: usize = 1 << 17;

/// The quotient by a degrevlex basis that is zero-dimensional in the variables that occur in it.
pub(crate) struct Algebra<'a> {
    pub(super) ring: &'a PolyRing,
    pub(super) basis: &'a [Poly],
    /// The standard monomials, ascending from 1.
    monomials: Vec<Vec<u32>>,
    positions: FxHashMap<Vec<u32>, usize>,
}

/// The image of one standard monomial under a multiplication.
enum Image<C> {
    Monomial(usize),
    /// Coordinates up to the last nonzero one.
    Dense(Vec<C>),
}

/// The matrix of multiplication by `denominator` times an element.
pub(super) struct Multiplication<D: Domain> {
    pub domain: D,
    pub denominator: Integer,
    images: Vec<Image<D::Coefficient>>,
}

impl<'a> Algebra<'a> {
    pub fn new(ring: &'a PolyRing, basis: &'a [Poly]) -> Result<Self> {
        let mut monomials = vec![vec![0; ring.variables]];
        for variable in
            (0..ring.variables).filter(|&v| basis.iter().any(|f| f.leading_monomial()[v] > 0))
        {
            let leads: Vec<&[u32]> =
                basis.iter().map(Poly::leading_monomial).filter(|m| m[variable] > 0).collect();
            let mut next = 0;
            while let Some(mut multiple) = monomials.get(next).cloned() {
                ring.control.check()?;
                multiple[variable] += 1;
                if !leads.iter().any(|lead| monomial::divides(lead, &multiple)) {
                    monomials.push(multiple);
                }
                if monomials.len() > MAX_DIMENSION {
                    return Err(Error::TooLarge(format!(
                        "an algebra of dimension above {MAX_DIMENSION} would have to be split"
                    )));
                }
                next += 1;
            }
        }
        monomials.sort_by(|a, b| monomial::degrevlex(a, b));
        let positions = monomials.iter().cloned().zip(0..).collect();
        Ok(Self { ring, basis, monomials, positions })
    }

    pub fn dimension(&self) -> usize {
        self.monomials.len()
    }

    /// The number of variables among the standard monomials, which come right after 1.
    pub fn generators(&self) -> usize {
        self.monomials.iter().filter(|m| monomial::degree(m) == 1).count()
    }

    /// The element with these coordinates; missing ones are zero.
    pub fn element(&self, coordinates: Vec<Integer>) -> Poly {
        let mut element = Terms::with_capacity(self.ring.variables, coordinates.len());
        for (coefficient, monomial) in coordinates.into_iter().zip(&self.monomials).rev() {
            element.push(coefficient, monomial);
        }
        self.ring.image(element.finish())
    }

    /// Multiplication by `element` over `ring`: the algebra's own, or a reduction of it modulo a
    /// prime that divides no leading coefficient.
    pub(super) fn multiplication<D: Domain>(
        &self,
        ring: &PolyRing,
        domain: D,
        element: &Poly,
    ) -> Result<Multiplication<D>> {
        let basis: Vec<Poly> =
            self.basis.iter().map(|f| ring.normalize(ring.image(f.clone()))).collect();
        let mut images = Vec::with_capacity(self.dimension());
        let (mut products, mut places) = (Vec::new(), Vec::new());
        for monomial in &self.monomials {
            let product = ring.mul(element, &Poly::term(Integer::ONE, monomial.clone()))?;
            let is_monomial = product.len() == 1 && product.leading_coefficient().is_one();
            match is_monomial.then(|| self.positions.get(product.leading_monomial())).flatten() {
                Some(&position) => images.push(Image::Monomial(position)),
                None => {
                    if !product.is_zero() {
                        places.push(images.len());
                        products.push(product);
                    }
                    images.push(Image::Dense(Vec::new()));
                }
            }
        }
        let forms = normal_forms(ring, &basis, products)?;
        let denominator =
            forms.iter().fold(Integer::ONE, |all, (_, denominator)| all.lcm(denominator));
        for (place, (form, own_denominator)) in places.into_iter().zip(forms) {
            let scale = denominator.div_exact(&own_denominator);
            let mut row = Vec::new();
            for (coefficient, monomial) in form.terms().rev() {
                row.resize_with(self.positions[monomial], Default::default);
                row.push(domain.import(&(coefficient * &scale)));
            }
            images[place] = Image::Dense(row);
        }
        Ok(Multiplication { domain, denominator, images })
    }
}

impl<D: Domain> Multiplication<D> {
    pub fn one(&self) -> Vec<D::Coefficient> {
        let mut one = vec![D::Coefficient::default(); self.images.len()];
        one[0] = self.domain.import(&Integer::ONE);
        one
    }

    pub fn apply(&self, vector: &[D::Coefficient]) -> Vec<D::Coefficient> {
        let (domain, zero) = (&self.domain, D::Coefficient::default());
        let denominator = domain.import(&self.denominator);
        let mut product = vec![zero.clone(); vector.len()];
        for (value, image) in vector.iter().zip(&self.images).filter(|(value, _)| **value != zero) {
            match image {
                Image::Monomial(position) => {
                    domain.add_product(&mut product[*position], value, &denominator)
                }
                Image::Dense(row) => domain.add_row(&mut product, value, row),
            }
        }
        product.iter_mut().for_each(|sum| domain.settle(sum));
        product
    }
}

impl Multiplication<Big> {
    /// The element's own matrix modulo a prime that does not divide the denominator.
    pub fn modulo(&self, word: Word) -> Multiplication<Word> {
        let inverse = word.invert(word.import(&self.denominator));
        let reduce = |image: &Image<Integer>| match image {
            Image::Monomial(position) => Image::Monomial(*position),
            Image::Dense(row) => {
                Image::Dense(row.iter().map(|c| word.multiply(word.import(c), inverse)).collect())
            }
        };
        Multiplication {
            domain: word,
            denominator: Integer::ONE,
            images: self.images.iter().map(reduce).collect(),
        }
    }
}
