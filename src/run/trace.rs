//! The record behind the convergence plot and the scrubber's marks.
//!
//! Samples grow sparser as the run goes on, [`SAMPLES_PER_DOUBLING`] for each doubling of its length.
//! So the plot up to any step is equally fine, and even 2⁶⁴ steps leave under 3 MB.

use super::solver::{Look, Solver};
use super::state::State;
use crate::float::norm;
use crate::step::Step;
use crate::tridiagonal::Tridiagonal;

const SAMPLES_PER_DOUBLING: u64 = 128;
/// A larger matrix has this many of its off-diagonal entries followed, evenly spaced.
const MOST_ENTRIES: usize = 40;

#[derive(Clone, Debug)]
pub struct Sample {
    /// Sweeps for QR, rotations for Jacobi.
    tick: u64,
    pub index: u64,
    pub sweeps: f64,
    pub operations: u64,
    /// The Frobenius norm of everything off the diagonal.
    pub off_norm: f64,
    /// The size of each followed entry. Empty until the matrix is tridiagonal.
    pub entries: Vec<f64>,
}

#[derive(Clone, Debug)]
pub struct Trace {
    /// The columns of the subdiagonal entries that are followed.
    pub followed: Vec<usize>,
    /// The index at which the sweeps begin, and the matrix they begin on.
    pub qr_start: Option<(u64, Tridiagonal)>,
    /// The index just after each deflation.
    pub deflations: Vec<u64>,
    samples: Vec<Sample>,
    /// A Jacobi sample costs O(n²), so taking one every O(n) rotations keeps a step O(n).
    least_stride: u64,
}

impl Trace {
    pub fn new(state: &State) -> Self {
        let entries = state.solver.order() - 1;
        let count = entries.min(MOST_ENTRIES);
        let is_jacobi = matches!(state.solver, Solver::Jacobi(_));
        let mut trace = Self {
            followed: (1..=count).map(|i| i * entries / count - 1).collect(),
            qr_start: None,
            deflations: Vec::new(),
            samples: Vec::new(),
            least_stride: if is_jacobi { (entries as u64 / 8).next_power_of_two() } else { 1 },
        };
        trace.push(state);
        trace
    }

    /// Takes note of a step beyond the frontier.
    pub fn extend(&mut self, step: Step, state: &State) {
        match step {
            Step::Deflate { .. } => self.deflations.push(state.counts.steps),
            Step::Householder { .. } if state.solver.qr().is_some() => self.push(state),
            Step::Jacobi { .. } | Step::Sweep { .. }
                if tick(state).is_multiple_of(self.stride(tick(state))) =>
            {
                self.push(state);
            }
            _ => {}
        }
    }

    fn push(&mut self, state: &State) {
        if let (None, Some(qr)) = (&self.qr_start, state.solver.qr()) {
            self.qr_start = Some((state.counts.steps, qr.tridiagonal().clone()));
        }
        self.samples.push(self.measure(state));
    }

    /// Forgets what followed `index`.
    pub fn truncate(&mut self, index: u64) {
        self.samples.truncate(self.samples.partition_point(|sample| sample.index <= index));
        self.deflations.truncate(self.deflations.partition_point(|&at| at <= index));
        self.qr_start.take_if(|(start, _)| *start > index);
    }

    /// Evenly spaced samples, at most twice [`SAMPLES_PER_DOUBLING`] of them, up to step `index`.
    pub fn up_to(&self, index: u64) -> impl Iterator<Item = &Sample> {
        let past = &self.samples[..self.samples.partition_point(|sample| sample.index <= index)];
        let stride = self.stride(past.last().map_or(0, |sample| sample.tick));
        past.iter().filter(move |sample| sample.tick.is_multiple_of(stride))
    }

    pub fn measure(&self, state: &State) -> Sample {
        let mut parts = Vec::new();
        state.solver.visit(Look::Similar, &mut |strip| {
            parts.push(norm(&strip.entries[usize::from(strip.col == strip.row)..]));
        });
        let sizes = |t: &Tridiagonal| self.followed.iter().map(|&i| t.off[i].abs()).collect();
        Sample {
            tick: tick(state),
            index: state.counts.steps,
            sweeps: state.sweeps(),
            operations: state.counts.operations,
            off_norm: std::f64::consts::SQRT_2 * norm(&parts),
            entries: state.solver.qr().map_or(Vec::new(), |qr| sizes(qr.tridiagonal())),
        }
    }

    fn stride(&self, tick: u64) -> u64 {
        (tick / (2 * SAMPLES_PER_DOUBLING) + 1).next_power_of_two().max(self.least_stride)
    }
}

fn tick(state: &State) -> u64 {
    match state.solver {
        Solver::Jacobi(_) => state.counts.rotations,
        _ => state.counts.sweeps,
    }
}
