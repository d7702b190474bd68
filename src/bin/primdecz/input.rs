//! Reading a command's operands.

use std::fs::File;
use std::io::{self, Read, Write};
use std::ops::RangeInclusive;
use std::path::Path;

use primdecz::internal::{
    Reader, check_format, element, ideal_of_list, rank, renamed_into, stored_decomposition,
};
use primdecz::{Control, Decomposition, Ideal, Ring, Vector};

use crate::arguments::{Arguments, Command, IdealAndPolynomial, Ideals, Operand};
use crate::failure::{BAD_INPUT, Failure};
use crate::options::FormatName;

pub struct Inputs<'a> {
    pub arguments: &'a Arguments,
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
    ) -> Result<(Ideal, Vector), Failure> {
        let ideal = self.ideals(&arguments.ideal, 1..=1, Some(&arguments.poly))?.swap_remove(0);
        let polynomial = element(&ideal, &arguments.poly).map_err(Failure::about("--poly"))?;
        Ok((ideal, polynomial))
    }

    pub fn stored(&self, path: &Path) -> Result<Decomposition, Failure> {
        let stored = read_file(path, |source| stored_decomposition(source))?;
        check_format(stored.ideal().ring(), self.arguments.options.format.into())?;
        Ok(stored.with_control(self.control))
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
        let mut notes = Notes::default();
        let mut is_inferred = false;
        for operand in &self.arguments.operands {
            match operand {
                Operand::File(path) => {
                    let (ideal, has_no_ring) =
                        read_file(path, |source| reader.file(source, self.control))?;
                    is_inferred |= has_no_ring;
                    notes.add(&name_of(path), ideal.notes());
                    files.push(ideal);
                }
                Operand::List(list) => lists.push(list),
            }
        }
        let ring = match files.first() {
            Some(first) => first.ring().clone(),
            None => {
                let (ring, on_names) = reader.ring_for(&lists).map_err(Failure::about("-e"))?;
                notes.add("-e", &on_names);
                is_inferred = reader.infers_variables();
                ring
            }
        };
        check_format(&ring, self.arguments.options.format.into())?;
        let mut own_rank = reader.rank().or(files.first().and_then(rank));
        let takes_divisor =
            matches!(self.arguments.command, Command::Quotient(_) | Command::Saturate(_));
        let mut files = files.into_iter().map(|ideal| renamed_into(&ring, ideal));
        let mut ideals = Vec::new();
        for operand in &self.arguments.operands {
            match operand {
                Operand::File(_) => ideals.extend(files.next()),
                Operand::List(list) => {
                    let ideal =
                        ideal_of_list(&ring, list, own_rank, takes_divisor && !ideals.is_empty());
                    let ideal = ideal.map_err(Failure::about("-e"))?;
                    own_rank = own_rank.or(rank(&ideal));
                    notes.add("-e", ideal.notes());
                    ideals.push(ideal);
                }
            }
        }
        // The remainder of one integer by others says nothing about a ring.
        let is_arithmetic = polynomial.is_some() && ring.variables().is_empty();
        if is_inferred && !is_arithmetic && !result_shows_ring(self.arguments) {
            notes.add_inferred(&ring);
        }
        notes.print();
        Ok(ideals.iter().map(|ideal| ideal.with_control(self.control)).collect())
    }

    fn check_count(&self, count: RangeInclusive<usize>) -> Result<(), Failure> {
        let given = self.arguments.operands.len();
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
    let name = name_of(path);
    if path == "-" {
        return read(&mut io::stdin()).map_err(Failure::about(&name));
    }
    let mut file = File::open(path)
        .map_err(|error| Failure::new(BAD_INPUT, format!("cannot open {name}: {error}")))?;
    read(&mut file).map_err(Failure::about(&name))
}

/// As text, a list of primes or a single value comes without its ring.
fn result_shows_ring(arguments: &Arguments) -> bool {
    let is_bare = matches!(
        arguments.command,
        Command::MinimalPrimes { .. }
            | Command::AssociatedPrimes { .. }
            | Command::Height { .. }
            | Command::Dimension { .. }
            | Command::IsPrime { .. }
            | Command::IsPrimary { .. }
            | Command::Characteristics { .. }
            | Command::Member { .. }
            | Command::NormalForm { .. }
    );
    !is_bare || arguments.options.format != FormatName::Text
}

fn name_of(path: &Path) -> String {
    if path == "-" { "standard input".into() } else { path.display().to_string() }
}

/// How the operands were read. It is said once all of them are, so that a refusal stands alone.
#[derive(Default)]
struct Notes(String);

impl Notes {
    fn add(&mut self, operand: &str, notes: &[String]) {
        self.0.extend(notes.iter().map(|note| format!("note: {operand}: {note}\n")));
    }

    fn add_inferred(&mut self, ring: &Ring) {
        self.0 += &format!("note: the ring is {ring}; name another with --ring\n");
    }

    fn print(self) {
        // A closed standard error must not cost the result.
        let _ = io::stderr().write_all(self.0.as_bytes());
    }
}
