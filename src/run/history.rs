//! What it takes to return to any step: the choices made, and a bounded number of checkpoints.
//!
//! The solvers are deterministic, so replaying from a checkpoint restores a state bit for bit.

use super::Choice;
use super::state::State;

const CHECKPOINT_BYTES: usize = 24 << 20;
const MOST_CHECKPOINTS: usize = 256;

#[derive(Clone, Debug)]
pub struct History {
    /// Each with the index it was made at, in order.
    choices: Vec<(u64, Choice)>,
    checkpoints: Vec<State>,
    capacity: usize,
    /// Operations between checkpoints. Going by work, not steps, keeps every replay equally short.
    interval: u64,
    /// The furthest index reached.
    frontier: u64,
}

impl History {
    pub fn new(order: usize) -> Self {
        // The matrix, V and a few vectors.
        let state_bytes = 8 * order * (2 * order + 12);
        Self {
            choices: Vec::new(),
            checkpoints: Vec::new(),
            capacity: (CHECKPOINT_BYTES / state_bytes).min(MOST_CHECKPOINTS),
            interval: (512 * (order * order) as u64).max(100_000),
            frontier: 0,
        }
    }

    pub fn frontier(&self) -> u64 {
        self.frontier
    }

    pub fn choices(&self) -> &[(u64, Choice)] {
        &self.choices
    }

    pub fn choice_at(&self, index: u64) -> Option<Choice> {
        let at = self.choices.binary_search_by_key(&index, |&(made_at, _)| made_at).ok()?;
        Some(self.choices[at].1)
    }

    /// Forgets what followed `index`, since a new choice leads elsewhere.
    pub fn branch(&mut self, index: u64, choice: Choice) {
        self.choices.truncate(self.choices.partition_point(|&(made_at, _)| made_at < index));
        self.choices.push((index, choice));
        self.checkpoints.truncate(self.checkpoints.partition_point(|state| state.counts.steps <= index));
        self.frontier = index;
    }

    /// Takes note of a state beyond the frontier.
    pub fn extend(&mut self, state: &State) {
        self.frontier = state.counts.steps;
        let previous = self.checkpoints.last().map_or(0, |last| last.counts.operations);
        if state.counts.operations - previous < self.interval {
            return;
        }
        if self.checkpoints.len() < self.capacity {
            self.checkpoints.push(state.clone());
        } else {
            self.thin();
        }
    }

    /// Drops every other checkpoint and doubles the interval.
    fn thin(&mut self) {
        let mut keep = true;
        self.checkpoints.retain(|_| {
            keep = !keep;
            keep
        });
        self.interval = self.interval.saturating_mul(2);
    }

    /// The latest checkpoint at or before `index`.
    pub fn checkpoint_for(&self, index: u64) -> Option<&State> {
        self.checkpoints[..self.checkpoints.partition_point(|state| state.counts.steps <= index)].last()
    }
}
