//! The Gröbner engines, each over one coefficient ring.

mod buchberger;
mod coefficients;
mod f4;
mod gluing;
mod graph;
mod leading;
mod problem;
mod residues;
mod section;
mod sharing;
pub(crate) mod terms;

pub(crate) use buchberger::{Divider, Run, Source, buchberger};
pub(crate) use coefficients::{Big, Domain, HALF_WORD, Word};
pub(crate) use f4::{Echelon, HalfWords, Matrix, Origin, Row, Shape, Trace};
pub(crate) use graph::Graph;
pub(crate) use leading::{hilbert_series, leading_monomials, monomial_series, series_in};
pub(crate) use problem::Problem;
pub(crate) use residues::{normal_forms, residue_basis};
pub(crate) use section::Section;
pub(crate) use sharing::shared_basis;
