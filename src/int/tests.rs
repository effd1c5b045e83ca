use super::{Int, Interval, Operator};
use crate::random::Random;

#[test]
fn words_and_bigs_agree_with_128_bit_arithmetic() {
    let mut random = Random::new(1);
    let mut operand = || {
        let centre = [0, 1i128 << 31, 1 << 62, 1 << 63, 1 << 64][random.below(5)];
        (centre + random.below(7) as i128 - 3) * [1, -1][random.below(2)]
    };
    for _ in 0..20_000 {
        let (a, b) = (operand(), operand());
        let floor_mod = a.checked_rem(b).map(|r| (r + b) % b);
        let count = u32::try_from(b).ok().filter(|&count| count < 60);
        for operator in Operator::ALL {
            let expected = match operator {
                Operator::Add => Some(a + b),
                Operator::Subtract => Some(a - b),
                Operator::Multiply => a.checked_mul(b),
                Operator::Quotient => a.checked_div(b),
                Operator::Remainder => a.checked_rem(b),
                Operator::FloorDiv => floor_mod.map(|r| (a - r) / b),
                Operator::FloorMod => floor_mod,
                Operator::BitAnd => Some(a & b),
                Operator::BitOr => Some(a | b),
                Operator::BitXor => Some(a ^ b),
                Operator::ShiftLeft => count.map(|count| a << count),
                Operator::ShiftRight => (b >= 0).then(|| a >> b.min(127)),
            };
            if let Some(expected) = expected {
                let actual = operator.apply(&a.into(), &b.into(), 256);
                assert_eq!(actual, Ok(expected.into()), "{a} {operator:?} {b}");
            }
        }
        assert_eq!(Int::from(a).cmp(&b.into()), a.cmp(&b));
        assert_eq!(Int::from(a).low_word(), a as u64);
    }
}

#[test]
fn intervals_hold_every_result() {
    let mut random = Random::new(2);
    let mut sample = || {
        let low = random.below(25) as i64 - 12;
        let high = low + random.below(8) as i64;
        let mut end = |end: i64| (random.below(5) > 0).then(|| end.into());
        let interval = Interval { low: end(low), high: end(high) };
        let members = (-24..24).map(Int::from).filter(|member| interval.contains(member));
        (members.collect::<alloc::vec::Vec<_>>(), interval)
    };
    for _ in 0..1000 {
        let ((lefts, left), (rights, right)) = (sample(), sample());
        for operator in Operator::ALL {
            let results = left.apply(operator, &right);
            for (a, b) in lefts.iter().flat_map(|a| rights.iter().map(move |b| (a, b))) {
                let result = operator.apply_total(a, b, 256).unwrap();
                assert!(results.contains(&result), "{a} {operator:?} {b}: {left:?} {right:?}");
            }
        }
        assert!(lefts.iter().all(|a| left.squared().contains(&(a * a))));
    }
}

#[test]
fn a_modular_inverse_exists_for_coprime_numbers_alone() {
    for (value, modulus) in (-20..20).flat_map(|a| (2..20).map(move |m| (a, m))) {
        let (value, modulus) = (Int::from(value), Int::from(modulus));
        match value.modular_inverse(&modulus) {
            Some(inverse) => assert!((&inverse * &value).floor_mod(&modulus).is_one()),
            None => assert!(!value.gcd(&modulus).is_one()),
        }
    }
}
