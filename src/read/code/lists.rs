//! A list of rows, or one list whose rows end at semicolons and line ends.

use super::items::{Gap, Item, group, next_item};
use crate::read::found::Table;
use crate::read::grid::{Grid, check_rectangular};
use crate::read::report::{Fault, Notes, Reading};
use crate::read::scan::{LINE_END, cut, end_of, first, has_any, is_in, is_one_of, span, stretch, unquote};

/// Functions and types that leave the numbers as they are.
pub const WRAPPERS: &str = "array asarray matrix mat tensor as_tensor constant DataFrame ImmutableMatrix MatrixForm \
                            float float64 float32 int int64 int32";
const HARMLESS_KEYS: &str = "dtype device requires_grad grad_fn shape size copy";

enum Value<'a> {
    Entry(&'a str),
    /// What is between a list's brackets.
    List(&'a str),
}

/// Takes wrappers such as `np.array(…, dtype=float)` off a value.
#[inline(never)]
fn unwrap(mut text: &str) -> Reading<Value<'_>> {
    while let Some(call) = group(text)? {
        // Julia puts the element type in front of the brackets.
        let is_typed_list =
            first(call.name).is_ascii_uppercase() && is_one_of(call.name, "Float64 Float32 Int64 Int");
        if call.name.is_empty() || call.name == "c" || is_typed_list {
            return Ok(Value::List(call.inside));
        }
        let mut arguments = call.inside;
        let Some(data) = next_item(&mut arguments)?.filter(|_| is_one_of(call.name, WRAPPERS)) else {
            return Err(Fault::unevaluated(text));
        };
        while let Some(argument) = next_item(&mut arguments)? {
            if !is_one_of(argument.key, HARMLESS_KEYS) {
                return Err(argument.refuse());
            }
        }
        text = data.text;
    }
    Ok(Value::Entry(text))
}

/// What is between the brackets of a value that has to be a list.
#[inline(never)]
pub fn inside(text: &str) -> Reading<&str> {
    match unwrap(text)? {
        Value::List(inside) => Ok(inside),
        Value::Entry(entry) => {
            Err(Fault::quoting(entry, "stands where a list is expected. Put each row in brackets."))
        }
    }
}

/// Reads the inside of the outermost list.
#[inline(never)]
pub fn read<'a>(list: &'a str, table: &mut Table<'a>, notes: &mut Notes) -> Reading<()> {
    let Some(leading) = next_item(&mut { list })? else { return Ok(()) };
    if let Value::Entry(_) = unwrap(leading.text)? {
        return read_entries(list, &mut table.grid);
    }
    let mut rest = list;
    while let Some(row) = next_item(&mut rest)? {
        if row.text == "..." {
            return Err(Fault::incomplete(row.text));
        }
        let entries = inside(row.text)?;
        if table.grid.height() > 0 && row.gap == Gap::Space && has_any(entries, b",") {
            return Err(Fault::quoting(
                row.text,
                "is a column in Julia and a row elsewhere. Put commas between rows.",
            ));
        }
        read_row(entries, table)?;
        // SymPy spaces its rows with brackets that hold only blanks.
        if entries.is_empty() {
            return Err(Fault::quoting(row.text, "is an empty row. Fill it in, or remove it."));
        }
        if !row.key.is_empty() {
            table.row_labels.push(row.key);
        }
    }
    // pandas writes an object of columns.
    if !leading.key.is_empty() && has_any(stretch(list, end_of(leading.key), cut(leading.text, 0).0), b":") {
        notes.say("Each key was taken to name a column.");
        transpose(table)?;
    }
    Ok(())
}

/// MATLAB's and Julia's way: `1 2; 3 4`.
#[inline(never)]
fn read_entries<'a>(mut rest: &'a str, grid: &mut Grid<'a>) -> Reading<()> {
    let mut is_continued = false;
    while let Some(item) = next_item(&mut rest)? {
        if item.gap == Gap::Semicolon || (item.gap == Gap::Line && !is_continued) {
            grid.end_row();
        }
        // MATLAB continues a line that ends in dots. Dots on a line of their own stand for rows.
        is_continued =
            item.text == "..." && item.gap != Gap::Line && is_in(first(span(rest, b" \t").1), LINE_END);
        if !item.key.is_empty() {
            return Err(item.refuse());
        }
        if !is_continued {
            grid.push(entry(item)?)?;
        }
    }
    grid.end_row();
    Ok(())
}

/// One inner list, which may run over several lines. Keys, if it has them, label the columns.
fn read_row<'a>(mut rest: &'a str, table: &mut Table<'a>) -> Reading<()> {
    let mut j = 0;
    let mut usual_gap = None;
    while let Some(item) = next_item(&mut rest)? {
        // In Python, [1 -2, 3] has two entries.
        if j > 0 && item.gap <= Gap::Comma && *usual_gap.get_or_insert(item.gap) != item.gap {
            return Err(Fault::quoting(
                item.text,
                "is in a row that mixes commas and spaces. Put a comma between all entries, and work out any sums.",
            ));
        }
        if item.gap == Gap::Semicolon {
            return Err(Fault::quoting(
                item.text,
                "begins a row inside a row. Write the matrix out without blocks.",
            ));
        }
        table.grid.push(entry(item)?)?;
        if table.grid.height() == 0 && !item.key.is_empty() {
            table.column_labels.push(item.key);
        }
        if unquote(item.key) != unquote(table.column_labels.get(j).unwrap_or(&"")) {
            return Err(Fault::quoting(
                item.text,
                "has another key than in the first row. Give all rows the same keys in order.",
            ));
        }
        j += 1;
    }
    table.grid.end_row();
    Ok(())
}

#[inline(never)]
pub fn entry(item: Item<'_>) -> Reading<&str> {
    match unwrap(item.text)? {
        Value::Entry(entry) => Ok(entry),
        Value::List(_) => Err(Fault::quoting(
            item.text,
            "stands where a number is expected. Give a list of rows of numbers.",
        )),
    }
}

#[inline(never)]
pub fn transpose(table: &mut Table) -> Reading<()> {
    let grid = &table.grid;
    check_rectangular(grid)?;
    table.grid = Grid::from_fn(grid.width(), grid.height(), &|i, j| grid.cell(j, i))?;
    std::mem::swap(&mut table.row_labels, &mut table.column_labels);
    Ok(())
}
