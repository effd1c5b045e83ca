//! Holds the circuits to the operators at full widths, and bounds the work on shapes that must be quick.
//! The brute-force tests are with those of the other techniques.

use alloc::{sync::Arc, vec::Vec};

use crate::collections::Meter;
use crate::int::{Comparison, Int, Interval, Operator};
use crate::random::Random;
use crate::solver::fuel::Fuel;
use crate::solver::problem::Finding;
use crate::solver::problem::Problem;
use crate::solver::tests::finish;
use crate::solver::{Chain, Decision, Patience, Reply, Slice};
use crate::term::samples::seeds;
use crate::term::{Condition, Literal, Path, Symbol, TermLimits, Terms, Value};
use Comparison::{AtLeast, Differs, Equal};
use Operator::{Add, BitAnd, BitXor, Multiply, ShiftLeft, ShiftRight, Subtract};

/// Builds terms as a search that merges its states would.
struct Bench(Terms, u32);

impl Bench {
    fn new() -> Bench {
        Bench(Terms::new(TermLimits { integer_bits: 1 << 20, depth: 1 << 20 }), 0)
    }

    fn input(&mut self, range: Interval) -> Value {
        self.1 += 1;
        self.0.symbol(Symbol::Draw(self.1), &range)
    }

    fn unsigned(&mut self, count: usize, bits: u64) -> Vec<Value> {
        let range = Interval::new(Int::ZERO, Int::power_of_two(bits).predecessor());
        (0..count).map(|_| self.input(range.clone())).collect()
    }

    fn apply(&mut self, a: Value, operator: Operator, b: Value) -> Value {
        self.0.apply(operator, a, b).unwrap()
    }

    fn with(&mut self, a: Value, operator: Operator, b: i64) -> Value {
        self.apply(a, operator, Value::word(b))
    }

    fn is(&mut self, a: Value, comparison: Comparison, b: Value) -> Condition {
        self.0.compare(comparison, a, b).unwrap()
    }

    fn choose(&mut self, condition: Condition, yes: Value, no: Value) -> Value {
        match condition {
            Condition::Known(holds) => [no, yes][usize::from(holds)],
            Condition::Open(literal) => self.0.choice(&literal, yes, no).unwrap(),
        }
    }

    fn count(&mut self, values: &[Value], wanted: i64) -> Value {
        values.iter().fold(Value::ZERO, |count, value| {
            let (matches, more) =
                (self.is(*value, Equal, Value::word(wanted)), self.with(count, Add, 1));
            self.choose(matches, more, count)
        })
    }

    fn count_ones(&mut self, word: Value) -> Value {
        let bit = |place| {
            let shifted = self.with(word, ShiftRight, place);
            self.with(shifted, BitAnd, 1)
        };
        let bits: Vec<_> = (0..32).map(bit).collect();
        self.count(&bits, 1)
    }

    /// Eight rounds of a CRC with an `if` in each, which shifts left if it has a `top` bit.
    fn crc_rounds(&mut self, crc: Value, polynomial: i64, top: Option<i64>) -> Value {
        (0..8).fold(crc, |crc, _| {
            let shifted = self.with(crc, if top.is_some() { ShiftLeft } else { ShiftRight }, 1);
            let shifted = self.with(shifted, BitAnd, top.map_or(-1, |top| 2 * top - 1));
            let (bit, reduced) =
                (self.with(crc, BitAnd, top.unwrap_or(1)), self.with(shifted, BitXor, polynomial));
            let is_set = self.is(bit, Differs, Value::ZERO);
            self.choose(is_set, reduced, shifted)
        })
    }

    fn crc_by_bits(&mut self, bytes: &[Value], polynomial: i64, top: Option<i64>) -> Value {
        bytes.iter().fold(Value::word(0xFF), |crc, byte| {
            let aligned = self.with(*byte, Multiply, top.map_or(1, |top| top >> 7));
            let mixed = self.apply(crc, BitXor, aligned);
            self.crc_rounds(mixed, polynomial, top)
        })
    }

    fn crc_by_table(&mut self, bytes: &[Value], polynomial: i64) -> Value {
        let entry = |key| (key, self.crc_rounds(Value::word(key), polynomial, None));
        let table: Vec<_> = (0..256).map(entry).collect();
        bytes.iter().fold(Value::word(0xFF), |crc, byte| {
            let mixed = self.apply(crc, BitXor, *byte);
            let (index, rest) = (self.with(mixed, BitAnd, 255), self.with(crc, ShiftRight, 8));
            let range = self.0.range_of(index);
            let entry = self.0.select(index, &range, &table, Value::ZERO).unwrap();
            self.apply(rest, BitXor, entry)
        })
    }

