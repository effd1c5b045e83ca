//! The layers that answer at once or not at all, in their order. None needs a
//! [`Problem`](super::Problem), and each does a bounded amount of work.

use super::difference::Pusher;
use super::small_linear::SmallLinear;
#[cfg(feature = "bit-blasting")]
use super::sweep::Sweeper;
use super::{Decision, Slice, nudge};
use crate::collections::Meter;
use crate::term::{Literal, Path, Terms};

/// The buffers that the layers keep between questions.
#[derive(Default)]
pub(super) struct QuickLayers {
    pusher: Pusher,
    small_linear: SmallLinear,
    #[cfg(feature = "bit-blasting")]
    sweeper: Sweeper,
}

impl QuickLayers {
    /// `slice` is called once the layers that need none have declined. No layer starts a walk, so
    /// the slice is still good afterwards.
    pub fn decide<'a>(
        &mut self,
        (path, goals): (&Path, &[Literal]),
        slice: impl FnOnce(&mut Terms) -> &'a Slice,
        terms: &mut Terms,
        meter: &Meter,
    ) -> Option<Decision> {
        if let [goal] = goals
            && let Some(decision) = nudge::linked_input(path, goal, terms, meter)
                .or_else(|| self.pusher.decide(path, goal, terms))
        {
            return Some(decision);
        }
        let slice = slice(terms);
        let decision = self.small_linear.decide(slice, path, goals, terms);
        #[cfg(feature = "bit-blasting")]
        let decision = decision.or_else(|| match goals {
            [goal] => super::overwrite::decide(slice, (path, goal), terms, meter),
            _ => None,
        });
        #[cfg(feature = "bit-blasting")]
        let decision = decision.or_else(|| self.sweeper.decide(slice, path, goals, terms));
        decision
    }

    pub fn bytes(&self) -> usize {
        let bytes = self.pusher.bytes();
        #[cfg(feature = "bit-blasting")]
        let bytes = bytes + self.sweeper.bytes();
        bytes
    }
}
