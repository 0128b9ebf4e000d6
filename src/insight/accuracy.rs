//! Measuring a run's estimates against the matrix it was given.

use std::ops::Range;

use crate::basis::Basis;
use crate::float::Scale;
use crate::kernels::dot;
use crate::stepper::Stepper;

impl dyn Stepper + '_ {
    /// Residual ‖MV − VΛ‖₁ / (n eps ‖M‖₁) and orthogonality ‖VᵀV − I‖₁ / (n eps), over some columns.
    /// A 1-norm is a maximum over columns, so this O(n³) check can be done a few at a time.
    pub fn accuracy(&self, basis: &Basis, columns: Range<usize>) -> [f64; 2] {
        let (m, n) = (&self.problem().matrix, self.problem().order());
        let (values, vectors) = (self.diagonal(0), basis.vectors());
        let scale = Scale::to_unit(self.problem().largest_entry);
        let column_sum = |entry: &dyn Fn(usize) -> f64| (0..n).map(|i| entry(i).abs()).sum::<f64>();

        let (mut residual, mut orthogonality) = (0.0_f64, 0.0_f64);
        for (j, value) in values.iter().enumerate().take(columns.end).skip(columns.start) {
            let v = vectors.row(j);
            residual = residual.max(column_sum(&|i| scale.apply(dot(m.row(i), v) - value * v[i])));
            orthogonality = orthogonality.max(column_sum(&|i| dot(vectors.row(i), v) - f64::from(i == j)));
        }
        let row_sum = |j| m.row(j).iter().map(|&x| scale.apply(x).abs()).sum();
        let norm = (0..n).map(row_sum).fold(f64::MIN_POSITIVE, f64::max);
        [residual / norm, orthogonality].map(|error| error / (n as f64 * f64::EPSILON))
    }
}

#[cfg(test)]
mod tests {
    use crate::basis::Basis;
    use crate::{Options, Run, Symmetric, steps};

    fn accuracy(run: &Run) -> [f64; 2] {
        run.method().accuracy(&Basis::from_vectors(run.basis().transposed()), 0..2)
    }

    #[test]
    fn before_any_step_the_residual_is_the_off_diagonal_share() {
        let m = Symmetric::from_rows(&[[3e200, 1e200], [1e200, 0.0]]).unwrap();
        let mut run = steps(m, Options::default()).unwrap();
        let [residual, orthogonality] = accuracy(&run);
        assert!((residual * 2.0 * f64::EPSILON - 0.25).abs() < 1e-15);
        assert_eq!(orthogonality, 0.0);
        run.seek(u64::MAX);
        assert!(accuracy(&run)[0] < 2.0);
    }
}
