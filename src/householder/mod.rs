//! Householder's reduction: up to n − 2 reflections make a symmetric matrix tridiagonal.
//!
//! The reflection for a column leaves that column's own row alone. That is why it can be applied on
//! both sides without undoing its zeros, and also why it must stop one entry short of the diagonal.

mod reflector;

use crate::basis::Basis;
use crate::float::norm;
use crate::kernels::{add_multiple, dot, subtract_rank_two, symmetric_product};
use crate::matrix::Matrix;
use crate::step::{Step, Worked, Working};
use crate::tridiagonal::Tridiagonal;
use reflector::Reflector;

/// How many entries of a column the working shows.
const SHOWN_ENTRIES: usize = 6;

/// The matrix part of the reduction, shared by the stepped form and by `eigh`.
#[derive(Clone, Debug)]
pub struct Reduction {
    /// Only the upper triangle is kept up. A finished row holds its reflector's v right of the diagonal.
    upper: Matrix,
    /// One for each finished column; τ = 0 where the column was already in shape.
    reflectors: Vec<Reflector>,
    scratch: Vec<f64>,
}

impl Reduction {
    pub fn new(matrix: Matrix) -> Self {
        let n = matrix.rows();
        let mut reduction =
            Self { upper: matrix, reflectors: Vec::with_capacity(n), scratch: vec![0.0; 2 * n] };
        reduction.pass_columns_in_shape();
        reduction
    }

    /// The column that the next reflection will clear.
    pub fn next_column(&self) -> Option<usize> {
        Some(self.reflectors.len()).filter(|column| column + 1 < self.upper.rows())
    }

    fn below_diagonal(&self, column: usize) -> &[f64] {
        &self.upper.row(column)[column + 1..]
    }

    fn pass_columns_in_shape(&mut self) {
        while let Some(column) = self.next_column()
            && let [alpha, rest @ ..] = self.below_diagonal(column)
            && rest.iter().all(|&x| x == 0.0)
        {
            self.reflectors.push(Reflector { tau: 0.0, alpha: *alpha });
        }
    }

    /// A ← HAH on the trailing block, as A − vwᵀ − wvᵀ with p = τAv and w = p − (τ/2)(p·v)v.
    fn reflect(&mut self, column: usize) -> Reflector {
        let x = &mut self.upper.row_mut(column)[column + 1..];
        let reflector = Reflector::in_place_of(x);
        let (v, w) = self.scratch[..2 * x.len()].split_at_mut(x.len());
        v.copy_from_slice(x);

        symmetric_product(&self.upper, v, w);
        w.iter_mut().for_each(|p| *p *= reflector.tau);
        add_multiple(w, -0.5 * reflector.tau * dot(w, v), v);
        subtract_rank_two(&mut self.upper, v, w);

        self.reflectors.push(reflector);
        self.pass_columns_in_shape();
        reflector
    }

    pub fn finish(&mut self) {
        while let Some(column) = self.next_column() {
            self.reflect(column);
        }
    }

    /// Row `i` from just right of the diagonal, without the zeros that end a finished row.
    pub fn right_of_diagonal(&self, i: usize) -> &[f64] {
        self.reflectors.get(i).map_or(self.below_diagonal(i), |done| std::slice::from_ref(&done.alpha))
    }

    pub fn diagonal(&self, i: usize) -> f64 {
        self.upper[(i, i)]
    }

    /// The three central diagonals, which at the end are all there is.
    pub fn tridiagonal(&self) -> Tridiagonal {
        let n = self.upper.rows();
        let off = (0..n - 1).map(|i| self.right_of_diagonal(i)[0]).collect();
        Tridiagonal::new((0..n).map(|i| self.diagonal(i)).collect(), off)
    }

    /// The product of all the reflections. Taken last first, each touches only a trailing block.
    pub fn into_basis(self) -> Basis {
        let n = self.upper.rows();
        let mut vectors = Matrix::identity(n);
        for (column, reflector) in self.reflectors.iter().enumerate().rev().filter(|(_, h)| h.tau != 0.0) {
            let v = self.below_diagonal(column);
            for i in column + 1..n {
                let row = &mut vectors.row_mut(i)[column + 1..];
                add_multiple(row, -reflector.tau * dot(row, v), v);
            }
        }
        Basis::from_vectors(vectors)
    }
}

/// The reduction one reflection at a time, with V kept up to date.
#[derive(Clone, Debug)]
pub struct Householder {
    pub reduction: Reduction,
    pub basis: Basis,
}

impl Householder {
    pub fn new(matrix: Matrix) -> Self {
        Self { basis: Basis::identity(matrix.rows()), reduction: Reduction::new(matrix) }
    }
}

impl Iterator for Householder {
    type Item = Worked;

    fn next(&mut self) -> Option<Worked> {
        let column = self.reduction.next_column()?;
        let head: Vec<f64> =
            self.reduction.below_diagonal(column).iter().copied().take(SHOWN_ENTRIES).collect();
        let Reflector { tau, alpha } = self.reduction.reflect(column);
        let v = self.reduction.below_diagonal(column);
        self.basis.reflect(tau, v);

        let lead = head[0] - alpha;
        let working = Working::Reflection { head, alpha, lead, length: lead.abs() * norm(v) };
        Some(Worked { step: Step::Householder { column }, working })
    }
}
