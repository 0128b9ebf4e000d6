//! Text to matrix, without being told the format. `docs/reading.md` lists what is read.
//!
//! The reader works in stages, and no stage uses a later one:
//!
//! 1. **Bytes** are decoded (`decode`).
//! 2. **Text** loses what a session printed round the matrix (`session`).
//! 3. **Cells** are cut out by the module for the format (`code`, `latex`, `table`), which hands
//!    on a `found::Table`.
//! 4. **Labels** of the columns are matched with those of the rows (`labels`).
//! 5. The **matrix** is filled with the cells' numbers, the same way for all formats (`assemble`).
//!
//! Matrix Market has a specification, and goes straight from text to matrix (`market`). The other
//! modules are tools that the stages share.
//!
//! Every cell is a slice of the one decoded text. So nothing is copied, and any cell can say on
//! which line it stood.

mod assemble;
mod code;
mod decimal;
mod decode;
mod found;
mod grid;
mod labels;
mod latex;
mod market;
mod names;
mod notation;
mod number;
mod options;
mod report;
mod scan;
mod session;
mod table;

use crate::error::Result;
use crate::matrix::Matrix;
use assemble::{assemble, note_possible_labels};
pub use options::ReadOptions;
use report::{Notes, Reading};
use table::Separator;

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
    let Some(code) = code::find(text) else { return read_table(text, options, notes) };
    let before = notes.count();
    code::read(text, code, notes).and_then(|table| assemble(table, options, notes)).or_else(|fault| {
        if fault.is_too_large() {
            return Err(fault);
        }
        // Labels such as “(1)” look like the start of code.
        notes.truncate(before);
        read_table(text, options, notes).ok().filter(|matrix| matrix.labels().is_some()).ok_or(fault)
    })
}

fn read_table(text: &str, options: ReadOptions, notes: &mut Notes) -> Reading<Matrix> {
    let separator = table::detect(text);
    read_separated(text, separator, options, notes).or_else(|fault| {
        // Tabs that only line columns up leave empty cells. Ignoring those is safe if a whole
        // square remains and nothing else has to be assumed.
        let mut assumptions = Notes::default();
        let retry = (separator == Separator::Tab && !fault.is_too_large())
            .then(|| read_separated(text, Separator::Spaces, options, &mut assumptions));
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
fn read_separated(
    text: &str,
    separator: Separator,
    options: ReadOptions,
    notes: &mut Notes,
) -> Reading<Matrix> {
    let matrix = assemble(table::read(text, separator, notes)?, options, notes)?;
    note_possible_labels(&matrix, notes);
    Ok(matrix)
}
