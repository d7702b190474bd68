//! Reading and writing, through the library and the program.

mod limits;
mod macaulay2;
mod modules;
mod native;
mod notes;
mod orders;
mod other_systems;
mod peers;
mod program;
mod properties;
mod rings;
mod singular;
mod stored;
mod writers;

use primdecz::{Error, Format, Ideal, InputError};

const READABLE: [Format; 4] = [Format::Text, Format::Json, Format::Singular, Format::Macaulay2];

/// The ring and the generators that an input gives, as `ZZ[x] (2, x)`.
#[track_caller]
fn read(input: impl AsRef<[u8]>) -> String {
    match Ideal::read(input.as_ref()) {
        Ok(ideal) => format!("{} {ideal}", ideal.ring()),
        Err(error) => panic!("{error}"),
    }
}

/// After `ring`, each script gives the generators.
#[track_caller]
fn assert_generators(ring: &str, cases: &[(&str, &str)]) {
    for (script, generators) in cases {
        let ideal = format!("{ring}{script}").parse::<Ideal>().map_err(|error| error.to_string());
        assert_eq!(ideal.map(|ideal| ideal.to_string()).as_deref(), Ok(*generators), "{script}");
    }
}

#[track_caller]
fn refusal(input: impl AsRef<[u8]>) -> InputError {
    match Ideal::read(input.as_ref()) {
        Err(Error::Input(error)) => error,
        other => panic!("expected a refusal, got {other:?}"),
    }
}

/// Each input is refused with the cause, at the place that `¦` marks in it.
#[track_caller]
fn assert_refused(cases: &[(&str, &str)]) {
    for (marked, cause) in cases {
        let error = refusal(marked.replace('¦', ""));
        let before = marked.split('¦').next().unwrap();
        let column = before.rsplit('\n').next().unwrap().chars().count() + 1;
        let place = (Some(before.matches('\n').count() + 1), Some(column));
        assert!(error.message().contains(cause), "{marked}: {error}");
        assert_eq!((error.line(), error.column()), place, "{marked}: {error}");
    }
}
