//! What people type.

use eigenscope::ErrorCode;

use crate::check::*;

#[test]
fn any_separator() {
    for text in [
        "4 -1; 0.5 3",
        "4,-1;0.5,3",
        "4, -1; .5, 3;",
        "4 -1\n0.5 3",
        "4,-1\r0.5,3\r",
        "4\t-1\r\n0.5\t3",
        "4;-1\n0.5;3",
        "4, -1;\n0.5, 3",
        "4 -1,\n0.5 3,",
        "4,\t-1\n0.5,\t3",
        "4\t-1\n0.5 3",
        "\n\n    4 -1\n\n    0.5 3\n  ",
        "\n\t\t4 -1\n\t\t0.5 3\n\t",
        "4\u{A0}−1\u{2028}\u{200B}0.5\u{2009}+3",
        "| 4 -1 |\n| 0.5 3 |",
        "A = 4 -1; 1/2 3",
    ] {
        reads_plainly(text, SAMPLE);
    }
    reads_plainly("4 1 2; 1 3 0;\n2 0 5", SYMMETRIC);
    reads_noting("4\t\t-1\n0.5\t3", SAMPLE, "Runs of tabs");
}

#[test]
fn any_shape() {
    reads_plainly("7", &[[7.0]]);
    reads_plainly("1,2,3", &[[1.0, 2.0, 3.0]]);
    reads_plainly("1;2;3", &[[1.0], [2.0], [3.0]]);
    reads_plainly("0,1\n1,2\n3,4", &[[0.0, 1.0], [1.0, 2.0], [3.0, 4.0]]);
}

#[test]
fn any_spelling_of_a_number() {
    for (text, value) in [
        ("1/3", 1.0 / 3.0),
        ("-1/-4", 0.25),
        ("3//4", 0.75),
        ("–2", -2.0),
        ("1.5D+03", 1500.0),
        ("1.5d−3", 0.0015),
        ("2.5f0", 2.5),
        ("1.5*^3", 1500.0),
        ("1.5×10^-3", 0.0015),
        ("12.5%", 0.125),
        ("5.", 5.0),
        ("４．５", 4.5),
        ("5e-324", 5e-324),
    ] {
        reads_plainly(text, &[[value]]);
    }
}

#[test]
fn a_triangle_is_mirrored() {
    for text in ["4; 1 3; 2 0 5", "4\n1 3\n2 0 5", "4,,\n1,3,\n2,0,5", "[[4], [1, 3], [2, 0, 5]]"] {
        reads_noting(text, SYMMETRIC, "lower triangle");
    }
    for text in ["4 1 2; 3 0; 5", "4 1 2\n  3 0\n    5", "4\t1\t2\n\t3\t0\n\t\t5"] {
        reads_noting(text, SYMMETRIC, "upper triangle");
    }
    reads_plainly("1 0; 2 3", &[[1.0, 0.0], [2.0, 3.0]]);
    refuses("1,2\n3,", "length 1");
}

#[test]
fn commas_between_digits() {
    reads_plainly("4,1;1,3", &[[4.0, 1.0], [1.0, 3.0]]);
    reads_plainly("4,1;\n1,3", &[[4.0, 1.0], [1.0, 3.0]]);
    reads_noting("4,0 -1,0\n0,5 3,0", SAMPLE, "decimal marks");
    reads_noting("4 -1; 0,5 3", SAMPLE, "decimal marks");
    assert_eq!(refuses("1,200 3,400\n3,400 5,600", "decimals or grouped thousands"), (1, 1));
    assert_eq!(refuses("1.5 2\n2 3,5", "same decimal mark"), (2, 3));
}

#[test]
fn a_slip_is_pointed_at() {
    assert_eq!(refuses("1 - 2\n3 4", "stands alone"), (1, 3));
    assert_eq!(refuses("4 1\r\n−1 3x", "“3x” is not a number"), (2, 4));
    assert_eq!(refuses("4 1 2\n1 3\n2 0 5", "length 2, where 3"), (2, 4));
    assert_eq!(refuses("1 2\n1 3 0\n2 0 5", "length 2, where 3"), (1, 4));
    assert_eq!(refuses("4,1,2\n1,,0\n2,0,5", "missing"), (2, 3));
    assert_eq!(refuses("k 1 2\n1 3 0\n2 0 5", "“k” is not a number"), (1, 1));
    assert_eq!(refuses("sin(2) 1\n1 2", "not a number"), (1, 1));
    assert_eq!(refuses("1 2\n2 1\nx y", "not a number"), (3, 1));
    assert_eq!(refuses("1 2+3i\n2-3i 1", "complex"), (1, 3));
    assert_eq!(refuses("× 10^3\n1 2\n2 1", "not worked out"), (1, 1));
    assert_eq!(refuses("01/02\t3\n3\t4", "not a number"), (1, 1));
    assert_eq!(refuses("hello", "not a number"), (1, 1));
}

#[test]
fn entries_must_be_finite() {
    for entry in ["NaN", "-inf", "Infinity", "NA", "#DIV/0!", "1e999", "1/0", "0/0", "1/1e999", "∞"] {
        assert_eq!(refuses_as(format!("1 2\n2 {entry}"), ErrorCode::NotFinite, entry), Some((2, 3)));
        assert_eq!(refuses_as(format!("{entry},2\n2,1"), ErrorCode::NotFinite, entry), Some((1, 1)));
    }
}

#[test]
fn nothing_is_empty() {
    for text in ["", " \n\t", "\u{FEFF}", ",,\n,,", ";", "[]", "A ="] {
        refuses_as(text, ErrorCode::Empty, "empty");
    }
}

#[test]
fn bars_between_blocks_do_not_group_thousands() {
    reads_plainly("100 200 | 300\n200 100 | 400", &[[100.0, 200.0, 300.0], [200.0, 100.0, 400.0]]);
}

#[test]
fn a_fraction_has_no_decimal_comma() {
    reads_plainly("1 1/2,2", &[[1.0, 0.5, 2.0]]);
}
