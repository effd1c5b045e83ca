//! Notes the points that states reach, and the sides of branches that still lack a test.

use super::{Executor, State};
use crate::code::{Evidence, Point};
use crate::collections::SharedSet;

impl Executor {
    /// Whether the state would add to the coverage at a point, or to what it is a test for.
    #[cfg(feature = "merging")]
    pub(super) fn has_news(&self, state: &State, point: Point) -> bool {
        self.coverage[point.index()] < Evidence::Reached || self.is_newly_untested(state, point)
    }

    /// How many of these sides no test has taken yet.
    pub fn count_untested(&self, sides: &SharedSet) -> usize {
        let mut count = 0;
        sides.for_each(&mut |point, ()| {
            count += usize::from(self.coverage[point as usize] != Evidence::Tested)
        });
        count
    }

    fn is_newly_untested(&self, state: &State, point: Point) -> bool {
        self.rules.notes_untested
            && point.is_side()
            && self.coverage[point.index()] != Evidence::Tested
            && state.untested.get(point.index() as u64).is_none()
    }

    pub(super) fn cover(&mut self, state: &mut State, point: Point) {
        let evidence = &mut self.coverage[point.index()];
        if !state.path.is_contradictory {
            *evidence = (*evidence).max(if state.path.is_feasible() {
                Evidence::Reached
            } else {
                Evidence::Doubtful
            });
        }
        if self.is_newly_untested(state, point) {
            state.untested.insert(point.index() as u64, (), &self.meter);
        }
    }
}
