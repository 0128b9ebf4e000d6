//! The public runs: each is a `Runner` of one method, with a face in that method's own terms.

pub mod symmetric;
