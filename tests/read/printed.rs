//! What programs print.

use crate::check::*;

#[test]
fn matlab_and_octave() {
    reads_plainly("A =\n\n    4.0000   -1.0000\n    0.5000    3.0000\n\n>> ", SAMPLE);
    reads_plainly("ans =\n\nDiagonal Matrix\n\n   2   0\n   0   2\n", &[[2.0, 0.0], [0.0, 2.0]]);
    reads_noting("# name: A\n# type: matrix\n# rows: 2\n# columns: 2\n 4 -1\n 0.5 3\n", SAMPLE, "Skipped");
    refuses("# type: sparse matrix\n# nnz: 3\n1 1 4\n2 2 3\n3 3 5", "full(A)");
}

#[test]
fn the_scale_factor_rounds_once() {
    let text = ">> B\n\nB =\n\n   1.0e+04 *\n\n    0.1001         0\n   -0.0003    3.0000\n";
    reads_noting(text, &[[1001.0, 0.0], [-3.0, 30000.0]], "1.0e+04");
    refuses("Result\n1.0e+04 *\n1 2\n2 1", "not worked out");
}

#[test]
fn numbered_blocks_of_columns() {
    let first = "A =\n\n  1.0e+01 *\n\n  Columns 1 through 2\n\n  0.4 0.1\n  0.1 0.3\n  0.2 0\n\n";
    reads_noting(format!("{first}  Column 3\n\n  0.2\n  0\n  0.5\n"), SYMMETRIC, "Joined 2 blocks");
    reads(" Columns 1 and 2:\n\n 4 1\n 1 3\n 2 0\n\n Column 3:\n\n 2\n 0\n 5", SYMMETRIC);
    refuses(&format!("{first}  Column 4\n0.2\n0\n0.5"), "does not fit");
    refuses(&format!("{first}  Column 3\n0.2\n0"), "does not fit");
    refuses("Columns 3 through 4\n1 2\n2 1", "does not fit");
}

#[test]
fn r() {
    reads_plainly("     [,1] [,2]\n[1,]  4.0   -1\n[2,]  0.5    3", SAMPLE);
    reads_plainly("[,1] [,2]\n[1,]  4.0   -1\n[2,]  0.5    3", SAMPLE);
    reads(
        "     [,1] [,2]\n[1,]    4    1\n[2,]    1    3\n[3,]    2    0\n     [,3]\n[1,]    2\n[2,]    0\n[3,]    5",
        SYMMETRIC,
    );
    reads_labelled("> m\n  a b\na 4 1\nb 1 3\nc 2 0\n  c\na 2\nb 0\nc 5\n> ", SYMMETRIC, ["a", "b", "c"]);
    reads_labelled(
        "     a b c d e\n[1,]   4 1   2\n[2,]   1 3   0\n[3,]   2 0   5",
        SYMMETRIC,
        ["a b", "c", "d e"],
    );
    reads_labelled("   V1 V2\n1 4.0 -1\n2 0.5  3", SAMPLE, ["V1", "V2"]);
    reads_labelled("\"V1\" \"V2\"\n\"1\" 4 -1\n\"2\" 0.5 3", SAMPLE, ["V1", "V2"]);
}

#[test]
fn a_header_that_lines_up_by_chance_is_not_one_label() {
    reads_labelled("a b\na 4.00000 -1.00000\nb 0.50000 3.000000", SAMPLE, ["a", "b"]);
}

#[test]
fn row_numbers_do_not_match_the_digits_in_column_labels() {
    reads_labelled(",V1,V11\n1,4,-1\n2,0.5,3", SAMPLE, ["V1", "V11"]);
}

#[test]
fn pandas() {
    reads_labelled("     0    1\n0  4.0 -1.0\n1  0.5  3.0", SAMPLE, ["0", "1"]);
    reads_labelled("0    1\n0  4.0 -1.0\n1  0.5  3.0\n\n[2 rows x 2 columns]", SAMPLE, ["0", "1"]);
    reads_labelled("      2019  2020\n2019   4.0  -1.0\n2020   0.5   3.0", SAMPLE, ["2019", "2020"]);
    let items = "        Item 1  Item 2\nItem 1     4.0    -1.0\nItem 2     0.5     3.0";
    reads_labelled(items, SAMPLE, ["Item 1", "Item 2"]);
    let wrapped = "cols    a (cm)  \\\nvar\na (cm)     4.0\nb c        0.5\n\ncols    b c\nvar\na (cm) -1.0\nb c     3.0";
    reads_labelled(wrapped, SAMPLE, ["a (cm)", "b c"]);
    reads_labelled(
        "   0  1  \\\n0  4  1\n1  1  3\n2  2  0\n\n   2\n0  2\n1  0\n2  5",
        SYMMETRIC,
        ["0", "1", "2"],
    );
}

