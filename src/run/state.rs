//! Everything that a step changes. A copy of it is a checkpoint.

use super::solver::Solver;
use super::{Choice, Status};
use crate::jacobi::rotations_per_sweep;
use crate::matrix::Matrix;
use crate::options::Options;
use crate::step::{Side, Step, Worked};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Counts {
    pub steps: u64,
    /// Finished QR sweeps.
    pub sweeps: u64,
    /// An explicit sweep's rotations count once, though each is applied on two steps.
    pub rotations: u64,
    pub reflections: u64,
    pub operations: u64,
}

#[derive(Clone, Debug)]
pub struct State {
    pub solver: Solver,
    pub counts: Counts,
    pub last: Option<Worked>,
    /// A shift chosen for the next sweep to begin.
    pub chosen_shift: Option<f64>,
}

impl State {
    pub fn new(matrix: Matrix, options: Options) -> Self {
        Self {
            solver: Solver::new(matrix, options),
            counts: Counts::default(),
            last: None,
            chosen_shift: None,
        }
    }

    /// Sweeps so far. Jacobi's are counted in rotations, so they have a fractional part.
    pub fn sweeps(&self) -> f64 {
        match self.solver {
            Solver::Jacobi(_) => {
                self.counts.rotations as f64 / rotations_per_sweep(self.solver.order()) as f64
            }
            _ => self.counts.sweeps as f64,
        }
    }

    pub fn status(&self, options: &Options) -> Status {
        let (converged, may_stop) = match &self.solver {
            Solver::Jacobi(jacobi) => (jacobi.next_pivot().is_none(), true),
            Solver::Householder(_) => (false, false),
            Solver::Qr(qr) => (qr.is_converged(), qr.is_between_sweeps()),
        };
        if converged {
            Status::Converged
        } else if may_stop && options.max_sweeps.is_some_and(|limit| self.sweeps() >= limit as f64) {
            Status::Limit
        } else {
            Status::Running
        }
    }

    /// Takes one step. The choice has been checked, and its shift is at the working scale.
    pub fn advance(&mut self, choice: Option<Choice>, options: &Options) -> Option<Step> {
        if let Some(Choice::Shift(shift)) = choice {
            self.chosen_shift = Some(shift);
        }
        let worked = match (&mut self.solver, choice) {
            (Solver::Jacobi(jacobi), Some(Choice::Pivot(k, l))) => jacobi.rotate(k, l),
            (Solver::Jacobi(jacobi), _) => jacobi.next()?,
            (Solver::Householder(householder), _) => householder.next()?,
            (Solver::Qr(qr), _) => qr.step(&mut self.chosen_shift)?,
        };
        self.solver.begin_qr_if_tridiagonal(*options);
        let step = worked.step;
        self.count(step);
        self.last = Some(worked);
        Some(step)
    }

    fn count(&mut self, step: Step) {
        let counts = &mut self.counts;
        counts.steps += 1;
        counts.operations += step.cost(self.solver.order());
        match step {
            Step::Jacobi { .. } | Step::Givens { side: Side::Left | Side::Both, .. } => counts.rotations += 1,
            Step::Householder { .. } => counts.reflections += 1,
            Step::Sweep { .. } => counts.sweeps += 1,
            _ => {}
        }
    }
}
