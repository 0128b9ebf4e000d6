//! Power, inverse and Rayleigh iteration.

use eigenscope::{
    ErrorCode, Matrix, Norm, Status, VectorMethod, VectorOptions, VectorRun, eigvalsh, parse_matrix,
    vector_steps,
};
use proptest::prelude::*;

use crate::check::*;

fn begin(text: &str, options: VectorOptions) -> VectorRun {
    vector_steps(parse_matrix(text).unwrap().matrix, options).unwrap()
}

fn by(method: VectorMethod) -> VectorOptions {
    VectorOptions::default().method(method)
}

fn times(m: &Matrix, x: &[f64]) -> Vec<f64> {
    product(m, &matrix(x.len(), 1, |i, _| x[i])).data().to_vec()
}

fn dot(x: &[f64], y: &[f64]) -> f64 {
    x.iter().zip(y).map(|(a, b)| a * b).sum()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_step_obeys_its_formula(m in homework(), kind in 0..3_usize, is_largest: bool, sigma in -9..9_i32) {
        let method = [VectorMethod::Power, VectorMethod::Inverse { sigma: sigma.into() }, VectorMethod::Rayleigh][kind];
        let norm = if is_largest { Norm::Largest } else { Norm::Length };
        let mut run = vector_steps(m.clone(), by(method).norm(norm).max_sweeps(Some(8))).unwrap();
        let quotient = |x: &[f64]| dot(x, &times(&m, x)) / dot(x, x);
        let less = |x: &[f64], sigma: f64| -> Vec<f64> { times(&m, x).iter().zip(x).map(|(y, x)| y - sigma * x).collect() };
        loop {
            let before = run.vector().to_vec();
            let Some(step) = run.next() else { break };
            let x = run.vector();
            let over_factor: Vec<f64> = before.iter().map(|x| x / step.factor).collect();
            match method {
                VectorMethod::Power => assert_near(&times(&m, &before), &x.iter().map(|x| x * step.factor).collect::<Vec<_>>(), 1e-13),
                VectorMethod::Inverse { sigma } => assert_near(&less(x, sigma), &over_factor, 1e-12),
                _ => assert_near(&less(x, quotient(&before)), &over_factor, 1e-12),
            }
            let left_over = less(x, step.estimate);
            assert_near(&[step.estimate, step.residual], &[quotient(x), (dot(&left_over, &left_over) / dot(x, x)).sqrt()], 1e-13);
            let is_scaled = if is_largest { x.contains(&1.0) && largest(x) == 1.0 } else { (dot(x, x) - 1.0).abs() < 1e-15 };
            prop_assert!(is_scaled);
        }
    }

    #[test]
    fn each_reaches_the_eigenvalue_it_should(n in 2..30_usize, seed in 0..1000_u32) {
        let m = random(n, seed);
        let values = eigvalsh(m.clone()).unwrap();
        let end = |method| {
            let mut run = vector_steps(m.matrix().clone(), by(method).max_sweeps(Some(100_000))).unwrap();
            (run.by_ref().last().unwrap().estimate, run.status())
        };
        let (nearest, sigma) = (values[n / 2], 0.8 * values[n / 2] + 0.2 * values[n / 2 - 1]);
        let (found, status) = end(VectorMethod::Inverse { sigma });
        prop_assert!(status == Status::Converged && (found - nearest).abs() < 1e-12);
        let (found, status) = end(VectorMethod::Rayleigh);
        prop_assert!(status == Status::Converged && values.iter().any(|value| (found - value).abs() < 1e-12));
        prop_assume!((values[0] / values[n - 1] + 1.0).abs() > 0.005);
        let (found, status) = end(VectorMethod::Power);
        prop_assert!(status == Status::Converged && (found.abs() - largest(&values)).abs() < 1e-12);
    }
}

