//! The share of a search that looks for a proof, and for bugs many rounds deep.
//!
//! A proof ends the search. Whether one exists cannot be told beforehand, so the [attempts](Attempt)
//! get a bounded share of the steps, and all of them only while the search waits for them.

use alloc::{boxed::Box, collections::VecDeque, string::String, vec::Vec};

use super::engine::{Engine, SHORT_SEARCH};
use super::job::Job;
use super::replay::Replay;
use super::{Invariant, Message, Options, Pace, report};
use crate::code::{Evidence, Point};
use crate::concrete::Ending;
use crate::invariants::{Attempt, Brief, Fate, Finding, Method, Proof, Suspect};
use crate::symbolic::{End, Executor, place_of};
use crate::tree::{BugKind, Tree};

/// Most searches are over after so many steps, and pay nothing.
const FIRST_TRY_AT: u64 = 3 << 16;
/// A simple loop is proved in fewer steps than these, so they are granted at once.
const FIRST_TRY_STEPS: i64 = 1 << 17;
/// From here on, proofs earn a share of the steps.
const HEAD_START: u64 = 1 << 19;
/// A search seldom ends by itself once it has taken so many steps, or a sixteenth of them with so
/// many forks on one path.
const LONG_SEARCH: u64 = 1 << 25;
const LONG_PATH: u64 = 64;
/// The bytes for one attempt, which are one part in so many of the limit on memory.
const LEAST_ROOM: u64 = 1 << 20;
const MAX_ROOM: u64 = 1 << 27;
const ROOM_SHARE: u64 = 12;
/// A replay may take so many of the interpreter's steps for each instruction that was foreseen.
const REPLAY_SLACK: u64 = 16;
/// A seed's model is made within one call.
const MAX_SEED_DRAWS: usize = 1 << 12;

/// Each method, with the steps that the earlier ones have to themselves. `None` stands for leaping.
const SCHEDULE: [(Option<Method>, u64); 5] = [
    (Some(Method::Guessing), 0),
    (None, 1 << 20),
    (Some(Method::Splitting), 1 << 21),
    (Some(Method::Blocking), 1 << 21),
    (Some(Method::Enumerating), 1 << 24),
];

enum Task {
    Proving(Attempt),
    Leaping(Attempt),
    /// With the steps after which the replay is given up, and the attempt that goes on then.
    Replaying(Box<Replay>, u64, Option<Attempt>),
}

#[derive(Default)]
pub(super) struct Proving {
    /// The one in front has the next turn.
    tasks: VecDeque<Task>,
    /// How many of the [`SCHEDULE`] have been started.
    started: usize,
    has_unrolled: bool,
    replay_turns: u64,
    has_long_path: bool,
    /// An array of the input would explain a long path, with no endless loop.
    has_long_input: bool,
    /// Whether the program has a loop or a recursion, from the first try on.
    has_cycle: Option<bool>,
    /// The steps that it has had, and those that it may take before the search has a turn again.
    steps: u64,
    credit: i64,
    /// No run fails. The search goes on until it is known not to be vacuous, and coverage is settled.
    proof: Option<Box<Proof>>,
    /// The proof's points before this one are covered.
    covered: usize,
    pub invariants: Vec<Invariant>,
    pub script: Option<String>,
}

impl Proving {
    pub fn new(options: &Options, tree: &Tree) -> Proving {
        // A host that asks for a proof will wait for one in any case.
        let credit = if options.proof { HEAD_START as i64 } else { 0 };
        let has_long_input = tree.inputs.iter().any(|it| u64::from(it.shape.most()) >= LONG_PATH);
        Proving { credit, has_long_input, ..Proving::default() }
    }

    /// Looks at a job that is about to have a turn.
    pub fn notice(&mut self, job: &Job) {
        self.has_long_path |= job.forks >= LONG_PATH;
    }
}

impl Engine {
    /// Whether `safe` or `vacuous` may still come, and no proof is there yet.
    fn seeks_proof(&self) -> bool {
        self.proving.proof.is_none() && self.counts.bugs + self.counts.undecided == 0
    }

    fn has_proving_to_do(&self) -> bool {
        let Proving { tasks, started, proof, .. } = &self.proving;
        self.options.pace == Pace::Fast
            && proof.is_none()
            && (!tasks.is_empty() || *started < SCHEDULE.len())
    }

