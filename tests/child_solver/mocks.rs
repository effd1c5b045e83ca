//! Shell scripts that stand for a solver, and fail in each way that one can.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

use crate::{BUG, BUGGY, PROVED, SAFE, UNKNOWN, USAGE, expect, start};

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
        Mock::dialect(name, "", on_check, on_model)
    }

    /// Like [`Self::solver`], after further arms of a `case` on each line.
    fn dialect(name: &str, arms: &str, on_check: &str, on_model: &str) -> Mock {
        let body = format!(
            r#"while read -r line; do case "$line" in
                {arms}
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
    for mock in [
        Mock::solver("errs", r#"echo '(error "no way")'; echo unsat"#, ":"),
        Mock::solver("has no model", "echo sat", r#"echo '(error "no way")'"#),
    ] {
        expect(start(&mock.command, &["--timeout", "1000"], BUGGY), BUG, "no way");
        expect(start(&mock.command, &["--timeout", "1000"], SAFE), PROVED, "no way");
        mock.assert_gone();
    }
}

#[test]
fn a_refused_or_overrun_query_costs_only_itself() {
    for (name, failure, warning) in [
        ("errs once", r#"echo '(error "not linear")'"#, "not linear"),
        ("declines once", "echo unsupported", "unsupported"),
        ("quits once", "echo 'no such sort' >&2; exit 1", "no such sort"),
        ("hangs once", "linger", "gave no answer"),
    ] {
        let on_check = format!(
            r#"if [ -e "$0.lingers" ]; then echo unsat; else : >"$0.lingers"; {failure}; fi"#
        );
        let mock = Mock::solver(name, &on_check, ":");
        // The second part is safe only on the word of the new process.
        let program = format!("{SAFE}; assert a + b != 5");
        expect(start(&mock.command, &["--timeout", "30"], &program), PROVED, warning);
        mock.assert_gone();
    }
}

#[test]
fn a_solver_without_integers_gets_the_queries_that_have_bounds() {
    let arms = "'(get-info '* | *Int*) echo 'unsupported' >&2; exit 1 ;;";
    let mock = Mock::dialect("knows only bits", arms, "echo unsat", ":");
    let bounded = format!("input u8 x; input u8 y; {BUGGY}");
    for (program, code) in [(&*bounded, PROVED), (BUGGY, BUG), (SAFE, PROVED)] {
        assert!(!expect(start(&mock.command, &[], program), code, "").contains("warning"));
    }
    mock.assert_gone();
}

#[test]
fn a_solver_that_hides_its_name_still_gets_integers() {
    let arms = r#"'(get-info '*) echo '(error "what?")' ;;"#;
    let mock = Mock::dialect("is nameless", arms, "echo unsat", ":");
    assert!(!expect(start(&mock.command, &[], BUGGY), PROVED, "safe").contains("warning"));
}

#[test]
fn a_solver_without_scopes_is_caught_at_the_start() {
    let arms = r#"'(push '*) echo '(error "not incremental")' ;;"#;
    Mock::dialect("has no scopes", arms, "echo unsat", ":").is_caught("not incremental");
}

#[test]
fn z3_has_no_time_limit_while_it_pushes() {
    let arms = r#"'(get-info '*) echo '(:name "Z3")' ;;
        '(set-option :timeout 4294967295)') limit= ;;
        '(set-option :timeout '*) limit=set ;;
        '(push '*) [ -z "$limit" ] || echo '(error "push canceled")' ;;"#;
    let mock = Mock::dialect("is z3", arms, r#"[ -z "$limit" ] || echo unsat"#, ":");
    let text = expect(start(&mock.command, &[], &format!("{SAFE}; {BUGGY}")), PROVED, "safe");
    assert!(!text.contains("warning"), "{text}");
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
    for (mock, code) in [
        (Mock::script("never reads", "linger"), UNKNOWN),
        (Mock::solver("hangs", "linger", ":"), PROVED),
    ] {
        expect(start(&mock.command, &["--timeout", "2"], SAFE), code, "gave no answer");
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
