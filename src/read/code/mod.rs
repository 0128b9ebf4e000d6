//! Matrices in brackets: JSON, Python, MATLAB, Julia, Mathematica and R.

mod items;
mod lists;
mod shaped;

use super::found::Table;
use super::report::{Fault, Notes, Reading};
use super::scan::{
    after, before, first, has_any, identifier, is_in, is_one_of, last, last_line, next_line, skip, span,
    trim, trim_start,
};
use super::session::{MAX_PREAMBLE, after_assignment};
pub use items::check_opening;
use items::{Gap, OPENERS, function_name, group, next_item};

/// Where the code starts. Imports, comments and a title may come before it.
pub fn find(mut text: &str) -> Option<&str> {
    let mut labelled_rows = 0;
    for _ in 0..MAX_PREAMBLE {
        text = trim_start(text);
        let value = after_assignment(text).map_or(text, trim_start);
        if starts_like_code(value) {
            return Some(value);
        }
        // Below a table, “[14 rows x 14 columns]” or “(2019)” is a footnote.
        let (line, rest) = next_line(text);
        let is_prose = first(line).is_ascii_alphabetic();
        labelled_rows += usize::from(is_prose && last(line).is_ascii_digit() && !has_any(line, b"="));
        if labelled_rows > 1 || !(is_prose || is_in(first(line), b"#%/")) {
            break;
        }
        text = rest;
    }
    None
}

fn starts_like_code(text: &str) -> bool {
    let (path, rest) = identifier(text);
    // R prints “[,1]” and “[1,]” as labels.
    let is_label = after(rest, "[, [1,]").is_some();
    let is_known =
        path.is_empty() || is_one_of(function_name(path), lists::WRAPPERS) || shaped::is_r_function(path);
    is_in(first(rest), OPENERS) && !is_label && (is_known || is_in(first(skip(rest, 1)), OPENERS))
}

/// Reads `code`, which is the end of `text`.
pub fn read<'a>(text: &'a str, code: &'a str, notes: &mut Notes) -> Reading<Table<'a>> {
    let preamble = before(text, code);
    notes.skip(before(preamble, last_line(preamble)))?;
    let mut table = Table::default();
    let mut rest = code;
    let Some(matrix) = next_item(&mut rest)? else { return Ok(table) };
    let mut beyond = rest;
    match next_item(&mut beyond)? {
        None => read_value(matrix.text, &mut table, notes)?,
        Some(next)
            if after(next.text, "//").is_some()
                && is_one_of(trim(skip(trim_start(rest), 2)), "MatrixForm") =>
        {
            read_value(matrix.text, &mut table, notes)?;
        }
        // Rows in brackets, with none round the whole.
        Some(next) if next.gap > Gap::Space && next.key.is_empty() && is_in(first(next.text), OPENERS) => {
            lists::read(code, &mut table, notes)?
        }
        Some(_) => return Err(Fault::unevaluated(span(rest, b"; \t\r\n").1)),
    }
    Ok(table)
}

fn read_value<'a>(value: &'a str, table: &mut Table<'a>, notes: &mut Notes) -> Reading<()> {
    if let Some(call) = group(value)?
        && shaped::read(value, &call, table, notes)?
    {
        return Ok(());
    }
    lists::read(lists::inside(value)?, table, notes)
}