#[test]
fn rayleighs_iteration_triples_its_digits() {
    let estimates: Vec<f64> =
        begin("2 1 1; 1 3 1; 1 1 4", by(VectorMethod::Rayleigh)).map(|step| step.estimate).collect();
    assert_near(&estimates[..2], &[318.0 / 61.0, 5.214319743184], 1e-12);
    assert!(estimates.len() <= 4);
}

#[test]
fn a_shift_that_is_an_eigenvalue_is_success() {
    for (text, sigma) in
        [("3 2; 1 4", 2.0), ("1 1; 1 1", 0.0), ("0 0; 0 0", 0.0), ("2 1 0; 0 2 1; 0 0 2", 2.0)]
    {
        let mut run = begin(
            text,
            by(VectorMethod::Inverse { sigma }).start(&[1.0, 0.0, 1.0][..text.split(';').count()]),
        );
        let last = run.by_ref().last().unwrap();
        assert!(run.status() == Status::Converged && run.index() <= 3, "{text}");
        assert_near(&[last.estimate], &[sigma], 1e-14);
    }
}

#[test]
fn if_ax_is_zero_then_x_is_the_answer() {
    let mut run = begin("1 -1; -1 1", by(VectorMethod::Power).norm(Norm::Largest));
    let step = run.next().unwrap();
    assert_eq!((step.factor, step.estimate, step.residual), (0.0, 0.0, 0.0));
    assert_eq!((run.vector(), run.status()), (&[1.0, 1.0][..], Status::Converged));
}

#[test]
fn seeking_returns_to_the_same_bits() {
    let m = random(12, 5).matrix().clone();
    for method in [VectorMethod::Power, VectorMethod::Inverse { sigma: 40.0 }, VectorMethod::Rayleigh] {
        let mut run = vector_steps(m.clone(), by(method).tolerance(0.0).max_sweeps(Some(900))).unwrap();
        let mut seen = vec![run.vector().to_vec()];
        while run.next().is_some() {
            seen.push(run.vector().to_vec());
        }
        for index in [seen.len() / 2, 0, seen.len() - 1, 2] {
            run.seek(index as u64);
            assert_eq!(run.vector(), seen[index]);
        }
    }
}

#[test]
fn nothing_gives_nan_or_goes_on_for_ever() {
    let sigmas = [0.0, 1.0, 2.0, 1e300, -1e-300].map(|sigma| VectorMethod::Inverse { sigma });
    for m in awkward() {
        for method in sigmas.into_iter().chain([VectorMethod::Power, VectorMethod::Rayleigh]) {
            for (norm, size) in [(Norm::Length, 1e308), (Norm::Largest, -5e-324)] {
                let options = by(method).norm(norm).start(&vec![size; m.rows()]).max_sweeps(Some(70));
                let mut run = vector_steps(m.clone(), options).unwrap();
                while let Some(step) = run.next() {
                    let numbers = [step.factor, step.estimate, step.residual];
                    assert!(
                        numbers.iter().chain(run.vector()).all(|x| x.is_finite()),
                        "{method:?}, {m:?}: {step:?}"
                    );
                    assert!(largest(run.vector()) > 0.1 && run.index() <= 70);
                }
            }
        }
    }
}

#[test]
fn refusals_name_the_remedy() {
    let refusals = [
        (VectorOptions::default().start(&[1.0]), "1 entries, but the matrix has order 2"),
        (VectorOptions::default().start(&[0.0, 0.0]), "is zero"),
        (VectorOptions::default().start(&[1.0, f64::NAN]), "NaN"),
        (by(VectorMethod::Inverse { sigma: f64::INFINITY }), "sigma"),
        (VectorOptions::default().tolerance(2.0), "tolerance"),
    ];
    for (options, words) in refusals {
        let error = vector_steps(matrix(2, 2, |_, _| 1.0), options).unwrap_err();
        assert!(error.code() == ErrorCode::BadOption && error.to_string().contains(words), "{error}");
    }
}
