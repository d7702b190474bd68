//! The `primdecz` program.

mod arguments;
mod commands;
mod failure;
mod input;
mod pages;
mod phases;
mod progress;
mod session;

use arguments::Arguments;
use session::Session;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() {
    let arguments = Arguments::from_command_line();
    let session = Session::new(&arguments.options);
    // A command that succeeds ends the process itself, to save freeing its results.
    let Err(failure) =
        session.start().and_then(|control| commands::run(&arguments, &session, &control));
    session.fail(&failure)
}