    /// Whether a search with no path left must go on, for a proof that the host has asked for.
    pub fn awaits_proof(&self) -> bool {
        let is_wanted = self.options.proof && self.options.pace == Pace::Fast && self.seeks_proof();
        is_wanted && (self.has_proving_to_do() || !self.proving.has_unrolled)
    }

    /// Books a turn of the search.
    pub fn tend_proving(&mut self, steps: u64) {
        if steps > 0 && self.counts.steps >= FIRST_TRY_AT && self.proving.has_cycle.is_none() {
            let has_cycle = self.executor.code.has_cycle();
            self.proving.has_cycle = Some(has_cycle);
            if has_cycle && self.forks > 0 && self.seeks_proof() {
                self.proving.credit += FIRST_TRY_STEPS;
            }
        }
        // Without a loop, a proof can only save walking the paths.
        let head_start =
            if self.proving.has_cycle == Some(true) { HEAD_START } else { SHORT_SEARCH };
        if self.counts.steps >= head_start || self.options.proof {
            self.proving.credit += (steps / self.price()) as i64;
        }
        self.end_if_proved();
    }

    /// The steps of the search that earn one.
    fn price(&self) -> u64 {
        // Without forks a search is a plain run, which is fast and mostly ends.
        let steps = if self.forks == 0 { self.counts.steps / 8 } else { self.counts.steps };
        let seems_endless =
            steps >= LONG_SEARCH || self.proving.has_long_path && steps >= LONG_SEARCH / 16;
        // Most proofs come early. A host that wants tests or coverage has more use for paths.
        let price = 1 + (self.proving.steps >> 27).min(7);
        match self.options {
            Options { proof: true, .. } => price,
            _ if !seems_endless && self.forks == 0 => 40,
            _ if !seems_endless => 20,
            _ if !self.executor.coverage.is_empty() => 8 * price,
            _ if steps < LONG_SEARCH && self.proving.has_long_input => 4,
            _ => price,
        }
    }

    /// Gives a task a turn, if one is due. Returns the steps that this took.
    pub fn prove(&mut self, budget: usize) -> Option<(Option<Message>, usize)> {
        let has_credit = self.proving.credit > 0 && self.has_proving_to_do();
        if !has_credit && !self.is_through() {
            return None;
        }
        self.start_next_attempt();
        let mut steps = 1;
        let message =
            self.proving.tasks.pop_front().and_then(|task| self.run_task(task, budget, &mut steps));
        if !self.seeks_proof() {
            self.proving.tasks.retain(|task| !matches!(task, Task::Proving(_)));
        }
        self.proving.steps += steps as u64;
        self.proving.credit -= steps as i64;
        self.counts.steps += steps as u64;
        self.end_if_proved();
        Some((message, steps))
    }

    fn start_next_attempt(&mut self) {
        let Proving { tasks, started, steps, has_unrolled, .. } = &mut self.proving;
        let is_due = |next: &&(Option<Method>, u64)| tasks.is_empty() || *steps >= next.1;
        let is_searching = self.frontier.len() > 0;
        let method = match SCHEDULE.get(*started).filter(is_due) {
            _ if !is_searching && *started > 0 && !*has_unrolled && self.options.proof => {
                *has_unrolled = true;
                Some(Method::Unrolling)
            }
            Some((method, _)) => {
                *started += 1;
                *method
            }
            None => return,
        };
        let Executor { tree, code, meter, coverage, .. } = &self.executor;
        let brief = Brief {
            tree: tree.clone(),
            code: code.clone(),
            meter: meter.clone(),
            room: (self.options.max_memory / ROOM_SHARE).clamp(LEAST_ROOM, MAX_ROOM),
            wants_script: self.options.proof,
            wants_coverage: is_searching && !coverage.is_empty(),
            wants_fate: !self.has_feasible_end && is_searching,
        };
        let task = match method {
            Some(method) if self.seeks_proof() => Task::Proving(Attempt::to_prove(method, brief)),
            None if is_searching && !self.options.depth_first => {
                Task::Leaping(Attempt::to_leap(brief))
            }
            _ => return,
        };
        self.proving.tasks.push_back(task);
    }

