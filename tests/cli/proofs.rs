//! Invariants in the report, and `--proof`.

use serde_json::json;

use crate::Scene;

const EVEN: &str = "i = 0\nwhile i < n do i = i + 2 od\nassert i != 7";

#[test]
fn the_report_shows_the_invariant() {
    let scene = Scene::new(EVEN);
    scene
        .text(&[])
        .exits(0)
        .prints("safe: no input fails")
        .prints("at line 2: floormod(i, 2) == 0");
    let expected = json!([{"line": 2, "condition": "floormod(i, 2) == 0"}]);
    assert_eq!(scene.json(&[]).exits(0).summary()["invariants"], expected);
}

/// Each call has an invariant of its own, and they have a part in common.
#[test]
fn no_part_of_an_invariant_is_shown_twice() {
    for (program, expected) in [
        (
            "proc f(x, y) begin while any() > 0 do x = x + 1; y = y + 1 od; assert x == y or x > 5 end
             f(a, a); assume b == c or b > 5; f(b, c)",
            "x == y or x >= 6",
        ),
        (
            "proc f(x, n) begin while x < n do x = x + 1 od; assert x == n or n < 0 end
             f(0, a); assume b <= c; f(b, c)",
            "n < 0 or x <= n",
        ),
        (
            "macro f(i, n) begin i = 0; while i < n do i = i + 2 od; assert i != 7 end
             f(k, a); f(k, b)",
            "floormod(k, 2) == 0",
        ),
    ] {
        let summary = Scene::new(program).json(&[]).exits(0).summary();
        assert_eq!(summary["invariants"], json!([{"line": 1, "condition": expected}]));
    }
}

#[test]
fn a_proof_is_written_with_or_without_a_loop() {
    for program in [EVEN, "if x < y and y < z then assert x < z fi", "skip"] {
        let scene = Scene::new(program);
        assert_eq!(scene.text(&["--proof", "p.smt2"]).exits(0).err, "");
        assert!(String::from_utf8(scene.read("p.smt2")).unwrap().contains("(check-sat)"));
    }
}

#[test]
fn a_missing_proof_is_said_and_overwrites_nothing() {
    let scene = Scene::new("assert x != 7");
    scene.write("p.smt2", "earlier");
    scene.text(&["--proof", "p.smt2"]).exits(1).complains("no proof is written to p.smt2");
    assert_eq!(scene.read("p.smt2"), b"earlier");
    scene.text(&["--proof", "p.imp"]).exits(2).complains("would overwrite p.imp");
    Scene::new(EVEN)
        .text(&["--proof", "absent/p.smt2"])
        .exits(2)
        .prints("safe")
        .complains("absent");
}

#[cfg(unix)]
#[test]
#[ignore = "needs clang and z3"]
fn loops_of_c_are_proved_in_their_own_names() {
    let scene = Scene::new("");
    let program = |last: &str| {
        format!(
            "#include <stdlib.h>\n\
             unsigned __VERIFIER_nondet_uint(void);\n\
             int main(void) {{\n\
               unsigned size = __VERIFIER_nondet_uint() % 1000000 + 1, head = 0;\n\
               char *ring = malloc(size);\n\
               while (__VERIFIER_nondet_uint()) {{\n\
                 ring[head] = 1;\n\
                 if (head++ == {last}) head = 0;\n\
               }}\n\
             }}\n"
        )
    };
    scene.write("ring.c", program("size - 1"));
    scene.shell("wise --proof p.smt2 ring.c").exits(0).prints("at ring.c:6: ").prints("head");
    assert_eq!(scene.shell("z3 p.smt2 | sort -u").out, "unsat\n");
    scene.write("ring.c", program("size"));
    scene.shell("wise ring.c").exits(1).prints("out-of-bounds");
}
