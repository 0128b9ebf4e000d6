//! Entries that come with a separate shape or labels: R's `matrix(c(…), nrow = 3)` and its kin,
//! pandas' `DataFrame(…, columns=…)`, and JSON objects with a `data` field.

use super::items::{Group, Item, group, next_item};
use super::lists;
use crate::matrix::check_size;
use crate::read::found::Table;
use crate::read::grid::Grid;
use crate::read::names::is_named;
use crate::read::report::{Fault, Notes, Reading};
use crate::read::scan::{
    first, is_one_of, is_same, starts_with, trim_end, trim_start, unquote, whole_number,
};

const DATA_KEYS: &str = "data matrix values";
/// The arguments of R's `matrix`, in the order in which unnamed ones fill them.
const POSITIONS: [&str; 5] = ["data", "nrow", "ncol", "byrow", "dimnames"];

#[derive(Default)]
struct Shape {
    rows: Option<usize>,
    cols: Option<usize>,
    by_column: bool,
}

pub fn is_r_function(name: &str) -> bool {
    is_one_of(name, "structure rbind cbind")
}

/// Reads `value`, which opens as `call`, if it is one of these forms.
pub fn read<'a>(value: &'a str, call: &Group<'a>, table: &mut Table<'a>, notes: &mut Notes) -> Reading<bool> {
    if is_one_of(call.name, "rbind cbind") {
        lists::read(call.inside, table, notes)?;
        if is_same(call.name, "cbind") {
            lists::transpose(table)?;
        }
        return Ok(true);
    }
    let is_r = is_one_of(call.name, "matrix structure") && starts_with(trim_start(call.inside), "c( data");
    let is_object = first(value) == b'{';
    if !is_r && !is_object && !is_same(call.name, "DataFrame") {
        return Ok(false);
    }
    let mut data = None;
    let mut named = [false; POSITIONS.len()];
    let mut rest = call.inside;
    while let Some(item) = next_item(&mut rest)? {
        if is_named(item.key, DATA_KEYS) || (data.is_none() && item.key.is_empty() && !is_object) {
            data = Some(item.text);
        }
        for (is_given, key) in named.iter_mut().zip(POSITIONS) {
            *is_given |= is_same(item.key, key);
        }
    }
    let Some(data) = data else { return Ok(false) };

    let mut shape = Shape { by_column: is_r, ..Shape::default() };
    let mut positions = POSITIONS.iter().zip(named).filter(|(_, is_given)| !is_given);
    rest = call.inside;
    while let Some(item) = next_item(&mut rest)? {
        let key = if item.key.is_empty() && is_r {
            positions.next().map_or("", |(key, _)| key)
        } else {
            unquote(item.key)
        };
        // An object may carry anything else, such as a name. A function's arguments all matter.
        if item.text.as_ptr() != data.as_ptr() && !read_argument(key, item, &mut shape, table)? && !is_object
        {
            return Err(item.refuse());
        }
    }
    read_data(data, &shape, table, notes)?;
    Ok(true)
}

fn read_argument<'a>(key: &str, item: Item<'a>, shape: &mut Shape, table: &mut Table<'a>) -> Reading<bool> {
    let is = |keys| is_one_of(key, keys);
    if is("nrow rows") {
        shape.rows = Some(count(item.text)?);
    } else if is("ncol cols") {
        shape.cols = Some(count(item.text)?);
    } else if is("dim .Dim shape") {
        let [rows, cols] = values(item.text)?[..] else { return Err(item.refuse()) };
        (shape.rows, shape.cols) = (Some(count(rows)?), Some(count(cols)?));
    } else if is("byrow") && is_one_of(item.text, "TRUE T FALSE F") {
        shape.by_column = is_one_of(item.text, "FALSE F");
    } else if is("dimnames .Dimnames") {
        let [rows, columns] = values(item.text)?[..] else { return Err(item.refuse()) };
        (table.row_labels, table.column_labels) = (values(rows)?, values(columns)?);
    } else if is("columns labels") {
        table.column_labels = values(item.text)?;
    } else if is("index") {
        table.row_labels = values(item.text)?;
    } else {
        return Ok(false);
    }
    Ok(true)
}

#[inline(never)]
fn count(text: &str) -> Reading<usize> {
    whole_number(trim_end(text, b"L")).ok_or_else(|| Fault::unevaluated(text))
}

/// The items of a short list. A value on its own is a list of one, as in R.
#[inline(never)]
fn values(text: &str) -> Reading<Vec<&str>> {
    let mut rest = match group(text)? {
        Some(list) if list.name.is_empty() || is_one_of(list.name, "c list") => list.inside,
        None if is_one_of(text, "NULL None") => "",
        None if first(text) == b'"' => text,
        _ => return Err(Fault::unevaluated(text)),
    };
    let mut values = Vec::new();
    while let Some(item) = next_item(&mut rest)? {
        check_size(values.len() + 1, 1)?;
        values.push(item.text);
    }
    Ok(values)
}

fn read_data<'a>(data: &'a str, shape: &Shape, table: &mut Table<'a>, notes: &mut Notes) -> Reading<()> {
    let list = lists::inside(data)?;
    let is_flat =
        !starts_with(trim_start(list), "[ {") && (shape.by_column || shape.rows.or(shape.cols).is_some());
    let mut found = Table::default();
    if is_flat {
        found.grid = fold(data, list, shape)?;
    } else {
        lists::read(list, &mut found, notes)?;
    }
    table.grid = found.grid;
    for (labels, keys) in
        [(&mut table.row_labels, found.row_labels), (&mut table.column_labels, found.column_labels)]
    {
        match labels.first() {
            None => *labels = keys,
            // pandas would select by these labels, not rename.
            Some(label) if !keys.is_empty() => return Err(Fault::unevaluated(label)),
            Some(_) => {}
        }
    }
    let fits = |given: Option<usize>, found: usize| given.is_none_or(|given| given == found);
    if fits(shape.rows, table.grid.height()) && fits(shape.cols, table.grid.width()) {
        Ok(())
    } else {
        Err(misfit(data))
    }
}

/// Folds one long list into rows and columns.
fn fold<'a>(data: &'a str, mut list: &'a str, shape: &Shape) -> Reading<Grid<'a>> {
    check_size(shape.rows.unwrap_or(1), shape.cols.unwrap_or(1))?;
    let mut entries = Vec::new();
    while let Some(item) = next_item(&mut list)? {
        check_size(entries.len() + 1, 1)?;
        entries.push(lists::entry(item)?);
    }
    let rows = shape.rows.unwrap_or(entries.len() / shape.cols.unwrap_or(1).max(1));
    let cols = shape.cols.unwrap_or(entries.len() / rows.max(1));
    if rows * cols != entries.len() {
        return Err(misfit(data));
    }
    Grid::from_fn(rows, cols, &|i, j| entries[if shape.by_column { j * rows + i } else { i * cols + j }])
}

fn misfit(data: &str) -> Fault {
    Fault::quoting(data, "does not have the size given with it. Correct the size or the entries.")
}
