//! Text to matrix, without being told the format. `docs/reading.md` lists what is read.
//!
//! Bytes become text (`decode`). One module for each family of formats (`code`, `latex`, `table`)
//! cuts the text into a `Grid` of cells and finds the labels. `assemble` then turns cells into
//! numbers, the same way for all of them. Matrix Market has a specification and goes its own way.
//!
//! Every cell is a slice of the one decoded text. So nothing is copied, and any cell can say on
//! which line it stood.

mod assemble;
mod code;
mod decimal;
mod decode;
mod grid;
mod labels;
mod latex;
mod market;
mod notation;
mod number;
mod report;
mod scan;
mod session;
mod table;

use crate::error::Result;
use crate::matrix::Matrix;
use assemble::assemble;
use report::{Notes, Reading};

/// A matrix read from text, with whatever had to be assumed to read it.
///
/// ```
/// let parsed = eigenscope::parse_matrix("4\n1 3")?;
/// assert_eq!(parsed.matrix.data(), [4.0, 1.0, 1.0, 3.0]);
/// assert!(parsed.notes[0].contains("lower triangle"));
/// # Ok::<(), eigenscope::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Parsed {
    /// The entries, and the labels if there were any.
    pub matrix: Matrix,
    /// One sentence for each assumption.
    pub notes: Vec<String>,
}

/// How to settle what the reader would otherwise refuse. See [`parse_matrix_with`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Leave out a labelled table's columns that match none of its rows.
    pub drop_extra_columns: bool,
}

/// Reads a matrix that was typed, printed by a program, or saved as CSV or Matrix Market.
/// It need not be square or symmetric.
///
/// ```
/// use eigenscope::{Place, parse_matrix};
///
/// for text in ["4 1/2; 1/2 3", "[[4, 0.5], [0.5, 3]]", ";x;y\nx;4;0,5\ny;0,5;3"] {
///     assert_eq!(parse_matrix(text)?.matrix.data(), [4.0, 0.5, 0.5, 3.0]);
/// }
/// let error = parse_matrix("4 1\n1 three").unwrap_err();
/// assert_eq!(error.place(), Some(&Place::Text { line: 2, column: 3 }));
/// # Ok::<(), eigenscope::Error>(())
/// ```
pub fn parse_matrix(source: impl AsRef<[u8]>) -> Result<Parsed> {
    parse_matrix_with(source.as_ref(), ReadOptions::default())
}

/// Reads a matrix as [`parse_matrix`] does, with options.
///
/// ```
/// use eigenscope::{Place, ReadOptions, parse_matrix, parse_matrix_with};
///
/// let table = b",x,y,mean\nx,4,1,70\ny,1,3,80";
/// let error = parse_matrix(table).unwrap_err();
/// assert_eq!(error.place(), Some(&Place::ExtraColumns(vec!["mean".into()])));
///
/// let mut options = ReadOptions::default();
/// options.drop_extra_columns = true;
/// assert_eq!(parse_matrix_with(table, options)?.matrix.data(), [4.0, 1.0, 1.0, 3.0]);
/// # Ok::<(), eigenscope::Error>(())
/// ```
pub fn parse_matrix_with(source: &[u8], options: ReadOptions) -> Result<Parsed> {
    let mut notes = Notes::default();
    let text = decode::decode(source, &mut notes)?;
    let matrix = read(&text, options, &mut notes).map_err(|fault| fault.locate(&text))?;
    Ok(Parsed { matrix, notes: notes.into_sentences() })
}

fn read(text: &str, options: ReadOptions, notes: &mut Notes) -> Reading<Matrix> {
    // First, because the searches below each go through the whole text.
    code::check_opening(text)?;
    if let Some(file) = market::find_banner(text) {
        notes.skip(scan::before(text, file))?;
        return market::read(session::without_last_prompt(file), notes);
    }
    if let Some(table) = latex::read(text, notes)? {
        return assemble(table, options, notes);
    }
    let output = session::strip(text, notes)?;
    let matrix = read_code_or_table(output.text, options, notes)?;
    output.check_size(&matrix)?;
    Ok(matrix)
}

fn read_code_or_table(text: &str, options: ReadOptions, notes: &mut Notes) -> Reading<Matrix> {
    let Some(code) = code::find(text) else { return table::read(text, options, notes) };
    let before = notes.count();
    code::read(text, code, notes).and_then(|table| assemble(table, options, notes)).or_else(|fault| {
        if fault.is_too_large() {
            return Err(fault);
        }
        // Labels such as “(1)” look like the start of code.
        notes.truncate(before);
        table::read(text, options, notes).ok().filter(|matrix| matrix.labels().is_some()).ok_or(fault)
    })
}
