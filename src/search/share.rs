//! Keeps the [second search](super::merging) of a shard to that shard's share of the inputs.
//!
//! It starts from all inputs, since the many roots of a shard could not merge with each other.

use alloc::boxed::Box;

use super::engine::Engine;
use super::frontier::Lane;
use super::job::{Job, Origin, Phase};
use crate::symbolic::{End, Executor};
use crate::term::{Built, Condition, Literal, Path, Terms};

/// Whether bounds alone show that no input of the path meets all the literals.
fn excludes(path: &Path, literals: &[Literal], terms: &mut Terms) -> bool {
    terms.effort += 32 + 16 * literals.len();
    literals.iter().any(|literal| {
        matches!(path.simplify(Condition::Open(literal.clone()), terms), Condition::Known(false))
    })
}

impl Engine {
    /// Whether the path plainly has no input in the share.
    pub fn has_left_share(&mut self, path: &Path) -> bool {
        let terms = &mut self.executor.terms;
        self.roots.iter().all(|root| excludes(path, &root.literals(terms), terms))
    }

    /// Returns a job that has come to a bad end, if its model is in the share. Otherwise the job goes
    /// on as one copy for each root, with the inputs that it has in common with that.
    pub fn keep_to_share(&mut self, job: Box<Job>, end: End, lane: Lane) -> Option<Box<Job>> {
        let terms = &mut self.executor.terms;
        if self.roots.iter().any(|root| root.admits(&job.state.path.model, terms)) {
            return Some(job);
        }
        for root in 0..self.roots.len() {
            let mut copy = job.sibling(Origin::Merging);
            copy.phase = Phase::Ended(end, None);
            match narrow(&mut copy.state.path, &self.roots[root], &mut self.executor) {
                Ok(()) => self.resume(copy, lane),
                Err(_) => self.second.running_mut()?.is_complete = false,
            }
        }
        None
    }
}

fn narrow(path: &mut Path, root: &Path, Executor { terms, meter, .. }: &mut Executor) -> Built<()> {
    for literal in root.literals(terms) {
        path.assume(&literal, terms, meter)?;
        if path.model.satisfies(&literal, terms) != Some(true) {
            path.doubt(literal, meter);
        }
    }
    Ok(())
}
