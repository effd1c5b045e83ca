//! Basis reduction (Lenstra, Lenstra and Lovász, 1982), in the form that needs only integers.
//!
//! Each bounded constraint is weighted by the inverse of its width, so that the feasible region
//! looks round. In a reduced basis the last unknown then has the fewest values to try.

use alloc::{vec, vec::Vec};

use super::system::System;
use crate::int::Int;
use crate::solver::fuel::Fuel;

/// The Gram-Schmidt data of the columns seen so far, scaled to integers.
struct Orthogonalisation {
    /// `volumes[k]` is the Gram determinant of the first `k` columns.
    volumes: Vec<Int>,
    /// `shadows[k][j]` is the projection of column `k` on direction `j`, times `volumes[j + 1]`.
    shadows: Vec<Vec<Int>>,
}

/// Reduces the first `rank` columns. On them the constraints with two ends must have full rank.
pub(super) async fn reduce(system: &mut System, rank: usize, fuel: &mut Fuel) {
    let widths = system
        .constraints
        .iter()
        .enumerate()
        .filter_map(|(row, each)| Some((row, each.range.width()?.bits())));
    let widest = widths.clone().map(|(_, bits)| bits).max().unwrap_or(0);
    let weights: Vec<(usize, u64)> = widths.map(|(row, bits)| (row, 2 * (widest - bits))).collect();
    let mut data = Orthogonalisation { volumes: vec![Int::ONE], shadows: Vec::new() };
    let mut column = 0;
    while column < rank {
        if column == data.shadows.len() {
            data.extend(system, &weights, fuel).await;
        }
        if column > 0 {
            fuel.burn(data.shorten(system, column, column - 1)).await;
            if data.should_swap(column) {
                system.swap_columns(column - 1, column);
                fuel.burn(data.swap(column)).await;
                column -= 1;
                continue;
            }
            for earlier in (0..column - 1).rev() {
                fuel.burn(data.shorten(system, column, earlier)).await;
            }
        }
        column += 1;
    }
}

impl Orthogonalisation {
    /// The cost of a few operations on numbers of the present size.
    fn effort(&self) -> usize {
        let words = self.volumes.last().map_or(0, Int::heap_words);
        8 + 12 * words + words * words / 2
    }

    async fn extend(&mut self, system: &System, weights: &[(usize, u64)], fuel: &mut Fuel) {
        let column = self.shadows.len();
        let mut shadows: Vec<Int> = Vec::new();
        for other in 0..=column {
            let mut product = weights.iter().fold(Int::ZERO, |sum, &(row, weight)| {
                let row = &system.constraints[row].coefficients;
                &sum + &(&row[column] * &row[other]).shift_left(weight)
            });
            let others = self.shadows.get(other).unwrap_or(&shadows);
            for (earlier, (own, theirs)) in shadows.iter().zip(others).enumerate() {
                product = (&(&self.volumes[earlier + 1] * &product) - &(own * theirs))
                    .quotient(&self.volumes[earlier]);
            }
            shadows.push(product);
            fuel.burn(8 * weights.len() + other * self.effort()).await;
        }
        self.volumes.extend(shadows.pop());
        self.shadows.push(shadows);
    }

    /// Takes the nearest multiple of an earlier column off `column`, and returns the effort.
    fn shorten(&mut self, system: &mut System, column: usize, earlier: usize) -> usize {
        let volume = &self.volumes[earlier + 1];
        let times = self.shadows[column][earlier].round_div(volume);
        if times.is_zero() {
            return self.effort();
        }
        let (before, from_column) = self.shadows.split_at_mut(column);
        for (own, theirs) in from_column[0].iter_mut().zip(before[earlier].iter().chain([volume])) {
            *own = &*own - &(&times * theirs);
        }
        system.subtract_column(column, &times, earlier) + (earlier + 2) * self.effort() / 2
    }

    /// The volume of the first `column` columns, were the last of them exchanged for the next.
    fn volume_after_swap(&self, column: usize) -> Int {
        let shadow = &self.shadows[column][column - 1];
        (&(&self.volumes[column - 1] * &self.volumes[column + 1]) + &(shadow * shadow))
            .quotient(&self.volumes[column])
    }

    /// Lovász's condition, with the factor 7/8.
    fn should_swap(&self, column: usize) -> bool {
        &self.volume_after_swap(column) * &8.into() < &self.volumes[column] * &7.into()
    }

    fn swap(&mut self, column: usize) -> usize {
        let volume = self.volume_after_swap(column);
        let shadow = self.shadows[column].pop().unwrap_or_default();
        self.shadows.swap(column - 1, column);
        for later in &mut self.shadows[column + 1..] {
            let old = later[column].clone();
            later[column] = (&(&self.volumes[column + 1] * &later[column - 1]) - &(&shadow * &old))
                .quotient(&self.volumes[column]);
            later[column - 1] = (&(&volume * &old) + &(&shadow * &later[column]))
                .quotient(&self.volumes[column + 1]);
        }
        self.shadows[column].push(shadow);
        self.volumes[column] = volume;
        2 * (self.shadows.len() - column + 1) * self.effort()
    }
}
