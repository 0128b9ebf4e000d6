//! Rounding noise is taken as zero, and a small eigenvalue that was found accurately is not.

use eigenscope::{ErrorCode, Method, Pivot, Shift, Spectrum, Status, Symmetric, eigh, eigh_with, gallery};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::check::*;

fn by_every_route(m: &Symmetric) -> Vec<Spectrum> {
    let at_once = [Method::Qr, Method::Jacobi].map(|method| eigh_with(m.clone(), method).unwrap());
    let stepped =
        [qr(Shift::Wilkinson, true), qr(Shift::Wilkinson, false), jacobi(Pivot::Largest)].map(|options| {
            let mut run = start(m, options);
            run.by_ref().for_each(drop);
            assert_eq!(run.status(), Status::Converged);
            run.spectrum().unwrap()
        });
    at_once.into_iter().chain(stepped).collect()
}

/// How many eigenvalues a function is given as 0.
fn nullity(spectrum: &Spectrum) -> usize {
    let mut zeros = 0;
    let count = |x: f64| {
        zeros += usize::from(x == 0.0);
        0.0
    };
    spectrum.apply(count).unwrap();
    zeros
}

/// By elimination in whole numbers modulo a large prime, so with no rounding.
fn exact_nullity(m: &Symmetric) -> usize {
    const PRIME: i128 = (1 << 61) - 1;
    let n = m.order();
    let mut rows: Vec<Vec<i128>> =
        (0..n).map(|i| m.matrix().row(i).iter().map(|&x| x as i128).collect()).collect();
    for col in 0..n {
        let Some(at) = rows.iter().position(|row| row[col] != 0) else { continue };
        let pivot = rows.swap_remove(at);
        for row in &mut rows {
            *row = (0..n).map(|j| (row[j] * pivot[col] - pivot[j] * row[col]) % PRIME).collect();
        }
    }
    rows.len()
}

fn times(factor: f64, m: &Symmetric) -> Symmetric {
    mirrored(m.order(), |i, j| factor * m.matrix()[(i, j)])
}

/// Small whole entries, and singular more often than not.
fn whole() -> impl Strategy<Value = Symmetric> {
    (2..=8_usize, 0..5, vec(-3..=3_i32, 72)).prop_map(|(n, kind, r)| {
        let entry = |i: usize, j: usize| f64::from(r[8 * i + j]);
        let edge = |i: usize, j: usize| f64::from(i != j && entry(i.max(j), i.min(j)) > 0.0);
        let rank = 1 + r[71].unsigned_abs() as usize * (n - 2) / 3;
        mirrored(n, |i, j| match kind {
            // Products of low rank, semidefinite and indefinite.
            0 => (0..rank).map(|k| entry(k, i) * entry(k, j)).sum(),
            1 => (0..rank).map(|k| entry(k, i) * entry(8, k).signum() * entry(k, j)).sum(),
            // A graph's Laplacian and its adjacency matrix.
            2 if i == j => (0..n).map(|k| edge(i, k)).sum(),
            2 => -edge(i, j),
            3 => edge(i, j),
            // A bipartite graph. Its null vectors meet only zeros, so |v|ᵀ|M||v| bounds nothing.
            _ => f64::from((entry(8, i) > 0.0) != (entry(8, j) > 0.0)) * entry(i, j),
        })
    })
}

/// Row and column i are multiplied by 2 to the power `twos[i]`, which changes no digit.
fn graded(m: &Symmetric, twos: &[i32]) -> Symmetric {
    mirrored(m.order(), |i, j| m.matrix()[(i, j)] * 2_f64.powi(twos[i] + twos[j]))
}

/// Positive definite, with every eigenvalue between 0.1 and 1.9.
fn well_conditioned() -> impl Strategy<Value = Symmetric> {
    (2..=8_usize, vec(-0.9..0.9, 64))
        .prop_map(|(n, r)| mirrored(n, |i, j| if i == j { 1.0 } else { r[8 * i + j] / n as f64 }))
}

fn side_by_side(first: &Symmetric, second: &Symmetric) -> Symmetric {
    let n = first.order();
    mirrored(n + second.order(), |i, j| match (i < n, j < n) {
        (true, true) => first.matrix()[(i, j)],
        (false, false) => second.matrix()[(i - n, j - n)],
        _ => 0.0,
    })
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn exactly_the_true_zeros_are_found(m in whole(), size in prop::sample::select(&[1.0, 0.1, 1e6, 1e-290, 1e300])) {
        let expected = exact_nullity(&m);
        for spectrum in by_every_route(&times(size, &m)) {
            prop_assert_eq!(nullity(&spectrum), expected, "{:?}", spectrum.values());
            prop_assert_eq!(spectrum.condition_number().is_infinite(), expected > 0);
            prop_assert!(expected == 0 || spectrum.determinant() == 0.0);
        }
    }

    #[test]
    fn grading_hides_no_zero(m in whole(), twos in vec(-40..40, 8)) {
        for spectrum in by_every_route(&graded(&m, &twos)) {
            prop_assert!(nullity(&spectrum) >= exact_nullity(&m), "{:?}", spectrum.values());
        }
    }

    #[test]
    fn a_block_owes_nothing_to_the_size_of_another(a in whole(), b in whole(), twos in -200..200_i32) {
        for spectrum in by_every_route(&side_by_side(&a, &times(2_f64.powi(twos), &b))) {
            prop_assert_eq!(nullity(&spectrum), exact_nullity(&a) + exact_nullity(&b), "{:?}", spectrum.values());
        }
    }

    #[test]
    fn jacobi_keeps_the_determinant_of_a_graded_matrix(m in well_conditioned(), twos in vec(-50..50, 8)) {
        let expected = eigh(m.clone())?.determinant() * 4_f64.powi(twos[..m.order()].iter().sum());
        let determinant = eigh_with(graded(&m, &twos), Method::Jacobi)?.determinant();
        assert_near(&[determinant / expected], &[1.0], 1e-13);
    }

    #[test]
    fn qr_keeps_a_graded_spectrum_only_where_it_is_right(m in well_conditioned(), twos in vec(-30..30, 8)) {
        let m = graded(&m, &twos);
        let (spectrum, truth) = (eigh(m.clone())?, eigh_with(m, Method::Jacobi)?);
        let errors: Vec<f64> = spectrum.values().iter().zip(truth.values()).map(|(x, y)| x / y - 1.0).collect();
        prop_assert!(largest(&errors) > 1e-6 || nullity(&spectrum) == 0, "{:?}", errors);
        prop_assert!(largest(&errors) < 0.25 || nullity(&spectrum) > 0, "{:?}", errors);
    }
}

