//! Holds each technique alone to brute force. Together, the quickest would hide the others' faults.

use alloc::{sync::Arc, vec, vec::Vec};
use core::task::{Context, Poll, Waker};

use super::fuel::Fuel;
use super::problem::{Finding, Problem};
use super::ranges::Split;
use super::small_linear::SmallLinear;
use super::{Chain, Decision, Patience, Reply, Slice, enumerate, invert, linear, nudge, ranges};
use crate::int::{Comparison, Int, Interval, Operator};
use crate::term::samples::{Theory, World, seeds};
use crate::term::{Condition, Literal, Path, Symbol, Value};

/// The result of a technique, unless it takes more than `polls`.
pub(super) fn finish<T>(work: impl Future<Output = T>, polls: usize) -> Option<T> {
    let mut work = core::pin::pin!(work);
    (0..polls).find_map(|_| match work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(result) => Some(result),
        Poll::Pending => None,
    })
}

/// A feasible path, and a goal that its model fails, as at a fork.
struct Puzzle {
    world: World,
    path: Path,
    goal: Literal,
    /// The points of the world that solve it. If it is not fenced in, there may be other solutions.
    solutions: usize,
}

impl Puzzle {
    fn new(seed: u64, theory: Theory, is_fenced: bool) -> Option<Puzzle> {
        let mut world = World::new(seed, theory);
        let (size, point) = (world.random.below(9), world.any_point());
        world.grow(size);
        let mut path = Path::TRUE;
        path.model = world.model_at(point);
        for (term, Interval { low, high }) in world.symbols.iter().filter(|_| is_fenced).cloned() {
            for (comparison, bound) in [(Comparison::AtLeast, low?), (Comparison::AtMost, high?)] {
                let fence = Literal { term, comparison, bound };
                path.assume(&fence, &mut world.terms, &world.meter).unwrap();
            }
        }
        let (goal, mut solves) = world.literal(point, false)?;
        // Few solutions or none are the cases that show a fault.
        let few = world.random.below(3);
        for _ in 0..10 {
            let Some((fact, at)) = world.literal(point, true) else { continue };
            if solves.iter().filter(|solves| **solves).count() > few {
                path.assume(&fact, &mut world.terms, &world.meter).unwrap();
                solves.iter_mut().zip(at).for_each(|(solves, holds)| *solves &= holds);
            }
        }
        let solutions = solves.iter().filter(|solves| **solves).count();
        Some(Puzzle { world, path, goal, solutions })
    }

    fn slice(&mut self) -> Slice {
        let mut slice = Slice::default();
        slice.gather(&self.path, [self.goal.term].into_iter(), &mut self.world.terms);
        slice
    }

    /// Runs one of the techniques that work on a [`Problem`].
    fn solve<F: Future<Output = Finding>>(
        &mut self,
        polls: usize,
        technique: impl FnOnce(Arc<Problem>, Fuel) -> F,
    ) -> Option<Decision> {
        let (slice, goals) = (self.slice(), core::slice::from_ref(&self.goal));
        let problem = Arc::new(Problem::new(&slice, &self.path, goals, &mut self.world.terms));
        match finish(technique(problem.clone(), Fuel::new(&self.world.meter)), polls)? {
            Finding::Solution(values) => Some(Decision::Feasible(problem.assignment(&values))),
            Finding::NoSolution => Some(Decision::Infeasible),
            Finding::GaveUp => None,
        }
    }
}

/// How often a technique was right. The first count is of puzzles with a solution.
#[derive(Debug, Default)]
struct Score {
    asked: [usize; 2],
    answered: [usize; 2],
    first_open: Option<u64>,
}

