//! Reading a command's operands.

use std::fs::File;
use std::io::{self, Read};
use std::ops::RangeInclusive;
use std::path::Path;

use primdecz::internal::{Reader, ideal_of_list};
use primdecz::{Control, Decomposition, Ideal, Polynomial};

use crate::arguments::{IdealAndPolynomial, Ideals, Operand};
use crate::failure::{BAD_INPUT, Failure};

pub struct Inputs<'a> {
    pub operands: &'a [Operand],
    pub control: &'a Control,
}

impl Inputs<'_> {
    pub fn one(&self, arguments: &Ideals) -> Result<Ideal, Failure> {
        Ok(self.ideals(arguments, 1..=1, None)?.swap_remove(0))
    }

    pub fn two(&self, arguments: &Ideals) -> Result<(Ideal, Ideal), Failure> {
        let ideals = self.ideals(arguments, 2..=2, None)?;
        Ok((ideals[0].clone(), ideals[1].clone()))
    }

    pub fn two_or_more(&self, arguments: &Ideals) -> Result<Vec<Ideal>, Failure> {
        self.ideals(arguments, 2..=usize::MAX, None)
    }

    pub fn with_polynomial(
        &self,
        arguments: &IdealAndPolynomial,
    ) -> Result<(Ideal, Polynomial), Failure> {
        let ideal = self.ideals(&arguments.ideal, 1..=1, Some(&arguments.poly))?.swap_remove(0);
        let polynomial =
            ideal.ring().polynomial(&arguments.poly).map_err(Failure::about("--poly"))?;
        Ok((ideal, polynomial))
    }

    pub fn stored(&self, path: &Path) -> Result<Decomposition, Failure> {
        Ok(read_file(path, |source| Decomposition::read(source))?.with_control(self.control))
    }

    /// Lists are read in the ring of the first file; without a file, in the variables of all the lists.
    fn ideals(
        &self,
        arguments: &Ideals,
        count: RangeInclusive<usize>,
        polynomial: Option<&str>,
    ) -> Result<Vec<Ideal>, Failure> {
        self.check_count(count)?;
        let reader = arguments.ring.as_deref().map(Reader::over).transpose();
        let reader = reader.map_err(Failure::about("--ring"))?.unwrap_or_default();
        let (mut files, mut lists) = (Vec::new(), Vec::from_iter(polynomial));
        for operand in self.operands {
            match operand {
                Operand::File(path) => files.push(read_file(path, |source| reader.file(source))?),
                Operand::List(list) => lists.push(list),
            }
        }
        let ring = match files.first() {
            Some(first) => first.ring().clone(),
            None => reader.ring_for(&lists).map_err(Failure::about("-e"))?,
        };
        let mut files = files.into_iter();
        let ideals = self.operands.iter().filter_map(|operand| match operand {
            Operand::File(_) => files.next().map(Ok),
            Operand::List(list) => Some(ideal_of_list(&ring, list).map_err(Failure::about("-e"))),
        });
        ideals.map(|ideal| Ok(ideal?.with_control(self.control))).collect()
    }

    fn check_count(&self, count: RangeInclusive<usize>) -> Result<(), Failure> {
        let given = self.operands.len();
        let wanted = match count.end() {
            _ if count.contains(&given) => return Ok(()),
            1 => "one ideal",
            2 => "two ideals",
            _ => "two or more ideals",
        };
        let how = "give a FILE (- for standard input) or -e GENERATORS for each";
        Err(Failure::new(BAD_INPUT, format!("this command takes {wanted}, not {given}; {how}")))
    }
}

fn read_file<T>(
    path: &Path,
    read: impl Fn(&mut dyn Read) -> primdecz::Result<T>,
) -> Result<T, Failure> {
    if path == "-" {
        return read(&mut io::stdin()).map_err(Failure::about("standard input"));
    }
    let name = path.display().to_string();
    let mut file = File::open(path)
        .map_err(|error| Failure::new(BAD_INPUT, format!("cannot open {name}: {error}")))?;
    read(&mut file).map_err(Failure::about(&name))
}
