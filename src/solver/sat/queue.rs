//! The order in which variables are guessed: those of the latest conflict move to the front (Biere
//! and Fröhlich, "Evaluating CDCL variable scoring schemes", 2015). It needs no floating point.

use alloc::vec::Vec;

#[derive(Clone, Copy, Default)]
struct Link {
    behind: Option<u32>,
    ahead: Option<u32>,
    /// When it last moved to the front. It is 0 for a variable that is not in the queue.
    stamp: u64,
}

#[derive(Default)]
pub(super) struct Queue {
    links: Vec<Link>,
    front: Option<u32>,
    /// All variables ahead of this one have a value.
    cursor: Option<u32>,
    clock: u64,
}

impl Queue {
    pub fn add_variable(&mut self) {
        self.links.push(Link::default());
    }

    #[inline]
    pub fn stamp(&self, variable: usize) -> u64 {
        self.links[variable].stamp
    }

    /// `is_open` says that the variable may be without a value.
    pub fn move_to_front(&mut self, variable: usize, is_open: bool) {
        let (own, Link { behind, ahead, .. }) = (Some(variable as u32), self.links[variable]);
        if self.front != own {
            if let Some(ahead) = ahead {
                self.links[ahead as usize].behind = behind;
            }
            if let Some(behind) = behind {
                self.links[behind as usize].ahead = ahead;
            }
            if let Some(front) = self.front {
                self.links[front as usize].ahead = own;
            }
            self.clock += 1;
            self.links[variable] = Link { behind: self.front, ahead: None, stamp: self.clock };
            self.front = own;
        }
        if is_open {
            self.cursor = own;
        }
    }

    /// Notes that a variable has lost its value.
    #[inline]
    pub fn reopen(&mut self, variable: usize) {
        if self.stamp(variable) > self.cursor.map_or(0, |cursor| self.stamp(cursor as usize)) {
            self.cursor = Some(variable as u32);
        }
    }

    /// The foremost variable without a value.
    pub fn first(&mut self, mut is_open: impl FnMut(usize) -> bool) -> Option<usize> {
        loop {
            let variable = self.cursor? as usize;
            if is_open(variable) {
                return Some(variable);
            }
            self.cursor = self.links[variable].behind;
        }
    }
}
