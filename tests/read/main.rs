//! The matrix reader, through its public interface.
#![cfg(not(target_arch = "wasm32"))]

mod check;
mod code;
mod files;
mod latex;
mod market;
mod printed;
mod properties;
mod spreadsheets;
mod typed;