impl Score {
    /// Panics on a wrong answer.
    fn of(
        (count, theory, is_fenced): (u64, Theory, bool),
        mut technique: impl FnMut(&mut Puzzle) -> Option<Decision>,
    ) -> Score {
        let mut score = Score::default();
        for seed in seeds(count) {
            let Some(mut puzzle) = Puzzle::new(seed, theory, is_fenced) else { continue };
            let (decision, kind) = (technique(&mut puzzle), usize::from(puzzle.solutions == 0));
            score.asked[kind] += 1;
            match decision {
                None | Some(Decision::Unknown) => {
                    score.first_open.get_or_insert(seed);
                    continue;
                }
                Some(Decision::Infeasible) => assert_eq!(puzzle.solutions, 0, "seed {seed}"),
                Some(Decision::Feasible(assignment)) => {
                    let Puzzle { world: World { terms, meter, .. }, path, goal, .. } = &mut puzzle;
                    let fits = assignment.iter().all(|it| terms.range(it.0).contains(&it.1));
                    path.adopt(&assignment, terms, meter);
                    assert!(fits && path.admits(&path.model, terms), "seed {seed}");
                    assert_eq!(path.model.satisfies(goal, terms), Some(true), "seed {seed}");
                }
            }
            score.answered[kind] += 1;
        }
        score
    }

    /// A technique that never answers is never wrong, so each must reach a percentage of each kind.
    #[track_caller]
    fn reaches(self, percentages: [usize; 2]) {
        let is_met =
            |kind: usize| 100 * self.answered[kind] >= percentages[kind] * self.asked[kind];
        std::println!("{self:?}");
        assert!(self.asked[0].min(self.asked[1]) > 0 && is_met(0) && is_met(1), "{self:?}");
    }
}

#[test]
fn nudging_a_lone_input_is_right() {
    Score::of((6000, Theory::Sums, true), |it| {
        nudge::lone_input(&it.path, &it.goal, &it.world.terms)
    })
    .reaches([2, 1]);
}

#[test]
fn nudging_a_linked_input_is_right() {
    let score = Score::of((2000, Theory::Linear, true), |Puzzle { world, path, goal, .. }| {
        // Only a long path is nudged.
        let term = world.terms.symbol(Symbol::Draw(0), &Interval::ALL).term;
        for bound in -100..0 {
            let fact = Literal { term, comparison: Comparison::AtLeast, bound: bound.into() };
            path.assume(&fact, &mut world.terms, &world.meter).unwrap();
        }
        nudge::linked_input(path, goal, &mut world.terms, &world.meter)
    });
    score.reaches([5, 0]);
}

#[test]
fn pushing_differences_is_right() {
    let mut decide = |Puzzle { world: World { terms, .. }, path, goal, .. }: &mut Puzzle| {
        // What it keeps from other questions about the path must not show.
        let mut pusher = super::difference::Pusher::default();
        pusher.decide(path, &Literal { bound: goal.bound.successor(), ..goal.clone() }, terms);
        pusher.decide(path, goal, terms)
    };
    Score::of((6000, Theory::Sums, true), &mut decide).reaches([5, 5]);
    Score::of((6000, Theory::Differences, true), &mut decide).reaches([15, 30]);
    Score::of((6000, Theory::Differences, false), &mut decide).reaches([15, 10]);
}

/// Grows a path of equations and their opposites, with one pusher for all its questions.
#[test]
fn pushing_equations_is_right() {
    const VALUES: i64 = 4;
    let mut answered = [0; 2];
    for seed in seeds(400) {
        let World { mut terms, meter, mut random, .. } = World::new(seed, Theory::Sums);
        let range = Interval::new(Int::ZERO, (VALUES - 1).into());
        let inputs = [0, 1, 2, 3, 4].map(|number| terms.symbol(Symbol::Draw(100 + number), &range));
        let digit = |point: i64, input: usize| point / VALUES.pow(input as u32) % VALUES;
        let mut points: Vec<i64> = (0..VALUES.pow(5)).collect();
        let (mut path, mut pusher) = (Path::TRUE, super::difference::Pusher::default());
        for _ in 0..14 {
            let (a, b) = (random.below(5), random.below(5));
            let offset = [0, 0, 1, -1][random.below(4)];
            let comparison =
                [Comparison::Equal, Comparison::Differs, Comparison::Differs, Comparison::AtMost]
                    [random.below(4)];
            let shifted = Value { offset, ..inputs[b] };
            let Ok(Condition::Open(goal)) = terms.compare(comparison, inputs[a], shifted) else {
                continue;
            };
            let meets =
                |point: &i64| comparison.holds(&digit(*point, a), &(digit(*point, b) + offset));
            match pusher.decide(&path, &goal, &mut terms) {
                Some(Decision::Feasible(values)) => {
                    path.assume(&goal, &mut terms, &meter).unwrap();
                    path.adopt(&values, &mut terms, &meter);
                    let fits = values.iter().all(|it| range.contains(&it.1));
                    assert!(fits && path.admits(&path.model, &mut terms), "seed {seed}");
                    points.retain(meets);
                    answered[0] += 1;
                }
                Some(Decision::Infeasible) => {
                    assert!(!points.iter().any(meets), "seed {seed}");
                    answered[1] += usize::from(comparison != Comparison::AtMost);
                }
                Some(Decision::Unknown) | None => {}
            }
        }
    }
    assert!(answered.iter().all(|count| *count > seeds(200).count()), "{answered:?}");
}

