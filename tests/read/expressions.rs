//! Entries that are small constant expressions.

use std::f64::consts::{PI, SQRT_2};

use eigenscope::{ErrorCode, parse_matrix};

use crate::check::*;

/// Alone, and as an entry in each format that can hold it.
#[track_caller]
fn reads_everywhere(entry: &str, value: f64) {
    reads_plainly(entry, &[[value]]);
    for form in ["@ 1; 2 @", "@ 1\n2 @", "[@ 1; 2 @]"] {
        reads_plainly(&form.replace('@', entry), &[[value, 1.0], [2.0, value]]);
    }
    reads_plainly(&format!("{entry} {entry} -1"), &[[value, value, -1.0]]);
    reads_between_separators(entry, value);
}

#[track_caller]
fn reads_between_separators(entry: &str, value: f64) {
    for form in [
        "@,1\n2,@",
        "@\t1\n2\t@",
        "@;1\n2;@",
        "np.array([[@, 1], [2, @]])",
        "{{@, 1}, {2, @}}",
        "[@, 1; 2, @]",
        "matrix(c(@, 2, 1, @), 2)",
        r"\begin{pmatrix} @ & 1 \\ 2 & @ \end{pmatrix}",
    ] {
        reads_plainly(&form.replace('@', entry), &[[value, 1.0], [2.0, value]]);
    }
    reads_plainly(&format!("({entry}, 1/2, 0)"), &[[value, 0.5, 0.0]]);
    reads_plainly(&format!("[{entry};{entry}]"), &[[value], [value]]);
}

#[test]
fn roots_and_pi_in_every_spelling() {
    for entry in r"sqrt(2) √2 √(2) sqrt2 SQRT(2) Sqrt[2] np.sqrt(2) math.sqrt(2.0) Math.sqrt(2) sp.sqrt(2) \sqrt2 \sqrt{2} 2^(1/2) 2**0.5 2^{1/2} sqrt((1+1))".split(' ') {
        reads_everywhere(entry, SQRT_2);
    }
    for entry in r"pi π Pi PI() np.pi math.pi Math.PI \pi".split(' ') {
        reads_everywhere(entry, PI);
    }
    reads_plainly("matrix([%pi, 2*%pi], [1, %pi/2])", &[[PI, 2.0 * PI], [1.0, PI / 2.0]]);
    reads_plainly("[4 -1 %pivot row\n0.5 3]", SAMPLE);
}

#[test]
fn products_quotients_and_sums() {
    let (root_3, golden) = (3_f64.sqrt(), (1.0 + 5_f64.sqrt()) / 2.0);
    for (entry, value) in [
        ("-1/sqrt(3)", -1.0 / root_3),
        ("−√3/2", -root_3 / 2.0),
        ("2√3", 2.0 * root_3),
        ("√ 3", root_3),
        ("2⋅√3", 2.0 * root_3),
        ("2*sqrt(3)/5", 2.0 * root_3 / 5.0),
        ("2 * sqrt(3)", 2.0 * root_3),
        ("1 / np.sqrt(3)", 1.0 / root_3),
        ("1/(2√3)", 1.0 / (2.0 * root_3)),
        ("3pi/4", 3.0 * PI / 4.0),
        ("sqrt(sym(3))/2", root_3 / 2.0),
        ("-2^2", -4.0),
        ("1/2*10^3", 500.0),
        ("√4×10^2", 200.0),
        ("(1+2)/4", 0.75),
        ("(1 - 2*3)", -5.0),
        ("(1+sqrt(5))/2", golden),
        ("(1 + √5) / 2", golden),
        ("1-√3", 1.0 - root_3),
        ("1/2 + sqrt(5)/2", golden),
        ("2(1+√3)", 2.0 * (1.0 + root_3)),
        ("sqrt(2 + sqrt(3))", (2.0 + root_3).sqrt()),
        (r"-\frac{\sqrt{3}}{2}", -root_3 / 2.0),
        (r"\frac{1 + \sqrt 5}{2}", golden),
        (r"\frac\pi2", PI / 2.0),
        (r"\tfrac12\sqrt3", root_3 / 2.0),
    ] {
        reads_everywhere(entry, value);
    }
}

#[test]
fn a_space_multiplies_where_it_cannot_separate() {
    reads_plainly(
        "{{2 Sqrt[2], 1/2 Pi}, {1/(2 Sqrt[4]), 1/2 (1 + Sqrt[9])}}",
        &[[2.0 * SQRT_2, PI / 2.0], [0.25, 2.0]],
    );
    let latex =
        r"\begin{matrix} - 2 \sqrt{2} & 2\,\pi \\ 2 \cdot \pi & \frac12 \left(1 + \sqrt9\right) \end{matrix}";
    reads_plainly(latex, &[[-2.0 * SQRT_2, 2.0 * PI], [2.0 * PI, 2.0]]);
    for text in ["[1 Pi; Pi 1]", "1 pi\npi 1", "1 π; π 1", "(1 pi)\n(pi 1)", "[1 pi, ; pi, 1]"] {
        reads_plainly(text, &[[1.0, PI], [PI, 1.0]]);
    }
}

