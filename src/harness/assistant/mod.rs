//! All that an adapter for a fuzzer needs, so that the adapter itself is only glue.

mod drought;
mod explorer;
mod guards;
mod mutate;
mod repair;
mod share;

use alloc::{borrow::ToOwned, collections::VecDeque, vec::Vec};
use core::fmt;
use std::time::{Duration, Instant};

use super::InputError;
use super::bytes::{Encoding, fingerprint};
use crate::collections::HashSet;
use crate::program::Program;
use crate::random::Random;
use drought::Drought;
use explorer::Explorer;
use repair::Repair;
use share::{PARTS, Share};

const MAX_KNOWN: usize = 1 << 18;
const MAX_RECENT: usize = 64;
/// A longer input is left to the fuzzer.
const MAX_FOLLOWED_BYTES: usize = 1 << 16;
/// The search's share in a long drought, and while it finds inputs.
const SHARES: [u32; 2] = [PARTS / 16, 2 * PARTS];
/// New branches of a model in IMP are seldom new ones of the target.
const SHARES_FOR_IMP: [u32; 2] = [PARTS / 64, PARTS / 8];
/// A fuzzer that finds nothing either keeps the search's share up for at most so many times as long.
const MAX_EXCUSE: u32 = 16;
/// Studies for guards get one part in so many of the search's time.
const STUDY_PARTS: u32 = 4;

/// Helps a fuzzer past what it cannot guess, from a model of its target.
///
/// The model is the target itself, compiled, or a few lines of IMP that describe its guards. Call
/// [`suggest`](Self::suggest) for each mutation. If that has nothing, let the fuzzer mutate, and then
/// call [`repair`](Self::repair).
///
/// It follows the fuzzer's inputs, and solves for branches that none has taken. On a compiled model
/// that gets two thirds of the time while it yields new inputs. Then its share falls to a seventeenth,
/// and more slowly if the fuzzer finds nothing either. So this is the one part of the library that
/// reads the clock, and whose results do not repeat.
///
/// ```
/// let program = wise::Program::parse("input u32 key; if key * 7 == 86415 then fail fi")?;
/// let mut assistant = wise::Assistant::new(&program)?;
/// while assistant.suggest(b"seed", 64) != Some(&12345u32.to_le_bytes()) {}
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Assistant {
    program: Program,
    encoding: Encoding,
    /// Made by the first call, which tells how long an input may be.
    explorer: Option<Explorer>,
    share: Share,
    started: Instant,
    search_drought: Drought,
    fuzzer_drought: Drought,
    repair: Repair,
    /// The inputs that wait to be studied for guards, and the time that studies have had.
    unstudied: VecDeque<Vec<u8>>,
    studied: Duration,
    /// The hashes of the fuzzer's inputs, and the newest of those.
    known: HashSet<u64>,
    recent: VecDeque<Vec<u8>>,
    /// The hashes of the suggestions that have not yet come back as the fuzzer's inputs.
    suggested: HashSet<u64>,
    /// The hash of the latest mutation. A fuzzer may mutate that again without having kept it.
    latest: u64,
    result: Vec<u8>,
    random: Random,
}

fn keep(queue: &mut VecDeque<Vec<u8>>, bytes: &[u8]) {
    queue.truncate(MAX_RECENT - 1);
    queue.push_front(bytes.into());
}

impl Assistant {
    /// Prepares to assist a fuzzer whose inputs are this program's.
    ///
    /// # Errors
    ///
    /// As for [`Witness::from_bytes`](crate::Witness::from_bytes).
    pub fn new(program: &Program) -> Result<Assistant, InputError> {
        Ok(Assistant {
            program: program.clone(),
            encoding: Encoding::of(program)?,
            explorer: None,
            repair: Repair::new(program)?,
            share: Share::new(),
            started: Instant::now(),
            search_drought: Drought::default(),
            fuzzer_drought: Drought::default(),
            unstudied: VecDeque::new(),
            studied: Duration::ZERO,
            known: HashSet::default(),
            recent: VecDeque::new(),
            suggested: HashSet::default(),
            latest: 0,
            result: Vec::new(),
            random: Random::new(0),
        })
    }

