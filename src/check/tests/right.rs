//! Right work is called right.

use super::homework::{Family, all, is_right, times};
use super::typing::{STYLES, Style, Typed};
use crate::Matrix;
use crate::check::verdict::Kind;

#[test]
fn right_work_agrees_whatever_its_digits_signs_and_order() {
    let (mut tried, mut missed) = (0, Vec::new());
    for (seed, mut work) in all().enumerate() {
        for digits in 2..=8 {
            let typed = Typed::new(&work.disguised(), digits, work.dice.one_of(&STYLES));
            let verdict = work.check(&typed);
            tried += 1;
            if !is_right(&verdict) || verdict.digits < digits || verdict.has_drifted {
                missed.push((seed, work.family, digits, verdict.kind, verdict.digits));
            }
        }
    }
    println!("{} of {tried} right answers missed", missed.len());
    assert_eq!(missed, []);
}

#[test]
fn a_vector_agrees_at_any_scale() {
    let (mut tried, mut missed) = (0, 0);
    for mut work in all().filter(|work| work.family == Family::Vector) {
        for digits in 4..=8 {
            let scale = work.dice.one_of(&[-37.3, 0.0421, 2.5, 7.7e200]);
            let x = times(work.answer(), &Matrix::new(1, 1, vec![scale]).unwrap());
            tried += 1;
            missed += usize::from(!is_right(&work.check(&Typed::new(&x, digits, Style::Significant))));
        }
    }
    println!("{missed} of {tried} rescaled vectors missed");
    // One entry can by chance equal an iterate's at a usual scale. Then the other looks miscopied.
    assert!(missed * 100 <= tried);
}

/// Rounds Q, the first product and the second, as on paper. Earlier steps count as rounded once.
#[test]
fn work_by_hand_agrees_to_fewer_digits() {
    let (mut tried, mut agreed, mut drifted) = (0, 0, 0);
    for work in all().filter(|work| work.family != Family::Vector) {
        let rounded = |m: &Matrix| Typed::new(m, 5, Style::Fixed).matrix();
        let q = rounded(&work.q);
        let after = times(&rounded(&times(&q.transposed(), &rounded(work.before()))), &q);
        let verdict = work.check(&Typed::new(&after, 5, Style::Fixed));
        assert!(!verdict.has_drifted || verdict.digits <= 5);
        assert_ne!(verdict.kind, Kind::Vague);
        tried += 1;
        agreed += usize::from(is_right(&verdict));
        drifted += usize::from(verdict.has_drifted);
    }
    println!("{agreed} of {tried} worked by hand agree, {drifted} with drift");
    assert!(agreed * 100 >= tried * 95 && drifted > 0);
}
