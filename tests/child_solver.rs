//! `wise --solver`, with real solvers and with shell scripts that misbehave.
#![cfg(unix)]

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

/// Only a solver can tell that this is safe.
const SAFE: &str = "if x < y and y < z and z < x then fail fi";
const BUGGY: &str = "if x + y == 5 and x - y == 1 then fail fi";

/// The exit codes.
const PROVED: i32 = 0;
const BUG: i32 = 1;
const USAGE: i32 = 2;
const UNKNOWN: i32 = 3;

fn start(solver: &str, options: &[&str], program: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wise"));
    command.args(["--solver", solver]).args(options).arg("-");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A usage error may end the command before it reads.
    let _ = child.stdin.take().unwrap().write_all(program.as_bytes());
    child
}

/// Checks the exit code and a part of the output, and returns all that was printed.
#[track_caller]
fn expect(wise: Child, code: i32, message: &str) -> String {
    let output = wise.wait_with_output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_eq!(output.status.code(), Some(code), "{text}");
    assert!(text.contains(message), "expected {message:?} in:\n{text}");
    text
}

/// A script that notes its process id in a file, as do the children that it starts with `linger`.
struct Mock {
    command: String,
    ids: PathBuf,
}

impl Mock {
    fn script(name: &str, body: &str) -> Mock {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("mock solver {name}"));
        let ids = path.with_extension("ids");
        let preamble = r#"ids="$0.ids"; echo $$ >>"$ids"
            linger() { sleep 600 & echo $! >>"$ids"; : >"$0.lingers"; wait; }"#;
        fs::write(&path, format!("{preamble}\n{body}")).unwrap();
        fs::write(&ids, "").unwrap();
        let _ = fs::remove_file(path.with_extension("lingers"));
        Mock { command: format!("sh '{}'", path.display()), ids }
    }

    /// Speaks the protocol, and runs the given commands on `check-sat` and on `get-value`.
    fn solver(name: &str, on_check: &str, on_model: &str) -> Mock {
        let body = format!(
            r#"while read -r line; do case "$line" in
                '(echo '*) line=${{line#'(echo '}}; echo "${{line%')'}}" ;;
                '(check-sat)') {on_check} ;;
                '(get-value '*) {on_model} ;;
            esac; done"#
        );
        Mock::script(name, &body)
    }

    fn ids(&self) -> Vec<String> {
        fs::read_to_string(&self.ids).unwrap().lines().map(Into::into).collect()
    }

    fn wait_until_it_lingers(&self) {
        eventually(|| self.ids.with_extension("lingers").exists());
    }

    fn assert_gone(&self) {
        assert!(!self.ids().is_empty());
        eventually(|| !self.ids().iter().any(|id| is_running(id)));
    }

    fn is_caught(&self, message: &str) {
        expect(start(&self.command, &["--timeout", "1000"], SAFE), UNKNOWN, message);
        expect(start(&self.command, &["--timeout", "1000"], BUGGY), BUG, message);
        self.assert_gone();
    }
}

#[track_caller]
fn eventually(holds: impl Fn() -> bool) {
    let after_a_while = |_| holds() || (thread::sleep(Duration::from_millis(10)), false).1;
    assert!((0..3000).any(after_a_while));
}

/// An orphan that was killed may stay a zombie where nothing reaps it.
fn is_running(id: &str) -> bool {
    let is_zombie = fs::read_to_string(format!("/proc/{id}/stat")).is_ok_and(|s| s.contains(") Z"));
    signal("0", id) && !is_zombie
}