#[test]
fn a_singular_matrix_has_no_negative_power_or_logarithm() {
    for spectrum in by_every_route(&mirrored(2, |_, _| 1.0)) {
        for result in [spectrum.power(-1.0), spectrum.power(-0.5), spectrum.apply(f64::ln)] {
            let error = result.unwrap_err();
            assert_eq!(error.code(), ErrorCode::Domain);
            assert!(error.to_string().contains("stable inverse"), "{error}");
        }
        assert_near(spectrum.inverse(None).unwrap().data(), &[0.25; 4], 2.0 * EPS);
    }
}

#[test]
fn its_roots_have_full_precision() {
    for spectrum in by_every_route(&mirrored(2, |_, _| 1.0)) {
        assert_near(spectrum.power(0.1).unwrap().data(), &[0.5358867312681466; 4], 2.0 * EPS);
        assert_near(spectrum.power(0.5).unwrap().data(), &[0.5_f64.sqrt(); 4], 2.0 * EPS);
    }
    let triangle = mirrored(3, |i, j| if i == j { 2.0 } else { -1.0 });
    let root = times(1.0 / 3_f64.sqrt(), &triangle);
    for spectrum in by_every_route(&triangle) {
        assert_near(spectrum.apply(f64::sqrt).unwrap().data(), root.matrix().data(), 8.0 * EPS);
        assert_near(spectrum.power(0.5).unwrap().data(), root.matrix().data(), 8.0 * EPS);
    }
}

#[test]
fn the_values_stay_as_computed() {
    let spectrum = eigh(mirrored(3, |i, j| if i == j { 2e6 } else { -1e6 })).unwrap();
    assert_ne!(spectrum.values()[0], 0.0);
    assert_eq!(spectrum.determinant(), 0.0);
}

#[test]
fn small_eigenvalues_that_are_right_are_kept() {
    let cases = [
        (diagonal(&[1.0, 3.0, 1e-30]), 3e-30, 1e-15),
        (symmetric([[1.0, 1e-20], [1e-20, 1e-30]]), 1e-30 - 1e-40, 1e-9),
        (gallery("hilbert", Some(10), None).unwrap(), 2.164179226431492e-53, 1e-3),
    ];
    for (m, determinant, tolerance) in cases {
        for spectrum in by_every_route(&m) {
            assert_near(&[spectrum.determinant() / determinant], &[1.0], tolerance);
        }
    }
    let indefinite = eigh_with(symmetric([[0.0, 1e-10], [1e-10, 1.0]]), Method::Jacobi).unwrap();
    assert_near(&[indefinite.determinant()], &[-1e-20], 1e-35);
}

#[test]
fn the_graded_example_is_singular_only_to_qr() {
    let m = symmetric([[1.0, 1e9, 1e19], [1e9, 1e20, 1e29], [1e19, 1e29, 1e40]]);
    assert_near(&[eigh_with(m.clone(), Method::Jacobi).unwrap().determinant() / 9.72e59], &[1.0], 1e-14);
    assert_eq!(eigh(m).unwrap().determinant(), 0.0);
}

#[test]
fn a_zero_does_not_hide_among_inaccurate_neighbours() {
    let edges = [(4, 0), (5, 0), (3, 2), (4, 2), (4, 3), (6, 5)];
    let degrees = [2.0, 0.0, 2.0, 2.0, 3.0, 2.0, 1.0];
    let laplacian = mirrored(7, |i, j| if i == j { degrees[i] } else { -f64::from(edges.contains(&(i, j))) });
    for spectrum in by_every_route(&graded(&laplacian, &[35, 0, 37, 0, 10, 1, -1])) {
        assert!(nullity(&spectrum) >= 2, "{:?}", spectrum.values());
    }
}

#[test]
fn large_matrices_have_their_nullity() {
    let ring = mirrored(150, |i, j| match i - j {
        0 => 2.0,
        1 | 149 => -1.0,
        _ => 0.0,
    });
    assert_eq!(nullity(&eigh(ring).unwrap()), 1);
    assert_eq!(nullity(&eigh(mirrored(150, |i, j| ((i + 1) * (j + 1)) as f64)).unwrap()), 149);
    assert_eq!(nullity(&eigh(side_by_side(&random(80, 1), &times(1e-30, &random(80, 2)))).unwrap()), 0);
}

#[test]
fn a_root_overlooks_a_negative_eigenvalue_of_the_size_of_rounding() {
    let spectrum = eigh(diagonal(&[4.0, -1e-17])).unwrap();
    assert_eq!(spectrum.power(0.5).unwrap().data(), [2.0, 0.0, 0.0, 0.0]);
    assert_eq!(spectrum.determinant(), -4e-17);
}
