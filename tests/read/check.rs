//! Assertions shared by all formats.

use eigenscope::{ErrorCode, Parsed, Place, parse_matrix};

/// The matrix that most samples hold. It is not symmetric, so a transposed reading shows.
pub const SAMPLE: &[[f64; 2]] = &[[4.0, -1.0], [0.5, 3.0]];
pub const SYMMETRIC: &[[f64; 3]] = &[[4.0, 1.0, 2.0], [1.0, 3.0, 0.0], [2.0, 0.0, 5.0]];

#[track_caller]
pub fn reads<const N: usize>(source: impl AsRef<[u8]>, expected: &[[f64; N]]) -> Parsed {
    let text = String::from_utf8_lossy(source.as_ref());
    let parsed = parse_matrix(&source).unwrap_or_else(|error| panic!("{text:?}: {error}"));
    assert_eq!((parsed.matrix.cols(), parsed.matrix.data()), (N, expected.as_flattened()), "{text:?}");
    parsed
}

/// Reads with no labels and nothing assumed.
#[track_caller]
pub fn reads_plainly<const N: usize>(text: &str, expected: &[[f64; N]]) {
    let parsed = reads(text, expected);
    assert_eq!((parsed.matrix.labels(), &parsed.notes[..]), (None, &[][..]), "{text:?}");
}

#[track_caller]
pub fn reads_noting<const N: usize>(source: impl AsRef<[u8]>, expected: &[[f64; N]], note: &str) -> Parsed {
    let parsed = reads(source, expected);
    assert!(parsed.notes.iter().any(|found| found.contains(note)), "{note:?} is not in {:?}", parsed.notes);
    parsed
}

#[track_caller]
pub fn reads_labelled<const N: usize>(source: impl AsRef<[u8]>, expected: &[[f64; N]], labels: [&str; N]) {
    let parsed = reads_noting(source, expected, "Found labels");
    assert_eq!(parsed.matrix.labels().unwrap(), labels);
}

/// Returns the line and column, if the error has them.
#[track_caller]
pub fn refuses_as(source: impl AsRef<[u8]>, code: ErrorCode, cause: &str) -> Option<(usize, usize)> {
    let text = String::from_utf8_lossy(&source.as_ref()[..source.as_ref().len().min(200)]);
    let error = parse_matrix(&source).expect_err(&text);
    assert!(error.code() == code && error.to_string().contains(cause), "{text:?}: {error:?}");
    let &Place::Text { line, column } = error.place()? else { return None };
    assert!(error.to_string().starts_with(&format!("Line {line}, column {column}: ")));
    Some((line, column))
}

#[track_caller]
pub fn refuses(text: &str, cause: &str) -> (usize, usize) {
    refuses_as(text, ErrorCode::Parse, cause).expect("a place in the text")
}
