//! Text to matrix.

use crate::error::{Error, ErrorCode, Result};
use crate::matrix::Matrix;

/// A matrix read from text, with whatever had to be assumed to read it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Parsed {
    /// The entries, and the labels if there were any.
    pub matrix: Matrix,
    /// One sentence for each assumption.
    pub notes: Vec<String>,
}

/// How to settle what the reader would otherwise refuse.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Leave out a labelled table's columns that match none of its rows.
    pub drop_extra_columns: bool,
}

/// Reads a matrix.
pub fn parse_matrix(source: impl AsRef<[u8]>) -> Result<Parsed> {
    parse_matrix_with(source.as_ref(), ReadOptions::default())
}

/// Reads a matrix, with options.
pub fn parse_matrix_with(source: &[u8], _options: ReadOptions) -> Result<Parsed> {
    let entry = |word: &str| {
        word.parse()
            .map_err(|_| Error::new(ErrorCode::Parse, format!("“{word}” is not a number. Correct it.")))
    };
    let rows = String::from_utf8_lossy(source)
        .split([';', '\n'])
        .filter(|row| !row.trim().is_empty())
        .map(|row| row.split_whitespace().map(entry).collect())
        .collect::<Result<Vec<Vec<f64>>>>()?;
    Ok(Parsed { matrix: Matrix::from_rows(&rows)?, notes: Vec::new() })
}
