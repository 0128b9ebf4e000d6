//! Measuring a run's estimates against the matrix it was given.

use std::ops::Range;

use crate::float::Scale;
use crate::kernels::dot;
use crate::run::Run;

impl Run {
    /// Residual ‖MV − VΛ‖₁ / (n eps ‖M‖₁) and orthogonality ‖VᵀV − I‖₁ / (n eps), over some columns.
    /// A 1-norm is a maximum over columns, so this O(n³) check can be done a few at a time.
    pub(crate) fn accuracy(&self, columns: Range<usize>) -> [f64; 2] {
        let (m, n) = (&self.input, self.order());
        let (values, basis) = (self.state.solver.diagonal(), self.state.solver.similar_basis());
        let vectors = basis.vectors();
        let scale = Scale::to_unit(self.largest_entry);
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
    use crate::{Options, Symmetric, steps};

    #[test]
    fn before_any_step_the_residual_is_the_off_diagonal_share() {
        let m = Symmetric::from_rows(&[[3e200, 1e200], [1e200, 0.0]]).unwrap();
        let mut run = steps(m, Options::default()).unwrap();
        let [residual, orthogonality] = run.accuracy(0..2);
        assert!((residual * 2.0 * f64::EPSILON - 0.25).abs() < 1e-15);
        assert_eq!(orthogonality, 0.0);
        run.seek(u64::MAX);
        assert!(run.accuracy(0..2)[0] < 2.0);
    }
}
