//! Case splits that tie a node to its meaning, once a point has given it a wrong value.
//!
//! The cases of each split cover all solutions, and none holds the present point. For arrays and
//! truncating division finitely many splits make the node exact. For products and the like this is
//! incremental linearisation (Cimatti and others, 2018): sound, but it may go on for ever.

use alloc::{vec, vec::Vec};

use super::affine::Affine;
use super::encode::Encoding;
use crate::int::{Int, Interval, Operator};
use crate::solver::fuel::Fuel;
use crate::solver::problem::Problem;
use crate::term::{Node, TermId, Value, selected};

/// Forms that lie in their ranges, all at once.
pub(super) type Conjunction = Vec<(Affine, Interval)>;

fn at_least(form: &Affine, low: i64) -> (Affine, Interval) {
    (form.clone(), Interval::at_least(low.into()))
}

fn at_most(form: &Affine, high: i64) -> (Affine, Interval) {
    (form.clone(), Interval::at_most(high.into()))
}

fn equal(a: &Affine, b: &Affine) -> (Affine, Interval) {
    (a.minus(b), Interval::point(Int::ZERO))
}

/// The cases for the node `term` at `point`, if there is a split for it.
pub(super) async fn cases(
    encoding: &mut Encoding,
    problem: &Problem,
    term: TermId,
    point: &[Int],
    fuel: &mut Fuel,
) -> Option<Vec<Conjunction>> {
    let result = encoding.form(Value::of(term));
    let holds =
        |case: &Conjunction| case.iter().all(|(form, range)| range.contains(&form.at(point)));
    let excludes_point = |cases: &Vec<Conjunction>| !cases.is_empty() && !cases.iter().any(holds);
    match *problem.node(term) {
        Node::Select { index, ref cases, otherwise } => {
            let index = encoding.form(index);
            let at = index.at(point);
            // Without a case of its own, the index lies in a gap between two keys.
            let after = cases.partition_point(|case| Int::from(case.0) < at);
            let (range, value) = match selected(cases, &at) {
                Some(value) => (Interval::point(at), *value),
                None => {
                    let low = cases[..after].last().map(|case| Int::from(case.0).successor());
                    (
                        Interval {
                            low,
                            high: cases.get(after).map(|case| Int::from(case.0).predecessor()),
                        },
                        otherwise,
                    )
                }
            };
            Some(with_outside(vec![vec![equal(&result, &encoding.form(value))]], &index, range))
        }
        Node::Apply(Operator::Multiply, a, b) => {
            let mut lemmas = problem.nodes.iter().zip(&encoding.forms).filter_map(
                |(node, quotient)| match *node {
                    Node::Apply(Operator::Quotient | Operator::FloorDiv, dividend, divisor)
                        if divisor == a || divisor == b =>
                    {
                        let [dividend, factor, divisor] =
                            [dividend, if divisor == a { b } else { a }, divisor]
                                .map(|each| encoding.form(each));
                        Some(against_quotient(
                            &result.minus(&dividend),
                            &factor.minus(quotient),
                            &dividend,
                            &divisor,
                        ))
                    }
                    _ => None,
                },
            );
            lemmas
                .find(excludes_point)
                .or_else(|| Some(tangents(&result, &encoding.form(a), &encoding.form(b), point)))
        }
        Node::Apply(operator, mut a, mut b) => {
            let lemma = lemma(operator, &result, &encoding.form(a), &encoding.form(b));
            if encoding.range(b).as_point().is_none() && excludes_point(&lemma) {
                return Some(lemma);
            }
            let narrowness = |value| encoding.range(value).width().map(core::cmp::Reverse);
            if operator.is_bitwise() && narrowness(a) > narrowness(b) {
                core::mem::swap(&mut a, &mut b);
            }
            let (a, b) = (encoding.form(a), encoding.form(b));
            let at = b.at(point);
            let mut exact = async |is_negative| {
                Some(equal(
                    &result,
                    &encoding.with_constant(operator, &a, is_negative, &at, fuel).await?,
                ))
            };
            let cases = match operator {
                Operator::Quotient | Operator::Remainder => {
                    vec![
                        vec![at_least(&a, 0), exact(false).await?],
                        vec![at_most(&a, -1), exact(true).await?],
                    ]
                }
                Operator::Add
                | Operator::Subtract
                | Operator::Multiply
                | Operator::FloorDiv
                | Operator::FloorMod
                | Operator::BitAnd
                | Operator::BitOr
                | Operator::BitXor
                | Operator::ShiftLeft
                | Operator::ShiftRight => vec![vec![exact(false).await?]],
            };
            Some(with_outside(cases, &b, Interval::point(at)))
        }
        _ => None,
    }
}