#[test]
fn small_linear_is_right() {
    // One for all puzzles, since nothing may be left in its buffers.
    let mut small = SmallLinear::default();
    let mut decide = |it: &mut Puzzle| {
        small.decide(&it.slice(), &it.path, core::slice::from_ref(&it.goal), &mut it.world.terms)
    };
    Score::of((4000, Theory::Sums, true), &mut decide).reaches([99, 99]);
    Score::of((2000, Theory::Sums, false), &mut decide).reaches([90, 80]);
    Score::of((2000, Theory::Linear, true), &mut decide).reaches([5, 5]);
}

#[test]
#[cfg(feature = "bit-blasting")]
fn sweeping_one_input_is_right() {
    let mut sweeper = super::sweep::Sweeper::default();
    let mut decide = |it: &mut Puzzle| {
        sweeper.decide(&it.slice(), &it.path, core::slice::from_ref(&it.goal), &mut it.world.terms)
    };
    Score::of((6000, Theory::Linear, true), &mut decide).reaches([40, 30]);
    Score::of((6000, Theory::All, true), &mut decide).reaches([40, 30]);
    Score::of((3000, Theory::All, false), &mut decide).reaches([20, 15]);
}

#[test]
#[cfg(feature = "bit-blasting")]
fn overwriting_finds_only_solutions() {
    let decide = |it: &mut Puzzle| {
        let (slice, World { terms, meter, .. }) = (it.slice(), &mut it.world);
        super::overwrite::decide(&slice, (&it.path, &it.goal), terms, meter)
    };
    Score::of((8000, Theory::Linear, true), decide).reaches([1, 0]);
}

#[test]
fn linear_decides_all_that_is_linear() {
    for (theory, is_fenced) in
        [(Theory::Sums, false), (Theory::Linear, true), (Theory::Linear, false)]
    {
        Score::of((1000, theory, is_fenced), |it| it.solve(5000, linear::solve)).reaches([100; 2]);
    }
}

/// Past 63 open splits, the deeper ones share one bit in a refutation's reasons.
#[test]
fn linear_is_right_under_many_splits() {
    let score = Score::of((400, Theory::Linear, true), |puzzle| {
        let Puzzle { world: World { terms, random, .. }, goal, .. } = puzzle;
        let mut parts = vec![Condition::Open(goal.clone())];
        for draw in 0..60 + random.below(10) as u32 {
            let other = terms.symbol(Symbol::Draw(draw), &Interval::ALL);
            parts.push(terms.compare(Comparison::Differs, other, Value::ZERO).unwrap());
        }
        let Ok(Condition::Open(padded)) = terms.all(parts.into_iter()) else { unreachable!() };
        *goal = padded;
        puzzle.solve(2000, linear::solve)
    });
    score.reaches([90, 30]);
}

#[test]
fn linear_is_right_beyond_that() {
    Score::of((2000, Theory::All, true), |it| it.solve(300, linear::solve)).reaches([90; 2]);
}

