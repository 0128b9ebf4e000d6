//! What an interactive session puts round a matrix: prompts, `A =`, and a line that gives the size.

use super::number::is_number;
use super::report::{Fault, Notes, Reading};
use super::scan::{
    DIGITS, SPACE, after, before, cut, find, first, has_any, identifier, is_in, is_one_of, last, last_line,
    next_line, next_word, skip, span, trim, trim_end, trim_start, until, whole_number,
};
use crate::matrix::Matrix;

const PROMPTS: &str = "> >> >>> julia> sage:";
/// Lines above the matrix are looked at one by one, but only so many.
pub const MAX_PREAMBLE: usize = 32;
const LONGEST_LINE: usize = 1 << 20;

pub struct Output<'a> {
    pub text: &'a str,
    /// The line that gives the size, with its rows and columns.
    size: Option<(&'a str, usize, usize)>,
}

impl Output<'_> {
    pub fn check_size(&self, matrix: &Matrix) -> Reading<()> {
        match self.size {
            Some((line, rows, cols)) if (rows, cols) != (matrix.rows(), matrix.cols()) => {
                Err(Fault::quoting(line, "is not the size of what follows. Copy the whole matrix."))
            }
            _ => Ok(()),
        }
    }
}

pub fn strip<'a>(text: &'a str, notes: &mut Notes) -> Reading<Output<'a>> {
    if let Some(notice) = find(text, "[ reached ") {
        return Err(Fault::incomplete(notice));
    }
    // Octave saves a sparse matrix as three columns, which would pass for a dense one.
    if let Some(kind) = find(text, "# type: sparse").or_else(|| find(text, "# type: diagonal")) {
        return Err(Fault::quoting(kind, "is not read. Save full(A) instead."));
    }
    if let Some(line) = sparse_entry(text) {
        return Err(Fault::quoting(
            line,
            "is how a sparse matrix is listed. Print full(A) or A.toarray(), or save it as Matrix Market.",
        ));
    }
    let mut output = Output { text: without_last_prompt(text), size: None };
    let mut commands = cut(text, 0).0;
    for _ in 0..MAX_PREAMBLE {
        let (line, rest) = next_line(output.text);
        let from_line = trim_start(output.text);
        output.text = if let Some(command) = after_prompt(from_line) {
            if trim_start(rest).is_empty() || leaves_bracket_open(line) {
                command
            } else {
                commands = before(text, rest);
                rest
            }
        } else if let Some(value) = after_assignment(from_line) {
            value
        } else if let Some((rows, cols)) = announced_size(line) {
            output.size = Some((line, rows, cols));
            rest
        } else if after(line, "```").is_some() || line == "Diagonal Matrix" {
            rest
        } else {
            break;
        };
        // A line this long is the matrix itself, and costly to look through again.
        if line.len() > LONGEST_LINE {
            break;
        }
    }
    notes.skip(commands)?;
    Ok(output)
}

/// A line near the top such as `(2, 1)  0.5`, from MATLAB, Octave or SciPy.
fn sparse_entry(mut text: &str) -> Option<&str> {
    let is_entry = |line: &str| {
        let (place, rest) = span(after(line, "(")?, b"0123456789, ");
        let value = trim_start(after(rest, ")")?);
        Some(has_any(place, b",") && (is_number(value) || after(value, "->").is_some()))
    };
    (0..MAX_PREAMBLE).find_map(|_| {
        let line;
        (line, text) = next_line(text);
        is_entry(line)?.then_some(line)
    })
}

pub fn without_last_prompt(text: &str) -> &str {
    let line = last_line(trim_end(text, SPACE));
    let is_idle = after_prompt(trim(line)).is_some_and(str::is_empty) || trim(line) == "```";
    if is_idle { before(text, line) } else { text }
}

#[inline(never)]
fn after_prompt(text: &str) -> Option<&str> {
    let (word, rest) = next_word(text);
    if is_one_of(word, PROMPTS) || (after(word, "octave:").is_some() && last(word) == b'>') {
        return Some(rest);
    }
    after_cell_number(after(text, "In")?)
}

/// What follows the `[3]:` of IPython or the `[3]=` of Mathematica.
#[inline(never)]
fn after_cell_number(text: &str) -> Option<&str> {
    after(span(after(trim_start(text), "[")?, DIGITS).1, "]:= ]: ]= ]//MatrixForm= ]//InputForm=")
}

fn leaves_bracket_open(line: &str) -> bool {
    line.bytes().map(|byte| i32::from(is_in(byte, b"([{")) - i32::from(is_in(byte, b")]}"))).sum::<i32>() > 0
}

/// What follows `A =`, `A <-` or `Out[3]:`.
#[inline(never)]
pub fn after_assignment(text: &str) -> Option<&str> {
    if let Some(value) = after(text, "Out").and_then(after_cell_number) {
        return Some(value);
    }
    let (word, rest) = next_word(text);
    let (name, rest) = identifier(if is_one_of(word, "const let var") { trim_start(rest) } else { text });
    let value = after(span(rest, b" \t").1, "= <- :=").filter(|_| first(name).is_ascii_alphabetic())?;
    // “N = 145” above a table is a title, and so is Excel's “sep=;”.
    let line = trim(until(value, b"\r\n").0);
    let is_title = name == "sep"
        || (!line.is_empty()
            && span(line, b".,;0123456789").1.is_empty()
            && !has_any(trim_end(line, b",;"), b",;")
            && !next_line(value).1.trim_ascii().is_empty());
    (!is_title).then_some(value)
}

/// The size in Julia's `3×3 Matrix{Float64}:` or MATLAB's `3×3 single matrix`.
fn announced_size(line: &str) -> Option<(usize, usize)> {
    let (rows, rest) = span(line, DIGITS);
    let (cols, rest) = span(after(rest, "× x")?, DIGITS);
    let is_heading = rest.is_empty() || (first(rest) == b' ' && first(skip(rest, 1)).is_ascii_alphabetic());
    Some((whole_number(rows)?, whole_number(cols)?)).filter(|_| is_heading)
}
