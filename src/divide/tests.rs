//! Leaves far smaller than `eigh` uses, so that small matrices merge too.

use crate::eigh::by_division;
use crate::matrix::{Matrix, Symmetric};

/// For `tests/data/accuracy.test.mjs`, which writes the questions and judges the answers. A question is the
/// largest leaf, the order and the entries; an answer is the values and then each vector.
#[test]
#[ignore = "tests/data runs it, on matrices that are not in this repository"]
fn solves_the_matrices_in_a_file() {
    let file = std::env::var("EIGENSCOPE_EXCHANGE").unwrap();
    let bytes = std::fs::read(&file).unwrap();
    let mut numbers = bytes.as_chunks().0.iter().map(|&number| f64::from_ne_bytes(number));
    let mut answers = Vec::new();
    while let Some(largest_leaf) = numbers.next() {
        let n = numbers.next().unwrap() as usize;
        let m = Matrix::new(n, n, numbers.by_ref().take(n * n).collect()).unwrap();
        let spectrum = by_division(Symmetric::new(m).unwrap(), largest_leaf as usize).unwrap();
        answers.extend(spectrum.values.iter().chain(spectrum.vectors.data()).flat_map(|x| x.to_ne_bytes()));
    }
    std::fs::write(file, answers).unwrap();
}
