//! What surrounds a pasted matrix: prompts, output marks, borders and constructors.

use crate::check::*;

#[test]
fn continuation_prompts() {
    for text in [
        ">>> B = np.array([[4, -1],\n...               [0.5, 3]])",
        ">>> B = np.array([\n...     [4, -1],\n...     [0.5, 3],\n... ])\n>>> ",
        "B = np.array([[4, -1],\r\n...               [0.5, 3]])",
        "    >>> B = [[4, -1],\n    ...      [0.5, 3]]",
        "In [1]: B = np.array([[4, -1],\n   ...:               [0.5, 3]])\n   ...: ",
        "In [12]: B = np.array([[4, -1],\n    ...:               [0.5, 3]])",
        "sage: B = matrix([[4, -1],\n....: [1/2, 3]])",
        "> m <- matrix(c(4, -1,\n+               0.5, 3),\n+             2, byrow = TRUE)",
        "> rbind(c(4, -1),\n+ c(0.5, 3))",
    ] {
        reads_plainly(text, SAMPLE);
    }
    assert_eq!(refuses(">>> B = [[4, -1],\n...      [0.5, x]]", "“x”"), (2, 16));
    for text in
        ["B = [[1, 2],\n     ... [3, 4]]", ">>> B\narray([[1, 2],\n...\n[3, 4]])", "[[1, 2],\n... [3, 4]]"]
    {
        refuses(text, "incomplete");
    }
}

#[test]
fn the_output_counts_and_not_the_command() {
    for text in [
        ">>> B = np.array([[8, -2],\n...               [1, 6]])\n>>> B / 2\narray([[ 4. , -1. ],\n       [ 0.5,  3. ]])",
        "In [1]: np.array([[8, -2],\n   ...:   [1, 6]]) / 2\nOut[1]: \narray([[ 4. , -1. ],\n       [ 0.5,  3. ]])",
        "> m <- rbind(c(8, -2),\n+ c(1, 6))\n> m / 2\n     [,1] [,2]\n[1,]  4.0   -1\n[2,]  0.5    3",
        "m <- rbind(c(8, -2), c(1, 6))\nm / 2\n#>      [,1] [,2]\n#> [1,]  4.0   -1\n#> [2,]  0.5    3",
        "cor(x)\n\n##      [,1] [,2]\n## [1,]  4.0   -1\n## [2,]  0.5    3\n",
    ] {
        reads_noting(text, SAMPLE, "Skipped");
    }
}

#[test]
fn output_marks() {
    for mark in ["#>", "##"] {
        let marked = |text: &str| text.lines().map(|line| format!("{mark} {line}\n")).collect::<String>();
        reads_plainly(&marked("     [,1] [,2]\n[1,]  4.0   -1\n[2,]  0.5    3"), SAMPLE);
        reads_plainly(&marked("array([[ 4. , -1. ],\n       [ 0.5,  3. ]])"), SAMPLE);
        reads_plainly(&marked("4 -1\n0.5 3"), SAMPLE);
        reads_labelled(
            marked("      a b  c\na b 4.0 -1\nc   0.5  3").replace("      a b", "    a b"),
            SAMPLE,
            ["a b", "c"],
        );
        reads_labelled(format!("``` r\n{}```", marked("    a  b\n1 4.0 -1\n2 0.5  3")), SAMPLE, ["a", "b"]);
        assert_eq!(refuses(&marked("4 1\n1 x"), "“x”"), (2, 6));
        refuses(&marked("  1 2\n2 5\n3 7 4"), "diagonal");
    }
    reads_noting("## Title\n4 -1\n0.5 3\n## 1 2\n## 3 4", SAMPLE, "Skipped");
    assert_eq!(refuses("4 1\n1 x\n## 1 2", "“x”"), (2, 3));
    assert_eq!(refuses("4 1\n1 x\n## 1 2\n## 3 4", "“x”"), (2, 3));
}

#[test]
fn drawn_borders() {
    for text in [
        "  ┌        ┐\n  │   4 -1 │\n  │ 0.5  3 │\n  └        ┘\n",
        "┌─────┬────┐\n│ 4   │ -1 │\n├─────┼────┤\n│ 0.5 │ 3  │\n└─────┴────┘",
        "╔═════╦════╗\n║ 4   ║ -1 ║\n║ 0.5 ║ 3  ║\n╚═════╩════╝",
        "╭────────╮\n│4     -1│\n│0.5    3│\n╰────────╯",
        "+-----+----+\n| 4   | -1 |\n| 0.5 | 3  |\n+-----+----+",
    ] {
        reads_plainly(text, SAMPLE);
    }
    for text in [
        "╒═══╤═════╤════╕\n│   │   a │  b │\n╞═══╪═════╪════╡\n│ a │   4 │ -1 │\n├───┼─────┼────┤\n│ b │ 0.5 │  3 │\n╘═══╧═════╧════╛",
        "┏━━━━━┳━━━━┓\n┃ a   ┃ b  ┃\n┡━━━━━╇━━━━┩\n│ 4   │ -1 │\n│ 0.5 │ 3  │\n└─────┴────┘",
        "shape: (2, 2)\n┌─────┬─────┐\n│ a   ┆ b   │\n│ --- ┆ --- │\n│ f64 ┆ f64 │\n╞═════╪═════╡\n│ 4.0 ┆ -1  │\n│ 0.5 ┆ 3   │\n└─────┴─────┘",
        "  a   b\n───────\n  4  -1\n0.5   3",
    ] {
        reads(text, SAMPLE);
    }
    reads_plainly("┌         ┐\n│ 100 200 │\n│ 200 100 │\n└         ┘", &[[100.0, 200.0], [200.0, 100.0]]);
}

