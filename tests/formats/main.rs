//! Reading and writing, through the library.

mod limits;
mod native;
mod properties;
mod scripts;
mod stored;
mod writers;

use primdecz::{Error, Ideal, InputError};

/// The ring and the generators that an input gives, as `ZZ[x] (2, x)`.
#[track_caller]
fn read(input: impl AsRef<[u8]>) -> String {
    match Ideal::read(input.as_ref()) {
        Ok(ideal) => format!("{} {ideal}", ideal.ring()),
        Err(error) => panic!("{error}"),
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
