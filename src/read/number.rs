//! One cell to one number.

use super::decimal;
use super::report::{Fault, Quoted, Reading};
use super::scan::{
    DIGITS, after, cut, first, has_any, is_in, is_one_of, last, skip, span, trim, trim_end, trim_start,
    unquote, until,
};
use crate::error::ErrorCode;

const MINUS: &str = "- − – ‐ ‑ ‒ －";
/// C and Fortran, Julia's `Float32`, Mathematica, and powers of ten written out.
const EXPONENT: &str = r"e E d D f *^ *10^ ×10^";
const NOT_FINITE: &str = "NaN Inf Infinity ∞ \\infty NA N/A <NA> null None missing np.nan np.inf \
                          #N/A #DIV/0! #NUM! #VALUE! #REF!";

/// How the numbers of one matrix are written.
#[derive(Clone, Copy)]
pub struct Notation<'a> {
    /// Whether the decimal mark is a comma. The other mark may group thousands.
    pub decimal_comma: bool,
    /// MATLAB's common scale factor, such as `e+03`. It is appended to the digits, because
    /// multiplying would round twice and turn 0.1001e+04 into 1000.9999999999999.
    pub exponent: &'a str,
}

pub const POINT: Notation = Notation { decimal_comma: false, exponent: "" };
pub const COMMA: Notation = Notation { decimal_comma: true, exponent: "" };

/// Whether a cell is meant as a number, be it finite or not.
#[inline(never)]
pub fn is_number(cell: &str) -> bool {
    any_value(cell).is_some()
}

/// Whether a cell is a lone sign, dash or dot, which tables put for a zero or for a missing entry.
#[inline(never)]
pub fn is_placeholder(cell: &str) -> bool {
    matches!(split_sign(cell).1, "" | "." | "—")
}

/// The number in a cell, whichever its decimal mark.
#[inline(never)]
pub fn any_value(cell: &str) -> Option<f64> {
    POINT.value(cell).or_else(|| has_any(cell, b",.").then(|| COMMA.value(cell))?)
}

impl Notation<'_> {
    /// The finite number in a cell.
    #[inline(never)]
    pub fn entry(self, cell: &str) -> Reading<f64> {
        match self.value(cell) {
            Some(value) if value.is_finite() => Ok(value),
            Some(_) => {
                let message = format_args!("{} is not a finite number. Replace it with one.", Quoted(cell));
                Err(Fault::new(ErrorCode::NotFinite, cell, &message))
            }
            None => Err(not_a_number(cell)),
        }
    }

    #[inline(never)]
    pub fn value(self, cell: &str) -> Option<f64> {
        if !self.decimal_comma
            && self.exponent.is_empty()
            && let Some(value) = decimal::parse(cell)
        {
            return Some(value);
        }
        let (sign, text) = split_sign(unquote(cell));
        if !is_in(first(text), b"0123456789.,") {
            if is_one_of(text, NOT_FINITE) {
                return Some(f64::NAN);
            }
            // Julia's mark for a zero that is not stored.
            if text == "⋅" {
                return Some(0.0);
            }
            if first(text) != b'\\' {
                return None;
            }
        }
        let Some((above, below)) = split_fraction(text) else { return Some(sign * self.decimal(text)?) };
        let ((sign_above, above), (sign_below, below)) = (split_sign(above), split_sign(below));
        let (above, below) = (self.decimal(above)?, Self { exponent: "", ..self }.decimal(below)?);
        Some(if below.is_finite() { sign * sign_above * sign_below * above / below } else { below })
    }

    /// Spells an unsigned number plainly, so that it is rounded only once.
    #[inline(never)]
    fn decimal(self, text: &str) -> Option<f64> {
        let mut plain = String::new();
        let mut rest = self.whole_part(text, &mut plain);
        if let Some(fraction) = after(rest, if self.decimal_comma { ", {,}" } else { "." }) {
            append(&mut plain, ".");
            rest = append_digits(&mut plain, fraction);
            // “5.” is a number, but in “5,” the comma separates.
            if self.decimal_comma && rest.len() == fraction.len() {
                return None;
            }
        }
        // Mathematica's precision mark.
        if first(rest) == b'`' {
            rest = span(rest, b"`.0123456789").1;
        }
        let times =
            after(trim_start(rest), r"\times \cdot ×").and_then(|rest| after(trim_start(rest), "10^"));
        if let Some(power) = times.or_else(|| after(rest, EXPONENT)) {
            let (power, beyond) = if first(power) == b'{' { argument(power) } else { (power, "") };
            let (sign, digits) = split_sign(power);
            append(&mut plain, if sign < 0.0 { "e-" } else { "e" });
            rest = append_digits(&mut plain, digits);
            if !beyond.is_empty() {
                return None;
            }
        }
        if is_one_of(trim_start(rest), r"% \%") {
            append(&mut plain, "e-2");
        } else if !rest.is_empty() && rest != "L" {
            return None;
        }
        append(&mut plain, self.exponent);
        decimal::parse(&plain)
    }

    /// Copies the digits in front of the decimal mark, leaving out the marks that group thousands.
    fn whole_part<'t>(self, text: &'t str, plain: &mut String) -> &'t str {
        let mut rest = append_digits(plain, text);
        if !(1..=3).contains(&plain.len()) || first(text) == b'0' {
            return rest;
        }
        let marks = if self.decimal_comma { r". ' ’ \," } else { r", ' ’ \, {,}" };
        while let Some(group) = after(rest, marks).or(rest.strip_prefix(' '))
            && span(group, DIGITS).0.len() == 3
        {
            rest = append_digits(plain, group);
        }
        rest
    }
}

