//! Random modules that use memory and jumps. Offsets, lengths, sizes and targets all depend on two
//! inputs, and now and then go wrong. Nothing is left uninitialised, so the inputs decide each run.

use std::fmt::Write;

use crate::random::Random;

/// Each input is below this.
pub const RANGE: usize = if cfg!(wise_fuzz) { 3 } else { 8 };
const BLOCKS: usize = 6;
const VARIABLES: usize = 3;
const OBJECTS: [&str; 3] = ["%stack", "%heap", "@global"];

const PRELUDE: &str = r#"
@global = global [24 x i8] c"abcdefgh\00\01\02\03\FF\FE\FD\FCstuvwxyz"
@constant = constant [24 x i8] c"ABCDEFGH\80\81\82\83\00\00\00\00STUVWXYZ"
@functions = constant [4 x ptr] [ptr @twice, ptr @spill, ptr @twice, ptr @spill]
@result = global i32 0
declare ptr @malloc(i32)
declare void @free(ptr)
declare ptr @memmove(ptr, ptr, i32)
declare ptr @memset(ptr, i32, i32)
declare void @abort()
declare i32 @setjmp(ptr)
declare void @longjmp(ptr, i32)
declare void @llvm.lifetime.start(ptr)
declare void @llvm.lifetime.end(ptr)
define i32 @twice(i32 %n) {
  %r = shl i32 %n, 1
  ret i32 %r
}
define i32 @spill(i32 %n) {
  %cell = alloca [2 x i16]
  store i32 %n, ptr %cell
  %high = getelementptr i16, ptr %cell, i32 1
  %half = load i16, ptr %high
  %r = sext i16 %half to i32
  ret i32 %r
}
define void @escape(ptr %buffer, i32 %n) {
  call void @longjmp(ptr %buffer, i32 %n)
  unreachable
}
"#;

struct Writer<'a> {
    random: &'a mut Random,
    text: String,
    next: usize,
}

/// A module without its end: `%sum` is a checksum of all that is left, and is stored in `@result`.
/// A diamond is a branch whose sides meet again at once.
pub fn module(random: &mut Random, has_diamonds: bool) -> String {
    let layout = random.pick(&["e-i64:64", "e-p:32:32"]);
    let text = format!("target datalayout = \"{layout}\"{PRELUDE}");
    let mut writer = Writer { random, text, next: 0 };
    writer.start();
    for block in 0..BLOCKS {
        writer.line(format!("b{block}:"));
        (0..writer.random.below(4)).for_each(|_| writer.statement());
        if has_diamonds && writer.random.one_in(2) {
            writer.diamond(1);
        }
        writer.jump(block);
    }
    writer.finish();
    writer.text
}

