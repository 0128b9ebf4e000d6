//! The solver, through its public interface.
#![cfg(not(target_arch = "wasm32"))]

mod accuracy;
mod check;
mod examples;
mod families;
mod invariants;
mod known_values;
mod refusals;
mod seeking;
mod uses;