fn signal(name: &str, id: &str) -> bool {
    let mut command = Command::new("sh");
    command.args(["-c", r#"kill -"$0" "$1""#, name, id]).stderr(Stdio::null());
    command.status().unwrap().success()
}

#[test]
fn one_process_answers_all_queries_and_its_unsat_is_trusted() {
    let mock = Mock::solver("agrees", "echo '; a comment'; echo unsat", ":");
    expect(start(&mock.command, &[], &format!("{SAFE}; {BUGGY}")), PROVED, "safe");
    assert_eq!(mock.ids().len(), 1);
    mock.assert_gone();
}

#[test]
fn a_model_becomes_the_witness() {
    let mock = Mock::solver("knows", "echo sat", "echo '((v1 (- 70))'; echo ' (v2 75))'");
    expect(start(&mock.command, &[], "assert x + y != 5"), BUG, "x = -70");
}

#[test]
fn unknown_never_prunes() {
    let mock = Mock::solver("doubts", "echo unknown", ":");
    expect(start(&mock.command, &[], SAFE), UNKNOWN, "cannot tell");
}

#[test]
fn a_command_must_name_a_program_and_gets_no_shell() {
    expect(start("", &[], SAFE), USAGE, "names no program");
    expect(start("z3 'x", &[], SAFE), USAGE, "quote");
    expect(start("echo $HOME; x", &[], SAFE), UNKNOWN, "printed `$HOME; x`");
}

#[test]
fn a_missing_solver_is_reported_even_without_a_query() {
    expect(start("./no-such-solver", &[], "skip"), UNKNOWN, "cannot be started");
    expect(start("./no-such-solver", &[], BUGGY), BUG, "cannot be started");
}

#[test]
fn a_solver_that_exits_is_caught() {
    Mock::script("refuses", "echo no licence >&2; exit 7").is_caught("7): no licence");
    Mock::solver("crashes", "exit 9", ":").is_caught("ended early");
    Mock::solver("leaves", "echo unsat; exit", ":").is_caught("ended early");
    Mock::script("closes", "exec >&-; linger").is_caught("closed its output");
}

#[test]
fn nonsense_is_caught() {
    Mock::solver("babbles", r"printf 'unsat?\377\n'", ":").is_caught("not an answer");
    Mock::solver("is mute", ":", ":").is_caught("not an answer");
    Mock::solver("stutters", "echo unsat; echo unsat", ":").is_caught("printed `unsat`");
    Mock::script("is eager", "while :; do echo unsat; done").is_caught("printed `unsat`");
}

#[test]
fn an_answer_after_an_error_is_not_believed() {
    Mock::solver("errs", r#"echo '(error "no such sort")'; echo unsat"#, ":")
        .is_caught("no such sort");
    Mock::solver("has no model", "echo sat", r#"echo '(error "no model")'"#).is_caught("no model");
}

#[test]
fn a_flood_is_caught() {
    Mock::solver("floods", "cat /dev/zero", ":").is_caught("far more than an answer");
    Mock::solver("floods comments", "yes ';'", ":").is_caught("far more than an answer");
    Mock::solver("floods models", "echo sat", "cat /dev/zero").is_caught("far more than an answer");
}

#[test]
fn a_flood_of_standard_error_blocks_nothing() {
    let mock = Mock::solver("is noisy", "head -c 1000000 /dev/zero >&2; echo unsat", ":");
    assert!(expect(start(&mock.command, &["--timeout", "0"], SAFE), PROVED, "safe").len() < 1000);
}

#[test]
fn a_wrong_model_is_caught() {
    Mock::solver("lies", "echo sat", "echo '((v1 1) (v2 1))'").is_caught("does not satisfy");
    Mock::solver("mumbles", "echo sat", "echo '(what)'").is_caught("does not satisfy");
}

#[test]
fn a_solver_that_hangs_does_not_outlast_the_timeout() {
    for mock in [Mock::script("never reads", "linger"), Mock::solver("hangs", "linger", ":")] {
        expect(start(&mock.command, &["--timeout", "2"], SAFE), UNKNOWN, "gave no answer");
        mock.assert_gone();
    }
}

#[test]
fn a_hard_query_leaves_time_for_other_paths() {
    let hangs_once = r#"if [ -e "$0.lingers" ]; then echo sat; else linger; fi"#;
    let mock = Mock::solver("is slow", hangs_once, "echo '()'");
    let program = "if x * x * x + y * y * y + z * z * z == 42 then fail fi; assert n != 7";
    expect(start(&mock.command, &["--timeout", "20"], program), BUG, "gave no answer");
    mock.assert_gone();
}

#[test]
fn no_child_outlives_ctrl_c_or_termination() {
    for name in ["INT", "TERM"] {
        let mock = Mock::solver(&format!("gets {name}"), "linger", ":");
        let mut wise = start(&mock.command, &["--timeout", "1000"], SAFE);
        mock.wait_until_it_lingers();
        assert!(signal(name, &wise.id().to_string()));
        if name == "INT" {
            expect(wise, UNKNOWN, "interrupt");
        } else {
            assert_eq!(wise.wait().unwrap().code(), None);
        }
        mock.assert_gone();
    }
}

fn decides_what_it_should(solver: &str) {
    let names = "assume v1 + f < div and div < Int; assert v1 + f + 1 < Int";
    let cases = [
        (SAFE, PROVED),
        (names, PROVED),
        ("assert x / 7 * 7 + x % 7 == x and floormod(x, -3) <= 0", PROVED),
        ("input u64 a; input u64 b; assert (a | b) - (a & b) == a ^ b", PROVED),
        ("assume s >= 0; assert (1 << s) + x > x", PROVED),
        ("assert x + y != -100000000000000000000000 or x < 5", BUG),
        ("input i16 a; input i16 b; assert a ^ b != -300 or a & b != 1", BUG),
        ("assert x & y != 12", BUG),
        ("if x * x * x + y * y * y + z * z * z == 42 then fail fi; assert x + y != 7", BUG),
    ];
    for (program, code) in cases {
        let text = expect(start(solver, &["--timeout", "30"], program), code, "");
        assert!(!text.contains("takes over"), "{text}");
    }
}

#[test]
#[ignore = "needs z3"]
fn z3_decides_what_it_should() {
    decides_what_it_should("z3 -in");
}

#[test]
#[ignore = "needs cvc5"]
fn cvc5_decides_what_it_should() {
    decides_what_it_should("cvc5 --incremental");
}

#[test]
#[ignore = "needs z3"]
fn z3_decides_the_example_that_the_built_in_solver_leaves_open() {
    let example = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/population_count.imp");
    let mut alone = Command::new(env!("CARGO_BIN_EXE_wise"));
    let alone = alone.args(["--timeout", "3", example]).output().unwrap();
    assert_eq!(alone.status.code(), Some(UNKNOWN));
    let program = fs::read_to_string(example).unwrap();
    expect(start("z3 -in", &["--timeout", "120"], &program), PROVED, "safe");
}
