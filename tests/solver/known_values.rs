//! Steps and sweep counts that were worked out independently.
#![allow(clippy::excessive_precision)]

use eigenscope::{Pivot, Shift, Status, Step, Symmetric, eigvalsh};

use crate::check::*;

fn textbook() -> Symmetric {
    symmetric([[4.0, 1.0, -2.0, 2.0], [1.0, 2.0, 0.0, 1.0], [-2.0, 0.0, 3.0, -2.0], [2.0, 1.0, -2.0, -1.0]])
}

#[test]
fn householder_reduction() {
    let mut run = start(&textbook(), qr(Shift::Wilkinson, true));
    assert_eq!(run.next(), Some(Step::Householder { column: 0 }));
    assert_eq!(run.next(), Some(Step::Householder { column: 1 }));
    assert_near(&diagonal_of(&run.matrix()), &[4.0, 10.0 / 3.0, -33.0 / 25.0, 149.0 / 75.0], 4e-15);
    assert_near(&subdiagonal_sizes(&run.matrix()), &[3.0, 5.0 / 3.0, 68.0 / 75.0], 4e-15);
    assert!(matches!(run.next(), Some(Step::Shift { lo: 0, hi: 3, .. })));
}

#[test]
fn a_column_already_in_shape_takes_no_step() {
    let m =
        symmetric([[1.0, 2.0, 0.0, 0.0], [2.0, 1.0, 3.0, 4.0], [0.0, 3.0, 1.0, 0.0], [0.0, 4.0, 0.0, 2.0]]);
    let reflections: Vec<Step> = start(&m, qr(Shift::Wilkinson, true))
        .filter(|step| matches!(step, Step::Householder { .. }))
        .collect();
    assert_eq!(reflections, [Step::Householder { column: 1 }]);
}

#[test]
fn one_wilkinson_sweep() {
    for implicit in [true, false] {
        let mut run =
            start(&tridiagonal(&[1.0, 2.0, 3.0, 4.0], &[1.0, 1.0, 0.01]), qr(Shift::Wilkinson, implicit));
        assert_near(&[sweep(&mut run).unwrap()], &[4.000099990001999], 2e-15);
        let diagonal = [0.500009998900215, 1.785715715475109, 3.714024504054267, 4.000249781570409];
        assert_near(&diagonal_of(&run.matrix()), &diagonal, 4e-15);
        let off = [0.5916198091344409, 0.1808384025526669, 4.429255693803534e-6];
        assert_near(&subdiagonal_sizes(&run.matrix()), &off, 2e-15);
    }
}

#[test]
fn three_wilkinson_sweeps() {
    for implicit in [true, false] {
        let mut run = start(&tridiagonal(&[2.0; 3], &[-1.0; 2]), qr(Shift::Wilkinson, implicit));
        for (shift, last) in [
            (1.0, std::f64::consts::FRAC_1_SQRT_2),
            (0.6339745962155614, 0.030396964933976),
            (0.5858078950080038, 4.47976474e-7),
        ] {
            assert_near(&[sweep(&mut run).unwrap(), run.matrix()[(2, 1)].abs()], &[shift, last], 2e-15);
        }
    }
}

#[test]
fn one_jacobi_rotation() {
    let m = symmetric([[1.0, 2.0, 3.0], [2.0, 5.0, 6.0], [3.0, 6.0, 9.0]]);
    let Some(Step::Jacobi { k: 1, l: 2, cos, sin }) = start(&m, jacobi(Pivot::Largest)).next() else {
        panic!("wrong pivot");
    };
    assert_near(&[cos, sin], &[0.8112421851755608, 0.584710284663765], 4e-16);
}

fn pivots(run: impl Iterator<Item = Step>) -> Vec<(usize, usize)> {
    run.filter_map(|step| if let Step::Jacobi { k, l, .. } = step { Some((k, l)) } else { None }).collect()
}

#[test]
fn jacobi_to_the_end() {
    let m = symmetric([
        [4.0, -30.0, 60.0, -35.0],
        [-30.0, 300.0, -675.0, 420.0],
        [60.0, -675.0, 1620.0, -1050.0],
        [-35.0, 420.0, -1050.0, 700.0],
    ]);
    let mut run = start(&m, jacobi(Pivot::Largest));
    assert_eq!(pivots(run.by_ref())[..3], [(2, 3), (1, 2), (0, 2)]);
    let expected = [0.1666428611718905, 1.4780548447781369, 37.1014913651276582, 2585.25381092892231];
    assert_near(run.spectrum().unwrap().values(), &expected, 4.0 * EPS * 2585.0);
}

#[test]
fn cyclic_jacobi_goes_row_by_row() {
    let taken = pivots(start(&random(4, 1), jacobi(Pivot::Cyclic)).take(7));
    assert_eq!(taken, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3), (0, 1)]);
}

#[test]
fn jacobi_passes_over_a_largest_entry_that_is_negligible() {
    let m = symmetric([[1e40, 1.0, 0.0], [1.0, 1.0, 1e-3], [0.0, 1e-3, 1.0]]);
    assert_eq!(pivots(start(&m, jacobi(Pivot::Largest))), [(1, 2)]);
}

#[test]
fn rosser() {
    let (root, gap) = (10.0 * 10405_f64.sqrt(), 100.0 * 26_f64.sqrt());
    let expected = [-root, 0.0, 510.0 - gap, 1000.0, 1000.0, 510.0 + gap, 1020.0, root];
    assert_near(&eigvalsh(example("rosser")).unwrap(), &expected, 8.0 * EPS * root);
}

/// Sweeps with no shift, the simple shift and Wilkinson's; `None` if still stuck at 20,000.
fn sweep_counts(m: &Symmetric, implicit: bool) -> [Option<usize>; 3] {
    [Shift::None, Shift::Simple, Shift::Wilkinson].map(|shift| {
        let mut run = start(m, qr(shift, implicit).max_sweeps(Some(20_000)));
        let count = run.by_ref().filter(|step| matches!(step, Step::Sweep { .. })).count();
        (run.status() == Status::Converged).then_some(count)
    })
}

#[test]
fn the_stall_table() {
    let table = [
        (example("swap"), [None, None, Some(1)]),
        (example("second-difference"), [Some(217), None, Some(12)]),
        (textbook(), [Some(1151), Some(9), Some(7)]),
    ];
    for (m, expected) in table {
        for implicit in [true, false] {
            let counts = sweep_counts(&m, implicit);
            // The table came from another implementation, and rounding can move a count by one.
            let agrees = |(a, b): (&Option<usize>, Option<usize>)| match (*a, b) {
                (Some(a), Some(b)) => a.abs_diff(b) <= usize::from(b > 1),
                (a, b) => a == b,
            };
            assert!(
                counts.iter().zip(expected).all(agrees),
                "{counts:?} for {expected:?}, implicit: {implicit}"
            );
        }
    }
}

/// The table's last row, 8,214, 57 and 46, is for one unnamed Gaussian matrix: only its sizes carry over.
#[test]
fn the_stall_table_for_a_gaussian_matrix() {
    let counts = sweep_counts(&random(20, 1), false).map(Option::unwrap);
    assert!(counts[0] > 1000 && (46..70).contains(&counts[1]) && (36..52).contains(&counts[2]), "{counts:?}");
}

#[test]
fn the_opening_example_tells_the_shifts_apart() {
    let [none, simple, wilkinson] = sweep_counts(&example("tour"), true).map(Option::unwrap);
    assert!(none > 5 * simple && simple >= wilkinson + 3, "{none}, {simple}, {wilkinson}");
}
