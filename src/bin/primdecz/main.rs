//! The `primdecz` program.

mod allocator;
mod arguments;
mod checkpoint;
mod commands;
mod failure;
mod input;
mod options;
mod pages;
mod phases;
mod progress;
mod session;
mod watchdog;
mod workers;

use arguments::Arguments;
use session::Session;

fn main() {
    allocator::install();
    let arguments = Arguments::from_command_line();
    let session = Session::new(&arguments);
    // A command that succeeds ends the process itself, to save freeing its results.
    let Err(failure) =
        session.start().and_then(|control| commands::run(&arguments, &session, &control));
    session.fail(&failure)
}
