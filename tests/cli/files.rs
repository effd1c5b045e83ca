//! Programs as editors save them, and files that hold none.

use crate::{Ran, Scene};

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(unit).collect()
}

#[test]
fn every_encoding_gives_the_same_report() {
    let text = "# café 😀\n\tgröße = x + 1\nassert größe != 8\n";
    let wanted = Scene::new(text).text(&[]);
    wanted.exits(1).prints("p.imp:3:1").prints("x = 7");
    for saved in [
        format!("\u{FEFF}{text}").into_bytes(),
        utf16(text, u16::to_le_bytes),
        utf16(&text.replace('\n', "\r\n"), u16::to_be_bytes),
        text.replace('\n', "\r").into_bytes(),
        [b"# caf\xE9", text.as_bytes()].concat(),
    ] {
        assert_eq!(Scene::new(saved).text(&[]), wanted);
    }
}

#[test]
fn broken_utf16_is_refused_outside_comments() {
    let with = |text, tail: &[u8]| Scene::new([&utf16(text, u16::to_le_bytes), tail].concat());
    with("skip #", b"\x00\xD8").text(&[]).exits(0);
    with("skip ", b"\x00\xD8").text(&[]).exits(65).complains("p.imp:1:6");
    with("skip ", b"f").text(&[]).exits(65).complains("p.imp:1:6");
    Scene::new(b"s\0k\0i\0p\0").text(&[]).exits(65).complains("UTF-16");
}

#[test]
fn the_start_of_a_file_never_passes_for_the_whole() {
    let text = format!("skip{}\nfail", " ".repeat(100));
    for saved in [utf16(&text, u16::to_le_bytes), text.into_bytes()] {
        Scene::new(saved).text(&["--max-source-bytes", "64"]).exits(65).complains("p.imp:1:1");
    }
}

#[test]
fn an_invalid_program_is_located_in_either_format() {
    let scene = Scene::new("skip\nif x > 0 && y > 0 then fail fi");
    for ran in [scene.text(&[]), scene.json(&[])] {
        ran.exits(65).complains("p.imp:2:10").complains("2 | if x > 0 &&").complains("write `and`");
        assert_eq!(ran.out, "");
    }
    Scene::new("").text(&[]).exits(65).complains("p.imp:1:1");
    Scene::new("x =\n").text(&[]).exits(65).complains("p.imp:1:4");
}

#[test]
fn an_unreadable_file_is_named() {
    let scene = Scene::new("");
    for name in ["missing.imp", "."] {
        let ran = Ran::from(scene.command("wise").arg(name).output().unwrap());
        ran.exits(2).complains(&format!("cannot read {name}"));
    }
}
