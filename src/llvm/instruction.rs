//! A function of LLVM IR, as far as its translation needs it.

use alloc::vec::Vec;

use super::constant::{Constant, Step};
use super::types::Type;
use crate::int::{Comparison, FloatOperator, Operator, Overflow};
use crate::tree::{Check, Span};

/// A value or a label of one function.
pub(super) type Local = usize;

#[derive(Clone, Debug)]
pub(super) enum Value {
    Local(Local),
    Constant(Constant),
}

#[derive(Clone, Debug)]
pub(super) struct Operand {
    pub of: Type,
    pub value: Value,
    /// For a pointer argument, the type of the pointee that the callee gets a copy of.
    pub by_value: Option<(Type, u64)>,
    /// For an argument, the least alignment that it has on the stack.
    pub stack_alignment: u16,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Cast {
    /// Keeps the low bits, with or without a sign above them.
    Resize {
        is_signed: bool,
    },
    ToPointer,
    Bits,
    FloatToFloat,
    ToFloat {
        is_signed: bool,
    },
    FromFloat {
        is_signed: bool,
    },
}

/// The operands are listed in brackets.
#[derive(Clone, Debug)]
pub(super) enum Opcode<'a> {
    /// `[a, b]`
    Arithmetic {
        operator: Operator,
        is_signed: bool,
        overflow: Overflow,
    },
    /// `[a, b]`: gives the result and `false`, or fails. It stands for an intrinsic and its trap.
    Checked(Operator),
    /// `[a, b]`
    Compare {
        is_signed: bool,
        comparison: Comparison,
    },
    /// `[a, limit]` or `[a, limit, array]`: gives `true`, or fails. It stands for a comparison and
    /// its trap.
    Check(Check, Comparison),
    /// `[a, b]`
    Float(FloatOperator),
    /// `[a]`
    FloatNegate,
    /// `[a]`
    Cast(Cast),
    /// `[condition, a, b]`
    Select,
    /// A value for each of these labels.
    Phi(Vec<Local>),
    /// `[count]`
    Alloca {
        element: Type,
        alignment: u64,
    },
    /// `[pointer]`
    Load,
    /// `[pointer, value]`
    Store,
    /// `[pointer, index, ...]`, with a step for each index.
    Element(Vec<Step>),
    /// `[aggregate]`: its leaves from this one on.
    Extract(usize),
    /// `[aggregate, value]`, likewise.
    Insert(usize),
    /// `[vector, index]`
    ExtractLane,
    /// `[vector, value, index]`
    InsertLane,
    /// `[a, b, mask]`
    Shuffle,
    /// `[pointer, expected, new]`
    CompareExchange,
    /// `[pointer, value]`, with the name of the operation.
    Modify(&'a str),
    /// `[callee, argument, ...]`. A variadic call has the number of its fixed arguments.
    Call {
        fixed: Option<usize>,
    },
    /// The call that follows is that of an `invoke`, whose exceptions go to this label.
    ExpectException(Local),
    LandingPad {
        is_cleanup: bool,
        clauses: Vec<Clause>,
    },
    /// `[exception]`
    Resume,
    /// `[list]`
    NextArgument,
    /// `[pointer]`: the scope of a variable starts or ends.
    Scope {
        is_entered: bool,
    },
    /// The alloca is the variable that this metadata describes.
    Declare(Local, u32),
    Nothing,
    /// An instruction that is not modelled, in words.
    Unsupported(&'a str),
    /// `[]` or `[value]`
    Return,
    /// To the only successor.
    Jump,
    /// `[condition]`
    Branch,
    /// After the call of an `invoke`: to the first successor if it returned, and else to the second.
    Land,
    /// `[value, case, ...]`. The first successor is the default.
    Switch,
    /// `[address]`
    JumpToAddress,
    Unreachable,
}

/// Which exceptions a landing pad takes. Types are addresses of `type_info`s.
#[derive(Clone, Debug)]
pub(super) enum Clause {
    /// Those of this type, or all for null.
    Catch(Constant),
    /// Those of none of these types: an exception specification.
    Filter(Vec<Constant>),
}

#[derive(Debug)]
pub(super) struct Instruction<'a> {
    pub opcode: Opcode<'a>,
    pub operands: Vec<Operand>,
    pub result: Option<Local>,
    /// That of the result.
    pub of: Type,
    pub span: Span,
    /// Where it stands in the model.
    pub offset: usize,
}

#[derive(Default)]
pub(super) struct Block<'a> {
    pub label: Local,
    /// The last one ends the block.
    pub instructions: Vec<Instruction<'a>>,
    /// Labels.
    pub successors: Vec<Local>,
}

pub(super) struct Parameter<'a> {
    pub of: Type,
    pub name: Option<&'a str>,
    pub by_value: Option<(Type, u64)>,
    /// For a pointer to where the result goes, the result's type.
    pub returned: Option<Type>,
    pub has_no_sign: bool,
    pub stack_alignment: u16,
}

pub(super) struct Header<'a> {
    pub result: Type,
    pub parameters: Vec<Parameter<'a>>,
    pub is_variadic: bool,
    /// Where the text goes on after the parameters.
    pub end: usize,
}

pub(super) struct Function<'a> {
    pub name: &'a str,
    pub header: Header<'a>,
    pub span: Span,
    /// Debug information names its variables, so the other names are the compiler's own.
    pub is_described: bool,
    /// The name of each local. The parameters come first.
    pub locals: Vec<&'a str>,
    pub blocks: Vec<Block<'a>>,
}

impl Operand {
    pub fn new(of: Type, value: Value) -> Operand {
        Operand { of, value, by_value: None, stack_alignment: 1 }
    }

    pub fn local(&self) -> Option<Local> {
        match self.value {
            Value::Local(local) => Some(local),
            Value::Constant(_) => None,
        }
    }

    /// The value of a constant integer, with a sign.
    pub fn word(&self) -> Option<i64> {
        match &self.value {
            Value::Constant(Constant::Zero) => Some(0),
            Value::Constant(Constant::Number(number, crate::tree::Origin::NONE)) => number.to_i64(),
            _ => None,
        }
    }
}

impl Opcode<'_> {
    pub fn ends_block(&self) -> bool {
        matches!(
            self,
            Self::Return
                | Self::Jump
                | Self::Branch
                | Self::Land
                | Self::Switch
                | Self::JumpToAddress
                | Self::Unreachable
        )
    }
}
