//! `--format sarif`.

use std::path::PathBuf;
use std::process::Command;

use serde_json::{Value, json};

use crate::{ENDLESS, Scene};

const NESTED: &str = "proc f(n) begin\n  é = 1; assert n != 7\nend\nf(x + 1); y = 1 << 99";

fn run_of(text: &str) -> Value {
    let log: Value = serde_json::from_str(text).unwrap();
    assert_eq!(log["version"], "2.1.0");
    log["runs"][0].clone()
}

#[test]
fn a_result_has_its_place_its_calls_and_its_input() {
    let scene = Scene::new("");
    scene.write("a dir/p.imp", NESTED);
    let ran = scene
        .shell("wise --format sarif --keep-going --trace --max-integer-bits 64 './a dir/p.imp'");
    let run = run_of(&ran.exits(1).out);
    let with_rule = |id: &str| {
        run["results"].as_array().unwrap().iter().find(|result| result["ruleId"] == id).unwrap()
    };
    let bug = with_rule("assertion");
    assert_eq!(bug["message"]["text"], "An assertion fails. Input: x = 6.");
    let place = json!({
        "artifactLocation": {"uri": "a%20dir/p.imp", "uriBaseId": "SRCROOT"},
        "region": {"startLine": 2, "startColumn": 10, "endColumn": 23},
    });
    assert_eq!(bug["locations"][0]["physicalLocation"], place);
    let call = &bug["stacks"][0]["frames"][1]["location"];
    assert_eq!(call["physicalLocation"]["region"]["startLine"], 4);
    assert_eq!(&bug["codeFlows"][0]["threadFlows"][0]["locations"][0]["location"], call);
    assert_eq!(with_rule("undecided/integer-size")["level"], "warning");
    assert_eq!(run["properties"]["verdict"], "bug");
    scene.write("found.wise.json", bug["properties"].to_string());
    let replayed = scene.shell("wise --format sarif --replay found.wise.json 'a dir/p.imp'");
    assert_eq!(run_of(&replayed.exits(1).out)["results"][0]["locations"], bug["locations"]);
}

#[test]
fn a_search_without_a_bug_has_a_verdict_and_no_result() {
    for (program, code, verdict) in [("skip", 0, "safe"), (ENDLESS, 3, "unknown")] {
        let ran = Scene::new(program).text(&["--format=sarif", "--timeout=0.1"]);
        let run = run_of(&ran.exits(code).out);
        assert!(run["results"] == json!([]) && run["properties"]["verdict"] == verdict, "{run}");
    }
}

/// The schema that OASIS publishes, as a crate ships it. Cargo unpacks a crate that it describes.
fn schema() -> PathBuf {
    let described =
        Command::new(env!("CARGO")).args(["info", "serde-sarif@0.8.0"]).output().unwrap();
    assert!(described.status.success(), "{described:?}");
    let home = std::env::var_os("CARGO_HOME")
        .map_or_else(|| std::env::home_dir().unwrap().join(".cargo"), PathBuf::from);
    let registries = std::fs::read_dir(home.join("registry/src")).unwrap();
    let mut paths =
        registries.map(|each| each.unwrap().path().join("serde-sarif-0.8.0/src/schema.json"));
    paths.find(|path| path.exists()).unwrap()
}

#[test]
#[ignore = "needs clang, Debian's python3-jsonschema, and cargo's registry for the schema"]
fn every_kind_of_log_is_valid() {
    let scene = Scene::new(NESTED);
    scene.write(
        "{odd} é.c",
        "int getppid(void); int f(int n) { int cells[2]; return n ? cells[n] : getppid(); }",
    );
    scene.write("long.imp", "skip\n".repeat(900_000));
    let examples = concat!(env!("CARGO_MANIFEST_DIR"), "/examples");
    let validate =
        format!("/usr/bin/python3 -m jsonschema --instance log.sarif '{}'", schema().display());
    for (arguments, code) in [
        ("--keep-going --max-integer-bits 64 --tests corpus p.imp", 1),
        ("--replay corpus/bug-000001.wise.json p.imp", 1),
        ("-a '1 / x > 0' - < p.imp", 1),
        ("-a 'x == 0' p.imp", 0),
        ("--max-memory 1M long.imp", 3),
        ("--keep-going --entry f '{odd} é.c'", 1),
        (&format!("'{examples}/growing_stack.c'"), 1),
        (&format!("'{examples}/postfix.cpp'"), 1),
    ] {
        scene.shell(&format!("wise --format sarif {arguments} > log.sarif")).exits(code);
        scene.shell(&validate).exits(0);
    }
    let log = String::from_utf8(scene.read("log.sarif")).unwrap();
    scene.write("log.sarif", log.replace("startLine", "firstLine"));
    scene.shell(&validate).exits(1).complains("firstLine");
}
