//! What holds at every step.

use eigenscope::{Choice, Matrix, Pivot, Shift, Side, Step, Symmetric, eigvalsh};
use proptest::prelude::*;

use crate::check::*;

fn small_random() -> impl Strategy<Value = Symmetric> {
    (2..10_usize, any::<u32>()).prop_map(|(order, seed)| random(order, seed))
}

fn rounding(m: &Symmetric) -> f64 {
    20.0 * m.order() as f64 * EPS * largest(m.matrix().data())
}

fn off_diagonal(m: &Matrix) -> impl Iterator<Item = (usize, usize)> + use<> {
    let n = m.rows();
    (0..n).flat_map(move |k| (k + 1..n).map(move |l| (k, l)))
}

fn off_squares(m: &Matrix) -> f64 {
    off_diagonal(m).map(|(k, l)| m[(k, l)].powi(2) + m[(l, k)].powi(2)).sum()
}

fn rotation(n: usize, k: usize, l: usize, cos: f64, sin: f64) -> Matrix {
    let mut g = matrix(n, n, |i, j| f64::from(i == j));
    (g[(k, k)], g[(k, l)], g[(l, k)], g[(l, l)]) = (cos, sin, -sin, cos);
    g
}

/// The nonzero entries outside the three central diagonals.
fn outside_band(m: &Matrix) -> Vec<(usize, usize)> {
    off_diagonal(m)
        .flat_map(|(k, l)| [(k, l), (l, k)])
        .filter(|&(i, j)| i.abs_diff(j) > 1 && m[(i, j)] != 0.0)
        .collect()
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_matrix_shown_is_vt_m_v(m in prop_oneof![small_random(), crate::families::trivial()]) {
        for options in every_method() {
            let mut run = start(&m, options);
            let explicit = [Shift::None, Shift::Simple, Shift::Wilkinson].map(|s| qr(s, false)).contains(&options);
            while let Some(step) = run.next().filter(|_| run.index() < 120) {
                if explicit && matches!(step, Step::Shift { .. } | Step::Givens { .. }) {
                    continue;
                }
                let v = run.basis();
                let expected = product(&product(&transpose(&v), m.matrix()), &v);
                assert_near(run.matrix().data(), expected.data(), rounding(&m));
            }
        }
    }

    #[test]
    fn each_rotation_does_what_its_step_says(m in small_random()) {
        for options in every_method() {
            let mut run = start(&m, options);
            for _ in 0..80 {
                let (before, basis) = (run.matrix(), run.basis());
                let (g, side) = match run.next() {
                    Some(Step::Jacobi { k, l, cos, sin }) => (rotation(m.order(), k, l, cos, sin), Side::Both),
                    Some(Step::Givens { k, cos, sin, side }) => (rotation(m.order(), k, k + 1, cos, sin), side),
                    _ => continue,
                };
                let left = if side == Side::Right { before } else { product(&transpose(&g), &before) };
                let (expected, v) = if side == Side::Left { (left, basis) } else { (product(&left, &g), product(&basis, &g)) };
                assert_near(run.matrix().data(), expected.data(), rounding(&m));
                assert_near(run.basis().data(), v.data(), 2.0 * EPS);
            }
        }
    }

    #[test]
    fn jacobi_lowers_the_off_diagonal_squares_by_2b2(m in small_random(), pivot in prop::sample::select(&[Pivot::Largest, Pivot::Cyclic])) {
        let mut run = start(&m, jacobi(pivot));
        let mut before = run.matrix();
        while let Some(Step::Jacobi { k, l, cos, sin }) = run.next() {
            let after = run.matrix();
            let fall = off_squares(&before) - off_squares(&after);
            assert_near(&[fall], &[2.0 * before[(k, l)].powi(2)], 16.0 * EPS * off_squares(&before));
            prop_assert_eq!((after[(k, l)], after[(l, k)]), (0.0, 0.0));
            prop_assert!(sin.abs() <= cos, "the angle is not the smaller one");
            before = after;
        }
    }

    #[test]
    fn the_indexed_pivot_is_the_brute_force_one(
        m in prop_oneof![crate::families::dense(), crate::families::trivial(), crate::families::graded()],
        meddle_every in 2..50_u64,
    ) {
        let mut run = start(&m, jacobi(Pivot::Largest));
        loop {
            if run.index() % meddle_every == 1 && run.matrix()[(0, 1)] != 0.0 {
                run.step_with(Choice::Pivot(0, 1)).unwrap();
            }
            let now = run.matrix();
            let matters = |&(k, l): &(usize, usize)| {
                now[(k, l)].is_normal() && now[(k, l)].abs() > EPS * (now[(k, k)].abs().sqrt() * now[(l, l)].abs().sqrt())
            };
            let best = off_diagonal(&now).filter(matters).map(|at| now[at].abs()).reduce(f64::max);
            let Some(Step::Jacobi { k, l, .. }) = run.next() else { break prop_assert_eq!(best, None) };
            prop_assert_eq!(Some(now[(k, l)].abs()), best);
        }
    }

    /// Each pair starts from the same matrix: over many sweeps, rounding differences are amplified.
    #[test]
    fn implicit_and_explicit_sweeps_agree_up_to_signs(m in small_random()) {
        for shift in [Shift::None, Shift::Simple, Shift::Wilkinson] {
            let mut leader = start(&m, qr(shift, true).max_sweeps(Some(25)));
            let mut from = m.clone();
            while let Some(sigma) = sweep(&mut leader) {
                let mut follower = start(&from, qr(shift, false));
                prop_assert_eq!(sweep(&mut follower), Some(sigma));
                let (a, b) = (leader.matrix(), follower.matrix());
                assert_near(&diagonal_of(&a), &diagonal_of(&b), 1e-11);
                assert_near(&subdiagonal_sizes(&a), &subdiagonal_sizes(&b), 1e-11);
                from = Symmetric::new(a).unwrap();
            }
        }
    }

    #[test]
    fn the_bulge_and_the_triangle_really_appear(m in (4..10_usize, any::<u32>()).prop_map(|(n, seed)| random(n, seed))) {
        let n = m.order();
        let mut implicit = start(&m, qr(Shift::Wilkinson, true));
        implicit.find(|step| matches!(step, Step::Shift { .. }));
        for k in 0..n - 1 {
            implicit.next();
            let bulge = if k + 2 < n { vec![(k, k + 2), (k + 2, k)] } else { vec![] };
            prop_assert_eq!(outside_band(&implicit.matrix()), bulge);
        }

        let mut explicit = start(&m, qr(Shift::Wilkinson, false));
        explicit.seek(n as u64 - 2);
        let estimates = explicit.spectrum().unwrap();
        explicit.nth(n - 1);
        prop_assert_eq!(subdiagonal_sizes(&explicit.matrix()), vec![0.0; n - 1]);
        prop_assert_eq!(outside_band(&explicit.matrix()), (0..n - 2).map(|k| (k, k + 2)).collect::<Vec<_>>());
        explicit.nth(n - 2);
        prop_assert_eq!(outside_band(&explicit.matrix()), vec![]);

        let midway = explicit.spectrum().unwrap();
        prop_assert_eq!(midway.values(), estimates.values());
        assert_near(midway.vector(1), estimates.vector(1), 8.0 * EPS);
    }

    #[test]
    fn a_sweep_leaves_the_rest_of_the_matrix_alone(m in small_random()) {
        for options in every_qr() {
            let mut run = start(&m, options.max_sweeps(Some(40)));
            let mut before = run.matrix();
            while let Some(step) = run.next() {
                let after = run.matrix();
                if let Step::Sweep { lo, hi, .. } = step {
                    let outside = |i: &usize| !(lo..=hi).contains(i);
                    prop_assert!((0..m.order()).filter(outside).all(|i| before.row(i) == after.row(i)));
                }
                if !matches!(step, Step::Shift { .. } | Step::Givens { .. }) {
                    before = after;
                }
            }
        }
    }
}

