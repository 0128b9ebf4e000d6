//! Eigenvalues of real symmetric matrices, at once or one rotation at a time.

mod error;
mod float;
mod matrix;
mod read;

pub use error::{Error, ErrorCode, Place, Result};
pub use matrix::{MAX_ORDER, Matrix, Symmetric};
pub use read::{Parsed, ReadOptions, parse_matrix, parse_matrix_with};
