//! The matrix of multiplication by an element of a finite algebra.

use crate::control::Control;
use crate::error::Result;
use crate::flint::Integer;
use crate::groebner::{Big, Domain, Word};
use crate::rational::FlatIntegers;

/// Coordinates over a denominator, which is 1 except over Q.
#[derive(Clone)]
pub(super) struct Vector<C> {
    pub coordinates: Vec<C>,
    pub denominator: Integer,
}

/// The image of one standard monomial.
#[derive(Clone)]
pub(super) enum Image<C> {
    Monomial(usize),
    /// Coordinates up to the last nonzero one.
    Dense(Vec<C>),
    /// The positions of the few nonzero coordinates, and those.
    Sparse(Vec<usize>, Vec<C>),
}

impl<C: Default + PartialEq> Image<C> {
    pub fn of_row(row: Vec<C>) -> Self {
        let zero = C::default();
        if 8 * row.iter().filter(|c| **c != zero).count() >= row.len() {
            return Self::Dense(row);
        }
        let (positions, values) = row.into_iter().enumerate().filter(|(_, c)| *c != zero).unzip();
        Self::Sparse(positions, values)
    }

    fn values(&self) -> &[C] {
        match self {
            Self::Monomial(_) => &[],
            Self::Dense(values) | Self::Sparse(_, values) => values,
        }
    }
}

/// The matrix of multiplication by `denominator` times an element.
pub(super) struct Multiplication<D: Domain> {
    pub domain: D,
    pub denominator: Integer,
    pub images: Vec<Image<D::Coefficient>>,
}

impl<D: Domain> Multiplication<D> {
    pub fn dimension(&self) -> usize {
        self.images.len()
    }

    /// The number of products in one application.
    pub fn entries(&self) -> usize {
        self.images.iter().map(|image| image.values().len().max(1)).sum()
    }

    pub fn one(&self) -> Vec<D::Coefficient> {
        let mut one = vec![D::Coefficient::default(); self.dimension()];
        one[0] = self.domain.one();
        one
    }

    pub fn random_vector(&self, random: &mut fastrand::Rng) -> Vec<D::Coefficient> {
        (0..self.dimension()).map(|_| self.domain.import(&random.u32(..).into())).collect()
    }

    pub fn apply(&self, vector: &[D::Coefficient]) -> Vec<D::Coefficient> {
        let (domain, zero) = (&self.domain, D::Coefficient::default());
        let denominator = domain.import(&self.denominator);
        let mut product = vec![zero.clone(); vector.len()];
        for (value, image) in vector.iter().zip(&self.images).filter(|(value, _)| **value != zero) {
            match image {
                Image::Monomial(at) => domain.add_product(&mut product[*at], value, &denominator),
                Image::Dense(row) => domain.add_row(&mut product, value, row),
                Image::Sparse(positions, row) => {
                    for (&at, entry) in positions.iter().zip(row) {
                        domain.add_product(&mut product[at], value, entry);
                    }
                }
            }
        }
        product.iter_mut().for_each(|sum| domain.settle(sum));
        product
    }

    /// A linear form composed with the multiplication.
    pub fn apply_transposed(&self, form: &[D::Coefficient]) -> Vec<D::Coefficient> {
        let (domain, denominator) = (&self.domain, self.domain.import(&self.denominator));
        let value = |image: &Image<D::Coefficient>| {
            let mut sum = D::Coefficient::default();
            match image {
                Image::Monomial(at) if self.denominator.is_one() => return form[*at].clone(),
                Image::Dense(row) => return domain.dot(row, form),
                Image::Monomial(at) => domain.add_product(&mut sum, &form[*at], &denominator),
                Image::Sparse(positions, row) => {
                    for (&at, entry) in positions.iter().zip(row) {
                        domain.add_product(&mut sum, &form[at], entry);
                    }
                }
            }
            domain.settle(&mut sum);
            sum
        };
        self.images.iter().map(value).collect()
    }

    /// The element times a vector, in lowest terms.
    pub fn times(&self, vector: &Vector<D::Coefficient>) -> Vector<D::Coefficient> {
        let (domain, mut coordinates) = (&self.domain, self.apply(&vector.coordinates));
        let denominator = &vector.denominator * &self.denominator;
        let mut common = denominator.clone();
        for coordinate in &coordinates {
            if !common.is_one() {
                common = common.gcd(&domain.export(coordinate));
            }
        }
        if !common.is_one() {
            coordinates
                .iter_mut()
                .for_each(|c| *c = domain.import(&domain.export(c).div_exact(&common)));
        }
        Vector { coordinates, denominator: denominator.div_exact(&common) }
    }

    /// A polynomial, lowest coefficient first, at the element, times `start`; over Q up to a scale.
    pub fn evaluate(
        &self,
        polynomial: &[D::Coefficient],
        start: &[D::Coefficient],
        control: &Control,
    ) -> Result<Vec<D::Coefficient>> {
        let domain = &self.domain;
        let mut value = Vector {
            coordinates: vec![Default::default(); start.len()],
            denominator: Integer::ONE,
        };
        for coefficient in polynomial.iter().rev() {
            let size = &value.coordinates[0];
            control.spend(10 * start.len() + self.entries() * domain.cost(size, size) / 8)?;
            value = self.times(&value);
            let factor = domain.import(&(&domain.export(coefficient) * &value.denominator));
            domain.add_row(&mut value.coordinates, &factor, start);
            value.coordinates.iter_mut().for_each(|sum| domain.settle(sum));
        }
        Ok(value.coordinates)
    }
}

/// A multiplication over Q, ready to be taken modulo primes.
pub(super) struct Rational {
    pub exact: Multiplication<Big>,
    rows: Vec<FlatIntegers>,
}

impl Rational {
    pub fn new(exact: Multiplication<Big>) -> Self {
        let rows = exact.images.iter().map(|image| FlatIntegers::new(image.values())).collect();
        Self { exact, rows }
    }

    /// The element's own matrix modulo a prime that does not divide the denominator.
    pub fn modulo(&self, word: Word) -> Multiplication<Word> {
        let inverse = word.invert(word.import(&self.exact.denominator));
        let reduce = |(image, row): (&Image<Integer>, &FlatIntegers)| match image {
            Image::Monomial(position) => Image::Monomial(*position),
            Image::Dense(_) => Image::Dense(row.residues(word, inverse)),
            Image::Sparse(positions, _) => {
                Image::Sparse(positions.clone(), row.residues(word, inverse))
            }
        };
        let images = self.exact.images.iter().zip(&self.rows).map(reduce).collect();
        Multiplication { domain: word, denominator: Integer::ONE, images }
    }
}
