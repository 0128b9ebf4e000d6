//! The three ratios, and what else must hold for every matrix of a kind.

use eigenscope::{Symmetric, eig, eigh, schur};

use crate::check::{EPS, assert_accurate, overlap, product, size, square, transpose};
use crate::families::{Dice, FAMILIES, coupled, dense, disguised, mirrored, stochastic};

#[test]
fn every_family_is_solved_accurately() {
    for (name, family) in FAMILIES {
        let mut dice = Dice(1961);
        for (order, count) in [(1, 2), (2, 60), (3, 60), (4, 60), (5, 30), (8, 10), (13, 4), (34, 1)] {
            (0..count).for_each(|_| assert_accurate(&family(order, &mut dice), name));
        }
    }
}

#[test]
fn huge_and_tiny_matrices_are_solved_as_accurately() {
    let is_moderate = |x: &f64| *x == 0.0 || (1e-6..1e6).contains(&x.abs());
    for (name, family) in FAMILIES {
        let mut dice = Dice(1962);
        for m in (2..9).map(|order| family(order, &mut dice)).filter(|m| m.data().iter().all(is_moderate)) {
            for factor in [1e300, 1e-300] {
                assert_accurate(&square(m.rows(), |i, j| factor * m[(i, j)]), name);
            }
        }
    }
}

#[test]
fn days_matrices_converge_at_every_coupling() {
    for tenths in 0..200 {
        for sign in [1.0, -1.0] {
            assert_accurate(&coupled(4, sign, 10f64.powf(-f64::from(tenths) / 10.0)), "Day");
        }
    }
}

#[test]
fn a_cyclic_permutation_has_the_roots_of_unity() {
    for n in 2..40 {
        let m = square(n, |i, j| f64::from(i == (j + 1) % n));
        assert_accurate(&m, "cyclic");
        let system = eig(m).unwrap();
        for k in 0..n {
            let (im, re) = (std::f64::consts::TAU * k as f64 / n as f64).sin_cos();
            assert!(system.values().iter().any(|z| (z.re - re).hypot(z.im - im) < 1e-14), "{k} of {n}");
        }
    }
}

#[test]
fn a_markov_chain_has_one_as_its_largest_eigenvalue() {
    let mut dice = Dice(1906);
    for n in 1..20 {
        let system = eig(stochastic(n, &mut dice)).unwrap();
        assert!((system.values()[n - 1].re - 1.0).abs() < 1e-14);
        assert!(system.vector(n - 1).iter().all(|x| (x.re - (n as f64).sqrt().recip()).abs() < 1e-13));
    }
}

#[test]
fn symmetric_input_agrees_with_eigh_and_has_orthonormal_vectors() {
    let mut dice = Dice(1846);
    for case in 0..600 {
        let n = 1 + case % 12;
        let m = match case / 12 % 3 {
            0 => mirrored(&dense(n, &mut dice), 1.0),
            1 => mirrored(&square(n, |_, _| dice.whole(1)), 1.0),
            _ => {
                let (v, shift) = (square(n, |_, _| dice.whole(2)), dice.whole(1));
                square(n, |i, j| v[(0, i)] * v[(0, j)] + shift * f64::from(i == j))
            }
        };
        let (system, spectrum) = (eig(m.clone()).unwrap(), eigh(Symmetric::new(m).unwrap()).unwrap());
        let (rounding, norm) = (10.0 * n as f64 * EPS, system.values().iter().map(size).fold(0.0, f64::max));
        for (i, value) in system.values().iter().enumerate() {
            assert_eq!((value.im, system.conditions()[i]), (0.0, 1.0));
            assert!((value.re - spectrum.values()[i]).abs() <= rounding * norm);
            assert!((0..i).all(|j| overlap(system.vector(i), system.vector(j)) <= rounding));
        }
    }
}

#[test]
fn a_repeated_eigenvalue_that_is_not_defective_gets_independent_vectors() {
    let mut dice = Dice(1870);
    for case in 0..2000 {
        let n = 3 + case % 5;
        let m = disguised(square(n, |i, j| if i == j { dice.whole(1) } else { 0.0 }), &mut dice);
        let system = eig(m.clone()).unwrap();
        // A pair's vectors x ± iy span what x + y and x − y do.
        let v = square(n, |i, j| system.vector(i)[j].re + system.vector(i)[j].im);
        let gram = Symmetric::new(product(&v, &transpose(&v))).unwrap();
        let least = eigh(gram).unwrap().values()[0];
        assert!(least > 1e-8, "{least:e} for {m:?}");
    }
}

#[test]
fn a_triangle_is_left_as_it_is() {
    let mut dice = Dice(1909);
    let m = square(7, |i, j| if i <= j { dice.real() } else { 0.0 });
    let form = schur(m.clone()).unwrap();
    assert_eq!((form.t(), form.z()), (m, square(7, |i, j| f64::from(i == j))));
}

#[test]
fn a_long_jordan_block_overflows_nothing() {
    let m = square(60, |i, j| f64::from(j == i + 1));
    assert_accurate(&m, "Jordan");
    let system = eig(m).unwrap();
    assert!((0..60).all(|i| system.vector(i)[0].re == 1.0 && system.conditions()[i] > 1e100));
}