    /// Takes note of the input that the fuzzer is about to mutate, and searches if that is due. Returns
    /// at most `max_size` bytes to run in place of a mutation, if it has found some.
    pub fn suggest(&mut self, input: &[u8], max_size: usize) -> Option<&[u8]> {
        if self.explorer.is_none() {
            let max_length = self.encoding.fields.last().map_or(0, |last| last.count(max_size));
            self.explorer = Some(Explorer::new(&self.program, max_length as u32));
        }
        self.note(input);
        let deadline = self.share.deadline(self.parts())?;
        let found = self.work(deadline, max_size);
        let elapsed = self.share.stop();
        if let Repair::Learnt(learnt) = &mut self.repair {
            learnt.share.skip(elapsed);
        }
        self.result = found?;
        self.search_drought.end(self.share.spent);
        self.latest = fingerprint(&self.result);
        self.suggested.insert(self.latest);
        keep(&mut self.unstudied, &self.result);
        Some(&self.result)
    }

    /// At most `max_size` bytes that are near `mutation` and, all but rarely, pass the model's guards. `None` leaves the
    /// mutation as it is: it needs no repair, has none, or is one of those that test the guards.
    pub fn repair(&mut self, mutation: &[u8], max_size: usize) -> Option<&[u8]> {
        let is_repaired = self.repair.apply(mutation, max_size, &mut self.result);
        let repaired = is_repaired.then_some(&self.result[..]);
        self.latest = fingerprint(repaired.unwrap_or(mutation));
        repaired
    }

    /// A random mutation of at most `max_size` bytes, for a fuzzer that does not lend its own.
    pub fn mutate(&mut self, input: &[u8], max_size: usize) -> &[u8] {
        let donor = self.recent.get(self.random.below(self.recent.len() + 1));
        input.clone_into(&mut self.result);
        mutate::mutate(&mut self.result, donor.map_or(input, |it| it), max_size, &mut self.random);
        &self.result
    }

    /// The search's present share.
    fn parts(&self) -> u32 {
        let excuse = MAX_EXCUSE.min(1 + self.fuzzer_drought.length(self.fuzzer_time()));
        let drought = PARTS.min(self.search_drought.length(self.share.spent) / excuse);
        let [least, full] = if self.program.is_compiled() { SHARES } else { SHARES_FOR_IMP };
        least.max(full / (1 + drought * drought))
    }

    fn fuzzer_time(&self) -> Duration {
        self.share.now().duration_since(self.started).saturating_sub(self.share.spent)
    }

    fn note(&mut self, input: &[u8]) {
        if let Repair::Learnt(learnt) = &mut self.repair {
            input.clone_into(&mut learnt.parent);
        }
        let hash = fingerprint(input);
        if hash == self.latest || input.len() > MAX_FOLLOWED_BYTES || !self.known.insert(hash) {
            return;
        }
        if !self.suggested.remove(&hash) {
            self.fuzzer_drought.end(self.fuzzer_time());
        }
        if self.known.len() + self.suggested.len() > MAX_KNOWN {
            self.known.clear();
            self.suggested.clear();
        }
        if let Some(explorer) = &mut self.explorer {
            explorer.follow(self.encoding.decode(self.program.tree(), input));
        }
        keep(&mut self.recent, input);
        keep(&mut self.unstudied, input);
    }

    fn work(&mut self, deadline: Instant, max_size: usize) -> Option<Vec<u8>> {
        self.study(max_size);
        loop {
            let found =
                self.explorer.as_mut()?.advance(&self.recent).map(|it| self.encoding.encode(&it));
            let is_new = |bytes: &Vec<u8>| {
                (1..=max_size).contains(&bytes.len()) && !self.known.contains(&fingerprint(bytes))
            };
            if found.as_ref().is_some_and(is_new) {
                return found;
            } else if Instant::now() >= deadline {
                return None;
            }
        }
    }

    fn study(&mut self, max_size: usize) {
        if let Repair::Learnt(learnt) = &mut self.repair
            && self.studied * STUDY_PARTS <= self.share.spent
            && let Some(input) = self.unstudied.pop_front()
        {
            let start = Instant::now();
            learnt.guards.study(&input, max_size);
            self.studied += start.elapsed();
        }
    }
}

impl fmt::Debug for Assistant {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Assistant").field("program", &self.program).finish_non_exhaustive()
    }
}