#[inline(never)]
pub fn append(text: &mut String, more: &str) {
    text.push_str(more);
}

#[inline(never)]
fn append_digits<'t>(plain: &mut String, text: &'t str) -> &'t str {
    let (digits, rest) = span(text, DIGITS);
    append(plain, digits);
    rest
}

#[inline(never)]
fn split_sign(text: &str) -> (f64, &str) {
    let text = trim(text);
    match after(text, MINUS) {
        Some(rest) => (-1.0, trim_start(rest)),
        None => (1.0, trim_start(after(text, "+").unwrap_or(text))),
    }
}

/// The two halves of `1/3`, Julia's `1//3` or LaTeX's `\frac{1}{3}`.
fn split_fraction(text: &str) -> Option<(&str, &str)> {
    if let Some(arguments) = after(text, r"\frac \dfrac \tfrac \nicefrac") {
        let (above, rest) = argument(arguments);
        let (below, rest) = argument(rest);
        return rest.is_empty().then_some((above, below));
    }
    let (above, rest) = until(text, b"/");
    // “01/02” is a date.
    let is_date = matches!(above.as_bytes(), [b'0', b'0'..=b'9']);
    // In “1/2,3” the comma separates.
    Some((above, after(rest, "// /")?)).filter(|_| !is_date && !has_any(text, b","))
}

/// A LaTeX argument, which is a group in braces or else one character, and what follows it.
#[inline(never)]
pub fn argument(text: &str) -> (&str, &str) {
    let text = trim_start(text);
    if first(text) != b'{' {
        return cut(text, 1);
    }
    let mut depth = 0;
    for (at, byte) in text.bytes().enumerate() {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        if depth == 0 {
            return (skip(cut(text, at).0, 1), skip(text, at + 1));
        }
    }
    cut(text, usize::MAX)
}

#[inline(never)]
pub fn not_a_number(cell: &str) -> Fault {
    if is_one_of(cell, "* / ^ ×") {
        return Fault::unevaluated(cell);
    }
    let real_part = trim_end(cell, b"ijmI");
    let complaint = if is_placeholder(cell) {
        "stands alone. Join a sign to its number, work out a sum, and write 0 for zero. Entries must be real."
    } else if real_part.len() < cell.len() && is_in(last(real_part), b".0123456789") {
        "is complex. Give a real matrix."
    } else if is_number(cell) {
        "is not written like the other entries. Use the same decimal mark and scale throughout."
    } else {
        "is not a number. Write a decimal such as -1.5e3 or a fraction such as 1/3."
    };
    Fault::quoting(cell, complaint)
}
