//! Models that the scout starts from, and their tidying before a person sees them.

use alloc::vec::Vec;

use super::array::lengths;
use super::fork::Side;
use super::{Executor, State};
use crate::collections::Meter;
use crate::int::{Comparison, Int};
use crate::random::Random;
use crate::term::{Literal, Model, Node, Path, Symbol, Terms};
use crate::tree::{Shape, Tree};

/// Of a longer array, only so many elements are random, and only so many are there if it may be shorter.
const MAX_ELEMENTS: u32 = 256;
const ADDED_ELEMENTS: u32 = 64;

impl State {
    /// Gives each array a length that the path allows, and mostly each typed input a random value.
    pub fn random_model(
        within: &Path,
        random: &mut Random,
        tree: &Tree,
        terms: &mut Terms,
        meter: &Meter,
    ) -> Model {
        let mut model = Model::NEAR_ZERO;
        let is_blank = random.below(2) == 0;
        for (input, declaration) in (0..).zip(&tree.inputs).take(MAX_ELEMENTS as usize) {
            let mut count = declaration.shape.most().min(MAX_ELEMENTS);
            if let Shape::ArrayUpTo(most) = declaration.shape {
                let length = terms.symbol(Symbol::Length { input }, &lengths(most));
                count = within.bounds(length.term, terms).clamp(&count.into()).low_word() as u32;
                count = count.min(random.below(2 * count as usize + 1) as u32).min(MAX_ELEMENTS);
                model.set(length.term, count.into(), terms, meter);
            }
            let Some(int_type) = declaration.int_type.filter(|_| !is_blank) else { continue };
            for index in 0..count {
                let symbol = match declaration.shape {
                    Shape::Scalar => Symbol::Scalar { input },
                    Shape::Array(_) | Shape::ArrayUpTo(_) => Symbol::Element { input, index },
                };
                let value = int_type.wrap(&random.word().into());
                model.set(terms.symbol(symbol, &declaration.range()).term, value, terms, meter);
                terms.effort += 16;
            }
        }
        model
    }
}

impl Executor {
    /// Keeps a state at the start of the program to input arrays of up to so many elements.
    #[cfg(feature = "std")]
    pub fn limit_lengths(&mut self, state: &mut State, limit: u32) {
        let Executor { tree, terms, meter, .. } = self;
        for (input, declaration) in (0..).zip(&tree.inputs) {
            let Shape::ArrayUpTo(most) = declaration.shape else { continue };
            let term = terms.symbol(Symbol::Length { input }, &lengths(most)).term;
            let is_short = Literal { term, comparison: Comparison::AtMost, bound: limit.into() };
            if limit < most && state.path.assume(&is_short, terms, meter).is_ok() {
                let length = state.path.model.get(term, terms).min(limit.into());
                state.path.model.set(term, length, terms, meter);
            }
        }
    }

    /// Gives each array of the model more elements, where the path allows that. The solver leaves an array
    /// as short as it can be, and each further element would take a fork and a query.
    pub fn lengthen_inputs(&mut self, State { path, .. }: &mut State) {
        let Executor { tree, terms, meter, .. } = self;
        for (input, declaration) in (0..).zip(&tree.inputs).take(MAX_ELEMENTS as usize) {
            let Shape::ArrayUpTo(most) = declaration.shape else { continue };
            let term = terms.symbol(Symbol::Length { input }, &lengths(most)).term;
            let longer = &path.model.get(term, terms) + &ADDED_ELEMENTS.into();
            let mut model = path.model.clone();
            model.set(term, path.bounds(term, terms).clamp(&longer), terms, meter);
            if path.admits(&model, terms) {
                path.take_model(model);
            }
        }
    }

    /// Moves each input that only its own bounds hold to its value nearest zero, and tries the same
    /// with each length. The path stays the same.
    pub fn tidy_model(&mut self, state: &mut State) {
        let mut symbols = Vec::new();
        state.path.model.for_each(|symbol, _| symbols.push(symbol));
        for symbol in symbols {
            self.terms.effort += 16;
            let least = state.path.bounds(symbol, &self.terms).clamp(&Int::ZERO);
            let is_allowed = state.path.fact(symbol).is_none_or(|fact| fact.holds_for(&least));
            let is_length = matches!(self.terms.node(symbol), Node::Symbol(Symbol::Length { .. }));
            if is_allowed && !state.path.is_linked(symbol) {
                state.path.model.set(symbol, least, &mut self.terms, &self.meter);
            } else if is_length && state.path.model.get(symbol, &self.terms) != least {
                let is_least =
                    Literal { term: symbol, comparison: Comparison::AtMost, bound: least };
                if let Side::Feasible(values) = self.decide(state, &is_least, None) {
                    state.path.adopt(&values, &mut self.terms, &self.meter);
                }
            }
        }
    }
}