impl Writer<'_> {
    fn line(&mut self, line: impl AsRef<str>) {
        writeln!(self.text, "{}", line.as_ref()).unwrap();
    }

    fn value(&mut self, instruction: String) -> String {
        self.next += 1;
        self.line(format!("  %t{} = {instruction}", self.next));
        format!("%t{}", self.next)
    }

    fn start(&mut self) {
        self.line("define void @start(i8 zeroext %x, i8 zeroext %y) {");
        (0..VARIABLES).for_each(|each| self.line(format!("  %v{each} = alloca i32")));
        self.line(
            "  %fuel = alloca i32
  %stack = alloca [24 x i8]
  %pointers = alloca [4 x ptr]
  %buffer = alloca [25 x ptr]
  %wide_x = zext i8 %x to i32
  %wide_y = zext i8 %y to i32
  store i32 %wide_x, ptr %v0
  store i32 %wide_y, ptr %v1
  store i32 5, ptr %v2
  store i32 2, ptr %fuel
  call ptr @memset(ptr %stack, i32 %wide_y, i32 24)
  %size = add i32 %wide_x, 20
  %heap = call ptr @malloc(i32 %size)
  call ptr @memset(ptr %heap, i32 7, i32 %size)",
        );
        for (slot, object) in OBJECTS.iter().chain(&["%stack"]).enumerate() {
            let place = self.value(format!("getelementptr ptr, ptr %pointers, i32 {slot}"));
            self.line(format!("  store ptr {object}, ptr {place}"));
        }
        self.line("  %again = call i32 @setjmp(ptr %buffer)");
        self.assign("%again", "add");
        self.line("  br label %b0");
    }

    fn variable(&mut self) -> String {
        format!("%v{}", self.random.below(VARIABLES))
    }

    fn number(&mut self) -> String {
        match self.random.below(6) {
            0 => self.random.pick(&[0, 1, 3, 255, -1, -77, 65_537, i32::MAX]).to_string(),
            1 => self.random.pick(&["%wide_x", "%wide_y"]).into(),
            _ => {
                let variable = self.variable();
                self.value(format!("load i32, ptr {variable}"))
            }
        }
    }

    /// From 0 to `most`, which is one less than a power of two.
    fn small(&mut self, most: usize) -> String {
        if self.random.one_in(3) {
            return self.random.below(most + 1).to_string();
        }
        let number = self.number();
        self.value(format!("and i32 {number}, {most}"))
    }

    fn slot(&mut self) -> String {
        let index = self.small(3);
        self.value(format!("getelementptr ptr, ptr %pointers, i32 {index}"))
    }

    fn object(&mut self) -> String {
        match self.random.below(40) {
            0 => self.random.pick(&["null", "@constant"]).into(),
            1..8 => {
                let slot = self.slot();
                self.value(format!("load ptr, ptr {slot}"))
            }
            _ => self.random.pick(&OBJECTS).into(),
        }
    }

    fn pointer(&mut self) -> String {
        let (object, (element, most)) =
            (self.object(), self.random.pick(&[("i8", 15), ("i8", 7), ("i16", 7), ("i32", 3)]));
        let (index, shift) = (self.small(most), self.random.pick(&[0, 0, 0, 0, 1, 2, 2, 3, -1]));
        let pointer = self.value(format!("getelementptr {element}, ptr {object}, i32 {index}"));
        if !self.random.one_in(8) {
            return self.value(format!("getelementptr i8, ptr {pointer}, i32 {shift}"));
        }
        // Through an integer, and perhaps mixed with another object's address and back.
        let (mut address, other) = (
            self.value(format!("ptrtoint ptr {pointer} to i64")),
            self.value("ptrtoint ptr %pointers to i64".into()),
        );
        for _ in 0..2 * self.random.below(2) {
            address = self.value(format!("sub i64 {other}, {address}"));
        }
        self.value(format!("inttoptr i64 {address} to ptr"))
    }

    fn assign(&mut self, value: &str, operator: &str) {
        let variable = self.variable();
        let old = self.value(format!("load i32, ptr {variable}"));
        let new = self.value(format!("{operator} i32 {old}, {value}"));
        self.line(format!("  store i32 {new}, ptr {variable}"));
    }

    fn resized(&mut self, value: String, from: usize, to: usize) -> String {
        let cast = if from >= to { "trunc" } else { self.random.pick(&["zext", "sext"]) };
        self.value(format!("{cast} i{from} {value} to i{to}"))
    }

    fn store(&mut self, bits: usize) {
        let (pointer, number) = (self.pointer(), self.number());
        let number = self.resized(number, 32, bits);
        self.line(format!("  store i{bits} {number}, ptr {pointer}"));
    }

    fn statement(&mut self) {
        let bits = self.random.pick(&[8, 8, 16, 32, 64]);
        match self.random.below(24) {
            0..6 => self.store(bits),
            6..11 => {
                let pointer = self.pointer();
                let loaded = self.value(format!("load i{bits}, ptr {pointer}"));
                let loaded = self.resized(loaded, bits, 32);
                self.assign(&loaded, "add");
            }
            11..14 => {
                let (to, from, length) = (self.pointer(), self.pointer(), self.small(7));
                self.line(format!("  call ptr @memmove(ptr {to}, ptr {from}, i32 {length})"));
            }
            14 => {
                let (to, byte, length) = (self.pointer(), self.number(), self.small(7));
                self.line(format!("  call ptr @memset(ptr {to}, i32 {byte}, i32 {length})"));
            }
            15 | 16 => {
                let (slot, object) = (self.slot(), self.object());
                self.line(format!("  store ptr {object}, ptr {slot}"));
            }
            17 => {
                let (index, argument) = (self.small(3), self.number());
                let place = self.value(format!("getelementptr ptr, ptr @functions, i32 {index}"));
                let function = self.value(format!("load ptr, ptr {place}"));
                let result = self.value(format!("call i32 {function}(i32 {argument})"));
                self.assign(&result, "xor");
            }
            18 if self.random.one_in(3) => {
                let object = self.object();
                let endings =
                    [format!("@free(ptr {object})"), "@llvm.lifetime.end(ptr %stack)".into()];
                let ending = self.random.pick(&endings);
                self.line(format!("  call void {ending}"));
            }
            19 => {
                let (count, operator) = (self.small(7), self.random.pick(&["shl", "lshr", "ashr"]));
                self.assign(&count, operator);
            }
            _ => {
                let operators =
                    ["add", "sub", "mul", "and", "or", "xor", "udiv", "sdiv", "urem", "srem"];
                let (number, operator) = (self.number(), self.random.pick(&operators));
                self.assign(&number, operator);
            }
        }
    }

    fn comparison(&mut self) -> String {
        let (a, b) = (self.number(), self.number());
        let predicate = self.random.pick(&["eq", "ne", "slt", "ult", "sge", "ugt"]);
        self.value(format!("icmp {predicate} i32 {a}, {b}"))
    }

    fn diamond(&mut self, depth: usize) {
        let (holds, name) = (self.comparison(), self.next);
        self.line(format!("  br i1 {holds}, label %yes{name}, label %no{name}"));
        for side in ["yes", "no"] {
            self.line(format!("{side}{name}:"));
            for _ in 0..self.random.below(3) {
                match self.random.below(5) {
                    0 if depth > 0 => self.diamond(depth - 1),
                    1 | 2 => {
                        let bits = self.random.pick(&[8, 16, 32]);
                        self.store(bits)
                    }
                    _ => self.statement(),
                }
            }
            self.line(format!("  br label %met{name}"));
        }
        self.line(format!("met{name}:"));
    }

    /// A jump forwards goes anywhere. One backwards uses up fuel, so every run ends.
    fn jump(&mut self, block: usize) {
        let later = [(); 3]
            .map(|()| self.random.between(block as i64 + 1, BLOCKS as i64).min(block as i64 + 3));
        match self.random.below(5) {
            0 => {
                let fuel = self.value("load i32, ptr %fuel".into());
                let (left, has_fuel) = (
                    self.value(format!("sub i32 {fuel}, 1")),
                    self.value(format!("icmp sgt i32 {fuel}, 0")),
                );
                self.line(format!("  store i32 {left}, ptr %fuel\n  br i1 {has_fuel}, label %back{block}, label %b{}\nback{block}:", later[0]));
                let (earlier, number) = (self.random.below(block + 1), self.number());
                if self.random.one_in(3) {
                    self.line(format!("  call void @escape(ptr %buffer, i32 {number})"));
                }
                self.line(format!("  br label %b{earlier}"));
            }
            1 => {
                let ([a, b, c], value) = (later, self.small(7));
                self.line(format!("  switch i32 {value}, label %b{a} [i32 1, label %b{b} i32 2, label %b{b} i32 5, label %b{b} i32 4, label %b{c}]"));
            }
            2 => {
                let holds = self.comparison();
                self.line(format!("  br i1 {holds}, label %b{}, label %b{}", later[0], later[1]));
            }
            _ => self.line(format!("  br label %b{}", block + 1)),
        }
    }

    fn finish(&mut self) {
        self.line(format!("b{BLOCKS}:"));
        let variables = (0..VARIABLES).map(|each| format!("%v{each}"));
        let words = OBJECTS.iter().flat_map(|object| (0..5).map(move |word| (object, word)));
        let words: Vec<String> = words
            .map(|(object, word)| {
                self.value(format!("getelementptr i32, ptr {object}, i32 {word}"))
            })
            .collect();
        let sum = variables.chain(words).fold("0".to_owned(), |sum, place| {
            let (word, tripled) = (
                self.value(format!("load i32, ptr {place}")),
                self.value(format!("mul i32 {sum}, 3")),
            );
            self.value(format!("add i32 {tripled}, {word}"))
        });
        self.line(format!("  %sum = add i32 {sum}, 0\n  store i32 %sum, ptr @result"));
    }
}