#[test]
fn ranges_decide_all_that_is_bounded_with_either_split() {
    for split in [Split::Halves, Split::LowestBit] {
        let solve = |problem, fuel| ranges::solve(problem, split, fuel);
        Score::of((2500, Theory::All, true), |it| it.solve(5000, solve)).reaches([100; 2]);
        Score::of((400, Theory::All, false), |it| it.solve(200, solve)).reaches([70, 40]);
    }
}

#[test]
#[cfg(feature = "bit-blasting")]
fn blasting_decides_all_that_is_bounded() {
    let solve = |it: &mut Puzzle| it.solve(50_000, super::blast::solve);
    Score::of((3000, Theory::Linear, true), solve).reaches([100; 2]);
    Score::of((6000, Theory::All, true), solve).reaches([99; 2]);
    Score::of((2000, Theory::All, false), solve).reaches([20; 2]);
}

#[test]
fn enumerating_decides_all_that_is_small() {
    let solve = async |problem: Arc<Problem>, mut fuel| {
        let Some(narrowed) = ranges::narrowed(&problem, &mut fuel).await else {
            return Finding::NoSolution;
        };
        assert!(enumerate::combinations(&problem, &narrowed).is_some_and(|count| count <= 81));
        enumerate::solve(problem, narrowed, fuel).await
    };
    Score::of((2000, Theory::All, true), |it| it.solve(5000, solve)).reaches([100; 2]);
}

#[test]
fn inverting_finds_only_solutions() {
    Score::of((1000, Theory::All, true), |it| it.solve(50, invert::solve)).reaches([70, 0]);
}

/// The mask has 4000 runs of ones, and each takes two rows of large numbers.
#[test]
fn encoding_a_wide_mask_pauses_and_counts_its_memory() {
    let World { mut terms, meter, .. } = World::new(0, Theory::All);
    let mask = terms.constant(Int::power_of_two(8000).quotient(&3.into())).unwrap();
    let input = terms.symbol(Symbol::Draw(0), &Interval::ALL);
    let masked = terms.apply(Operator::BitAnd, input, mask).unwrap();
    let goals = [Literal { term: masked.term, comparison: Comparison::Equal, bound: 5.into() }];
    let mut slice = Slice::default();
    slice.gather(&Path::TRUE, [masked.term].into_iter(), &mut terms);
    let problem = Arc::new(Problem::new(&slice, &Path::TRUE, &goals, &mut terms));
    let mut work = core::pin::pin!(linear::solve(problem, Fuel::new(&meter)));
    let bytes = [10, 2000].map(|polls| {
        assert!(finish(work.as_mut(), polls).is_none());
        meter.bytes()
    });
    assert!(bytes[0] < 100_000 && bytes[1] > 100_000, "{bytes:?}");
}

#[test]
fn a_waiting_task_keeps_its_symbols_from_collection() {
    let mut puzzle = (0..).find_map(|seed| Puzzle::new(seed, Theory::All, true)).unwrap();
    let (slice, goals) = (puzzle.slice(), core::slice::from_ref(&puzzle.goal));
    let World { terms, meter, .. } = &mut puzzle.world;
    let problem = Problem::new(&slice, &puzzle.path, goals, terms);
    let answer = problem.assignment(&problem.hinted_values());
    let task = super::Task::new(problem, Patience::Branch, 0, meter);
    terms.collect(|marks, _| task.mark(marks));
    assert!(!answer.is_empty() && answer.iter().all(|(symbol, _)| terms.is_symbol(*symbol)));
}

#[test]
fn the_chain_decides_all_that_is_small_on_any_budget() {
    let score = Score::of((2000, Theory::All, true), |Puzzle { world, path, goal, .. }| {
        let question = (&*path, core::slice::from_ref(goal));
        let mut chain = Chain::new([0, 1 << 29][world.random.below(2)]);
        match chain.ask(question, Patience::Verdict, None, &mut world.terms, &world.meter) {
            Reply::Now(decision) => Some(decision),
            Reply::Later(mut task) => (0..5000).find_map(|_| task.run(1, &mut 0)),
        }
    });
    score.reaches([100; 2]);
}
