//! Holds the solver to BatSat, a port of MiniSat.

use alloc::{vec, vec::Vec};

use batsat::{BasicSolver, Lit, SolverInterface, lbool};

use super::{Bit, Sat};
use crate::collections::Meter;
use crate::random::Random;
use crate::solver::fuel::Fuel;
use crate::solver::tests::finish;
use crate::term::samples::seeds;

fn solve(variables: usize, clauses: &[Vec<Bit>], random: &mut Random) -> bool {
    let mut sat = Sat::default();
    for variable in 0..variables {
        sat.add_variable(random.below(2) == 0);
        sat.prefer(variable);
    }
    clauses.iter().for_each(|clause| sat.add_clause(clause));
    let mut fuel = Fuel::new(&Meter::default());
    let has_solution = finish(sat.solve(usize::MAX, &mut fuel), 1 << 24).flatten().unwrap();
    let is_met = |clause: &Vec<Bit>| clause.iter().any(|bit| sat.holds(*bit));
    assert!(!has_solution || clauses.iter().all(is_met));
    has_solution
}

fn solve_with_batsat(variables: usize, clauses: &[Vec<Bit>]) -> bool {
    let mut solver = BasicSolver::default();
    let names: Vec<_> = (0..variables).map(|_| solver.new_var_default()).collect();
    for clause in clauses {
        let literal = |bit: &Bit| Lit::new(names[bit.variable()], !bit.is_negated());
        solver.add_clause_reuse(&mut clause.iter().map(literal).collect());
    }
    solver.solve_limited(&[]) == lbool::TRUE
}

/// Near the ratio at which half of them have a solution, where they are hardest. Bits may repeat.
fn random_clauses(variables: usize, random: &mut Random) -> Vec<Vec<Bit>> {
    let (lengths, tenths): (&[usize], _) = match random.below(4) {
        0 => (&[1, 2, 2, 2, 3, 3, 3, 3, 3, 3, 4, 7], 17),
        1 => (&[2, 3, 3, 3, 4, 5], 36),
        _ => (&[3], 43),
    };
    let mut clause = |_| {
        let length = lengths[random.below(lengths.len())];
        (0..length).map(|_| Bit(random.below(2 * variables) as u32)).collect()
    };
    (0..variables * tenths / 10).map(&mut clause).collect()
}

#[test]
fn agrees_with_batsat() {
    let mut counts = [0; 2];
    for seed in seeds(5000) {
        let mut random = Random::new(seed);
        let variables = 1 + random.below(if seed % 16 == 0 { 140 } else { 60 });
        let clauses = random_clauses(variables, &mut random);
        let has_solution = solve(variables, &clauses, &mut random);
        assert_eq!(has_solution, solve_with_batsat(variables, &clauses), "seed {seed}");
        counts[usize::from(has_solution)] += 1;
    }
    assert!(counts.iter().all(|count| *count > 1000), "{counts:?}");
}

/// Takes thousands of conflicts, and so many restarts and much forgetting.
#[test]
fn pigeons_need_a_hole_each() {
    for (pigeons, holes) in [(8, 7), (8, 8)] {
        let sits = |pigeon, hole| Bit::of(pigeon * holes + hole);
        let mut clauses = Vec::new();
        for pigeon in 0..pigeons {
            clauses.push((0..holes).map(|hole| sits(pigeon, hole)).collect());
            for (other, hole) in (0..pigeon * holes).map(|pair| (pair / holes, pair % holes)) {
                clauses.push(vec![!sits(pigeon, hole), !sits(other, hole)]);
            }
        }
        assert_eq!(solve(pigeons * holes, &clauses, &mut Random::new(0)), pigeons <= holes);
    }
}
