//! Writes counts as they arrive, so that a long run loses nothing if it is interrupted.

use std::io::{self, Write};

use ordinarium::internal::count::Job;
use ordinarium::internal::notation::grouped;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Text,
    Csv,
    Json,
}

pub struct Table<'a> {
    format: Format,
    out: &'a mut dyn Write,
    is_empty: bool,
}

impl<'a> Table<'a> {
    pub fn begin(format: Format, out: &'a mut dyn Write) -> io::Result<Self> {
        match format {
            Format::Text => {}
            Format::Csv => writeln!(out, "g,r,count")?,
            Format::Json => write!(out, "[")?,
        }
        Ok(Self { format, out, is_empty: true })
    }

    pub fn add(&mut self, job: &Job, counts: &[u128]) -> io::Result<()> {
        let g = job.genus();
        let cells = (job.first_depth()..=u32::MAX).zip(counts);
        match self.format {
            Format::Text => self.add_text(job, counts)?,
            Format::Csv => {
                for (r, count) in cells {
                    writeln!(self.out, "{g},{r},{count}")?;
                }
            }
            Format::Json => {
                for (r, count) in cells {
                    let comma = if std::mem::take(&mut self.is_empty) { "" } else { "," };
                    write!(
                        self.out,
                        "{comma}\n  {{\"g\": {g}, \"r\": {r}, \"count\": \"{count}\"}}"
                    )?;
                }
            }
        }
        self.is_empty = false;
        self.out.flush()
    }

    fn add_text(&mut self, job: &Job, counts: &[u128]) -> io::Result<()> {
        let (g, first) = (job.genus(), job.first_depth());
        let under = job.root().map(|root| format!(" under {root}")).unwrap_or_default();
        if job.is_one_depth() {
            return writeln!(self.out, "n({g},{first}){under} = {}", grouped(counts[0]));
        }
        let total = grouped(counts.iter().sum::<u128>());
        let (width, gap) = (total.len().max("count".len()), if self.is_empty { "" } else { "\n" });
        writeln!(self.out, "{gap}genus {g}{under}\n{:>5}  {:>width$}", "r", "count")?;
        for (r, &count) in (first..).zip(counts) {
            writeln!(self.out, "{r:>5}  {:>width$}", grouped(count))?;
        }
        writeln!(self.out, "total  {total:>width$}")
    }

    pub fn end(self) -> io::Result<()> {
        if self.format == Format::Json { writeln!(self.out, "\n]") } else { Ok(()) }
    }
}
