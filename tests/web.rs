//! The JavaScript boundary, in a browser.
#![cfg(target_arch = "wasm32")]

use eigenscope::wasm::{Decomposition, Run, eigh, eigvalsh, gallery, parse_matrix};
use js_sys::{Float64Array, JSON, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_browser);

const NONE: JsValue = JsValue::UNDEFINED;

fn json(text: &str) -> JsValue {
    JSON::parse(text).unwrap()
}

fn get(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap()
}

fn entries(matrix: &JsValue) -> Vec<f64> {
    get(matrix, "data").unchecked_into::<Float64Array>().to_vec()
}

fn swap(options: &str) -> Result<Run, JsValue> {
    Run::new(2, 2, vec![0.0, 1.0, 1.0, 0.0], &json(options))
}

fn code<T>(result: Result<T, JsValue>) -> String {
    let error = result.err().expect("it should have been refused");
    assert!(error.is_instance_of::<js_sys::Error>());
    get(&error, "code").as_string().unwrap()
}

#[wasm_bindgen_test]
fn steps_are_plain_objects() {
    let mut run = swap("{}").unwrap();
    let steps = [(); 4].map(|()| String::from(JSON::stringify(&run.step(&NONE).unwrap()).unwrap()));
    let half = 1.0 / 2_f64.sqrt();
    assert_eq!(steps[0], r#"{"kind":"shift","shift":-1,"lo":0,"hi":1}"#);
    assert_eq!(steps[1], format!(r#"{{"kind":"givens","k":0,"cos":{half},"sin":-{half},"side":"both"}}"#));
    assert_eq!(steps[2], r#"{"kind":"sweep","shift":-1,"lo":0,"hi":1}"#);
    assert_eq!(steps[3], r#"{"kind":"deflate","index":0}"#);
    assert!(run.step(&NONE).unwrap().is_undefined());
    assert_eq!(run.status(), "converged");
}

#[wasm_bindgen_test]
fn run_for_returns_from_a_run_that_never_ends() {
    let options = json(r#"{"shift":"none"}"#);
    Reflect::set(&options, &"maxSweeps".into(), &f64::INFINITY.into()).unwrap();
    let mut run = Run::new(2, 2, vec![0.0, 1.0, 1.0, 0.0], &options).unwrap();
    run.run_for(&5.into()).unwrap();
    assert!(run.index() > 0.0);
    assert_eq!(run.status(), "running");
}

#[wasm_bindgen_test]
fn seeking_and_choosing() {
    let mut run = swap(r#"{"shift":"none","implicit":false,"maxSweeps":3}"#).unwrap();
    run.seek(&f64::INFINITY.into(), f64::INFINITY).unwrap();
    assert_eq!((run.index(), run.status()), (12.0, "limit".into()));
    run.seek(&0.into(), f64::INFINITY).unwrap();
    run.step(&json(r#"{"shift":1}"#)).unwrap();
    assert_eq!(entries(&run.matrix()), [-1.0, 1.0, 1.0, -1.0]);
}

#[wasm_bindgen_test]
fn both_methods_solve_rossers_matrix() {
    let rosser = entries(&gallery("rosser", &NONE, &NONE).unwrap());
    for options in [NONE, json(r#"{"method":"jacobi"}"#)] {
        let packed = eigh(8, 8, rosser.clone(), &options).unwrap();
        assert!((packed[7] - 10.0 * 10405_f64.sqrt()).abs() < 2e-12);
        assert_eq!(packed[72..], [1.0], "the second eigenvalue is zero, to working precision");
        let decomposition = Decomposition::new(packed[..8].to_vec(), packed[8..72].to_vec()).unwrap();
        let rebuilt = entries(&decomposition.power(&1.into()).unwrap());
        assert!(rebuilt.iter().zip(&rosser).all(|(a, b)| (a - b).abs() < 4e-12));
    }
}

#[wasm_bindgen_test]
fn bad_input_throws_its_code_and_leaves_the_module_usable() {
    assert_eq!(code(eigvalsh(1, 2, vec![1.0, 2.0])), "not-square");
    assert_eq!(code(eigvalsh(2, 2, vec![1.0, 2.0, 3.0, 4.0])), "not-symmetric");
    assert_eq!(code(eigvalsh(1, 1, vec![f64::NAN])), "not-finite");
    assert_eq!(code(eigvalsh(0, 0, vec![])), "empty");
    assert_eq!(code(gallery("random", &2049.into(), &NONE)), "too-large");
    assert_eq!(code(parse_matrix(b"1 2; 2 ?", &NONE)), "parse");
    for options in
        [r#"{"shfit":"none"}"#, r#"{"shift":"big"}"#, r#"{"implicit":1}"#, r#"{"maxSweeps":-1}"#, "7"]
    {
        assert_eq!(code(swap(options)), "bad-option");
    }
    let mut run = swap(r#"{"method":"jacobi"}"#).unwrap();
    for choice in [r#"{"pivot":[0]}"#, r#"{"pivot":[0,0.5]}"#, r#"{"pivot":[0,1],"shift":1}"#] {
        assert_eq!(code(run.step(&json(choice))), "bad-option");
    }
    assert_eq!(get(&run.step(&NONE).unwrap(), "kind"), "jacobi");
}
