//! An exact run over Q that does only what is useful modulo one prime, the *guide*.
//!
//! Each step adds a reduced echelon form, whose coefficients are far shorter than those of remainders
//! taken one by one. The basis always lies in the ideal over Z localized at the guide, and its image
//! there is the state of an F4 run.

use super::division::divide;
use super::image::Exact;
use super::primes::lifting_primes;
use super::remainders::Fractions;
use super::sampling::{Lifted, Sample, Sampling};
use crate::error::Result;
use crate::flint::{Integer, determinant};
use crate::groebner::terms::Packed;
use crate::groebner::{Big, Matrix, Origin, Problem, Row, Run, Source, Word};
use crate::poly::Poly;

pub(super) struct TracedRun<'a> {
    run: Run<'a, Big>,
    guide: Word,
    /// Whether to record all that is divided by.
    certifies: bool,
    /// The generators that have turned out to follow from the others, over Q and modulo the guide.
    pub redundant: Vec<usize>,
    /// Whether an element had a lower degree than its pair. If not, the run is that of the homogenized input.
    pub has_degree_fall: bool,
    /// Whether each step so far began above all earlier elements, which leaves their tails reduced.
    pub is_reduced: bool,
}

impl<'a> TracedRun<'a> {
    pub fn new(problem: &'a Problem, bits: u32, guide: Word, certifies: bool) -> Result<Self> {
        let run = Run::new(Big::Rationals, problem, bits)?;
        Ok(Self {
            run,
            guide,
            certifies,
            redundant: Vec::new(),
            has_degree_fall: false,
            is_reduced: problem.bases.is_empty(),
        })
    }

    pub fn is_finished(&mut self) -> Result<bool> {
        Ok(self.run.waiting_pairs()? == 0)
    }

    /// The basis, and the integers that were divided by.
    pub fn into_parts(mut self) -> Result<(Vec<Poly>, Vec<Integer>)> {
        let (indices, contents) =
            (self.run.minimal_elements(), std::mem::take(&mut self.run.contents));
        let mut basis = self.run.into_basis();
        let unpack =
            |index: usize| basis.space.unpack(&std::mem::take(&mut basis.elements[index].poly));
        Ok((indices.into_iter().map(unpack).collect::<Result<_>>()?, contents))
    }

    /// Takes the pairs of least degree. `false` if that shows the guide to be unlucky.
    pub fn step(&mut self) -> Result<bool> {
        let (mut matrix, sources) = self.run.next_matrix()?;
        let Some((mut rows, pivots)) = self.learn(&matrix, &sources)? else { return Ok(false) };
        let useful = rows.len();
        for (position, source) in sources.iter().enumerate() {
            if let (Source::Generator(index), false) = (source, rows.contains(&position)) {
                self.redundant.push(*index);
                rows.push(position);
            }
        }
        if rows.is_empty() {
            return Ok(true);
        }
        let (first, layout) = (self.run.basis.elements.len(), &self.run.basis.space.layout);
        let degree = |column: u32| layout.degree(matrix.monomial(column));
        self.has_degree_fall |= pivots.last().is_some_and(|&lowest| degree(lowest) < degree(0));
        let is_above = |&lowest: &u32| {
            self.run.basis.active().all(|index| {
                layout.compare(self.run.basis.lead(index), matrix.monomial(lowest)).is_lt()
            })
        };
        self.is_reduced &= !self.has_degree_fall && pivots.last().is_none_or(is_above);
        matrix.restrict(&rows);
        let is_unit =
            |f: &Packed<Integer>, guide: Word| f.coefficients[0].rem_u64(guide.modulus) != 0;
        Ok(self.add_block(&mut matrix, useful, &pivots)?
            && self.run.basis.elements[first..]
                .iter()
                .all(|element| is_unit(&element.poly, self.guide)))
    }

    /// Modulo the guide: rows that are enough, with no generator to spare, and the new pivot columns.
    fn learn(&self, matrix: &Matrix, sources: &[Source]) -> Result<Option<(Vec<usize>, Vec<u32>)>> {
        let exact = Exact::new(&self.run, matrix);
        let Some(image) = exact.modulo(self.guide, &matrix.rows)? else {
            return Ok(None);
        };
        let (mut echelon, rows) = (image.echelon(), image.rows());
        let pairs = sources.partition_point(|source| !matches!(source, Source::Generator(_)));
        let mut needed = echelon.extend(&rows[..pairs], usize::MAX)?;
        needed.extend(echelon.extend(&rows[pairs..], usize::MAX)?.iter().map(|row| pairs + row));
        Ok(Some((needed, echelon.new_pivots())))
    }

    /// Adds the reduced echelon form of the remainders of the first `useful` rows. Eliminating one
    /// row at a time would pass through minors that are often a hundred times as long as the result.
    ///
    /// It is lifted from primes, and then all rows are shown to reduce to zero by it. As the useful
    /// ones are independent and as many, the new elements lie in their span.
    fn add_block(&mut self, matrix: &mut Matrix, useful: usize, pivots: &[u32]) -> Result<bool> {
        let Some(new) = self.echelon_form(matrix, useful, pivots)? else { return Ok(false) };
        for row in new {
            let origin = Origin::Element(self.run.basis.elements.len());
            matrix.add_reducer(origin, &row.columns);
            self.run.insert(matrix.polynomial(row), 0, None)?;
        }
        let on_pivots = |columns: &[u32], cofactors: Fractions| -> Vec<Integer> {
            let at = |pivot| columns.binary_search(pivot).map(|i| cofactors.numerators[i].clone());
            pivots.iter().filter(|_| self.certifies).map(|p| at(p).unwrap_or_default()).collect()
        };
        let Some(mut square) = divide(&self.run, matrix, on_pivots)? else { return Ok(false) };
        if self.certifies && useful > 0 {
            // By Cramer's rule, the determinant times a new element lies in the ideal so far.
            square.truncate(useful);
            for row in &mut square {
                let content = row.iter().fold(Integer::ZERO, |content, c| content.gcd(c));
                row.iter_mut().for_each(|c| *c = c.div_exact(&content));
                self.run.contents.push(content);
            }
            self.run.contents.push(determinant(&square).abs());
        }
        Ok(true)
    }

    fn echelon_form(
        &self,
        matrix: &Matrix,
        useful: usize,
        pivots: &[u32],
    ) -> Result<Option<Vec<Row<'static, Integer>>>> {
        let exact = Exact::new(&self.run, matrix);
        let sample = |word: Word, pending: &[usize]| {
            let Some(image) = exact.modulo(word, &matrix.rows[..useful])? else {
                return Ok(Sample::Unusable);
            };
            let mut echelon = image.echelon();
            echelon.extend(&image.rows(), usize::MAX)?;
            if echelon.new_pivots() != pivots {
                return Ok(Sample::Misfit);
            }
            Ok(Sample::of_rows(echelon.into_new_rows()?, pending))
        };
        let accept = |lifted: Lifted<'_>| {
            let (columns, coefficients) = (lifted.columns.to_vec(), lifted.fractions.numerators);
            Some(Row { columns: columns.into(), coefficients: coefficients.into() })
        };
        // A guide that failed may have done so through its successors, so each has its own.
        let mut primes = lifting_primes().skip_while(|word| word.modulus <= self.guide.modulus);
        Sampling::new(useful, 0).run(&mut primes, self.run.control, sample, accept)
    }
}
