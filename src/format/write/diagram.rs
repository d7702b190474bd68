//! Primes and their containments, for Graphviz's `dot`.

use std::fmt::{self, Display, Formatter};

use super::Generators;
use super::summary::abridged;
use crate::flint::Integer;
use crate::format::NamedRing;

/// A longer prime is cut short.
const LABEL_WIDTH: usize = 40;

pub(crate) struct Node<'a> {
    pub prime: Generators<'a>,
    pub characteristic: Integer,
    /// The nodes whose primes lie inside this one.
    pub inside: Vec<usize>,
}

/// The nodes ascend by characteristic.
pub(crate) struct Diagram<'a> {
    pub ring: &'a NamedRing,
    pub nodes: Vec<Node<'a>>,
}

impl Display for Diagram<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        writeln!(
            out,
            "digraph primes {{\n  graph [fontname=Helvetica, newrank=true, color=gray60, style=rounded];"
        )?;
        writeln!(
            out,
            r#"  node [fontname=Helvetica, shape=box, style="rounded,filled", fillcolor=lightsteelblue1];"#
        )?;
        let numbered = Vec::from_iter((1..).zip(&self.nodes));
        for column in numbered.chunk_by(|a, b| a.1.characteristic == b.1.characteristic) {
            let characteristic = &column[0].1.characteristic;
            // Arrows between columns leave characteristic 0 downwards, and must miss the labels.
            let side = if characteristic.is_zero() { 't' } else { 'b' };
            writeln!(out, "  subgraph cluster_{characteristic} {{")?;
            writeln!(out, r#"    label="characteristic {characteristic}"; labelloc={side};"#)?;
            for (number, node) in column {
                let look = if node.inside.is_empty() { "" } else { r#", style="rounded,dashed""# };
                writeln!(
                    out,
                    r#"    P{number} [label="{}"{look}];"#,
                    abridged(self.ring, node.prime, LABEL_WIDTH)
                )?;
            }
            writeln!(out, "  }}")?;
        }
        for (number, node) in numbered {
            let is_direct = |below: &&usize| {
                !node.inside.iter().any(|&other| self.nodes[other].inside.contains(below))
            };
            node.inside
                .iter()
                .filter(is_direct)
                .try_for_each(|below| writeln!(out, "  P{} -> P{number};", below + 1))?;
        }
        writeln!(out, "}}")
    }
}