/// Limits `cases` to where `form` lies in `range`, and adds a case for each side of that range.
fn with_outside(mut cases: Vec<Conjunction>, form: &Affine, range: Interval) -> Vec<Conjunction> {
    cases.iter_mut().for_each(|case| case.insert(0, (form.clone(), range.clone())));
    let above = range.high.map(|high| Interval::at_least(high.successor()));
    let below = range.low.map(|low| Interval::at_most(low.predecessor()));
    cases.extend([above, below].into_iter().flatten().map(|side| vec![(form.clone(), side)]));
    cases
}

/// Splits on the signs of `a - a0` and `b - b0`, whose product is linear in `a`, `b` and `a * b`.
fn tangents(product: &Affine, a: &Affine, b: &Affine, point: &[Int]) -> Vec<Conjunction> {
    let (a0, b0) = (a.at(point), b.at(point));
    let (da, db) = (a.offset(&-&a0), b.offset(&-&b0));
    let rest = product.plus_scaled(&-&b0, a).plus_scaled(&-&a0, &db);
    let zero = Affine::default();
    let mut cases = vec![
        vec![equal(&da, &zero), equal(&rest, &zero)],
        vec![equal(&db, &zero), equal(&rest, &zero)],
    ];
    for (a_sign, b_sign) in [(1, 1), (1, -1), (-1, 1), (-1, -1)] {
        // With both magnitudes at least 1, their product is at least their sum less 1.
        let (da, db) = (da.scaled(&a_sign.into()), db.scaled(&b_sign.into()));
        let excess = rest.scaled(&(a_sign * b_sign).into()).minus(&da).minus(&db);
        cases.push(vec![at_least(&da, 1), at_least(&db, 1), at_least(&excess, -1)]);
    }
    cases
}

/// The usual guard against overflow: `n * size` is at most `limit` just when `n` is at most
/// `limit / size`. The two excesses are those of the product and of `n`.
fn against_quotient(
    product_excess: &Affine,
    factor_excess: &Affine,
    limit: &Affine,
    size: &Affine,
) -> Vec<Conjunction> {
    let usual = |factor, product| vec![at_least(limit, 0), at_least(size, 1), factor, product];
    vec![
        usual(at_most(factor_excess, 0), at_most(product_excess, 0)),
        usual(at_least(factor_excess, 1), at_least(product_excess, 1)),
        vec![at_most(limit, -1)],
        vec![at_least(limit, 0), at_most(size, 0)],
    ]
}

/// What holds of a result by the signs of the operands alone.
fn lemma(operator: Operator, result: &Affine, a: &Affine, b: &Affine) -> Vec<Conjunction> {
    let (below_a, below_b) = (at_least(&a.minus(result), 0), at_least(&b.minus(result), 1));
    let (least_b, consequences) = match operator {
        Operator::FloorMod => {
            return vec![
                vec![at_least(b, 1), at_least(result, 0), below_b],
                vec![at_most(b, 0), at_most(result, 0)],
            ];
        }
        Operator::Remainder => (1, vec![at_least(result, 0), below_a, below_b]),
        Operator::Quotient | Operator::FloorDiv => (1, vec![at_least(result, 0), below_a]),
        Operator::ShiftRight => (0, vec![at_least(result, 0), below_a]),
        Operator::ShiftLeft => (0, vec![at_least(&result.minus(a), 0)]),
        Operator::BitAnd => (0, vec![at_least(result, 0), below_a, at_least(&b.minus(result), 0)]),
        Operator::BitOr | Operator::BitXor => {
            let (over_a, over_b) = (result.minus(a), result.minus(b));
            let within_sum = at_most(&over_a.minus(b), 0);
            let (over_a, over_b) = if operator == Operator::BitOr {
                (over_a, over_b)
            } else {
                (over_a.plus(b), over_b.plus(a))
            };
            (0, vec![within_sum, at_least(&over_a, 0), at_least(&over_b, 0)])
        }
        Operator::Add | Operator::Subtract | Operator::Multiply => return Vec::new(),
    };
    let usual = [at_least(a, 0), at_least(b, least_b)].into_iter().chain(consequences).collect();
    vec![usual, vec![at_most(a, -1)], vec![at_least(a, 0), at_most(b, least_b - 1)]]
}
