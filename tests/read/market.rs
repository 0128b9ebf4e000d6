//! Matrix Market.

use eigenscope::ErrorCode;

use crate::check::*;

fn file(kind: &str, body: &str) -> String {
    format!("%%MatrixMarket matrix {kind}\n% a comment\n\n{}\n", body.replace("; ", "\n"))
}

const SKEW: &[[f64; 3]] = &[[0.0, -1.0, -2.0], [1.0, 0.0, -3.0], [2.0, 3.0, 0.0]];

#[test]
fn coordinate() {
    reads_plainly(&file("coordinate real general", "2 2 4; 2 1 .5; 1 1 4; 1 2 -1D0; 2 2 3"), SAMPLE);
    reads_plainly(
        &file("Coordinate INTEGER Symmetric", "3 3 5; 1 1 4; 2 1 1; 1 3 2; 2 2 3; 3 3 5"),
        SYMMETRIC,
    );
    reads_plainly(&file("coordinate real skew-symmetric", "3 3 3; 2 1 1; 3 1 2; 3 2 3"), SKEW);
    reads_plainly(&file("coordinate pattern symmetric", "2 2 1; 2 1"), &[[0.0, 1.0], [1.0, 0.0]]);
    reads_plainly(&file("coordinate real general", "1 2 0"), &[[0.0, 0.0]]);
}

#[test]
fn an_array_runs_down_its_columns() {
    reads_plainly(&file("array real general", "2 2; 4; 0.5; -1; 3"), SAMPLE);
    reads_plainly(&file("array integer symmetric", "3 3; 4; 1; 2; 3; 0; 5"), SYMMETRIC);
    reads_plainly(&file("array real skew-symmetric", "3 3; 1; 2; 3"), SKEW);
}

#[test]
fn repeated_entries_are_never_added_up() {
    assert_eq!(refuses(&file("coordinate real general", "2 2 2; 1 1 0; 1 1 3"), "second time"), (6, 1));
    let both = file("coordinate real symmetric", "2 2 2; 2 1 7; 1 2 7");
    reads_noting(both, &[[0.0, 7.0], [7.0, 0.0]], "counted once");
    refuses(&file("coordinate real symmetric", "2 2 2; 2 1 7; 1 2 8"), "contradicts");
    refuses(&file("coordinate real skew-symmetric", "2 2 1; 1 1 7"), "contradicts");
}

#[test]
fn what_breaks_the_specification() {
    for (kind, body, cause) in [
        ("coordinate complex general", "1 1 1; 1 1 2 3", "“complex” matrices are not supported"),
        ("coordinate complex hermitian", "1 1 0", "“complex”"),
        ("array unsigned-integer general", "1 1; -1", "not an integer"),
        ("array unsigned-integer general", "1 1; 0.5", "not an integer"),
        ("array real general", "1 1; (4)", "not written like"),
        ("coordinate real hermitian", "2 2 2; 2 1 7; 1 2 8", "contradicts"),
        ("array pattern general", "1 1", "one of these words"),
        ("coordinate real", "1 1 0", "general symmetric"),
        ("coordinate real symmetric", "2 3 0", "not square"),
        ("coordinate real general", "2 2 1; 0 1 5", "from 1 to 2"),
        ("coordinate real general", "2 2 1; 1 3 5", "from 1 to 2"),
        ("coordinate real general", "2 2 1; 1 1", "ends too soon"),
        ("coordinate real general", "2 2 1; 1 1 1,500", "same decimal mark"),
        ("coordinate real general", "2 2 99999999999999999999; 1 1 5", "has 1 of the"),
        ("coordinate pattern general", "2 2 1; 1 1 5", "format allows"),
        ("array real symmetric", "2 2; 1; 2; 2; 1", "size line promises"),
        ("array integer general", "1 1; 1.5", "not an integer"),
        ("array real general", "-2 2", "whole number"),
    ] {
        refuses(&file(kind, body), cause);
    }
    assert_eq!(refuses_as(file("array real general", "1 1; nan"), ErrorCode::NotFinite, "nan"), Some((5, 1)));
}

#[test]
fn a_huge_claim_is_refused() {
    for size in ["2049 2049 0", "4294967297 4294967297 1", "99999999999999999999999 1 0"] {
        assert_eq!(
            refuses_as(file("coordinate real general", size), ErrorCode::TooLarge, "limit"),
            Some((4, 1))
        );
    }
}

#[test]
fn a_banner_that_is_not_first_still_counts() {
    let diagonal = file("coordinate real general", "3 3 2; 1 1 4; 2 2 3");
    let expected = &[[4.0, 0.0, 0.0], [0.0, 3.0, 0.0], [0.0; 3]];
    reads_noting(format!("$ cat a.mtx\n{diagonal}"), expected, "cat a.mtx");
    reads(format!("```\n{diagonal}```"), expected);
    refuses(&diagonal.replace(' ', ","), "one of these words");
}

#[test]
fn unsigned_integers_and_real_hermitian_matrices() {
    for kind in
        ["unsigned-integer symmetric", "real hermitian", "Unsigned-Integer Hermitian", "integer hermitian"]
    {
        reads_plainly(&file(&format!("array {kind}"), "3 3; 4; 1; 2; 3; 0; 5"), SYMMETRIC);
        reads_plainly(
            &file(&format!("coordinate {kind}"), "3 3 5; 1 1 4; 2 1 1; 3 1 2; 2 2 3; 3 3 5"),
            SYMMETRIC,
        );
    }
    reads_plainly(&file("coordinate pattern hermitian", "2 2 1; 2 1"), &[[0.0, 1.0], [1.0, 0.0]]);
}

#[test]
fn a_per_cent_sign_begins_a_comment() {
    for end in ["%", " %", "% note", "\t% 5", "%%"] {
        reads(file("coordinate real general", &format!("2 1 1{end}; 2 1 4{end}")), &[[0.0], [4.0]]);
        reads(file("array integer general", &format!("2 1; 400{end}; 3")), &[[400.0], [3.0]]);
    }
    refuses(&file("array real general", r"1 1; 4\%"), "not a number");
}
