//! Each example is the matrix it claims to be.

use std::f64::consts::PI;

use eigenscope::eigvalsh;

use crate::check::*;

fn values(name: &str) -> Vec<f64> {
    eigvalsh(example(name)).unwrap()
}

#[test]
fn closed_forms() {
    let chain =
        |angle: fn(f64) -> f64| (1..=6).map(|k| 2.0 - 2.0 * angle(k.into()).cos()).collect::<Vec<_>>();
    assert_near(&values("second-difference"), &chain(|k| k * PI / 7.0), 1e-14);
    assert_near(&values("springs"), &chain(|k| (2.0 * k - 1.0) * PI / 13.0), 1e-14);
    assert_near(&values("swap"), &[-1.0, 1.0], 1e-15);
    assert_near(&values("repeated"), &[1.0, 1.0, 1.0, 1.0, 6.0], 1e-14);
    let root = 7_f64.sqrt();
    assert_near(&values("laplacian"), &[0.0, 3.0 - root, 4.0, 4.0, 4.0, 4.0, 4.0, 3.0 + root], 1e-14);
}

#[test]
fn published_values() {
    assert_near(&values("wilkinson")[19..], &[10.746194182903322, 10.746194182903393], 2e-14);
    assert_near(&values("covariance"), &[0.02383509, 0.0782095, 0.24267075, 4.22824171], 1e-7);
}

#[test]
fn random_entries_have_mean_0_and_variance_1() {
    let m = random(200, 9);
    let moment = |power| m.matrix().data().iter().map(|x| x.powi(power)).sum::<f64>() / 40_000.0;
    assert_near(&[moment(1), moment(2)], &[0.0, 1.0], 0.03);
    assert_ne!(random(3, 1), random(3, 2));
}
