//! Whether “1,234” is a little over one or a little over a thousand. The other cells decide.

use super::grid::Grid;
use super::number::{COMMA, POINT, is_number};
use super::report::{Fault, Notes, Quoted, Reading};
use super::scan::{DIGITS, first, has_any, is_in, span, until};

/// What the format suggests when the numbers themselves do not tell.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Locale {
    /// Typed text and code, where a point is a decimal point.
    #[default]
    Point,
    /// Cells copied from a spreadsheet in any language.
    Unknown,
    /// Semicolons between cells, which spreadsheets use where the comma is the decimal mark.
    Comma,
}

pub fn has_decimal_commas(grid: &Grid, locale: Locale, notes: &mut Notes) -> Reading<bool> {
    let by_comma = decide(grid, locale, notes)?;
    if by_comma {
        notes.say("Commas were read as decimal marks.");
    }
    let marks: &[u8] = if by_comma { b".' " } else { b",' " };
    let is_grouped = |cell: &str| {
        let rest = span(until(cell, DIGITS).1, DIGITS).1;
        is_in(first(rest), marks) && span(rest, marks).1.starts_with(|c: char| c.is_ascii_digit())
    };
    if let Some(cell) = find(grid, &is_grouped) {
        notes.add(format_args!("{} was read as having its thousands grouped.", Quoted(cell)));
    }
    Ok(by_comma)
}

fn decide(grid: &Grid, locale: Locale, notes: &mut Notes) -> Reading<bool> {
    let with_comma = find(grid, &|cell| has_any(cell, b",") && is_number(cell));
    if with_comma.is_none() && locale == Locale::Point {
        return Ok(false);
    }
    if let Some(telling) = find(grid, &|cell| POINT.value(cell).is_some() != COMMA.value(cell).is_some()) {
        return Ok(COMMA.value(telling).is_some());
    }
    let with_point = find(grid, &|cell| has_any(cell, b".") && POINT.value(cell).is_some());
    match (with_comma, with_point, locale) {
        (Some(_), None, Locale::Comma) => Ok(true),
        (Some(cell), ..) | (_, Some(cell), Locale::Comma) => Err(Fault::quoting(
            cell,
            "could have decimals or grouped thousands. Remove the grouping, or add a 0 to the decimals.",
        )),
        (None, Some(cell), _) => {
            notes.add(format_args!("The point in {} was read as a decimal point.", Quoted(cell)));
            Ok(false)
        }
        (None, None, _) => Ok(false),
    }
}

#[inline(never)]
fn find<'a>(grid: &Grid<'a>, test: &dyn Fn(&str) -> bool) -> Option<&'a str> {
    (0..grid.height()).find_map(|i| grid.row(i).iter().copied().find(|cell| test(cell)))
}
