//! Residual and orthogonality at or below 10, by every route that promises to converge.

use eigenscope::{Method, Pivot, Shift, Status, Symmetric, eigh, eigh_with, eigvalsh};
use proptest::prelude::*;

use crate::check::*;
use crate::families;

fn assert_solved(m: &Symmetric) {
    assert_accurate(m, &eigh(m.clone()).unwrap(), "eigh");
    let spectrum = eigh_with(m.clone(), Method::Qr).unwrap();
    assert_accurate(m, &spectrum, "eigh by QR");
    assert_eq!(eigvalsh(m.clone()).unwrap(), spectrum.values());
    assert_accurate(m, &eigh_with(m.clone(), Method::Jacobi).unwrap(), "eigh by Jacobi");

    for options in [qr(Shift::Wilkinson, true), qr(Shift::Wilkinson, false), jacobi(Pivot::Largest)] {
        let mut run = start(m, options.max_sweeps(Some(30 * m.order() as u64)));
        run.seek(u64::MAX);
        assert_eq!(run.status(), Status::Converged, "{options:?}");
        assert_accurate(m, &run.spectrum().unwrap(), &format!("{options:?}"));
    }
}

macro_rules! solves {
    ($($name:ident: $family:expr;)*) => {
        proptest! {
            #![proptest_config(seeded(300))]
            $(#[test] fn $name(m in $family) { assert_solved(&m) })*
        }
    };
}

solves! {
    dense: families::dense();
    zero_identity_and_diagonal: families::trivial();
    zero_diagonal: families::zero_diagonal();
    repeated_and_clustered: families::clustered();
    rank_one: families::rank_one();
    graded_both_ways: families::graded();
    glued_wilkinson: families::glued_wilkinson();
    huge_and_tiny: families::scaled_by(&[1e300, 1e-300, 5e306, 1e154, 1e-154, 1e-30]);
    subnormal: families::scaled_by(&[1e-308, 1e-312, 1e-322]);
    partly_subnormal: families::partly_subnormal();
    entries_far_apart: families::far_apart();
}

#[test]
fn orders_that_span_several_kernel_blocks() {
    for order in [31, 64, 87, 88, 97, 130] {
        assert_solved(&random(order, 5));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    /// From order 88 QR puts off its cosines, and the hard families have some that all but vanish.
    #[test]
    fn hard_blocks_in_a_large_matrix(m in families::chained(100)) {
        assert_accurate(&m, &eigh_with(m.clone(), Method::Qr).unwrap(), "eigh by QR");
    }
}

#[test]
fn a_bulge_that_would_underflow_does_not_stall_the_sweep() {
    assert_solved(&tridiagonal(&[0.0; 4], &[1e-200, 1e-200, 1.0]));
}

#[test]
fn jacobi_finds_the_graded_values_in_all_six_orderings() {
    let graded = example("graded");
    for order in [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]] {
        let m = mirrored(3, |i, j| graded.matrix()[(order[i], order[j])]);
        let mut stepped = start(&m, jacobi(Pivot::Largest));
        stepped.seek(u64::MAX);
        for spectrum in [eigh_with(m, Method::Jacobi), stepped.spectrum()] {
            let exact = [54.0 / 55.0, 9.9e19, 1e40];
            let relative: Vec<f64> =
                spectrum.unwrap().values().iter().zip(exact).map(|(a, b)| a / b).collect();
            assert_near(&relative, &[1.0; 3], 1e-14);
        }
    }
}

#[test]
fn scaling_spares_the_small_entries_of_a_huge_matrix() {
    assert_eq!(eigvalsh(diagonal(&[1.5e308, 1e-290, -3.0])).unwrap(), [-3.0, 1e-290, 1.5e308]);
}
