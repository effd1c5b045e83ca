//! Translates a program of the core language for the peers: to C, and to Horn clauses.

use std::collections::BTreeMap;
use std::iter::Peekable;
use std::vec;

/// An operator and its operands, or a name or number alone.
struct Expr(String, Vec<Expr>);

enum Stmt {
    Assign(String, Expr),
    Assert(Expr),
    Assume(Expr),
    If(Expr, Vec<Stmt>, Vec<Stmt>),
    While(Expr, Vec<Stmt>),
}

pub struct Source {
    body: Vec<Stmt>,
    variables: Vec<String>,
}

struct Parser {
    tokens: Peekable<vec::IntoIter<String>>,
    variables: Vec<String>,
}

const LEVELS: [&[&str]; 5] =
    [&["or"], &["and"], &["not"], &["==", "!=", "<", "<=", ">", ">="], &["+", "-"]];

impl Parser {
    fn accept(&mut self, tokens: &[&str]) -> Option<String> {
        self.tokens.next_if(|token| tokens.contains(&token.as_str()))
    }

    fn block(&mut self) -> Vec<Stmt> {
        let mut block = Vec::new();
        while let Some(word) =
            self.tokens.next_if(|word| !["else", "fi", "od"].contains(&word.as_str()))
        {
            block.push(match word.as_str() {
                "skip" | ";" | "then" | "do" => continue,
                "assert" => Stmt::Assert(self.expression(0)),
                "assume" => Stmt::Assume(self.expression(0)),
                "while" => Stmt::While(self.expression(0), self.closed_block()),
                "if" => {
                    let (condition, true_side) = (self.expression(0), self.block());
                    self.accept(&["else"]);
                    Stmt::If(condition, true_side, self.closed_block())
                }
                _ => {
                    self.accept(&["="]).expect("only the core language is translated");
                    self.variables.push(word.clone());
                    Stmt::Assign(word, self.expression(0))
                }
            });
        }
        block
    }

    fn closed_block(&mut self) -> Vec<Stmt> {
        let block = self.block();
        self.accept(&["fi", "od"]).expect("a block is closed");
        block
    }

    fn expression(&mut self, level: usize) -> Expr {
        let Some(operators) = LEVELS.get(level) else { return self.operand() };
        if let Some(not) = self.accept(operators.strip_suffix(&["not"]).map_or(&[], |_| operators))
        {
            return Expr(not, vec![self.expression(level)]);
        }
        let mut left = self.expression(level + 1);
        while let Some(operator) = self.accept(operators) {
            left = Expr(operator, vec![left, self.expression(level + 1)]);
        }
        left
    }

    fn operand(&mut self) -> Expr {
        let token = self.tokens.next().expect("an operand follows");
        match token.as_str() {
            "-" => return Expr(token, vec![Expr("0".into(), vec![]), self.operand()]),
            "(" => return (self.expression(0), self.accept(&[")"])).0,
            name if name != "true" && name.starts_with(char::is_alphabetic) => {
                self.variables.push(token.clone())
            }
            _ => {}
        }
        Expr(token, vec![])
    }
}

impl Source {
    /// Binary operators must stand between spaces.
    pub fn parse(text: &str, assumption: &str) -> Source {
        let lines = text.lines().filter(|line| !line.starts_with('#'));
        let mut text = format!("assume {assumption} {}", lines.collect::<Vec<_>>().join(" "));
        for mark in ["(", ")", ";", "-"] {
            text = text.replace(mark, &format!(" {mark} "));
        }
        let tokens: Vec<String> = text.split_whitespace().map(String::from).collect();
        let mut parser = Parser { tokens: tokens.into_iter().peekable(), variables: Vec::new() };
        let body = parser.block();
        parser.variables.sort();
        parser.variables.dedup();
        Source { body, variables: parser.variables }
    }

    /// For KLEE. No workload overflows an `int`.
    pub fn symbolic_c(&self) -> String {
        let declare = |name| {
            format!(
                "int s_{name}; klee_make_symbolic(&s_{name}, 4, \"{name}\"); int {name} = s_{name};\n"
            )
        };
        let variables: String = self.variables.iter().map(declare).collect();
        let klee = "void klee_make_symbolic(void *, unsigned long, const char *); void klee_assume(unsigned long);";
        format!(
            "{klee}\nvoid abort(void);\nint main(void) {{\n{variables}{}return 0; }}\n",
            c_block(&self.body)
        )
    }

    /// For a program without inputs.
    pub fn native_c(&self) -> String {
        let variables: String =
            self.variables.iter().map(|name| format!("volatile long {name};\n")).collect();
        format!(
            "#define klee_assume(holds)\nvoid abort(void);\nint main(void) {{\n{variables}{}return 0; }}\n",
            c_block(&self.body)
        )
    }

