//! Pipes, signals, devices and resource limits.

use std::io::{BufRead, BufReader, Read};
use std::process::Stdio;

use crate::{ENDLESS, Scene};

#[test]
fn a_dash_is_standard_input() {
    Scene::new("skip\nfail").shell("wise - < p.imp").exits(1).prints("<stdin>:2:1");
}

#[test]
fn an_endless_file_is_read_only_as_far_as_needed() {
    let scene = Scene::new("input u8 d[..4]; assert len(d) < 4");
    scene.shell("wise /dev/zero").exits(65).complains("/dev/zero:1:1");
    scene.shell("yes skip | wise -").exits(65).complains("--max-source-bytes");
    scene.text(&["--replay", "/dev/zero"]).exits(1).prints("d = [0, 0, 0, 0]");
    Scene::new("assert x > 0").text(&["--replay", "/dev/zero"]).exits(2).complains("larger than");
}

#[test]
fn a_files_name_is_shown_harmlessly() {
    let scene = Scene::new("fail");
    scene.shell("mv p.imp '\x1B[2J\n.imp' && wise ./*.imp").exits(1).prints("␛[2J␊.imp:1:1");
}

#[test]
fn ctrl_c_ends_with_a_summary() {
    let scene = Scene::new(format!("assert y != 1; {ENDLESS}"));
    let mut command = scene.command("wise");
    command.args(["p.imp", "--keep-going", "--timeout=0", "--format=json"]);
    let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
    let (mut out, mut text) = (BufReader::new(child.stdout.take().unwrap()), String::new());
    out.read_line(&mut text).unwrap();
    scene.shell(&format!("kill -INT {}", child.id())).exits(0);
    out.read_to_string(&mut text).unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(1));
    assert!(text.ends_with("\"stop\":\"interrupted\"}\n"), "{text}");
}

#[test]
fn a_closed_pipe_ends_the_search_quietly() {
    let scene = Scene::new("while true do assert any() != 0 od");
    for format in ["text", "json"] {
        let wise = format!("wise p.imp -n 1000000000 --timeout 0 --format {format}");
        let ran = scene.shell(&format!("{{ {wise}; echo $? >&2; }} | head -n 1"));
        assert_eq!((ran.out.lines().count(), ran.err.as_str()), (1, "1\n"));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error_and_loses_no_bug() {
    let scene = Scene::new("fail");
    scene.shell("wise p.imp > /dev/full").exits(2).complains("cannot write standard output");
    let ran = scene.json(&["--coverage", "/dev/full"]);
    assert_eq!(ran.exits(2).complains("cannot write /dev/full").summary()["verdict"], "bug");
    // Files may be created here, but must stay empty.
    let ran = Scene::new("input u8 x; fail")
        .shell("trap '' XFSZ; ulimit -f 0; wise --tests out p.imp; echo $? $(ls out)");
    ran.complains("cannot write out/bug-000001.bin").prints("bug[fail]").prints("\n2\n");
}

#[cfg(target_os = "linux")]
#[test]
fn the_default_memory_limit_fits_the_address_space() {
    let scene =
        Scene::new("proc f(n) begin a = n; b = n; c = n; return f(n + 1) + a + b + c end f(0)");
    let ran =
        scene.shell("ulimit -v 65536; wise p.imp --timeout 0 --max-call-depth 1G --format json");
    assert_eq!(ran.exits(3).summary()["stop"], "memory");
}
