//! Going back and forward restores a run bit for bit.

use eigenscope::{Choice, Matrix, Pivot, Run, Shift, Status, Step};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::check::*;

fn fingerprint(run: &Run) -> (u64, Status, Vec<u64>) {
    let bits = |m: Matrix| m.data().iter().map(|x| x.to_bits()).collect::<Vec<_>>();
    (run.index(), run.status(), [bits(run.matrix()), bits(run.basis())].concat())
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn any_step_returns_with_its_choices(order in 3..16_usize, seed: u32, targets in vec(any::<prop::sample::Index>(), 12)) {
        for options in every_method() {
            let mut run = start(&random(order, seed), options.max_sweeps(Some(150)));
            let mut seen = vec![fingerprint(&run)];
            while run.status() == Status::Running {
                let choices = [Choice::Pivot(2, 0), Choice::Shift(0.25)];
                let steered = run.index() % 97 == 3 && choices.into_iter().any(|c| run.step_with(c).is_ok());
                if !steered {
                    run.next();
                }
                seen.push(fingerprint(&run));
            }
            for target in &targets {
                let expected = target.get(&seen);
                run.seek(expected.0);
                prop_assert_eq!(&fingerprint(&run), expected);
            }
        }
    }
}

#[test]
fn a_run_long_enough_to_thin_its_checkpoints_still_returns() {
    let mut run = start(&example("second-difference"), qr(Shift::Simple, false).max_sweeps(None));
    let seen = [7, 5_000, 700_001, 2_000_000, 3_000_000].map(|index| {
        run.seek(index);
        fingerprint(&run)
    });
    for expected in seen.iter().rev() {
        run.seek(expected.0);
        assert_eq!(&fingerprint(&run), expected);
    }
}

#[test]
fn a_new_choice_replaces_the_future() {
    let m = random(20, 3);
    let mut run = start(&m, jacobi(Pivot::Largest));
    run.seek(10);
    run.step_with(Choice::Pivot(4, 5)).unwrap();
    run.seek(u64::MAX);

    let mut fresh = start(&m, jacobi(Pivot::Largest));
    for run in [&mut run, &mut fresh] {
        run.seek(2);
        run.step_with(Choice::Pivot(0, 1)).unwrap();
        run.seek(u64::MAX);
    }
    assert_eq!(fingerprint(&run), fingerprint(&fresh));
}

#[test]
fn a_shift_chosen_mid_sweep_waits_for_the_next_one() {
    let mut run = start(&example("springs"), qr(Shift::None, true));
    run.seek(2);
    assert!(matches!(run.step_with(Choice::Shift(1.5)), Ok(Some(Step::Givens { .. }))));
    assert_eq!([sweep(&mut run), sweep(&mut run), sweep(&mut run)], [Some(0.0), Some(1.5), Some(0.0)]);
}

#[test]
fn the_limit_falls_between_sweeps() {
    let mut run = start(&example("swap"), qr(Shift::None, true).max_sweeps(Some(5)));
    assert!(matches!(run.by_ref().last(), Some(Step::Sweep { .. })));
    assert_eq!((run.index(), run.status()), (15, Status::Limit));

    let mut run = start(&random(5, 1), jacobi(Pivot::Cyclic).max_sweeps(Some(1)));
    assert_eq!((run.by_ref().count(), run.status()), (10, Status::Limit));
}
