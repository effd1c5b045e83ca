//! Why a state has stopped running.

use super::End;
use crate::code::Label;
use crate::term::Condition;

pub(crate) enum Stop {
    OutOfSteps,
    /// One of the paper's states is over, and had one successor.
    NextState,
    Fork(Condition, [Way; 2]),
    End(End),
}

/// Where one side of a condition leads.
#[derive(Clone, Copy)]
pub(crate) enum Way {
    Jump(Label),
    /// The instruction asked a question, and runs again with the answer. It may be known to fail then.
    #[cfg(feature = "llvm")]
    Retry(Option<crate::tree::BugKind>),
}

impl Way {
    pub fn label(self) -> Option<Label> {
        match self {
            Way::Jump(label) => Some(label),
            #[cfg(feature = "llvm")]
            Way::Retry(_) => None,
        }
    }
}
