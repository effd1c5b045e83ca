//! Each option has its effect, and a wrong one is a usage error.

use crate::{ENDLESS, Scene};

const THREE_WAYS_TO_TWO_BUGS: &str =
    "if x > 0 then y = 1 else y = 2 fi\nassert z != y\nassert x != 5";

#[test]
fn the_search_stops_at_the_first_bug_or_place_or_path() {
    let scene = Scene::new(THREE_WAYS_TO_TWO_BUGS);
    for (options, bugs, stop) in [
        (&[][..], 1, "first-bug"),
        (&["--keep-going"], 2, "finished"),
        (&["-n", "100"], 3, "finished"),
    ] {
        let ran = scene.json(options);
        assert_eq!(ran.exits(1).events("bug").len(), bugs);
        assert_eq!(ran.summary()["stop"], stop);
    }
}

#[test]
fn nodes_counts_the_papers_states() {
    // `x = 1; fail`, then `skip; fail`, then `fail`.
    let scene = Scene::new("x = 1; fail");
    assert_eq!(scene.json(&["-n", "0"]).exits(3).summary()["states"], 0);
    assert_eq!(scene.json(&["-n", "2"]).exits(3).summary()["stop"], "nodes");
    let ran = scene.json(&["--nodes=3"]);
    assert_eq!(ran.exits(1).events("bug")[0]["state"], 3);
    assert_eq!(ran.summary()["exhaustive"], false);
    assert_eq!(scene.json(&["-n", "4"]).summary()["exhaustive"], true);
    assert!(scene.json(&[]).summary().get("states").is_none());
}

#[test]
fn the_last_of_two_opposites_counts() {
    let trap = Scene::new("if x > 0 then while true do skip od else fail fi");
    trap.json(&["-n", "50", "--no-depth-first", "--depth-first"]).exits(3);
    trap.json(&["-n", "50", "--depth-first", "--no-depth-first"]).exits(1);

    let dead_loop = Scene::new("if x < x then while true do skip od fi");
    dead_loop.json(&["-n", "50", "--prune-early", "--no-prune-early"]).exits(3);
    dead_loop.json(&["-n", "50", "--no-prune-early", "--prune-early"]).exits(0);

    let bounds = Scene::new("if x >= 5 then if x >= 7 then fail fi fi");
    let path = |options| bounds.json(options).events("bug")[0]["path"].clone();
    assert_eq!(path(&["--simplify", "--no-simplify"]), "x >= 5 and x >= 7");
    assert_eq!(path(&["--no-simplify", "--simplify"]), "x >= 7");
}

#[test]
fn assumptions_add_up_and_may_start_with_a_minus() {
    let scene = Scene::new("assert x == 3");
    assert_eq!(scene.text(&["-a", "-x < -2", "--assumption=x < 4"]).exits(0).err, "");
}

#[test]
fn an_assumption_on_a_foreign_name_gets_a_warning() {
    let ran = Scene::new("assert count != 3").json(&["-a", "cuont > 5"]);
    ran.exits(1).complains("no input `cuont`").complains("did you mean `count`?");
    assert!(ran.events("bug")[0]["inputs"]["cuont"].is_string());
}

#[test]
fn a_wrong_option_is_a_usage_error() {
    let scene = Scene::new("skip");
    for (options, complaint) in [
        (&["-a", "x > 0 && x < 9"][..], "write `and`"),
        (&["-a", ""], "<assumption>:1:1"),
        (&["--timeout", "-1"], "expected seconds"),
        (&["--timeout", "nan"], "expected seconds"),
        (&["--max-memory", "lots"], "16M"),
        (&["-n", "many"], "--nodes"),
        (&["--format", "xml"], "json"),
        (&["--replay", "a", "--tests", "b"], "cannot be used with"),
        (&["--replay", "-", "--seed", "-"], "cannot be used with"),
        (&["--seed", "-", "--seed", "-"], "one file only"),
        (&["second.imp"], "second.imp"),
    ] {
        assert_eq!(scene.text(options).exits(2).complains(complaint).out, "");
    }
}

#[test]
fn a_timeout_ends_with_the_results_so_far() {
    let scene = Scene::new(format!("assert y != 1; {ENDLESS}"));
    let summary = scene.json(&["--timeout", "0.05", "-a", "y == 0"]).exits(3).summary();
    assert_eq!(summary["stop"], "timeout");
    scene.text(&["--timeout", "0.05", "-a", "y == 0"]).prints("raise `--timeout`");
    scene.json(&["--timeout", "0"]).exits(1);
}

#[test]
fn the_memory_limit_ends_as_a_timeout_does() {
    let scene = Scene::new("array a[1 << 40]; i = 0; while true do a[i] = i; i = i + 1 od");
    let options = ["--max-memory", "1M", "--timeout", "0"];
    assert_eq!(scene.json(&options).exits(3).summary()["stop"], "memory");
    scene.text(&options).prints("memory limit of 1M").prints("raise `--max-memory`");
}

#[test]
fn each_limit_is_named_by_the_report_that_meets_it() {
    let rounds = |body: &str| format!("array a[99]; i = 0; while i < 99 do {body}; i = i + 1 od");
    for (program, option, value, code) in [
        ("skip; skip".to_owned(), "--max-source-bytes", "5", 65),
        ("x = ((1))".into(), "--max-nesting", "1", 65),
        ("x = 1 + 2 + 3".into(), "--max-syntax-nodes", "3", 65),
        ("x = 1 << 100".into(), "--max-integer-bits", "64", 3),
        (rounds("a[i] = 1"), "--max-array-cells", "8", 3),
        (
            "input u8 x; input u8 y;".to_owned() + &rounds("x = (x ^ y) + 1"),
            "--max-term-depth",
            "8",
            3,
        ),
        ("proc f(n) begin if n > 0 then f(n - 1) fi end f(99)".into(), "--max-call-depth", "8", 3),
    ] {
        let scene = Scene::new(&program);
        scene.text(&[]).exits(0);
        let ran = scene.text(&[option, value]);
        assert!((ran.exits(code).out.clone() + &ran.err).contains(option), "{ran:?}");
    }
    let cubes = Scene::new("assume x > 0 and y > 0; assert x * x * x + y * y * y != z * z * z");
    cubes
        .text(&["--max-solver-steps", "1K", "--timeout", "0"])
        .exits(3)
        .prints("--max-solver-steps");
}

#[test]
fn the_help_is_short_and_its_brief_form_shorter() {
    let scene = Scene::new("");
    let [brief, whole] = ["-h", "--help"].map(|option| scene.text(&[option]));
    brief.exits(0).prints("--entry").prints("--replay").prints("Exit codes:");
    whole.exits(0).prints("--shard").prints("Examples:").prints("Exit codes:");
    assert!(brief.out.lines().count() <= 30 && whole.out.lines().count() <= 66, "{}", whole.out);
    assert!(whole.out.lines().all(|line| line.len() <= 100), "{}", whole.out);
    let bare: crate::Ran = scene.command("wise").output().unwrap().into();
    assert_eq!(bare.exits(2).err, brief.out);
}

#[test]
fn the_version_is_that_of_the_package() {
    Scene::new("")
        .text(&["--version"])
        .exits(0)
        .prints(concat!("wise ", env!("CARGO_PKG_VERSION")));
}
