//! Standard output, as a pipeline expects it to behave.

use std::io::{self, ErrorKind, Write};

/// Standard output. Once its reader has gone, as `head` does, the program ends quietly.
pub struct Output;

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        io::stdout().write(bytes).map_err(explain)
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stdout().flush().map_err(explain)
    }
}

fn explain(error: io::Error) -> io::Error {
    if error.kind() == ErrorKind::BrokenPipe {
        std::process::exit(0);
    }
    io::Error::new(error.kind(), format!("The output could not be written: {error}"))
}
