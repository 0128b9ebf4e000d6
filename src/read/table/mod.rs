//! Matrices laid out in lines: typed, printed, Markdown, CSV and spreadsheet cells.

mod header;
mod numbered;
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
pub use prose::is_name;
pub use split::Separator;

pub fn read(text: &str, options: ReadOptions, notes: &mut Notes) -> Reading<Matrix> {
    let separator = split::detect(text);
    read_with(text, separator, options, notes).or_else(|fault| {
        // Tabs that only line columns up leave empty cells. Ignoring those is safe if a whole
        // square remains and nothing else has to be assumed.
        let mut assumptions = Notes::default();
        let retry = (separator == Separator::Tab && !fault.is_too_large())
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
    let matrix = assemble(table, options, notes)?;
    note_possible_labels(&matrix, notes);
    Ok(matrix)
}

/// Numeric labels along one side alone look just like entries. A symmetric remainder gives them away.
fn note_possible_labels(m: &Matrix, notes: &mut Notes) {
    let order = m.rows().min(m.cols());
    let (down, right) = (m.rows() - order, m.cols() - order);
    let entry = |i: usize, j: usize| m[(i + down, j + right)];
    if down + right == 1 && order > 1 && (0..order).all(|i| (0..i).all(|j| entry(i, j) == entry(j, i))) {
        let side = if down == 1 { "row" } else { "column" };
        notes.add(format_args!("The first {side} was read as entries. If it holds labels, remove it."));
    }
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
