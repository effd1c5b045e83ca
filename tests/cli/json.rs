//! The JSON that scripts rely on, and the exit codes.

use serde_json::json;

use crate::Scene;

#[test]
fn each_verdict_has_its_exit_code() {
    for (program, verdict, code, is_exhaustive) in [
        ("assert x == x", "safe", 0, true),
        ("assert x != 1", "bug", 1, false),
        ("x = 1 << 1000000000", "unknown", 3, false),
        ("assume x < x", "vacuous", 4, true),
    ] {
        let scene = Scene::new(program);
        let summary = scene.json(&[]).exits(code).summary();
        assert_eq!(
            (&summary["verdict"], &summary["exhaustive"]),
            (&json!(verdict), &json!(is_exhaustive))
        );
        scene.text(&[]).exits(code).prints(&format!("{verdict}: "));
    }
}

#[test]
fn a_bug_has_its_values_as_decimal_strings() {
    let scene = Scene::new(
        "proc check(v) begin\n  assert v != 1 << 64\nend\n\
         input u8 d[2]\nassume d[0] == 7 and d[1] == 0 and any() == -3\ncheck(a + 1)",
    );
    let mut bug = scene.json(&[]).exits(1).events("bug").remove(0);
    assert!(bug["path"].take().as_str().unwrap().contains("a == 18446744073709551615"));
    let wanted = json!({
        "event": "bug", "kind": "assertion", "line": 2, "column": 3,
        "inputs": {"d": ["7", "0"], "a": "18446744073709551615"}, "draws": ["-3"],
        "path": null, "store": {"v": "a + 1"},
        "calls": [{"name": "check", "line": 6, "column": 1}],
    });
    assert_eq!(bug, wanted);
}

#[test]
fn undecided_paths_are_shown_once_for_a_place_and_all_counted() {
    let scene = Scene::new("input u8 n\ni = 0; while i < n do i = i + 1 od\nx = 1 << 1000000000");
    let ran = scene.json(&[]);
    let events = ran.exits(3).events("undecided");
    assert_eq!(events.len(), 1);
    assert_eq!((&events[0]["reason"], &events[0]["line"]), (&json!("integer-size"), &json!(3)));
    assert_eq!(ran.summary()["undecided"], 256);
}

#[test]
fn a_bug_in_an_assumption_is_on_line_0() {
    let scene = Scene::new("assert x == x");
    assert_eq!(scene.json(&["-a", "1 / x > 0"]).exits(1).events("bug")[0]["line"], 0);
    scene.text(&["-a", "1 / x > 0"]).prints("<assumption>:1:1").prints("1 / x > 0");
    scene.text(&["-a", "x < 9", "-a", "1 / x > 0"]).exits(1).prints("<assumption>");
}

#[test]
fn runs_repeat() {
    let scene = Scene::new(include_str!("../../examples/length_field.imp"));
    assert_eq!(scene.json(&["--keep-going"]).exits(1), &scene.json(&["--keep-going"]));
}
