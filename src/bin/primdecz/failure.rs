//! The ways in which a run ends without a result.

use primdecz::Error;

pub const FAILED: i32 = 1;
pub const BAD_INPUT: i32 = 2;
pub const TIMED_OUT: i32 = 3;

pub struct Failure {
    pub status: i32,
    pub message: String,
}

impl Failure {
    pub fn new(status: i32, message: impl Into<String>) -> Self {
        Self { status, message: message.into() }
    }

    /// With the status that a shell gives to a process ended by this signal.
    pub fn signalled(signal: i32, message: &str) -> Self {
        Self::new(128 + signal, message)
    }

    /// Names the file or option that an error is about.
    pub fn about(subject: &str) -> impl Fn(Error) -> Self {
        move |error| {
            let failure = Self::from(error);
            Self { message: format!("{subject}: {}", failure.message), ..failure }
        }
    }

    /// Whether the run was stopped from outside.
    pub fn is_stop(&self) -> bool {
        self.status >= TIMED_OUT
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::Input(_) | Error::ExponentOverflow => BAD_INPUT,
            Error::TimedOut => TIMED_OUT,
            _ => FAILED,
        };
        Self::new(status, error.to_string())
    }
}