    fn run_task(&mut self, mut task: Task, budget: usize, steps: &mut usize) -> Option<Message> {
        let Executor { tree, coverage, meter, .. } = &mut self.executor;
        let finding = match task {
            Task::Proving(ref mut attempt) | Task::Leaping(ref mut attempt) => {
                attempt.run(budget, steps)
            }
            Task::Replaying(mut replay, limit, rest) => {
                let ending = replay.run(tree, coverage, budget, steps, meter);
                let is_small = replay.machine.bytes() as u64 <= self.options.max_memory / 4;
                if ending.is_none() && replay.machine.steps < limit && is_small {
                    // A suspect is mostly guilty, so its replay has most of the turns.
                    self.proving.replay_turns += 1;
                    let keeps_turn = !self.proving.replay_turns.is_multiple_of(8);
                    let place = if keeps_turn { 0 } else { self.proving.tasks.len() };
                    self.proving.tasks.insert(place, Task::Replaying(replay, limit, rest));
                    return None;
                }
                self.proving.tasks.extend(rest.map(Task::Leaping));
                let Some(Ending::Failed(kind)) = ending else { return None };
                return self.report_leap(*replay, kind);
            }
        };
        match finding {
            None => self.proving.tasks.push_back(task),
            Some(Finding::GaveUp) => {}
            // A depth-first search meets its bugs in its own order.
            Some(Finding::Suspect(..)) if self.options.depth_first => {}
            Some(Finding::Suspect(Suspect { witness, length }, rest)) => {
                let replay =
                    Replay::new(End::Completed, witness, tree, self.options.integer_bits(), meter);
                let limit = length.saturating_mul(REPLAY_SLACK).saturating_add(1 << 16);
                return self.run_task(Task::Replaying(Box::new(replay), limit, rest), 0, steps);
            }
            Some(Finding::Proof(proof)) if self.seeks_proof() => self.accept(proof),
            Some(Finding::Proof(_)) => {}
        }
        None
    }

    fn accept(&mut self, mut proof: Box<Proof>) {
        let tree = &self.executor.tree;
        let invariants = proof.invariants.drain(..).map(|invariant| {
            let span = tree[invariant.statement].span;
            let (file, location) = (tree.source.file(span).cloned(), tree.source.locate(span));
            Invariant { file, location, text: invariant.text }
        });
        self.proving.invariants = invariants.collect();
        self.proving.invariants.sort_by_key(|each| (each.file.clone(), each.location));
        // Each use of a macro has its own copy of a loop.
        self.proving.invariants.dedup();
        self.proving.script = proof.script.take();
        self.proving.tasks.clear();
        self.proving.proof = Some(proof);
    }

    /// Drops all waiting states, once the proof has left nothing for them to show.
    fn end_if_proved(&mut self) {
        let Proving { proof: Some(proof), covered, .. } = &mut self.proving else {
            return;
        };
        let coverage = &mut self.executor.coverage;
        let wants_tests = self.options.tests && proof.may_complete;
        let is_covered = |point: &&Point| {
            let wanted =
                if wants_tests && point.is_side() { Evidence::Tested } else { Evidence::Reached };
            coverage[point.index()] >= wanted
        };
        *covered += proof.points[*covered..].iter().take_while(is_covered).count();
        let lacks_test = wants_tests && !self.has_test;
        let is_fate_known = self.has_feasible_end || proof.fate != Fate::Unknown;
        if *covered == proof.points.len() && !lacks_test && is_fate_known {
            // What is still in doubt is not among the proof's points.
            coverage
                .iter_mut()
                .filter(|it| **it == Evidence::Doubtful)
                .for_each(|it| *it = Evidence::None);
            self.has_feasible_end |= proof.fate == Fate::SomeRunPasses;
            self.doubtful_end = None;
            self.end_all_searches();
        }
    }

    /// A leap has no path of the search. So if each failing path is to be reported once, its input
    /// only becomes a seed.
    fn report_leap(&mut self, replay: Replay, kind: BugKind) -> Option<Message> {
        let Executor { tree, muted, meter, .. } = &mut self.executor;
        if !self.options.one_bug_per_place {
            if replay.witness.draws().len() <= MAX_SEED_DRAWS {
                self.seeds.add(replay.witness, meter);
            }
            return None;
        }
        let place = place_of(kind, tree[replay.machine.blamed(tree)].span);
        if muted.get(place).is_some() {
            return None;
        }
        muted.insert(place, (), meter);
        self.credit(&replay.untested, Evidence::Failed);
        self.counts.paths += 1;
        self.counts.bugs += 1;
        Some(Message::BugFound(Box::new(report::bug_of_run(kind, replay, &self.executor))))
    }
}