#[test]
fn julia_and_sympy() {
    reads_plainly("2×2 Matrix{Float64}:\n 4.0  -1.0\n 0.5   3.0", SAMPLE);
    reads("julia> D\n2×2 Diagonal{Int64, Vector{Int64}}:\n 1  ⋅\n ⋅  2\n\njulia>", &[[1.0, 0.0], [0.0, 2.0]]);
    assert_eq!(refuses("3×3 Matrix{Int64}:\n 1  2  3\n 2  4  5", "not the size"), (1, 1));
    reads_plainly("⎡ 4   -1⎤\n⎢       ⎥\n⎣1/2  3 ⎦", SAMPLE);
}

#[test]
fn markdown() {
    reads_labelled(
        "|    |   a |   b |\n|:---|----:|----:|\n| **a** | 4 | -1 |\n| **b** | 0.5 | 3 |",
        SAMPLE,
        ["a", "b"],
    );
    reads_labelled("a | b\n--|--\n4 | -1\n$\\frac12$ | 3", SAMPLE, ["a", "b"]);
    reads_labelled("|   | 0 | 1 |\n|--:|--:|--:|\n| 0 | 4 | -1 |\n| 1 | 0.5 | 3 |", SAMPLE, ["0", "1"]);
    reads_plainly("| 4 | -1 |\n|---|---|\n| 0.5 | 3 |", SAMPLE);
}

#[test]
fn shortened_output_is_incomplete() {
    for text in [
        "[[1. 0. ... 0.]\n ...\n [0. 0. ... 1.]]",
        "array([[1, 2],\n       ...,\n       [3, 4]], shape=(900, 2))",
        "[1 2\n ...\n 3 4]",
        "     a  ...  z\na  1.0  ...  0.2\nz  0.2  ...  1.0",
        "     a  ...  z\na  1.0  ...  0.2\nz  0.2  ...  1.0\n\n[26 rows x 26 columns]",
        "90×90 Matrix{Float64}:\n 1.0  …  0.0\n ⋮    ⋱\n 0.0     1.0",
        "     [,1] [,2]\n[1,]    4    1\n[2,]    1    3\n [ reached getOption(\"max.print\") -- omitted 1 row ]",
        r"\begin{pmatrix} 1 & \cdots & 0 \end{pmatrix}",
    ] {
        refuses(text, "incomplete");
    }
}

#[test]
fn pandas_with_a_named_index() {
    reads_labelled("var    a    b\nvar\na    4.0 -1.0\nb    0.5  3.0", SAMPLE, ["a", "b"]);
    reads_labelled("var  Q 1  Q 2\nvar\nQ 1  4.0 -1.0\nQ 2  0.5  3.0", SAMPLE, ["Q 1", "Q 2"]);
    for corner in ["year", "    "] {
        let text = format!("{corner}  2001  2002\nyear\n2001   4.0  -1.0\n2002   0.5   3.0");
        reads_labelled(text, SAMPLE, ["2001", "2002"]);
    }
}

#[test]
fn printed_numeric_labels_are_not_entries() {
    reads_labelled("     0\n0  2.5", &[[2.5]], ["0"]);
    reads_labelled(
        "   10 20\n10  1  2\n20  3  4\n30  5  6",
        &[[1.0, 2.0], [3.0, 4.0], [5.0, 6.0]],
        ["10", "20"],
    );
    reads_labelled("| 0 | 1 |\n|--:|--:|\n| 1 | 2 |\n| 2 | 1 |", &[[1.0, 2.0], [2.0, 1.0]], ["0", "1"]);
    reads_labelled("| 10 | 20 |\n|--:|--:|\n| 4 | -1 |\n| 0.5 | 3 |", SAMPLE, ["10", "20"]);
    reads_labelled("|   | 1.0 | 2.0 |\n|--:|--:|--:|\n| 1 | 4 | -1 |\n| 2 | 0.5 | 3 |", SAMPLE, ["1", "2"]);
}

#[test]
fn a_scale_is_not_a_header() {
    refuses("A = 2×2\n10^3 ×\n 1 2\n 2 1", "not worked out");
    reads_noting("Scale: 1e-3\n4 -1\n0.5 3", SAMPLE, "Skipped");
}

#[test]
fn sparse_listings_are_refused() {
    for text in [
        "S =\n   (1,1)        4\n   (2,2)        3",
        "Compressed Column Sparse (rows = 2, cols = 2, nnz = 2 [50%])\n\n  (1, 1) -> 4\n  (2, 2) -> 3",
        "<COOrdinate sparse matrix of dtype 'int64'>\n  Coords\tValues\n  (0, 0)\t4\n  (1, 1)\t3",
    ] {
        refuses(text, "how a sparse matrix is listed");
    }
}
