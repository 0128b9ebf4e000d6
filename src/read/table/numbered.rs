//! Telling a header of numbers, such as years or pandas' 0, 1, 2, from a row of entries.

use super::split::Separator;
use super::wrapped;
use crate::read::grid::Grid;
use crate::read::names::{is_name, partners};
use crate::read::number::{any_value, is_number};
use crate::read::scan::{find, first, has_any, stretch, unquote, whole_number};

/// Numbers are labels only where the layout says so: above all, where the corner holds no number.
pub fn is_numeric_header(text: &str, grid: &Grid, i: usize, separator: Separator) -> bool {
    let body = below_header(grid, i, separator);
    let margin = grid.indent(body);
    let (row, below) = (grid.row(i).get(margin..).unwrap_or_default(), grid.row(body).len() - margin);
    let [corner, rest @ ..] = row else { return false };
    let height = grid.height().saturating_sub(body);
    let column: Vec<&str> = (body..grid.height()).take(row.len()).map(|k| grid.cell(k, margin)).collect();
    let names_rows = |labels: &[&str]| {
        let is_same_set = column.len() >= labels.len()
            && partners(&column[..labels.len()], labels).iter().all(Option::is_some);
        labels.len() > 1
            && ((is_same_set && could_be_labels(labels)) || (counts_up(labels) && counts_up(&column)))
    };
    // Typed matrices often begin 1 2 3, so that alone is no sign of labels.
    let is_index = *corner != "1" && counts_up(row);
    let is_quoted = first(corner) == b'"' && first(grid.last_cell(body)) != b'"';
    if row.len() + 1 == below {
        let is_indented = separator.is_blank() && wrapped::has_blank_corner(text, grid, i, body);
        if row.len() == 1 {
            return is_indented && height == 1 && *corner == "0" && column == ["0"];
        }
        // Copying cells easily loses the tab in front of the header.
        let may_lack_corner = is_quoted || is_index || separator == Separator::Tab;
        return (is_indented && counts_up(row)) || ((is_indented || may_lack_corner) && names_rows(row));
    }
    // One letter in the corner is more likely an unknown, as in “k 1; 1 3”.
    if corner.is_empty()
        || (is_name(corner)
            && corner.len() > 1
            && !has_any(corner, b"(123456789")
            && first(corner).is_ascii())
    {
        // Journals head the columns 1, 2, … and the rows “1. Age”, “2. Income”, ….
        let is_numbered = rest.len() > 1 && counts_up(rest) && height == rest.len();
        // Extra columns, such as “mean”, may follow those that name the rows.
        let square =
            rest.split_at_checked(height).filter(|(_, extra)| extra.iter().all(|cell| is_name(cell)));
        return names_rows(square.map_or(rest, |(labels, _)| labels))
            || (corner.is_empty() && is_name(grid.cell(body, margin)))
            || (is_numbered && !column.iter().any(|cell| cell.is_empty() || is_number(cell)));
    }
    // A row too many for a square, set apart by R's quotes, Markdown's rule or pandas' floats.
    let is_square_below = height == row.len() && row.len() > 1 && !separator.is_blank();
    let is_ruled = || find(stretch(text, grid.last_cell(i), grid.cell(body, 0)), "--").is_some();
    is_square_below
        && (is_quoted || is_ruled() || (is_index && grid.row(body).iter().all(|cell| has_any(cell, b".e"))))
}

/// A symmetric matrix that has lost its first entry also has the same numbers across and down.
/// But labels never repeat, and are whole numbers or else a rising scale, such as wavelengths.
fn could_be_labels(cells: &[&str]) -> bool {
    let mut values = Vec::new();
    let (mut rises, mut are_keys) = (cells.len() > 2, true);
    for value in cells.iter().filter_map(|cell| any_value(cell)) {
        rises &= values.last().is_none_or(|&last| last < value);
        are_keys &= value.is_nan() || (value >= 0.0 && value.trunc() == value && !values.contains(&value));
        values.push(value);
    }
    rises || are_keys
}

/// Whether the cells are 0, 1, 2, …, or 1, 2, 3, …, or years in a row.
#[inline(never)]
pub fn counts_up(cells: &[&str]) -> bool {
    let from = cells
        .first()
        .and_then(|cell| whole_number(unquote(cell)))
        .filter(|from| matches!(from, 1 | 1800..2200))
        .unwrap_or(0);
    cells.iter().enumerate().all(|(k, cell)| whole_number(unquote(cell)) == Some(from + k))
}

/// The first row of entries under the header in row `i`. pandas prints the index's name between them.
pub fn below_header(grid: &Grid, i: usize, separator: Separator) -> usize {
    let is_index_name = separator.is_blank() && matches!(grid.row(i + 1), [name] if is_name(name));
    i + 1 + usize::from(is_index_name)
}
