//! The solver, through its public interface.
#![cfg(not(target_arch = "wasm32"))]

mod accuracy;
mod check;
mod divide;
mod examples;
mod families;
mod invariants;
mod iterations;
mod known_values;
mod plain_qr;
mod refusals;
mod seeking;
mod singular;
mod uses;
