//! `--shard`, `--combine` and `--jobs`.

use serde_json::json;

use crate::{Ran, Scene};

/// 65,536 paths, of which one fails if the hash is 43046721.
fn hashing(last: &str) -> String {
    format!(
        "input u8 d[16]; hash = 1; i = 0
         while i < 16 do if d[i] < 100 then hash = hash * 3 else hash = hash * 2 + 1 fi; i = i + 1 od
         {last}"
    )
}

impl Scene {
    /// Runs a shard into a file, and returns that file's name.
    fn shard(&self, shard: &str, options: &[&str]) -> String {
        let (ran, name) = (
            self.json(&[&["--shard", shard], options].concat()),
            shard.replace('/', "of") + ".json",
        );
        assert_eq!(ran.summary()["shard"], shard);
        self.write(&name, ran.out);
        name
    }

    fn combine(&self, files: &[&str]) -> Ran {
        self.command("wise").arg("--combine").args(files).output().unwrap().into()
    }
}

#[test]
fn shards_combine_to_the_verdict_of_the_whole() {
    for (last, code, words) in [
        ("assert x != 3 or y != 4", 1, "bug: 1 found, and no other place fails"),
        ("assert x != y or x - y == 0", 0, "safe: no input fails"),
        ("assume x < y and y < x", 4, "vacuous"),
    ] {
        let scene = Scene::new(format!("if x > 0 then z = 1 fi; if y > 0 then z = 2 fi; {last}"));
        let files =
            ["1/3", "2/3,1/2", "2/3,2/2", "3/3"].map(|shard| scene.shard(shard, &["--keep-going"]));
        scene
            .combine(&files.each_ref().map(String::as_str))
            .exits(code)
            .prints(words)
            .prints("4 shards");
    }
}

#[test]
fn a_shard_with_no_run_is_not_vacuous() {
    Scene::new("assume false").text(&["--shard", "1/2"]).exits(0).prints("in the shard 1/2");
}

#[test]
fn a_shard_that_is_missing_or_cut_short_is_named() {
    let scene = Scene::new("if x > 0 then skip fi");
    let [one, two, three] = ["1/3", "2/3", "3/3"].map(|shard| scene.shard(shard, &[]));
    scene.combine(&[&one, &three]).exits(3).prints("shards to run again: 2/3");
    let whole = scene.read(&two);
    for length in [0, 20, whole.len() / 2, whole.len() - 10] {
        scene.write("cut.json", &whole[..length]);
        let ran = scene.combine(&["--format=json", &one, "cut.json", &three]);
        assert_eq!(
            ran.exits(3).complains("cut.json is cut short").summary()["again"],
            json!(["2/3"])
        );
    }
    // Its halves make up for it.
    let [first, second] = ["2/3,1/2", "2/3,2/2"].map(|shard| scene.shard(shard, &[]));
    scene.combine(&[&one, "cut.json", &three, &first]).exits(3).prints("again: 2/3,2/2");
    scene.combine(&[&one, "cut.json", &three, &first, &second]).exits(0);
}

#[test]
fn a_finding_that_has_lost_its_name_or_its_place_is_refused() {
    for (program, field) in
        [("fail", "\"kind\""), ("fail", "\"line\""), ("x = 1 << 1000000000", "\"reason\"")]
    {
        let scene = Scene::new(program);
        let report = String::from_utf8(scene.read(&scene.shard("1/1", &[]))).unwrap();
        scene.write("edited.json", report.replace(field, "\"other\""));
        scene.combine(&["edited.json"]).exits(2).complains("edited.json has a damaged");
    }
}

#[test]
fn a_repeated_or_foreign_file_is_refused() {
    let scene = Scene::new("if x > 0 then skip fi");
    let one = scene.shard("1/2", &[]);
    scene.combine(&[&one, &one]).exits(2).complains("the shard 1/2 comes twice");
    scene
        .combine(&[&one, &scene.shard("2/2", &["-a", "x < 9"])])
        .exits(2)
        .complains("other options");
    scene.combine(&[&one, "p.imp"]).exits(2).complains("p.imp is not the report of a shard");
    scene.write("whole.json", scene.json(&[]).out);
    scene.combine(&[&one, "whole.json"]).exits(2).complains("not the report of a shard");
    scene.write("both.json", [scene.read(&one), scene.read(&one)].concat());
    scene.combine(&["both.json"]).exits(2).complains("more than one report");
    scene.write("p.imp", "if x > 1 then skip fi");
    scene.combine(&[&one, &scene.shard("2/2", &[])]).exits(2).complains("another program");
    scene.text(&["--shard", "0/2"]).exits(2).complains("K from 1 to N");
}

#[test]
fn threads_come_to_the_same_verdict_and_coverage() {
    for (last, code) in [("assert hash != 43046721", 1), ("if hash == 43046721 then skip fi", 0)] {
        let scene = Scene::new(hashing(last));
        let [alone, team] = ["1", "3"].map(|jobs| {
            let ran = scene.json(&[
                "--keep-going",
                "--timeout=0",
                "--coverage=lines.info",
                "--jobs",
                jobs,
            ]);
            let summary = ran.exits(code).summary();
            (
                ran.events("bug").len(),
                summary["exhaustive"].clone(),
                summary["bugs"].clone(),
                scene.read("lines.info"),
            )
        });
        assert_eq!(alone, team);
    }
}

#[test]
fn threads_keep_to_the_timeout_and_to_one_limit_on_memory() {
    let scene = Scene::new(
        "n = 1; while true do if any() > 0 then n = u32(n * 69069 + 1) else n = u32(n * n + 3) fi; assert n != 123456789 od",
    );
    assert_eq!(
        scene.json(&["-j3", "--timeout=0.3", "--depth-first"]).exits(3).summary()["stop"],
        "timeout"
    );
    assert_eq!(
        scene.json(&["-j3", "--timeout=0", "--depth-first", "--max-memory=8M"]).exits(3).summary()
            ["stop"],
        "memory"
    );
}
