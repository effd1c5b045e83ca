//! `--tests`, `--replay`, `--trace`, `--seed` and `--coverage`.

use serde_json::json;

use crate::{ENDLESS, Scene};

const DECLARED: &str = "input u16 n\ninput u8 d[..3]\nif n == 0x0102 then\n  x = d[1]\nfi";
const UNDECLARED: &str = "if n > 1 << 70 then assert any() != -5 fi";

#[test]
fn every_written_file_replays_as_reported() {
    for (program, suffix) in [(DECLARED, ".bin"), (UNDECLARED, ".wise.json")] {
        let scene = Scene::new(program);
        let ran = scene.json(&["--tests", "new/out"]);
        let (tests, bugs) = (ran.exits(1).events("test"), ran.events("bug"));
        assert_eq!((tests.len(), bugs.len(), &ran.summary()["tests"]), (2, 1, &json!(2)));
        for event in tests.iter().chain(&bugs) {
            let file = event["file"].as_str().unwrap();
            assert!(file.ends_with(suffix), "{file}");
            let replay = scene.json(&["--replay", file]);
            if event["event"] == "test" {
                let summary = replay.exits(0).summary();
                assert_eq!([&summary["outcome"], &summary["verdict"]], ["completed", "unknown"]);
                continue;
            }
            let again = &replay.exits(1).events("bug")[0];
            for field in ["kind", "line", "column", "inputs", "draws"] {
                assert_eq!(again[field], event[field]);
            }
        }
    }
}