    /// `None` if one of the conditions is known to be false.
    fn goals(conditions: &[Condition]) -> Option<Vec<Literal>> {
        let open = conditions.iter().filter_map(|condition| match condition {
            Condition::Known(holds) => (!holds).then_some(None),
            Condition::Open(literal) => Some(Some(literal.clone())),
        });
        open.collect()
    }

    /// Whether the conditions can all hold, as the whole solver finds within `polls`.
    #[track_caller]
    fn decide(&mut self, conditions: &[Condition], polls: usize) -> bool {
        let Some(goals) = Bench::goals(conditions) else { return false };
        let (question, meter) = ((&Path::TRUE, &goals[..]), Meter::default());
        let decision =
            match Chain::new(1 << 29).ask(question, Patience::Verdict, None, &mut self.0, &meter) {
                Reply::Now(decision) => Some(decision),
                Reply::Later(mut task) => (0..polls).find_map(|_| task.run(1, &mut 0)),
            };
        match decision {
            Some(Decision::Feasible(_)) => true,
            Some(Decision::Infeasible) => false,
            Some(Decision::Unknown) | None => panic!("undecided after {polls} polls"),
        }
    }

    /// The same by this technique alone.
    fn blast(&mut self, conditions: &[Condition]) -> bool {
        let (Some(goals), mut slice) = (Bench::goals(conditions), Slice::default()) else {
            return false;
        };
        slice.gather(&Path::TRUE, goals.iter().map(|goal| goal.term), &mut self.0);
        let problem = Arc::new(Problem::new(&slice, &Path::TRUE, &goals, &mut self.0));
        match finish(super::solve(problem, Fuel::new(&Meter::default())), 1 << 16) {
            Some(Finding::Solution(_)) => true,
            Some(Finding::NoSolution) => false,
            Some(Finding::GaveUp) | None => panic!("undecided"),
        }
    }
}

/// The operands are pinned through an XOR, so that their ranges stay wide.
#[test]
fn circuits_compute_the_operators() {
    for seed in seeds(1200) {
        let (mut random, mut bench) = (Random::new(seed), Bench::new());
        let operator = Operator::ALL[seed as usize % Operator::ALL.len()];
        let mut conditions = Vec::new();
        let [(a, of_a), (b, of_b)] = [false, operator.shifts()].map(|is_count| {
            let size = Int::power_of_two(1 + random.below(if is_count { 6 } else { 66 }) as u64);
            let low = if random.below(2) == 0 { Int::ZERO } else { -&size };
            let range = Interval::new(low, size.predecessor());
            let value = range.clamp(&Int::from(random.word() as i64 >> random.below(64)));
            let (input, zero) = (bench.input(range), bench.unsigned(1, 1)[0]);
            let (mixed, constant) =
                (bench.apply(input, BitXor, zero), bench.0.constant(value.clone()).unwrap());
            conditions
                .extend([bench.is(mixed, Equal, constant), bench.is(zero, Equal, Value::ZERO)]);
            (input, value)
        });
        let expected =
            bench.0.constant(operator.apply_total(&of_a, &of_b, 1 << 20).unwrap()).unwrap();
        let result = bench.apply(a, operator, b);
        for comparison in [Equal, Differs] {
            let goal = [bench.is(result, comparison, expected)];
            assert_eq!(
                bench.blast(&[&conditions[..], &goal].concat()),
                comparison == Equal,
                "seed {seed}"
            );
        }
    }
}

#[test]
fn checksums_are_solved_at_once() {
    for length in [2, 5, 16] {
        for (polynomial, top) in
            [(7, Some(0x80)), (0x1021, Some(0x8000)), (0xA001, None), (0xEDB8_8320, None)]
        {
            let mut bench = Bench::new();
            let (bytes, known) = (bench.unsigned(length, 8), [Value::word(0xA7); 16]);
            let wanted = bench.crc_by_bits(&known[..length], polynomial, top);
            let by_bits = bench.crc_by_bits(&bytes, polynomial, top);
            let by_table = top.is_none().then(|| bench.crc_by_table(&bytes, polynomial));
            for crc in by_table.into_iter().chain([by_bits]) {
                let goals =
                    [bench.is(crc, Equal, wanted), bench.is(bytes[1], AtLeast, Value::word(32))];
                assert!(bench.decide(&goals, 5000));
                let differs = bench.is(crc, Differs, by_bits);
                assert!(!bench.decide(&[differs], 5000));
            }
        }
    }
}