#[test]
fn sympy_rationals() {
    reads_plainly("Matrix([[4, -1], [sp.Rational(1, 2), Rational(6,2)]])", SAMPLE);
}

#[test]
fn a_sign_on_its_number_begins_an_entry() {
    for text in ["1 -2", "(1 -2)", "[1 -2]", "1 -sqrt(4)", "sqrt(1) -2", "[sqrt(1) -√4]", "(2-1) -2"] {
        reads_plainly(text, &[[1.0, -2.0]]);
    }
    reads_plainly("⎡1 + √4   -√4⎤\n⎢            ⎥\n⎣ -√4    2⋅√4⎦", &[[3.0, -2.0], [-2.0, 4.0]]);
    reads_plainly("π ⋅ 1", &[[PI, 0.0, 1.0]]);
    reads_plainly("[(1/2) (1/4); (1/4) (-1)]", &[[0.5, 0.25], [0.25, -1.0]]);
    reads_plainly("(1+√4),(1-√4)\n(1-√4),(1+√4)", &[[3.0, -1.0], [-1.0, 3.0]]);
}

#[test]
fn shifts_and_vectors() {
    reads_plainly("1 / 4", &[[0.25]]);
    reads_plainly("(5)", &[[5.0]]);
    reads_plainly("1 1 1", &[[1.0; 3]]);
    for text in ["[1;2;3]", "(1)\n(2)\n(3)", "1\n2\n3"] {
        reads_plainly(text, &[[1.0], [2.0], [3.0]]);
    }
    reads_plainly("2\n1\n3", &[[2.0], [1.0], [3.0]]);
    reads_plainly("pi\n(1+√9)", &[[PI], [4.0]]);
    reads_plainly("pi\npi", &[[PI], [PI]]);
}

#[test]
fn a_factor_may_be_an_expression() {
    let parsed = r"\frac{1}{\sqrt{4}} \begin{pmatrix} 8 & -2 \\ 1 & 6 \end{pmatrix}";
    reads_noting(parsed, SAMPLE, "factor");
    refuses(r"1 + \sqrt2 \begin{pmatrix} 1 \end{pmatrix}", "not worked out");
    refuses(r"$x$. \begin{pmatrix} 1 \end{pmatrix}", "not worked out");
}

#[test]
fn two_groupings_are_refused() {
    for entry in ["1/2pi", "1/2√3", "√2π", r"1/2\sqrt3", "1/2(1+√5)"] {
        assert_eq!(refuses(&format!("1 {entry}\n2 3"), "inside or outside"), (1, 3));
    }
}

#[test]
fn what_only_looks_like_arithmetic_is_refused() {
    for entry in
        ["18-24", "1/2/2020", "1.23(4)", "2^3^2", "--1", "sqrt(x)", "pie", "2e", "sqrt(2", r"\sqrt23", "0.5*"]
    {
        assert_eq!(refuses(&format!("1,2\n3,{entry}"), "not a number"), (2, 3));
    }
    refuses("1 2 / 3 4", "not worked out");
    refuses("1\n0.5 * 1", "not worked out");
    refuses("⎡√2  √2⎤\n⎢──  ──⎥\n⎣2   2 ⎦", "not a number");
    for entry in ["sqrt(-1)", "1/(1-1)", "1/(1/0)", "9^999", "(0/0)^0"] {
        assert_eq!(refuses_as(format!("1 {entry}"), ErrorCode::NotFinite, entry), Some((1, 3)));
    }
}

#[test]
fn depth_and_length_are_bounded() {
    reads_plainly(&format!("{}1", "√".repeat(10)), &[[1.0]]);
    for piece in ["√", "sqrt(", r"\frac", "pi*", "-(", "2^(", "pi + "] {
        assert!(parse_matrix(format!("1,2\n3,{}1", piece.repeat(20_000))).is_err(), "{piece}");
    }
}

#[test]
fn pi_may_still_name_a_variable() {
    reads_labelled("name,a,b\nπ,4,-1\nr,0.5,3", SAMPLE, ["a", "b"]);
    for labels in [["pi", "gdp", "r"], ["gdp", "pi", "r"], ["y", "r", "PI"], ["y", "π", "r"]] {
        let [a, b, c] = labels;
        for text in [
            format!(",{a},{b},{c}\n{a},4,1,2\n{b},1,3,0\n{c},2,0,5"),
            format!("{a},{b},{c}\n4,1,2\n1,3,0\n2,0,5"),
            format!("{a} {b} {c}\n4 1 2\n1 3 0\n2 0 5"),
            format!("{a} 4 1 2\n{b} 1 3 0\n{c} 2 0 5"),
            format!("{a} 4\n{b} 1 3\n{c} 2 0 5"),
            format!("    {a:>4}{b:>4}{c:>4}\n{a:4}   4   1   2\n{b:4}   1   3   0\n{c:4}   2   0   5"),
        ] {
            reads_labelled(text, SYMMETRIC, labels);
        }
    }
}
