//! Doubles to and from decimal digits, by the JavaScript engine. It rounds as Rust does, and Rust's
//! own routines with their tables would add 23 kB to the script, even compressed.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// The double nearest to a well-formed decimal number.
    #[wasm_bindgen(js_name = parseFloat)]
    pub fn nearest(text: &str) -> f64;

    /// The fewest digits that identify a finite `x`, as `{x}` gives them from 1e-6 up to 1e21.
    #[wasm_bindgen(js_name = String)]
    pub fn positional(x: f64) -> String;

    #[wasm_bindgen(js_namespace = ["Number", "prototype", "toExponential"], js_name = call)]
    fn to_exponential(x: f64) -> String;
}

/// As `{x:e}` gives it.
pub fn scientific(x: f64) -> String {
    if x.is_infinite() {
        return if x < 0.0 { "-inf" } else { "inf" }.into();
    }
    to_exponential(x).bytes().filter(|&byte| byte != b'+').map(char::from).collect()
}
