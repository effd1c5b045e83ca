//! Prints terms and paths in IMP's syntax. A choice, which IMP lacks, is C's `(c ? a : b)`.
//!
//! A term is a graph, and as text it may be exponentially long. So text is cut at a length, and is
//! produced from a stack of pieces without recursion.

use alloc::{format, string::String, string::ToString, vec, vec::Vec};

use super::{Literal, Node, Path, Symbol, TermId, Terms, Value};
use crate::int::{Comparison, Int, Operator};
use crate::tree::Tree;

const MAX_TERM_BYTES: usize = 4096;
/// Once a report has this much text, each further term gets only a few bytes.
const MAX_REPORT_BYTES: usize = 1 << 20;
const CUT: &str = "...";

/// How tightly a piece binds. It gets brackets in a place that asks for more.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Or,
    And,
    /// A bitwise operator or a shift. These are bracketed even among themselves, for the reader.
    Bits,
    Sum,
    Product,
    Atom,
}

/// Atoms with their coefficients, and a constant.
type Form = (Vec<(TermId, Int)>, Int);

enum Piece {
    Text(String),
    Value(Value, Level),
    Atom(TermId, Level),
    Literal(Literal, Level),
}

fn text(text: &str) -> Piece {
    Piece::Text(text.into())
}

fn bracketed(mut pieces: Vec<Piece>, level: Level, place: Level) -> Vec<Piece> {
    if level < place {
        pieces.insert(0, text("("));
        pieces.push(text(")"));
    }
    pieces
}

fn number(number: &Int) -> Piece {
    // Digits take quadratic time, and would be cut anyway.
    if number.bits() > 4 * MAX_TERM_BYTES as u64 {
        text(CUT)
    } else {
        Piece::Text(number.to_string())
    }
}

pub(crate) struct Printer<'a> {
    terms: &'a Terms,
    tree: &'a Tree,
    /// Starts the name of each draw, and of no variable.
    pub draw_prefix: String,
    printed: usize,
    /// The names of the symbols of a proof.
    #[cfg(feature = "invariants")]
    pub names: Vec<(TermId, String)>,
}