#[test]
fn a_shift_on_an_eigenvalue_deflates_in_one_sweep() {
    for name in ["tour", "second-difference", "springs"] {
        let m = example(name);
        for value in eigvalsh(m.clone()).unwrap() {
            for implicit in [true, false] {
                let mut run = start(&m, qr(Shift::None, implicit));
                run.step_with(Choice::Shift(value)).unwrap();
                assert_eq!(sweep(&mut run), Some(value));
                assert_eq!(run.next(), Some(Step::Deflate { index: m.order() - 2 }), "{name} at {value}");
                assert_near(&diagonal_of(&run.matrix())[m.order() - 1..], &[value], rounding(&m));
            }
        }
    }
}

/// The entry left is the shift's rounding error over the eigenvector's last component, here a tiny one.
#[test]
fn an_eigenvector_that_barely_reaches_the_last_row_takes_a_second_sweep() {
    let m = example("covariance");
    let value = eigvalsh(m.clone()).unwrap()[3];
    let mut run = start(&m, qr(Shift::None, true));
    for bound in [1e-10, EPS] {
        run.step_with(Choice::Shift(value)).unwrap();
        sweep(&mut run);
        assert!(run.matrix()[(3, 2)].abs() < bound);
    }
    assert_eq!(run.next(), Some(Step::Deflate { index: 2 }));
}
