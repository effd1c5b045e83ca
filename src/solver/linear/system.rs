//! Dense integer constraints under changes of basis, which keep the set of integer points.

use alloc::{vec, vec::Vec};
use core::ops::Range;

use super::affine::{Affine, Var};
use super::simplex::Simplex;
use crate::int::{Int, Interval};
use crate::solver::fuel::Fuel;

/// The sum of each column's unknown times its coefficient lies in `range`.
#[derive(Clone)]
pub(super) struct Constraint {
    pub coefficients: Vec<Int>,
    pub range: Interval,
}

#[derive(Clone)]
pub(super) struct System {
    pub constraints: Vec<Constraint>,
    pub columns: usize,
    /// Each original variable in terms of the columns: its coefficients and a constant.
    originals: Vec<(Var, Vec<Int>, Int)>,
}

impl System {
    pub fn of(simplex: &Simplex) -> System {
        let free: Vec<Var> = simplex.free_variables().collect();
        let dense = |parts: &[(Var, Int)]| {
            let mut coefficients = vec![Int::ZERO; free.len()];
            for (variable, factor) in parts {
                coefficients[free.partition_point(|each| each < variable)] = factor.clone();
            }
            coefficients
        };
        let constraint = |(parts, range): (Vec<_>, &Interval)| Constraint {
            coefficients: dense(&parts),
            range: range.clone(),
        };
        System {
            constraints: simplex.constraints().map(constraint).collect(),
            columns: free.len(),
            originals: free
                .iter()
                .map(|&each| (each, dense(&[(each, Int::ONE)]), Int::ZERO))
                .collect(),
        }
    }

    /// The original variables, with all remaining columns at zero.
    pub fn solution(self, variables: usize) -> Vec<Int> {
        let mut point = vec![Int::ZERO; variables];
        self.originals.into_iter().for_each(|(variable, _, value)| point[variable] = value);
        point
    }

    /// A simplex whose first variables are the columns, with the form of each constraint in it.
    /// `None` if two constraints clash outright.
    pub async fn relaxation(&self, fuel: &mut Fuel) -> Option<(Simplex, Vec<Affine>)> {
        let mut simplex = Simplex::default();
        for _ in 0..self.columns {
            simplex.variable(Int::ZERO);
        }
        let mut forms = Vec::new();
        for Constraint { coefficients, range } in &self.constraints {
            let parts = coefficients.iter().cloned().enumerate().filter(|part| !part.1.is_zero());
            let form = Affine { parts: parts.collect(), constant: Int::ZERO };
            simplex.constrain(&form, range, 0, fuel).await.ok()?;
            forms.push(form);
        }
        Some((simplex, forms))
    }

    pub fn entries(&self) -> usize {
        (self.constraints.len() + self.originals.len()) * (self.columns + 1)
    }

    pub fn bytes(&self) -> usize {
        let originals = self.originals.iter().map(|original| &original.1);
        let rows = self.constraints.iter().map(|each| &each.coefficients).chain(originals);
        32 * self.entries() + 8 * rows.flatten().map(Int::heap_words).sum::<usize>()
    }

    fn rows(&mut self) -> impl Iterator<Item = &mut Vec<Int>> {
        let originals = self.originals.iter_mut().map(|original| &mut original.1);
        self.constraints.iter_mut().map(|constraint| &mut constraint.coefficients).chain(originals)
    }

    /// Subtracts `times` the column `source` from the column `target`, and returns the effort.
    pub fn subtract_column(&mut self, target: usize, times: &Int, source: usize) -> usize {
        let effort = self.rows().map(|row| {
            row[target] = &row[target] - &(times * &row[source]);
            3 + 8 * row[target].heap_words()
        });
        effort.sum()
    }

    pub fn swap_columns(&mut self, a: usize, b: usize) {
        self.rows().for_each(|row| row.swap(a, b));
    }

    /// Gives a column's unknown a value, and removes the column.
    pub fn fix(&mut self, column: usize, value: &Int) {
        for Constraint { coefficients, range } in &mut self.constraints {
            *range = range.offset(&-&(&coefficients.remove(column) * value));
        }
        for (_, coefficients, constant) in &mut self.originals {
            *constant = &*constant + &(&coefficients.remove(column) * value);
        }
        self.columns -= 1;
    }

    /// Euclid's algorithm on columns: leaves a constraint with no coefficient in `columns` but the
    /// first. Says whether that one is other than zero.
    pub async fn isolate(
        &mut self,
        constraint: usize,
        columns: Range<usize>,
        fuel: &mut Fuel,
    ) -> bool {
        loop {
            let row = &self.constraints[constraint].coefficients;
            let mut used = columns.clone().filter(|&column| !row[column].is_zero());
            let Some(least) = used.clone().min_by_key(|&column| row[column].abs()) else {
                return false;
            };
            let is_alone = used.nth(1).is_none();
            self.swap_columns(columns.start, least);
            if is_alone {
                return true;
            }
            for column in columns.start + 1..columns.end {
                let row = &self.constraints[constraint].coefficients;
                let pivot = &row[columns.start];
                let times = (&row[column] * &pivot.quotient(&pivot.abs())).round_div(&pivot.abs());
                if !times.is_zero() {
                    fuel.burn(self.subtract_column(column, &times, columns.start)).await;
                }
            }
        }
    }

    /// Divides each constraint by its common divisor and solves the equations. `None` if that shows
    /// that there is no integer point. All constraints that remain have a coefficient.
    pub async fn simplify(&mut self, fuel: &mut Fuel) -> Option<()> {
        loop {
            for Constraint { coefficients, range } in &mut self.constraints {
                let gcd = |common: Int, each: &Int| {
                    if common.is_one() { common } else { each.gcd(&common) }
                };
                let mut common = coefficients.iter().fold(Int::ZERO, gcd);
                if coefficients.iter().find(|each| !each.is_zero()).is_some_and(Int::is_negative) {
                    common = -&common;
                }
                if common.is_zero() {
                    *range =
                        if range.contains(&Int::ZERO) { Interval::ALL } else { Interval::EMPTY };
                } else if !common.is_one() {
                    coefficients.iter_mut().for_each(|each| *each = each.quotient(&common));
                    *range = range.unscaled(&common);
                }
                if range.is_empty() {
                    return None;
                }
                fuel.burn(coefficients.iter().map(|each| 8 + 32 * each.heap_words()).sum()).await;
            }
            self.constraints.retain(|constraint| constraint.range != Interval::ALL);
            let is_equation = |constraint: &Constraint| constraint.range.as_point().is_some();
            let Some(equation) = self.constraints.iter().position(is_equation) else {
                return Some(());
            };
            self.isolate(equation, 0..self.columns, fuel).await;
            // The coefficient that is left is the common divisor: 1 or -1.
            let Constraint { coefficients, range } = &self.constraints[equation];
            let value = range.as_point()? * &coefficients[0];
            self.fix(0, &value);
        }
    }
}
