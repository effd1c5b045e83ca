//! Preconditions of containers that libstdc++ does not check, and whose breach may stay inside the
//! container's memory. The checks are models, in `containers.cpp`, and this file puts in their calls.

use alloc::vec::Vec;

use super::Link;
use super::constant::Constant;
use super::instruction::{Function, Instruction, Opcode, Operand, Value};
use super::types::Type;
use crate::tree::Span;

/// A class template, its members, and the model that checks their arguments. Names are mangled.
type Precondition = (&'static str, &'static [&'static str], &'static str);

const BIT_VECTOR: &str = "St6vectorIbSaIbE";
const ENDS: &[&str] = &["E5frontEv", "E4backEv", "E9pop_frontEv", "E8pop_backEv"];
const STAR_AND_ARROW: &[&str] = &["EdeEv", "EptEv"];

const PRECONDITIONS: [Precondition; 5] = [
    ("St7__cxx114listI", ENDS, "__wise_check_list"),
    (BIT_VECTOR, ENDS, "__wise_check_bits"),
    (BIT_VECTOR, &["EixEm", "EixEj"], "__wise_check_bit"),
    ("St17_Rb_tree_iteratorI", STAR_AND_ARROW, "__wise_check_tree_iterator"),
    ("St23_Rb_tree_const_iteratorI", STAR_AND_ARROW, "__wise_check_tree_iterator"),
];

fn check_for(symbol: &str) -> Option<&'static str> {
    let member = symbol.strip_prefix("_ZNK").or(symbol.strip_prefix("_ZN"))?;
    let applies = |(class, members, _): &&Precondition| {
        member.starts_with(class) && members.iter().any(|end| member.ends_with(end))
    };
    PRECONDITIONS.iter().find(applies).map(|precondition| precondition.2)
}

impl<'a> Link<'a> {
    /// Makes a function start with the check of its precondition, if the library has one.
    pub(super) fn add_precondition(&self, function: &mut Function<'a>) {
        let check = check_for(function.name).and_then(|name| self.symbols.find(None, name));
        let Some(check) = check else { return };
        let mut operands =
            Vec::from([Operand::new(Type::Pointer, Value::Constant(Constant::Symbol(check)))]);
        for (local, parameter) in function.header.parameters.iter().enumerate() {
            if parameter.returned.is_none() {
                operands.push(Operand::new(parameter.of, Value::Local(local)));
            }
        }
        let call = Instruction {
            opcode: Opcode::Call { fixed: None },
            operands,
            result: None,
            of: Type::Void,
            span: Span::NOWHERE,
            offset: function.header.end,
        };
        function.blocks[0].instructions.insert(0, call);
    }
}
