//! Holds the lattice method to brute force. Branching settles most problems before it gets a turn.

use alloc::{vec, vec::Vec};

use super::affine::Affine;
use super::lattice;
use super::simplex::Simplex;
use crate::collections::Meter;
use crate::int::{Int, Interval};
use crate::random::Random;
use crate::solver::{fuel::Fuel, tests::finish};
use crate::term::samples::seeds;

/// Each of the bounded variables lies in `-REACH..=REACH`.
const REACH: i64 = 3;

type Row = (Vec<i64>, Interval);

fn between(random: &mut Random, low: i64, high: i64) -> i64 {
    low + random.below((high - low + 1) as usize) as i64
}

fn holds((coefficients, range): &Row, point: &[Int]) -> bool {
    let products = coefficients.iter().zip(point).map(|(factor, value)| value * &(*factor).into());
    range.contains(&products.fold(Int::ZERO, |sum, product| &sum + &product))
}

/// Thin slabs and half-spaces around a rational point in a small box, and whether they hold an
/// integer point.
fn bounded_rows(random: &mut Random, columns: usize) -> (Vec<Row>, bool) {
    let unit = |column| (0..columns).map(|other| i64::from(other == column)).collect();
    let side = Interval::new((-REACH).into(), REACH.into());
    let mut rows: Vec<Row> = (0..columns).map(|column| (unit(column), side.clone())).collect();
    let thirds: Vec<i64> = (0..columns).map(|_| between(random, -3 * REACH, 3 * REACH)).collect();
    for _ in 0..=random.below(4) {
        let most = [3, 12, 100][random.below(3)];
        let row: Vec<i64> = (0..columns).map(|_| between(random, -most, most)).collect();
        let centre = row.iter().zip(&thirds).map(|(factor, value)| factor * value).sum::<i64>() / 3;
        let (low, high) = (centre - between(random, 0, most / 2), centre + between(random, 0, 2));
        rows.push(match random.below(6) {
            0 => (row, Interval::at_least(low.into())),
            1 => (row, Interval::at_most(high.into())),
            2 => (row, Interval::point(centre.into())),
            _ => (row, Interval::new(low.into(), high.into())),
        });
    }
    let count = 2 * REACH + 1;
    let has_point = (0..count.pow(columns as u32)).any(|code| {
        let digit = |place| (code / count.pow(place) % count - REACH).into();
        let point: Vec<Int> = (0..columns as u32).map(digit).collect();
        rows[columns..].iter().all(|row| holds(row, &point))
    });
    (rows, has_point)
}

/// Adds a variable that can always grow enough to meet its rows, so the answer stays.
fn add_endless_direction(random: &mut Random, rows: &mut Vec<Row>) {
    let columns = rows[0].0.len();
    rows.iter_mut().for_each(|row| row.0.push(0));
    for _ in 0..random.below(4) {
        let mut row: Vec<i64> = (0..columns).map(|_| between(random, -20, 20)).collect();
        row.push(between(random, 1, 20));
        rows.push((row, Interval::at_least(between(random, -99, 99).into())));
    }
}

/// A change of basis keeps the answer too, and hides which directions are bounded.
fn shear(random: &mut Random, rows: &mut [Row]) {
    let columns = rows[0].0.len();
    let (target, source) = (random.below(columns), random.below(columns));
    let times = if target == source { 0 } else { between(random, -3, 3) };
    rows.iter_mut().for_each(|(row, _)| row[target] += times * row[source]);
}

#[test]
fn the_lattice_method_finds_a_point_exactly_if_there_is_one() {
    let mut answers = [0; 2];
    for seed in seeds(1500) {
        let mut random = Random::new(seed);
        let (mut rows, has_point) = bounded_rows(&mut random, 2 + seed as usize % 3);
        (0..random.below(3)).for_each(|_| add_endless_direction(&mut random, &mut rows));
        (0..random.below(9)).for_each(|_| shear(&mut random, &mut rows));
        let mut simplex = Simplex::default();
        let variables = vec![Int::ZERO; rows[0].0.len()].into_iter().map(|it| simplex.variable(it));
        let variables: Vec<_> = variables.collect();
        let mut fuel = Fuel::new(&Meter::default());
        let is_stated = rows.iter().all(|(row, range)| {
            let parts = variables.iter().zip(row).filter(|part| *part.1 != 0);
            let parts = parts.map(|(variable, factor)| (*variable, (*factor).into())).collect();
            let form = Affine { parts, constant: Int::ZERO };
            finish(simplex.constrain(&form, range, 0, &mut fuel), 1 << 20).unwrap().is_ok()
        });
        let mut search = || finish(lattice::find_point(&simplex, &mut fuel), 1 << 20).unwrap();
        let point = if is_stated { search() } else { None };
        assert_eq!(point.is_some(), has_point, "seed {seed}");
        assert!(point.is_none_or(|point| rows.iter().all(|row| holds(row, &point))), "seed {seed}");
        answers[usize::from(has_point)] += 1;
    }
    assert!(answers[0].min(answers[1]) * 5 > answers[0] + answers[1], "{answers:?}");
}
