//! The matrix reader, through its public interface.
#![cfg(not(target_arch = "wasm32"))]

mod check;
mod code;
mod expressions;
mod files;
mod latex;
mod lookalikes;
mod market;
mod printed;
mod properties;
mod sessions;
mod spreadsheets;
mod typed;