/// Users keep these files, so neither form may ever change.
#[test]
fn the_forms_of_a_stored_test() {
    let scene = Scene::new(
        "input i16 n; input u8 d[..2]; assume len(d) == 1 and d[0] == 7; assert n != -2",
    );
    scene.text(&["--tests", "."]).exits(1);
    assert_eq!(scene.read("bug-000001.bin"), b"\xFE\xFF\x07");
    scene.write("p.imp", "assert n != -2 or any() != 3");
    scene.text(&["--tests", "."]).exits(1);
    let wanted = concat!(r#"{"wise_test":1,"inputs":{"n":"-2"},"draws":["3"]}"#, "\n");
    assert_eq!(scene.read("bug-000001.wise.json"), wanted.as_bytes());
}

#[test]
fn tests_overwrite_nothing() {
    let scene = Scene::new(DECLARED);
    scene.write("out/bug-000001.bin", "mine");
    scene.text(&["--tests", "out"]).prints("bug-000002.bin");
    assert_eq!(scene.read("out/bug-000001.bin"), b"mine");
}

#[test]
fn a_file_that_cannot_be_written_is_named_before_the_search() {
    let scene = Scene::new(DECLARED);
    for (option, path) in
        [("--tests", "p.imp"), ("--coverage", "no/c.info"), ("--coverage", "./p.imp")]
    {
        let ran = scene.text(&[option, path]);
        assert_eq!(ran.exits(2).complains(path.trim_start_matches("./")).out, "");
    }
    assert_eq!(scene.read("p.imp"), DECLARED.as_bytes());
}

#[test]
fn the_name_tells_bytes_from_json() {
    let scene = Scene::new("input u8 first; assert first != 7");
    for name in ["a.wise.json", "a.bin", "a.json"] {
        scene.write(name, r#"{"inputs": {"first": 7}}"#);
    }
    scene.text(&["--replay", "a.wise.json"]).exits(1);
    scene.text(&["--replay", "a.bin"]).exits(0).prints("first = 123");
    scene.text(&["--replay", "a.json"]).exits(2).complains("`.wise.json`");
    scene.text(&["--seed", "a.json"]).exits(1).complains("read as bytes");
    scene.write("document.json", "{}");
    scene.text(&["--replay", "document.json"]).exits(0).prints("first = 123");
}

#[test]
fn without_a_form_as_bytes_the_error_names_the_reason() {
    let scene = Scene::new(UNDECLARED);
    for (name, content) in [("crash", "abc"), ("a.bin", r#"{"inputs": {"n": "0"}}"#)] {
        scene.write(name, content);
        scene
            .text(&["--replay", name])
            .exits(2)
            .complains("`n` has no size")
            .complains("p.imp:1:4");
    }
}

#[test]
fn an_event_is_a_valid_test() {
    let scene = Scene::new(UNDECLARED);
    scene.write("event", format!("\u{FEFF}{}", scene.json(&[]).events("bug")[0]));
    scene.text(&["--replay", "event"]).exits(1).prints("draws: -5");
}

#[test]
fn json_that_does_not_fit_is_refused() {
    let scene = Scene::new("input u8 n; skip");
    let huge = format!(r#"{{"inputs": {{"n": "{}"}}}}"#, "9".repeat(1 << 20));
    for (content, complaint) in [
        ("", "line 1"),
        ("{}", "`inputs`"),
        (r#"{"inputs": {}}"#, "`n` has no value"),
        (r#"{"inputs": {"n": "1", "m": "1"}}"#, "no input `m`"),
        (r#"{"inputs": {"n": "256"}}"#, "does not fit `n`"),
        (r#"{"inputs": {"n": ["1"]}}"#, "not an array"),
        (r#"{"inputs": {"n": 1.5}}"#, "no integer"),
        (r#"{"inputs": {"n": "1"}, "draws": ["x"]}"#, "`draws`"),
        (r#"{"wise_test": 2, "inputs": {"n": "1"}}"#, "version is 2"),
        (&huge, "--max-integer-bits"),
    ] {
        scene.write("t.wise.json", content);
        scene
            .text(&["--replay", "t.wise.json"])
            .exits(2)
            .complains("t.wise.json")
            .complains(complaint);
    }
}

#[test]
fn a_replay_may_be_discarded_or_unfinished() {
    for (program, option, code, stop) in [
        ("assume false", "--timeout=0", 4, "finished"),
        ("x = 1 << 100", "--max-integer-bits=64", 3, "finished"),
        (ENDLESS, "--timeout=0.05", 3, "timeout"),
        ("proc f() begin f() end f()", "--timeout=0.01", 3, "timeout"),
        ("proc f() begin f() end f()", "--max-memory=1M", 3, "memory"),
    ] {
        let scene = Scene::new(program);
        scene.write("empty", "");
        for trace in [&[][..], &["--trace"]] {
            let options = [&["--replay", "empty", option], trace].concat();
            assert_eq!(scene.json(&options).exits(code).summary()["stop"], stop, "{program}");
            scene.text(&options).exits(code).prints("p.imp:1:");
        }
    }
}

#[test]
fn a_trace_leads_up_to_its_bug() {
    let scene = Scene::new("array a[2]\nif n == 4 then\n  a[1] = n\n  x = n + 1\n  fail\nfi");
    let step = |line, column| json!({"event": "step", "line": line, "column": column, "depth": 0});
    let mut wanted = [step(1, 1), step(2, 1), step(3, 3), step(4, 3)];
    wanted[1]["branch"] = json!(true);
    [wanted[2]["name"], wanted[2]["index"], wanted[2]["value"]] = ["a", "1", "4"].map(Into::into);
    [wanted[3]["name"], wanted[3]["value"]] = ["x", "5"].map(Into::into);
    assert_eq!(scene.json(&["--trace"]).events("step"), wanted);
    scene.text(&["--trace"]).prints("# a[1] = 4\n").prints("# x = 5\n\nbug[fail]");
}

#[test]
fn a_bug_next_to_a_seed_keeps_its_other_bytes() {
    let scene = Scene::new("input u8 d[3]; assert d[1] != 9");
    scene.write("corpus/seed", "abc and more");
    scene.write("corpus/.hidden.wise.json", "no test");
    scene.write("corpus/nested/seed.wise.json", "no test");
    for seed in ["corpus", "corpus/seed"] {
        let bugs = scene.json(&["--seed", seed]).events("bug");
        assert_eq!(bugs[0]["inputs"]["d"], json!(["97", "9", "99"]));
    }
    scene.text(&["--seed", "missing"]).exits(2).complains("cannot read missing");
}

const DEAD_CODE: &str =
    "input u8 n\nif n > 255 then\n  if n > 0 then\n    assert false\n  fi\nfi\nskip";

#[test]
fn coverage_shows_what_no_input_reaches() {
    let scene = Scene::new(DEAD_CODE);
    let ran = scene.text(&["--coverage", "c.info"]);
    ran.exits(0).prints("2 of 4 statements, 1 of 4 branches");
    ran.complains("assertion is unreachable").complains("p.imp:4:5");
    let tracefile = String::from_utf8(scene.read("c.info")).unwrap();
    let records = "p.imp FN:2,main FNDA:1,main FNF:1 FNH:1 \
                   BRDA:2,0,0,0 BRDA:2,0,1,1 BRDA:3,0,0,- BRDA:3,0,1,- BRF:4 BRH:1 \
                   DA:2,1 DA:3,0 DA:4,0 DA:7,1 LF:4 LH:2 end_of_record ";
    assert!(tracefile.ends_with(&records.replace(' ', "\n")), "{tracefile}");
    assert_eq!(scene.text(&["--coverage", "c.info", "-n", "1"]).exits(3).err, "");
}

/// LCOV 2.3 refuses a line that was hit if none of its branches was, and a function that was not hit
/// if one of its lines was.
#[test]
fn coverage_is_consistent_as_lcov_wants_it() {
    let scene = Scene::new(
        "input u8 i; input u8 a[4]\nproc idle() begin skip end\nif a[i + 4] > 3 then y = 1 fi",
    );
    scene.text(&["--coverage", "c.info"]).exits(1);
    let tracefile = String::from_utf8(scene.read("c.info")).unwrap();
    let records =
        "FN:2,idle FN:3,main FNDA:0,idle FNDA:1,main FNF:2 FNH:1 BRF:0 BRH:0 DA:2,0 DA:3,1 ";
    assert!(tracefile.contains(&records.replace(' ', "\n")), "{tracefile}");
}

#[test]
#[ignore = "needs genhtml"]
fn genhtml_reads_the_coverage() {
    let scene = Scene::new(DEAD_CODE);
    scene.text(&["--coverage", "c.info"]).exits(0);
    let genhtml =
        scene.command("genhtml").args(["--branch-coverage", "-o", "html", "c.info"]).output();
    crate::Ran::from(genhtml.unwrap()).exits(0).prints("2 of 4 lines").prints("1 of 4 branches");
}