/// Random equations on one byte, with or without a solution, against trying all values.
#[test]
fn elimination_keeps_the_solutions() {
    for seed in seeds(300) {
        let (mut random, mut bench) = (Random::new(seed), Bench::new());
        let (polynomial, length) = (0x800 | random.below(0x800) as i64, 1);
        let (bytes, wanted) = (bench.unsigned(length, 8), Value::word(random.below(0x1000) as i64));
        let mask = (random.word() | random.word()) as i64 & 0xFFF;
        let mut matches = |bytes: &[Value]| {
            let crc = bench.crc_by_bits(bytes, polynomial, None);
            let [crc, wanted] = [crc, wanted].map(|value| bench.with(value, BitAnd, mask));
            bench.is(crc, Equal, wanted)
        };
        let exists = (0..256).any(|byte| matches(&[Value::word(byte)]) == Condition::Known(true));
        let goal = matches(&bytes);
        assert_eq!(bench.blast(&[goal]), exists, "seed {seed}");
    }
}

#[test]
fn counts_are_quick() {
    for (length, wanted) in [(100, 75), (64, 33), (48, 48), (48, 49)] {
        let mut bench = Bench::new();
        let bytes = bench.unsigned(length, 8);
        let count = bench.count(&bytes, b'B'.into());
        let goal = bench.is(count, Equal, Value::word(wanted));
        assert_eq!(bench.decide(&[goal], 5000), wanted <= length as i64);
    }
    let mut bench = Bench::new();
    let word = bench.unsigned(1, 32)[0];
    let ones = bench.count_ones(word);
    let goal = bench.is(ones, Equal, Value::word(24));
    assert!(bench.decide(&[goal], 5000));
}

#[test]
fn two_ways_to_add_the_same_bits_are_equal() {
    let mut bench = Bench::new();
    let word = bench.unsigned(1, 32)[0];
    let mut fields = word;
    for (distance, mask) in [(1, 0x5555_5555), (2, 0x3333_3333), (4, 0x0F0F_0F0F)] {
        let shifted = bench.with(fields, ShiftRight, distance);
        let [low, high] = [fields, shifted].map(|value| bench.with(value, BitAnd, mask));
        fields = if distance == 1 {
            bench.apply(word, Subtract, high)
        } else {
            bench.apply(low, Add, high)
        };
    }
    let spread = bench.with(fields, Multiply, 0x0101_0101);
    let top = bench.with(spread, ShiftRight, 24);
    let (fast, slow) = (bench.with(top, BitAnd, 255), bench.count_ones(word));
    let differs = bench.is(fast, Differs, slow);
    assert!(!bench.decide(&[differs], 5000));
}

/// This is quick only if the search guesses the count before the data.
#[test]
fn a_rotation_by_an_unknown_count_is_undone() {
    let mut bench = Bench::new();
    let (word, count) = (bench.unsigned(1, 32)[0], bench.unsigned(1, 5)[0]);
    let rest = bench.apply(Value::word(32), Subtract, count);
    let back = [(count, rest), (rest, count)].into_iter().fold(word, |word, (left, right)| {
        let (high, low) =
            (bench.apply(word, ShiftLeft, left), bench.apply(word, ShiftRight, right));
        let joined = bench.apply(high, Operator::BitOr, low);
        bench.with(joined, BitAnd, 0xFFFF_FFFF)
    });
    let differs = bench.is(back, Differs, word);
    assert!(!bench.blast(&[differs]));
}

/// Base64's digits and their values, each as a chain of choices.
#[test]
fn a_round_trip_through_choices_is_proved() {
    const RUNS: [(i64, u8, i64); 5] =
        [(0, b'A', 26), (26, b'a', 26), (52, b'0', 10), (62, b'+', 1), (63, b'/', 1)];
    let mut bench = Bench::new();
    let bytes = bench.unsigned(3, 8);
    let translate = |bench: &mut Bench, value: Value, is_decoding: bool| {
        RUNS.into_iter().fold(Value::ZERO, |otherwise, (number, digit, length)| {
            let (from, to) =
                if is_decoding { (digit.into(), number) } else { (number, digit.into()) };
            let ends = [(AtLeast, from), (Comparison::Less, from + length)];
            let ends = ends.map(|(comparison, end)| bench.is(value, comparison, Value::word(end)));
            let is_in_run = bench.0.all(ends.into_iter()).unwrap();
            let moved = bench.with(value, Add, to - from);
            bench.choose(is_in_run, moved, otherwise)
        })
    };
    let append = |bench: &mut Bench, high: Value, bits: i64, low: Value| {
        let shifted = bench.with(high, ShiftLeft, bits);
        bench.apply(shifted, Operator::BitOr, low)
    };
    let group = bytes.into_iter().fold(Value::ZERO, |high, low| append(&mut bench, high, 8, low));
    let back = [18, 12, 6, 0].into_iter().fold(Value::ZERO, |back, place| {
        let shifted = bench.with(group, ShiftRight, place);
        let number = bench.with(shifted, BitAnd, 63);
        let digit = translate(&mut bench, number, false);
        let number = translate(&mut bench, digit, true);
        append(&mut bench, back, 6, number)
    });
    let differs = bench.is(back, Differs, group);
    assert!(!bench.decide(&[differs], 20_000));
}
