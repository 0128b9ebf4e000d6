//! Finding the title, the header and the row labels round a table's entries.

use super::numbered::{below_header, counts_up, is_numeric_header};
use super::prose::{is_comment, is_footnote, is_text};
use super::split::Separator;
use super::wrapped;
use crate::read::found::Table;
use crate::read::grid::{Grid, stray_text};
use crate::read::names::is_name;
use crate::read::number::is_number;
use crate::read::report::{Fault, Notes, Reading};
use crate::read::scan::{first, is_one_of, last, stretch, unquote};

/// The row above the entries.
#[derive(Default)]
struct Header<'a> {
    cells: Vec<&'a str>,
    /// Whether it leaves room for the row labels by being indented.
    is_indented: bool,
}

/// Takes apart a `grid` whose cells are slices of `text`.
#[inline(never)]
pub fn find_labels<'a>(
    text: &'a str,
    mut grid: Grid<'a>,
    separator: Separator,
    notes: &mut Notes,
) -> Reading<Table<'a>> {
    let height = grid.height();
    let start = (0..height).find(|&i| !is_text(&grid, i, i + 1, separator)).unwrap_or(height);
    if start == height
        && let Some(fault) = stray_text(grid.row(0))
    {
        return Err(fault);
    }
    let end = (start + 1..height)
        .rfind(|&i| !is_footnote(&grid, i, separator))
        .map_or(height.min(start + 1), |i| i + 1);
    let heading = find_heading(text, &grid, start, separator);
    let body = if heading == Some(start) { below_header(&grid, start, separator) } else { start };
    check_top_row(&grid, heading, body, separator)?;
    for skipped in [0..heading.unwrap_or(start), heading.map_or(body, |i| i + 1)..body, end..height] {
        if !skipped.is_empty() {
            notes.skip(stretch(
                text,
                grid.cell(skipped.start, grid.indent(skipped.start)),
                grid.last_cell(skipped.end - 1),
            ))?;
        }
    }

    let mut header = Header::default();
    if let Some(i) = heading {
        if separator.is_blank()
            && let Some(table) = wrapped::read_printed(text, &grid, i..end, notes)?
        {
            return Ok(without_r_indices(table));
        }
        header.cells = grid.row(i).to_vec();
        header.is_indented = separator.is_blank() && wrapped::has_blank_corner(text, &grid, i, body);
    }
    grid.keep_rows(body..end);
    let margin = (0..grid.height()).map(|i| grid.indent(i)).min().unwrap_or(0);
    grid.drop_columns(margin);
    header.cells.drain(..header.cells.iter().take(margin).take_while(|cell| cell.is_empty()).count());
    Ok(without_r_indices(take_labels(text, grid, header, separator, notes)?))
}

/// The row that may hold the column labels, given that the first row with numbers is `start`.
fn find_heading(text: &str, grid: &Grid, start: usize, separator: Separator) -> Option<usize> {
    let has_words_above =
        start > 0 && !separator.is_blank() && grid.row(start - 1).len() == grid.row(start).len();
    if !has_words_above && is_numeric_header(text, grid, start, separator) {
        return Some(start);
    }
    let label = unquote(grid.cell(start, grid.indent(start)));
    let is_candidate = |&i: &usize| {
        // “Scale: 1e-3” and “10^3 ×” are remarks, however many columns there are.
        let is_remark = last(grid.last_cell(i)) == b':'
            || is_one_of(grid.last_cell(i), "× *")
            || (separator.is_blank() && last(grid.cell(i, 0)) == b':');
        grid.row(i).len() > 1 && !is_comment(grid, i, separator) && !is_remark
    };
    let naming =
        (0..start).filter(is_candidate).rfind(|&i| holds(grid.row(i), label)).filter(|_| is_name(label));
    naming.or_else(|| (start.saturating_sub(2)..start).rfind(is_candidate))
}

/// A label with no entries, above a triangle, shows that the triangle lacks its diagonal.
fn check_top_row(grid: &Grid, heading: Option<usize>, body: usize, separator: Separator) -> Reading<()> {
    let top = heading.map_or(body.saturating_sub(1), |i| i + 1);
    let label = grid.cell(top, 0);
    let length = |i: usize| grid.row(i).len();
    let is_bare = match heading {
        // pandas repeats the corner there, when the index and the columns have the same name.
        Some(i) if label == grid.cell(i, 0) && length(body) == length(body + 1) => false,
        Some(i) => !label.is_empty() && holds(grid.row(i), unquote(label)),
        None => {
            let is_triangle = is_name(grid.cell(body, 0)) && length(body) == 2 && length(body + 1) == 3;
            is_triangle && length(top) == 1 && last(label) != b':' && !is_comment(grid, top, separator)
        }
    };
    if top < body && is_bare {
        let complaint = "has no entries. Fill in its row, diagonal included, or remove it if it is a title.";
        return Err(Fault::quoting(label, complaint));
    }
    Ok(())
}

/// Whether the row has this label, which is given without quotes.
#[inline(never)]
fn holds(row: &[&str], label: &str) -> bool {
    row.iter().any(|cell| unquote(cell) == label)
}

fn take_labels<'a>(
    text: &'a str,
    mut grid: Grid<'a>,
    header: Header<'a>,
    separator: Separator,
    notes: &mut Notes,
) -> Reading<Table<'a>> {
    let Header { cells: mut columns, is_indented } = header;
    let (height, width) = (grid.height(), grid.width());
    let leading: Vec<&str> = (0..height).map(|i| grid.cell(i, 0)).collect();
    let top_label = unquote(grid.cell(0, 0));
    let has_blank_corner = columns.first().is_some_and(|corner| corner.is_empty());
    let has_corner = has_blank_corner || (columns.len() == width && !is_indented);
    let names = columns.get(usize::from(has_corner)..).unwrap_or_default();

    let is_labelled = if names.len() + 1 == width && width > 1 {
        let words = leading.iter().filter(|cell| !cell.is_empty() && !is_number(cell)).count();
        let is_quoted = first(grid.cell(0, 0)) == b'"' && first(grid.last_cell(0)) != b'"';
        let is_square = height == names.len();
        has_blank_corner
            || is_quoted
            || 2 * words > height
            || (height > 1 && holds(names, top_label) && (is_square || is_indented || is_name(columns[0])))
            || (is_indented && names.len() > 1 && counts_up(&leading))
            || (is_square && (is_indented || counts_up(&leading)))
    } else {
        width > 1 && leading.iter().all(|cell| is_name(cell))
    };
    let fits = if is_labelled { names.len() + 1 == width } else { columns.len() == width };
    if let [from, .., to] = columns[..]
        && !fits
    {
        let is_surely_header = (has_blank_corner && !separator.is_blank() && names.len() > 1)
            || (is_labelled && holds(&columns, top_label));
        if !is_surely_header {
            notes.skip(stretch(text, from, to))?;
            columns.clear();
        }
    }
    let mut row_labels = Vec::new();
    if is_labelled {
        row_labels = leading;
        grid.drop_columns(1);
    }
    if (is_labelled && has_corner || !fits && has_blank_corner) && !columns.is_empty() {
        columns.remove(0);
    }
    Ok(Table { grid, column_labels: columns, row_labels, ..Table::default() })
}

/// R's `[,1]` and `[1,]` name nothing.
#[inline(never)]
fn without_r_indices(mut table: Table) -> Table {
    for (labels, index) in [(&mut table.column_labels, "[,1]"), (&mut table.row_labels, "[1,]")] {
        if labels.first() == Some(&index) {
            labels.clear();
        }
    }
    table
}
