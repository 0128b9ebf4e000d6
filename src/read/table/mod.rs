//! Matrices laid out in lines: typed, printed, Markdown, CSV and spreadsheet cells.

mod header;
mod prose;
mod split;
mod wrapped;

use super::ReadOptions;
use super::assemble::assemble;
use super::notation::Locale;
use super::number::POINT;
use super::report::{Notes, Quoted, Reading};
use super::scan::{after, last, next_line, trim_end};
use crate::matrix::Matrix;
pub use header::find_labels;
pub use split::Separator;

pub fn read(text: &str, options: ReadOptions, notes: &mut Notes) -> Reading<Matrix> {
    let separator = split::detect(text);
    read_with(text, separator, options, notes).or_else(|fault| {
        // Tabs that only line columns up leave empty cells. Ignoring those is safe if a whole
        // square remains and nothing else has to be assumed.
        let mut assumptions = Notes::default();
        let retry = (separator == Separator::Tab)
            .then(|| read_with(text, Separator::Spaces, options, &mut assumptions));
        match retry {
            Some(Ok(matrix)) if matrix.rows() == matrix.cols() && assumptions.count() == 0 => {
                notes.say("Runs of tabs were read as single separators.");
                Ok(matrix)
            }
            _ => Err(fault),
        }
    })
}

#[inline(never)]
fn read_with(text: &str, separator: Separator, options: ReadOptions, notes: &mut Notes) -> Reading<Matrix> {
    let (exponent, text) = common_scale(text, notes);
    let mut grid = split::split(text, separator)?;
    if separator.is_blank() {
        grid = wrapped::join_numbered_columns(text, grid, notes)?;
    }
    let mut table = find_labels(text, grid, separator, notes)?;
    table.exponent = exponent;
    table.locale = match separator {
        Separator::Semicolon => Locale::Comma,
        Separator::Tab => Locale::Unknown,
        _ => Locale::Point,
    };
    assemble(table, options, notes)
}

/// The exponent of MATLAB's `1.0e+03 *`, and the text below that line.
fn common_scale<'a>(text: &'a str, notes: &mut Notes) -> (&'a str, &'a str) {
    let (line, rest) = next_line(text);
    let factor = trim_end(line, b"* ");
    match after(factor, "1.0000 1.0") {
        Some(exponent)
            if last(line) == b'*' && after(exponent, "e").is_some() && POINT.value(factor).is_some() =>
        {
            notes.add(format_args!("Every entry was multiplied by the factor {}.", Quoted(factor)));
            (exponent, rest)
        }
        _ => ("", text),
    }
}
