//! The report for people. The manual's transcripts hold its exact form.

use crate::{Ran, Scene};

#[test]
fn a_safe_verdict_lists_what_it_holds_for() {
    let ran = Scene::new("input u8 d[..4]; assert x > len(d)").text(&["-a", "x > 4"]);
    ran.exits(0).prints("inputs: u8 d[..4], x (any integer)").prints("assuming: x > 4");
}

#[test]
fn a_misspelt_variable_gets_a_note() {
    let ran = Scene::new("count = 0\nassert cuont == 0").text(&[]);
    ran.prints("`cuont` is an input").prints("p.imp:2:8").prints("did you mean `count`?");
}

#[test]
fn a_deep_call_trace_stays_short_and_keeps_its_ends() {
    let direct = "proc f(n) begin\nassert n < 500\nf(n + 1)\nend\nf(0)";
    let mutual = "proc f(n) begin\nassert n < 500\ng(n) end\nproc g(n) begin f(n + 1) end\nf(0)";
    for (program, abridgement) in [(direct, "repeatedly"), (mutual, "996 more calls")] {
        let ran = Scene::new(program).text(&[]);
        ran.prints("p.imp:2:1").prints("p.imp:3:1").prints("p.imp:5:1").prints(abridgement);
        assert!(ran.out.lines().count() < 40, "{}", ran.out);
    }
}

#[test]
fn a_long_array_is_short_without_loss() {
    let ran = Scene::new("input u8 d[4096]; assert d[1] != 9").text(&[]);
    ran.prints("d = [0, 9, 0 (4094 times)]");
}

#[test]
fn a_huge_line_is_cut_and_keeps_its_columns() {
    for statements in [100, 50_000] {
        let padding = "skip; ".repeat(statements);
        let ran = Scene::new(format!("{padding}fail; {padding}")).text(&[]);
        ran.exits(1).prints(&format!("p.imp:1:{}\n", padding.len() + 1));
        assert!(ran.out.len() < 1000, "{}", ran.out);
    }
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let hostile = "# \x1B[2J \x07 \u{9B}0m \u{202E}";
    let bug = Scene::new(format!("x = '\x1B'; fail {hostile}"));
    let assumption = format!("true {hostile}");
    for ran in [
        bug.text(&["--trace"]),
        Scene::new(format!("skip '\x1B' {hostile}")).text(&[]),
        Scene::new("skip").text(&["-a", &assumption]),
        bug.text(&["--replay", hostile]),
    ] {
        let shown = ran.out + &ran.err;
        assert!(shown.contains("␛[2J"), "{shown}");
        assert!(!shown.contains(['\x1B', '\x07', '\u{9B}', '\u{202E}']), "{shown:?}");
    }
}

#[test]
fn colour_follows_the_environment() {
    let scene = Scene::new("fail");
    let has_colour = |variables: &[&str]| {
        let mut command = scene.command("wise");
        command.arg("p.imp").envs(variables.iter().map(|name| (name, "1")));
        Ran::from(command.output().unwrap()).out.contains('\x1B')
    };
    assert!(!has_colour(&[]));
    assert!(has_colour(&["CLICOLOR_FORCE"]));
    assert!(!has_colour(&["CLICOLOR_FORCE", "NO_COLOR"]));
}
