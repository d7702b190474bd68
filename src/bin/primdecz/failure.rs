//! The ways in which a run ends without a result.

use primdecz::Error;

pub const FAILED: i32 = 1;
pub const BAD_INPUT: i32 = 2;
pub const TIMED_OUT: i32 = 3;

pub struct Failure {
    pub status: i32,
    pub message: String,
    /// Whether a limit or a signal stopped a run that was going well.
    pub is_stop: bool,
}

impl Failure {
    pub fn new(status: i32, message: impl Into<String>) -> Self {
        Self { status, message: message.into(), is_stop: false }
    }

    /// With the status that a shell gives to a process ended by this signal.
    pub fn signalled(signal: i32) -> Self {
        Self { is_stop: true, ..Self::new(128 + signal, "interrupted") }
    }

    pub fn out_of_memory() -> Self {
        Self { is_stop: true, ..Self::new(FAILED, "out of memory") }
    }

    /// Names the file or option that an error is about.
    pub fn about(subject: &str) -> impl Fn(Error) -> Self {
        move |error| {
            let failure = Self::from(error);
            Self { message: format!("{subject}: {}", failure.message), ..failure }
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error {
            Error::Input(_) | Error::ExponentOverflow => BAD_INPUT,
            Error::TimedOut => TIMED_OUT,
            _ => FAILED,
        };
        let is_stop = matches!(error, Error::TimedOut | Error::MemoryLimit);
        Self { status, message: error.to_string(), is_stop }
    }
}
