//! A decomposition as a table.

use std::fmt::{self, Display, Formatter};

use super::{Generators, Notation, partial_notice, rank_suffix};
use crate::flint::Integer;
use crate::format::NamedRing;

/// A longer prime is cut short.
const PRIME_WIDTH: usize = 32;
const HEADINGS: [&str; 6] =
    ["characteristic", "components", "dimension", "degree", "multiplicity", "kind"];

pub(crate) struct SummaryRow<'a> {
    pub characteristic: &'a Integer,
    pub dimension: usize,
    pub degree: Integer,
    pub multiplicity: Integer,
    pub is_embedded: bool,
    pub prime: Generators<'a>,
}

impl SummaryRow<'_> {
    /// Components that agree in this share a line.
    fn key(&self) -> impl Ord {
        let dimension = std::cmp::Reverse(self.dimension);
        (self.characteristic, dimension, self.is_embedded, &self.degree, &self.multiplicity)
    }
}

pub(crate) struct Summary<'a> {
    pub ring: &'a NamedRing,
    pub rank: Option<usize>,
    pub above: Option<&'a Integer>,
    pub rows: Vec<SummaryRow<'a>>,
}

impl Display for Summary<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let (count, embedded) =
            (self.rows.len(), self.rows.iter().filter(|row| row.is_embedded).count());
        let plural = if count == 1 { "" } else { "s" };
        write!(out, "{}{}: {count} component{plural}", self.ring, rank_suffix(self.rank))?;
        if embedded > 0 { writeln!(out, ", {embedded} embedded") } else { writeln!(out) }?;
        if let Some(characteristic) = self.above {
            writeln!(out, "{}", partial_notice(characteristic))?;
        }
        let mut rows = Vec::from_iter(&self.rows);
        rows.sort_by(|a, b| a.key().cmp(&b.key()));
        let mut table = vec![(HEADINGS.map(String::from), "prime".to_owned())];
        let mut above = None;
        for like in rows.chunk_by(|a, b| a.key().cmp(&b.key()).is_eq()) {
            let SummaryRow { characteristic, dimension, degree, multiplicity, is_embedded, prime } =
                like[0];
            let is_new = above.replace(characteristic) != Some(characteristic);
            let cells: [&dyn Display; 6] = [
                if is_new { characteristic } else { &"" },
                &like.len(),
                dimension,
                degree,
                multiplicity,
                if *is_embedded { &"embedded" } else { &"isolated" },
            ];
            let prime = (like.len() == 1).then(|| abridged(self.ring, prime, PRIME_WIDTH));
            table.push((cells.map(ToString::to_string), prime.unwrap_or_default()));
        }
        let widths: [usize; 6] = std::array::from_fn(|column| {
            table.iter().map(|(cells, _)| cells[column].len()).max().unwrap_or(0)
        });
        for (cells, prime) in table.iter().filter(|_| count > 0) {
            let cells = String::from_iter(
                cells.iter().zip(widths).map(|(cell, width)| format!("{cell:>width$}  ")),
            );
            writeln!(out, "{}", format!("{cells}{prime}").trim_end())?;
        }
        Ok(())
    }
}

/// An ideal in at most about `width` characters.
pub(super) fn abridged(ring: &NamedRing, generators: Generators<'_>, width: usize) -> String {
    let text = Notation::spaced(ring, None)
        .list(&generators[..generators.len().min(width)], ", ")
        .to_string();
    if text.chars().count() <= width {
        return format!("({text})");
    }
    let start = &text[..text.floor_char_boundary(width)];
    let whole = start
        .rfind(", ")
        .map(|comma| comma + 1)
        .or_else(|| start.rfind(['+', '-']).map(|sign| sign + 1));
    format!("({} ...)", &start[..whole.unwrap_or(start.len())])
}