    /// For Spacer, where `sat` means safe. Each loop head is a predicate, and each `if` an `ite`.
    pub fn horn_clauses(&self) -> String {
        let mut horn = Horn {
            variables: &self.variables,
            text: "(set-logic HORN)\n".into(),
            ..Horn::default()
        };
        horn.begin_clause();
        horn.block(&self.body);
        horn.text + "(check-sat)\n"
    }
}

/// Conditions use `&` and `|`, so that the C program forks just where the IMP program does.
fn c(Expr(operator, operands): &Expr) -> String {
    match &operands[..] {
        [] if operator == "true" => "1".into(),
        [] => operator.clone(),
        [only] => format!("!{}", c(only)),
        [a, .., b] => {
            format!("({} {} {})", c(a), operator.replace("and", "&").replace("or", "|"), c(b))
        }
    }
}

fn c_block(block: &[Stmt]) -> String {
    let statement = |statement: &Stmt| match statement {
        Stmt::Assign(name, value) => format!("{name} = {};\n", c(value)),
        Stmt::Assert(condition) => format!("if (!{}) abort();\n", c(condition)),
        Stmt::Assume(condition) => format!("klee_assume({});\n", c(condition)),
        Stmt::If(condition, yes, no) => {
            format!("if ({}) {{ {} }} else {{ {} }}\n", c(condition), c_block(yes), c_block(no))
        }
        Stmt::While(condition, body) => {
            format!("while ({}) {{ {} }}\n", c(condition), c_block(body))
        }
    };
    block.iter().map(statement).collect()
}

#[derive(Default)]
struct Horn<'a> {
    variables: &'a [String],
    text: String,
    names: usize,
    /// The clause so far: what it binds, what it assumes, and the name of each variable's value.
    bound: Vec<String>,
    premises: Vec<String>,
    store: BTreeMap<String, String>,
}

impl Horn<'_> {
    fn smt(&self, Expr(operator, operands): &Expr) -> String {
        if operands.is_empty() {
            return self.store.get(operator).unwrap_or(operator).clone();
        }
        let operands: Vec<String> = operands.iter().map(|operand| self.smt(operand)).collect();
        format!(
            "({} {})",
            operator.replace("==", "=").replace("!=", "distinct"),
            operands.join(" ")
        )
    }

    fn begin_clause(&mut self) {
        self.store =
            self.variables.iter().map(|name| (name.clone(), format!("v_{name}"))).collect();
        self.bound = self.store.values().cloned().collect();
        self.premises.clear();
    }

    fn assign(&mut self, variable: &str, term: &str) {
        self.names += 1;
        let name = format!("t{}", self.names);
        self.premises.push(format!("(= {name} {term})"));
        self.bound.push(name.clone());
        self.store.insert(variable.into(), name);
    }

    fn at(&self, predicate: &str) -> String {
        format!("({predicate} {})", self.store.values().cloned().collect::<Vec<_>>().join(" "))
    }

    fn conclude(&mut self, premise: &str, conclusion: &str) {
        let bound: String = self.bound.iter().map(|name| format!("({name} Int)")).collect();
        self.text += &format!(
            "(assert (forall ({bound}) (=> (and {} {premise}) {conclusion})))\n",
            self.premises.join(" ")
        );
    }

    /// Inside an `if`, only assignments and further `if`s are right.
    fn block(&mut self, block: &[Stmt]) {
        for statement in block {
            match statement {
                Stmt::Assign(variable, value) => self.assign(variable, &self.smt(value)),
                Stmt::Assume(condition) => self.premises.push(self.smt(condition)),
                Stmt::Assert(condition) => {
                    self.conclude(&format!("(not {})", self.smt(condition)), "false");
                    self.premises.push(self.smt(condition));
                }
                Stmt::If(condition, yes, no) => {
                    let (condition, before) = (self.smt(condition), self.store.clone());
                    self.block(yes);
                    let after_yes = std::mem::replace(&mut self.store, before);
                    self.block(no);
                    for (variable, value) in after_yes {
                        if value != self.store[&variable] {
                            self.assign(
                                &variable,
                                &format!("(ite {condition} {value} {})", self.store[&variable]),
                            );
                        }
                    }
                }
                Stmt::While(condition, body) => {
                    self.names += 1;
                    let head = format!("loop{}", self.names);
                    self.text += &format!(
                        "(declare-fun {head} ({}) Bool)\n",
                        "Int ".repeat(self.variables.len())
                    );
                    self.conclude("true", &self.at(&head));
                    self.begin_clause();
                    self.premises = vec![self.at(&head), self.smt(condition)];
                    self.block(body);
                    self.conclude("true", &self.at(&head));
                    self.begin_clause();
                    self.premises = vec![self.at(&head), format!("(not {})", self.smt(condition))];
                }
            }
        }
    }
}