impl<'a> Printer<'a> {
    pub fn new(terms: &'a Terms, tree: &'a Tree) -> Printer<'a> {
        let mut draw_prefix = String::from("any_");
        // Of a compiled program only the inputs are printed, and they are the main program's.
        let procedures =
            &tree.procedures[..if tree.is_compiled() { 1 } else { tree.procedures.len() }];
        let variables = procedures.iter().flat_map(|procedure| &procedure.variables);
        for variable in variables {
            while variable.name.starts_with(&draw_prefix) {
                draw_prefix.push('_');
            }
        }
        Printer {
            terms,
            tree,
            draw_prefix,
            printed: 0,
            #[cfg(feature = "invariants")]
            names: Vec::new(),
        }
    }

    pub fn value(&mut self, value: Value) -> String {
        self.print(Piece::Value(value, Level::Or))
    }

    /// The path's history if it keeps one, and otherwise its tightest bounds.
    pub fn path(&mut self, path: &Path) -> String {
        let mut literals: Vec<Literal> = path.history.iter().cloned().collect();
        literals.reverse();
        if literals.is_empty() {
            for (term, fact) in path.facts() {
                let from_parts = self.terms.node(term).range(|part| path.bounds(part, self.terms));
                let is_conjunction = matches!(self.terms.node(term), Node::All(_));
                if !(is_conjunction && from_parts == fact.range) {
                    literals.extend(fact.literals(term, self.terms.range(term)));
                }
            }
        }
        let place = if literals.len() > 1 { Level::And } else { Level::Or };
        let mut conjuncts = Vec::new();
        for literal in literals {
            if self.printed > MAX_REPORT_BYTES {
                conjuncts.push(CUT.into());
                break;
            }
            conjuncts.push(self.print(Piece::Literal(literal, place)));
        }
        if conjuncts.is_empty() { "true".into() } else { conjuncts.join(" and ") }
    }

    #[cfg(feature = "invariants")]
    pub fn condition(&mut self, literal: Literal) -> String {
        self.print(Piece::Literal(literal, Level::Or))
    }

    fn print(&mut self, piece: Piece) -> String {
        let room = if self.printed > MAX_REPORT_BYTES { 64 } else { MAX_TERM_BYTES };
        let mut out = String::new();
        let mut stack = vec![piece];
        // Descending to the leftmost operand prints nothing yet, so the stack has a bound too.
        while let Some(piece) = stack.pop() {
            if out.len() > room || stack.len() > 8 * MAX_TERM_BYTES {
                out.push_str(CUT);
                break;
            }
            let pieces = match piece {
                Piece::Text(text) => {
                    out.push_str(&text);
                    continue;
                }
                Piece::Value(value, place) => self.sum(self.shown(self.form(value)), place),
                Piece::Atom(term, place) => self.atom(term, place),
                Piece::Literal(literal, place) => self.literal(&literal, place),
            };
            stack.extend(pieces.into_iter().take(MAX_TERM_BYTES).rev());
        }
        self.printed += out.len();
        out
    }

    fn form(&self, value: Value) -> Form {
        match self.terms.node(value.term) {
            Node::Linear { parts, constant } => (parts.to_vec(), value.given(constant)),
            _ => (vec![(value.term, Int::ONE)], value.offset.into()),
        }
    }

    /// A form as it is shown: what each signed wrap in it adds is part of the constant.
    fn shown(&self, (parts, constant): Form) -> Form {
        let shifts =
            parts.iter().filter_map(|(term, factor)| Some(factor * &self.as_wrap(*term)?.2));
        let constant = shifts.fold(constant, |sum, shift| &sum + &shift);
        (parts, constant)
    }

    /// Recognises `uN(e)`, and `iN(e) + 2^(N-1)`. Gives the type, `e`, and what is added.
    fn as_wrap(&self, term: TermId) -> Option<(String, Form, Int)> {
        let (operand, modulus) = self.terms.as_applied(Operator::FloorMod, Value::of(term))?;
        let bits = modulus.exact_log2().filter(|bits| [8, 16, 32, 64].contains(bits))?;
        let (parts, constant) = self.form(operand);
        let half = modulus.shift_right(1);
        let from_half = &constant.floor_mod(&modulus) - &half;
        Some(if from_half.abs() < modulus.shift_right(4) {
            (format!("i{bits}"), (parts, from_half), half)
        } else {
            (format!("u{bits}"), (parts, constant), Int::ZERO)
        })
    }

    fn sum(&self, (mut parts, constant): Form, place: Level) -> Vec<Piece> {
        let level = match &parts[..] {
            [] => return vec![number(&constant)],
            [(term, one)] if one.is_one() && constant.is_zero() => {
                return vec![Piece::Atom(*term, place)];
            }
            [_] if constant.is_zero() => Level::Product,
            _ => Level::Sum,
        };
        let first_positive = parts.iter().position(|part| part.1.is_positive());
        let mut constant = Some(constant).filter(|constant| !constant.is_zero());
        let mut pieces = Vec::new();
        match first_positive {
            Some(position) => parts[..=position].rotate_right(1),
            None => pieces
                .extend(constant.take_if(|constant| constant.is_positive()).as_ref().map(number)),
        }
        for (term, coefficient) in parts {
            let sign = match (pieces.is_empty(), coefficient.is_negative()) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            pieces.push(text(sign));
            let is_bare = coefficient.abs().is_one();
            if !is_bare {
                pieces.extend([number(&coefficient.abs()), text(" * ")]);
            }
            pieces.push(Piece::Atom(
                term,
                if is_bare && sign != "-" { Level::Product } else { Level::Atom },
            ));
        }
        if let Some(constant) = constant {
            pieces.extend([
                text(if constant.is_negative() { " - " } else { " + " }),
                number(&constant.abs()),
            ]);
        }
        bracketed(pieces, level, place)
    }

    fn atom(&self, term: TermId, place: Level) -> Vec<Piece> {
        if let Some((name, operand, _)) = self.as_wrap(term) {
            let mut pieces =
                bracketed(self.sum(self.shown(operand), Level::Or), Level::Or, Level::Atom);
            pieces.insert(0, Piece::Text(name));
            return pieces;
        }
        let name = |input: &u32| self.tree.input_name(*input as usize);
        match self.terms.node(term) {
            Node::Symbol(Symbol::ElementAt { input, index }) => {
                vec![
                    Piece::Text(format!("{}[", name(input))),
                    Piece::Value(*index, Level::Or),
                    text("]"),
                ]
            }
            Node::Symbol(symbol) => vec![Piece::Text(match symbol {
                Symbol::Scalar { input } | Symbol::ElementAt { input, .. } => {
                    name(input).to_string()
                }
                Symbol::Length { input } => format!("len({})", name(input)),
                Symbol::Element { input, index } => format!("{}[{index}]", name(input)),
                Symbol::Draw(number) => format!("{}{}", self.draw_prefix, u64::from(*number) + 1),
                #[cfg(feature = "llvm")]
                Symbol::TypedDraw(number, _) => {
                    format!("{}{}", self.draw_prefix, u64::from(*number) + 1)
                }
                #[cfg(feature = "llvm")]
                Symbol::Uninitialised { serial, offset, .. } => {
                    format!("uninitialised_{serial}[{offset}]")
                }
                #[cfg(feature = "invariants")]
                Symbol::Slot(_) | Symbol::Forgotten(..) | Symbol::Fresh(_) => {
                    let named = self.names.iter().find(|named| named.0 == term);
                    named.map_or_else(|| format!("temporary_{}", term.0), |named| named.1.clone())
                }
            })],
            Node::Apply(operator, a, b) => self.application(*operator, *a, *b, place),
            Node::Select { index, cases, otherwise } => {
                if let (Node::All(_), 0, [(1, yes)]) =
                    (self.terms.node(index.term), index.offset, &cases[..])
                {
                    let holds = Literal {
                        term: index.term,
                        comparison: Comparison::Equal,
                        bound: Int::ONE,
                    };
                    let [yes, no] = [*yes, *otherwise].map(|value| Piece::Value(value, Level::Or));
                    let condition = Piece::Literal(holds, Level::Or);
                    return vec![
                        text("("),
                        condition,
                        text(" ? "),
                        yes,
                        text(" : "),
                        no,
                        text(")"),
                    ];
                }
                let index = Piece::Value(*index, Level::Or);
                if let Some(input) = self.input_of_cases(cases, *otherwise) {
                    return vec![Piece::Text(format!("{}[", name(&input))), index, text("]")];
                }
                let mut pieces = vec![text("select("), index];
                for (key, value) in cases.iter().take(MAX_TERM_BYTES) {
                    pieces.extend([
                        Piece::Text(format!(", {key}: ")),
                        Piece::Value(*value, Level::Or),
                    ]);
                }
                pieces.extend([text(", else: "), Piece::Value(*otherwise, Level::Or), text(")")]);
                pieces
            }
            Node::Linear { .. } => vec![Piece::Value(Value::of(term), place)],
            Node::All(_) => {
                let holds = Literal { term, comparison: Comparison::Equal, bound: Int::ONE };
                vec![text("("), Piece::Literal(holds, Level::Or), text(" ? 1 : 0)")]
            }
        }
    }

    /// The input array, if the cases are just its elements.
    fn input_of_cases(&self, cases: &[(i64, Value)], otherwise: Value) -> Option<u32> {
        let input_of = |(key, value): &(i64, Value)| match self.terms.node(value.term) {
            Node::Symbol(Symbol::Element { input, index }) if value.offset == 0 => {
                (i64::from(*index) == *key).then_some(*input)
            }
            _ => None,
        };
        let last = cases.last().filter(|last| last.1 == otherwise)?;
        input_of(last).filter(|input| cases.iter().all(|case| input_of(case) == Some(*input)))
    }

    fn application(&self, operator: Operator, a: Value, b: Value, place: Level) -> Vec<Piece> {
        let spelling = operator.spelling();
        let (level, left) = match operator {
            Operator::FloorDiv | Operator::FloorMod => {
                let (a, b) = (Piece::Value(a, Level::Or), Piece::Value(b, Level::Or));
                return vec![text(spelling), text("("), a, text(", "), b, text(")")];
            }
            Operator::BitAnd
            | Operator::BitOr
            | Operator::BitXor
            | Operator::ShiftLeft
            | Operator::ShiftRight => (Level::Bits, Level::Atom),
            Operator::Multiply | Operator::Quotient | Operator::Remainder => {
                (Level::Product, Level::Product)
            }
            Operator::Add | Operator::Subtract => (Level::Sum, Level::Sum),
        };
        let pieces = vec![
            Piece::Value(a, left),
            Piece::Text(format!(" {spelling} ")),
            Piece::Value(b, Level::Atom),
        ];
        bracketed(pieces, level, place)
    }

    fn literal(&self, literal: &Literal, place: Level) -> Vec<Piece> {
        if let Node::All(literals) = self.terms.node(literal.term) {
            let holds = literal.bound.is_one();
            let (level, word) = if holds { (Level::And, " and ") } else { (Level::Or, " or ") };
            let level = if literals.len() == 1 { place } else { level };
            let parts = literals.iter().take(MAX_TERM_BYTES).flat_map(|part| {
                let part = if holds { part.clone() } else { self.terms.opposite(part) };
                [text(word), Piece::Literal(part, level)]
            });
            return bracketed(parts.skip(1).collect(), level, place);
        }
        // Negative parts move to the right: `a < b` reads better than `a - b <= -1`.
        let (parts, constant) = self.shown(self.form(Value::of(literal.term)));
        let (left, right): (Vec<_>, Vec<_>) =
            parts.into_iter().partition(|part| part.1.is_positive());
        let right = right.into_iter().map(|(term, coefficient)| (term, -&coefficient)).collect();
        let (comparison, bound) = match (literal.comparison, &literal.bound - &constant) {
            (Comparison::AtMost, bound) if bound == Int::MINUS_ONE => (Comparison::Less, Int::ZERO),
            (Comparison::AtLeast, bound) if bound.is_one() => (Comparison::Greater, Int::ZERO),
            plain => plain,
        };
        let mut pieces = self.sum((left, Int::ZERO), Level::Sum);
        pieces.push(Piece::Text(format!(" {} ", comparison.spelling())));
        pieces.extend(self.sum((right, bound), Level::Sum));
        pieces
    }
}