#[test]
fn a_dot_is_zero() {
    let expected = &[[0.0, 0.0, 0.0], [0.0, 2.0, -1.0], [0.0, -1.0, 0.0]];
    for text in [
        "3 x 3 sparse Matrix of class \"dsCMatrix\"\n          \n[1,] .  .  .\n[2,] .  2 -1\n[3,] . -1  .",
        "3 x 3 sparse Matrix of class \"dgCMatrix\"\n  a  b  c\na .  .  .\nb .  2 -1\nc . -1  .",
        ". . .\n. 2 -1\n. -1 .",
        "· · ·; · 2 -1; · -1 ·",
        ".;.;.\n.;2;-1\n.;-1;.",
        "[[., ., .], [., 2, -1], [., -1, .]]",
    ] {
        reads_noting(text, expected, "Dots were read as zeros");
    }
    refuses("3 x 3 sparse Matrix of class \"dgCMatrix\"\n[1,] 1 . .\n[2,] . 1 .", "not the size");
    refuses(".", "stands alone");
}

#[test]
fn constructors_that_change_nothing() {
    for text in [
        "B: matrix(\n [4,-1],\n [1/2,3]\n);",
        "B : matrix([4,-1],[1/2,3])$",
        "matrix(QQ, [[4, -1], [1/2, 3]])",
        "Matrix(RDF, [[4, -1], [0.5, 3]], sparse=True)",
        "np.matrix(\"4 -1; 0.5 3\")",
        "np.mat('4,-1;.5,3', dtype=float)",
        "np.asmatrix('[4 -1; 0.5 3]')",
        "np.array([[4, -1], [0.5, 3]], np.float32)",
        "<tf.Tensor: shape=(2, 2), dtype=float32, numpy=\narray([[ 4. , -1. ],\n       [ 0.5,  3. ]], dtype=float32)>",
        "<tf.Variable 'w:0' shape=(2, 2) dtype=float32, numpy=array([[4., -1.], [0.5, 3.]], dtype=float32)>\n",
        "tf.Tensor(\n[[ 4.  -1. ]\n [ 0.5  3. ]], shape=(2, 2), dtype=float32)",
        "torch.FloatTensor([[4, -1], [0.5, 3]])",
        "scipy.sparse.csr_matrix([[4, -1], [0.5, 3]])",
        "sym([4 -1; 1/2 3])",
        "N[{{4, -1}, {1/2, 3}}]",
        "SparseArray[{{4, -1}, {1/2, 3}}]",
        "const m = new Matrix([[4, -1], [0.5, 3]]);",
        "sparse([4 -1; 0.5 3])",
        "vec![vec![4.0, -1.0], vec![0.5, 3.0]]",
        "matrix![4.0, -1.0; 0.5, 3.0]",
    ] {
        reads_plainly(text, SAMPLE);
    }
}

#[test]
fn constructors_that_may_change_something() {
    for text in [
        "matrix(GF(2), [[4, 1], [1, 3]])",
        "SparseArray[{{1, 1}->4, {2, 2}->3}]",
        "int32([4.05 1; 1 3])",
        "np.array([[4, 1/2], [1/2, 3]], dtype=np.int64)",
        "sparse([1 2], [1 2], [4 3])",
        "csr_matrix(([4, 3], [0, 1], [0, 1]))",
        "Symmetric([4 1; 2 3])",
        "pd.DataFrame([4, 1], [1, 3])",
        "matrix(QQ, 2, [4, 1, 1, 3])",
    ] {
        refuses(text, "not worked out");
    }
    refuses("1/2*[1 1; 1 -1]", "factor multiplied in");
    reads_plainly("np.array([[4., 1.00], [np.int64(1), 3]], dtype=int)", &[[4.0, 1.0], [1.0, 3.0]]);
    refuses("1/sqrt(2) * [1 1; 1 -1]", "factor multiplied in");
    reads("N(0, 1) samples\n4 -1\n0.5 3", SAMPLE);
}
