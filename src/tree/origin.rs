//! Which object a number came from.
//!
//! A pointer is an address with an *origin*. An access is checked against the origin alone, so it is
//! out of bounds even where it lands in another object. Integers and bytes carry origins too, which
//! lets a pointer be cast, tagged or copied byte by byte.

/// An object, by the order in which a run makes them. The globals come first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Origin(pub u32);

impl Origin {
    /// That of a plain number, and so of null.
    pub const NONE: Origin = Origin(0);
}

#[cfg(feature = "llvm")]
impl Origin {
    /// The number was made from several objects, or cast to a pointer from none. Whichever object
    /// lies at its address is meant.
    pub const BY_ADDRESS: Origin = Origin(1);

    pub fn of_global(position: usize) -> Origin {
        Origin(position as u32 + 2)
    }

    /// The origin of a number made from two.
    #[inline]
    pub fn joined(self, other: Origin) -> Origin {
        match (self, other) {
            (only, Origin::NONE) | (Origin::NONE, only) => only,
            _ if self == other => self,
            _ => Origin::BY_ADDRESS,
        }
    }

    /// The origin of an operator's result. A distance within one object is a plain number.
    #[inline]
    pub fn after(self, operator: crate::int::Operator, other: Origin) -> Origin {
        let is_distance = operator == crate::int::Operator::Subtract && self == other;
        if is_distance && self != Origin::BY_ADDRESS { Origin::NONE } else { self.joined(other) }
    }

    /// The origin after a cast to a pointer.
    pub fn of_pointer(self) -> Origin {
        self.max(Origin::BY_ADDRESS)
    }
}
