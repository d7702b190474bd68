//! A text buffer in pieces. One string would, each time it grows, hold a large result twice.

use std::{fmt, io};

use crate::allocator;

const PAGE: usize = 1 << 16;
/// At this many pages, what the computation has freed makes room for the rest.
const LONG_RESULT: usize = 8;

#[derive(Default)]
pub struct Pages {
    full: Vec<String>,
    current: String,
}

impl Pages {
    pub fn write_to(&self, out: &mut impl io::Write) -> io::Result<()> {
        self.full.iter().chain([&self.current]).try_for_each(|page| out.write_all(page.as_bytes()))
    }
}

impl fmt::Write for Pages {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.current.len() + text.len() > PAGE {
            if self.full.len() == LONG_RESULT {
                allocator::trim();
            }
            self.full.push(std::mem::replace(&mut self.current, String::with_capacity(PAGE)));
        }
        self.current.push_str(text);
        Ok(())
    }
}
