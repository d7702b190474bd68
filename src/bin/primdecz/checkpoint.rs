//! The directory of `--checkpoint`, with a file for each finished characteristic.

use std::fs::{self, File, TryLockError};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use primdecz::internal::stored_decomposition;
use primdecz::{Decomposition, Format, Ideal};

use crate::failure::{BAD_INPUT, Failure};
use crate::session::Session;

/// A longer characteristic is abridged in the name of its file.
const NAME_DIGITS: usize = 200;

/// The checksum is an extended attribute, since the content must be just what `--prime` prints. A file
/// may lack it: a copy, one made by `--prime`, or any on a file system without such attributes.
const CHECKSUM: &str = "user.primdecz.crc32";

/// Decomposes the ideal, taking up the parts in `directory` and adding the others.
pub fn decompose(
    ideal: &Ideal,
    directory: &Path,
    session: &Session,
) -> Result<Decomposition, Failure> {
    let _lock = claim(directory).map_err(|error| unusable(directory, &error))?;
    let known = stored_parts(ideal, directory, session)?;
    let finished = |part: &Decomposition| {
        // The result is worth more than its copy, so the run goes on.
        if let Err(error) = store(part, directory) {
            session.note(&format!("cannot write a checkpoint in {}: {error}", directory.display()));
        }
    };
    Ok(ideal.resume_decomposition(known, finished)?)
}

fn unusable(directory: &Path, error: &io::Error) -> Failure {
    Failure::new(BAD_INPUT, format!("cannot keep checkpoints in {}: {error}", directory.display()))
}

/// Makes the directory, and keeps other runs out of it where the file system has locks.
fn claim(directory: &Path) -> io::Result<File> {
    fs::create_dir_all(directory)?;
    let handle = File::open(directory)?;
    if let Err(TryLockError::WouldBlock) = handle.try_lock() {
        return Err(io::Error::other("another run is using it"));
    }
    // That nothing can be written is better learnt now than after hours.
    let probe = directory.join(".probe");
    File::create(&probe).and_then(|_| fs::remove_file(&probe))?;
    Ok(handle)
}

fn stored_parts(
    ideal: &Ideal,
    directory: &Path,
    session: &Session,
) -> Result<Vec<Decomposition>, Failure> {
    let _phase = tracing::info_span!("read input").entered();
    let mut parts = Vec::new();
    for path in json_files(directory).map_err(|error| unusable(directory, &error))? {
        let name = path.display();
        match read_undamaged(&path) {
            None => session.note(&format!("{name} is damaged, and is not used")),
            Some(part) if !part.belongs_to(ideal) => {
                let advice = "give each input a directory of its own";
                let cause = format!("{name} is a checkpoint of another input; {advice}");
                return Err(Failure::new(BAD_INPUT, cause));
            }
            Some(part) => parts.extend(part.is_partial().then_some(part)),
        }
    }
    Ok(parts)
}

fn read_undamaged(path: &Path) -> Option<Decomposition> {
    let content = fs::read(path).ok()?;
    match xattr::get(path, CHECKSUM) {
        Ok(Some(stored)) if stored != checksum(&content) => None,
        _ => stored_decomposition(&*content).ok(),
    }
}

fn checksum(content: &[u8]) -> [u8; 4] {
    crc32fast::hash(content).to_be_bytes()
}

fn json_files(directory: &Path) -> io::Result<Vec<PathBuf>> {
    let paths = fs::read_dir(directory)?.map(|entry| Ok(entry?.path()));
    let mut paths = paths.collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "json"));
    paths.sort();
    Ok(paths)
}

/// The file gets its name only when all of it is on the disk.
fn store(part: &Decomposition, directory: &Path) -> io::Result<()> {
    let _phase = tracing::info_span!("write checkpoints").entered();
    let mut name = part.above().unwrap_or_default();
    if name.len() > NAME_DIGITS {
        name.replace_range(NAME_DIGITS / 2..name.len() - NAME_DIGITS / 2, "-");
    }
    let draft = directory.join(format!(".{name}.draft"));
    let content = part.display(Format::Json).to_string().into_bytes();
    let mut file = File::create(&draft)?;
    file.write_all(&content)?;
    let _ = xattr::set(&draft, CHECKSUM, &checksum(&content));
    file.sync_all()?;
    fs::rename(draft, directory.join(format!("{name}.json")))
}
