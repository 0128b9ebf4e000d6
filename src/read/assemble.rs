//! Cells to a matrix: the last step for every format but Matrix Market.

use super::grid::{Grid, empty_cell};
use super::notation::{Locale, has_decimal_commas};
use super::number::{Notation, is_number, not_a_number};
use super::report::{Fault, Notes, Reading};
use super::table::is_name;
use super::{ReadOptions, labels};
use crate::matrix::{Matrix, check_size};

/// A matrix that has been found in the text but not yet read.
#[derive(Default)]
pub struct Table<'a> {
    /// The entries alone.
    pub grid: Grid<'a>,
    pub column_labels: Vec<&'a str>,
    pub row_labels: Vec<&'a str>,
    pub locale: Locale,
    /// See [`Notation::exponent`].
    pub exponent: &'a str,
    /// A number in front of the whole matrix.
    pub factor: Option<f64>,
    /// LaTeX leaves the zeros of a sparse matrix blank.
    pub blanks_are_zero: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Full,
    Lower,
    Upper,
}

#[inline(never)]
pub fn assemble(mut table: Table, options: ReadOptions, notes: &mut Notes) -> Reading<Matrix> {
    check_size(table.grid.height(), usize::from(table.grid.width() > 0))?;
    let labels = labels::settle(&mut table, options, notes)?;
    let grid = &table.grid;
    let (rows, cols) = (grid.height(), grid.width());
    check_size(rows, cols)?;
    let notation =
        Notation { decimal_comma: has_decimal_commas(grid, table.locale, notes)?, exponent: table.exponent };

    let shape = shape(grid);
    let fills_blanks =
        shape == Shape::Full && table.blanks_are_zero && (0..rows).all(|i| grid.written(i) == cols);
    if shape == Shape::Full && !fills_blanks {
        check_rectangular(grid)?;
    }
    let mut data = vec![0.0; rows * cols];
    let mut has_blanks = false;
    for i in 0..rows {
        let stored = match shape {
            Shape::Full => 0..cols,
            Shape::Lower => 0..i + 1,
            Shape::Upper => i..cols,
        };
        // An upper triangle may be written flush left.
        let offset = if shape == Shape::Upper { cols - grid.row(i).len() } else { 0 };
        for j in stored {
            let cell = grid.cell(i, j - offset);
            if cell.is_empty() {
                has_blanks = true;
                if fills_blanks {
                    continue;
                }
                return Err(empty_cell(cell));
            }
            let value =
                notation.entry(cell).map_err(|fault| text_column(grid, j - offset).unwrap_or(fault))?
                    * table.factor.unwrap_or(1.0);
            data[i * cols + j] = value;
            if shape != Shape::Full {
                data[j * cols + i] = value;
            }
        }
    }
    if shape != Shape::Full {
        let half = if shape == Shape::Lower { "lower" } else { "upper" };
        notes.add(format_args!(
            "The entries were taken as the {half} triangle, diagonal included, and mirrored."
        ));
    }
    if has_blanks {
        notes.say("Empty cells were read as zeros.");
    }
    Ok(Matrix::new(rows, cols, data)?.with_labels(labels))
}

/// Labels or remarks among the entries, which no retyping of one cell would mend.
fn text_column(grid: &Grid, j: usize) -> Option<Fault> {
    let is_text = is_name(grid.cell(0, j)) && !(1..grid.height()).any(|i| is_number(grid.cell(i, j)));
    (is_text && is_name(grid.cell(1, j))).then(|| {
        Fault::quoting(
            grid.cell(0, j),
            "begins a column of text. Keep one column of labels, as the first, and remove any others.",
        )
    })
}

fn shape(grid: &Grid) -> Shape {
    let order = grid.height();
    let every_row = |fits: &dyn Fn(usize) -> (usize, usize)| {
        (0..order).all(|i| (grid.indent(i), grid.row(i).len()) == fits(i))
    };
    // Where the last row was padded with empty cells, its one entry is not on the diagonal.
    let is_padded = grid.written(order - 1) >= grid.written(0);
    if order == 1 {
        Shape::Full
    } else if every_row(&|i| (0, i + 1)) {
        Shape::Lower
    } else if every_row(&|i| (i, order)) || (!is_padded && every_row(&|i| (0, order - i))) {
        Shape::Upper
    } else {
        Shape::Full
    }
}

pub fn check_rectangular(grid: &Grid) -> Reading<()> {
    let length = |i: usize| grid.row(i).len();
    let Some(odd) = (1..grid.height()).find(|&i| length(i) != length(0)) else { return Ok(()) };
    // The first row is the odd one if the next two agree.
    let (odd, usual) = if odd == 1 && length(1) == length(2) { (0, 1) } else { (odd, 0) };
    Err(stray_text(grid.row(odd))
        .or_else(|| stray_text(grid.row(usual)))
        .unwrap_or_else(|| grid.ragged(odd, length(usual))))
}

/// A cell that is no number explains a row's wrong length better than the length does.
#[inline(never)]
pub fn stray_text(row: &[&str]) -> Option<Fault> {
    row.iter().find(|cell| !cell.is_empty() && !is_number(cell)).map(|cell| not_a_number(cell))
}
