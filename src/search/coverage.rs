//! Which statements and branches the inputs reach.

use alloc::{collections::BTreeMap, vec::Vec};

use crate::code::{Evidence, Point};
use crate::tree::{Location, StmtId, StmtKind, Tree};

/// Whether some input gets to a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Reach {
    /// None is known to, but there may be one.
    Unknown,
    /// Some input does.
    Reached,
    /// An exhaustive search has shown that none does.
    Unreachable,
}

/// The coverage of one statement of the text. In a macro, it is that of all calls together.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StatementCoverage {
    /// The statement.
    pub location: Location,
    /// Whether it is an `assert`. One that is unreachable checks nothing.
    pub is_assertion: bool,
    /// Whether it runs.
    pub reach: Reach,
    /// For an `if` or a loop, whether its condition comes out true, and whether false.
    pub sides: Option<[Reach; 2]>,
}

/// `evidence` is empty before the search starts.
pub(super) fn summarise(
    tree: &Tree,
    evidence: &[Evidence],
    is_exhaustive: bool,
) -> Vec<StatementCoverage> {
    let mut by_offset = BTreeMap::new();
    for (id, statement) in (0..).map(StmtId).zip(&tree.statements) {
        let (_, merged) =
            by_offset.entry(statement.span.start).or_insert((statement, [Evidence::None; 3]));
        for (merged, point) in
            merged.iter_mut().zip([Point::start(id), Point::side(id, true), Point::side(id, false)])
        {
            *merged = evidence.get(point.index()).copied().unwrap_or_default().max(*merged);
        }
    }
    let reach = |evidence| match evidence {
        Evidence::Reached | Evidence::Tested => Reach::Reached,
        Evidence::None if is_exhaustive => Reach::Unreachable,
        Evidence::None | Evidence::Doubtful => Reach::Unknown,
    };
    let in_file = by_offset.range(..=tree.source.program.end);
    let covered = in_file.map(|(_, (statement, [start, yes, no]))| StatementCoverage {
        location: tree.source.locate(statement.span),
        is_assertion: matches!(statement.kind, StmtKind::Assert(_)),
        reach: reach(*start),
        sides: matches!(statement.kind, StmtKind::If { .. } | StmtKind::While(_))
            .then(|| [reach(*yes), reach(*no)]),
    });
    covered.collect()
}
