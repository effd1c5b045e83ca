//! Files, options, errors and reports for C.

use super::clang;
use crate::Scene;

const PARSER: &str = "#include \"parser.h\"
int parse(const unsigned char *text, unsigned long size) {
  char line[ROOM];
  unsigned long length = 0;
  while (length < size && length < ROOM && text[length] == 'a') length++;
  line[length] = 0;
  return line[length];
}
";
const HARNESS: &str = "#include \"parser.h\"
int LLVMFuzzerTestOneInput(const unsigned char *data, unsigned long size) {
  return parse(data, size);
}
";
const HEADER: &str = "#define ROOM 4\nint parse(const unsigned char *text, unsigned long size);\n";
const BOTH: [&str; 4] = ["my parser.c", "harness.c", "--", "-Iinclude"];

fn project() -> Scene {
    Scene::with_files(&[
        ("my parser.c", PARSER),
        ("harness.c", HARNESS),
        ("include/parser.h", HEADER),
    ])
}

fn with<'a>(options: &[&'a str]) -> Vec<&'a str> {
    [options, &BOTH].concat()
}

#[test]
#[ignore = "needs clang"]
fn a_report_says_what_happened_where_and_on_which_input() {
    let (scene, expected) = (project(), "writes 1 byte at offset 4 of `line`, which has 4");
    let ran = scene.on_c(&BOTH);
    ran.exits(1).prints(expected).prints("my parser.c:6:").prints("declared here");
    ran.prints("harness.c:3:10").prints("in this call of `parse`").prints("data = \"aaaa");
    let bug = &scene.on_c(&with(&["--format=json"])).events("bug")[0];
    assert!(
        bug["description"] == expected
            && bug["source"] == "my parser.c"
            && bug["calls"][0]["source"] == "harness.c"
    );
    assert_eq!(bug["store"]["length"], "4");
    scene.on_c(&with(&["--max-len=3"])).exits(0).prints("no input of up to 3 bytes fails");
}

#[test]
#[ignore = "needs clang"]
fn tests_replay_trace_seeds_and_coverage_work() {
    let scene = project();
    scene.on_c(&with(&["--tests=found", "--coverage=c.info", "--max-len=5"])).exits(1);
    assert!(scene.read("found/bug-000001.bin").starts_with(b"aaaa"));
    scene.on_c(&with(&["--replay=found/test-000001.bin"])).exits(0);
    let ran = scene.on_c(&with(&["--replay=found/bug-000001.bin", "--trace"]));
    ran.exits(1).prints("my parser.c:5").prints("# length = 4").prints("at offset 4 of `line`");
    scene.write("seed", "aaaazzz");
    scene.on_c(&with(&["--seed=seed"])).exits(1).prints("\"aaaazzz\"");
    let coverage = String::from_utf8(scene.read("c.info")).unwrap();
    for part in ["/harness.c\n", "/my parser.c\nFN:2,parse\nFNDA:1,parse\n", "BRDA:5,", "DA:6,1\n"]
    {
        assert!(coverage.contains(part), "{coverage}");
    }
}

#[test]
#[ignore = "needs clang"]
fn a_stored_bug_keeps_what_uninitialised_memory_held() {
    let scene =
        Scene::with_files(&[("u.c", "int main(void) { int junk; return 1 / (junk != 5); }")]);
    scene
        .on_c(&["--tests=found", "u.c"])
        .exits(1)
        .prints("depends on what uninitialised memory holds");
    scene.on_c(&["--replay=found/bug-000001.wise.json", "u.c"]).exits(1).prints("division-by-zero");
}

#[test]
#[ignore = "needs clang"]
fn draws_have_their_names() {
    let text = "#include <klee/klee.h>
        int main(void) {
          char word[2];
          klee_make_symbolic(word, 2, \"word\");
          klee_assert(word[0] != 'o' || word[1] != 'k' || klee_int(\"n\") != -3);
        }";
    Scene::with_files(&[("k.c", text)])
        .on_c(&["k.c"])
        .exits(1)
        .prints("word = \"ok\"")
        .prints("n = -3");
}

#[test]
#[ignore = "needs clang"]
fn a_model_bitcode_and_text_from_a_build_all_give_the_bug() {
    let scene = project();
    scene.on_c(&with(&["--emit-model=model.ll", "--max-len=3"])).exits(0);
    scene.shell("wise --clang /absent model.ll").exits(0).prints("up to 3 bytes");
    scene.shell("wise --clang /absent --max-len 9 model.ll").exits(1);
    let build = format!("{} -Iinclude -m32 -O2 $(wise --cflags)", clang());
    scene
        .shell(&format!(
            "{build} 'my parser.c' -o p.ll && {} -Iinclude -m32 -c -emit-llvm harness.c",
            clang()
        ))
        .exits(0);
    scene.on_c(&["p.ll", "harness.bc"]).exits(1).prints("of `line`");
    scene.on_c(&with(&["--emit-model=harness.c"])).exits(2).complains("would overwrite harness.c");
}

#[test]
#[ignore = "needs clang"]
fn a_cortex_m_target_has_its_sizes_and_its_variadics() {
    let text = "int snprintf(char *, __SIZE_TYPE__, const char *, ...);
        int main(void) { char text[13]; return text[snprintf(text, 13, \"%d%lld\", 1, 12345678901LL) + (sizeof(long) != 4)]; }";
    let scene = Scene::with_files(&[("m.c", text)]);
    scene.on_c(&["m.c", "--", "--target=thumbv7em-none-eabi"]).exits(0);
    scene.on_c(&["m.c", "--", "--target=aarch64-linux-gnu"]).exits(1).prints("offset 13");
    scene.on_c(&["m.c", "--", "--target=powerpc-linux-gnu"]).exits(65).complains("big-endian");
}

#[test]
#[ignore = "needs clang"]
fn each_target_finds_its_large_and_its_over_aligned_variadic_arguments() {
    let text = "typedef int eight __attribute__((vector_size(32)));
        struct reals { _Alignas(16) double a; double b; };
        #define TAKE(type) (__builtin_va_arg(list, int), __builtin_va_arg(list, type))
        static int are_right(int first, ...) {
          __builtin_va_list list;
          __builtin_va_start(list, first);
          return TAKE(struct reals).b == 2 && TAKE(long double) == 3 && TAKE(eight)[1] == 5;
        }
        int main(void) { return 1 / are_right(0, 0, (struct reals){1, 2}, 0, 3.0L, 0, (eight){4, 5}); }";
    let scene = Scene::with_files(&[("v.c", text)]);
    for target in ["x86_64", "aarch64", "thumbv7em-none-eabi", "riscv32", "riscv64", "wasm32"] {
        scene.on_c(&["v.c", "--", &format!("--target={target}")]).exits(0);
    }
}

#[test]
#[ignore = "needs clang"]
fn unknown_names_what_is_missing_and_how_to_supply_it() {
    let ran = project().on_c(&["harness.c", "--", "-Iinclude"]);
    ran.exits(3)
        .prints("harness.c:3:10")
        .prints("add the file that defines `parse`")
        .prints("not modelled: `parse`");
    let open =
        &project().on_c(&["--format=json", "harness.c", "--", "-Iinclude"]).events("undecided")[0];
    assert!(open["reason"] == "unsupported" && open["name"] == "parse");
}

#[test]
#[ignore = "needs clang"]
fn mistakes_are_located() {
    let scene = project();
    scene.write("again.c", "\nint parse(void) { return 0; }");
    scene.write("list.c", "struct node;\nint length(struct node *head) { return 0; }");
    scene
        .on_c(&["harness.c"])
        .exits(65)
        .complains("harness.c:1:10")
        .complains("'parser.h' file not found");
    scene
        .on_c(&with(&["again.c"]))
        .exits(65)
        .complains("`parse` is defined twice")
        .complains("my parser.c:2:1")
        .complains("again.c:2");
    scene.on_c(&["again.c"]).exits(65).complains("again.c:1:1").complains("with `--entry`");
    scene.on_c(&["--entry=absent", "again.c"]).exits(65).complains("no function `absent`");
    scene
        .on_c(&["--entry=length", "list.c"])
        .exits(65)
        .complains("list.c:2:25")
        .complains("LLVMFuzzerTestOneInput(");
    scene
        .on_c(&["--entry=parse", "-a", "size >", "my parser.c", "--", "-Iinclude"])
        .exits(2)
        .complains("<assumption>");
}

#[test]
#[ignore = "needs clang"]
fn odd_names_reach_clang_as_they_are() {
    for name in ["-o.c", "@list.c", "$(x); 'y'.c"] {
        let scene = Scene::with_files(&[(name, "int main(void) { __builtin_trap(); }")]);
        scene.on_c(&["--language=c", "--", name]).exits(1).prints(name);
    }
}

#[test]
fn a_missing_clang_is_a_usage_error_that_says_what_to_install() {
    project().shell("wise --clang ./absent harness.c").exits(2).complains("install clang");
    project().shell("wise absent.c").exits(2).complains("cannot read absent.c");
}

#[test]
fn ir_needs_no_clang_and_its_mistakes_are_located() {
    let scene = Scene::with_files(&[
        ("a.ll", "define i32 @main() {\n  unreachable\n}"),
        ("b.ll", "\nno IR"),
    ]);
    scene.shell("wise --clang /absent a.ll").exits(1).prints("a.ll:2:3");
    scene.shell("wise --clang /absent a.ll b.ll").exits(65).complains("b.ll:2:1");
}

#[test]
fn a_name_after_two_dashes_is_imp_and_imp_takes_no_options_for_c() {
    let scene = Scene::with_files(&[("a.c", "fail"), ("b.imp", "skip")]);
    scene.shell("wise -- a.c").exits(1);
    scene.shell("wise --language imp a.c").exits(1);
    scene.shell("wise b.imp a.c").exits(2).complains("b.imp is read as IMP");
    scene.shell("wise --max-len 3 b.imp").exits(2).complains("`--max-len` is only for C");
}

#[test]
fn a_header_is_read_as_imp_and_the_error_says_so() {
    for name in ["one.h", "ONE.C"] {
        let scene = Scene::with_files(&[(name, "/* A library. */")]);
        scene.on_c(&[name]).exits(65).complains("`--language c`");
    }
}

#[test]
#[ignore = "needs clang"]
fn a_safe_program_without_inputs_is_pointed_out() {
    let scene = Scene::with_files(&[
        ("tool.c", "int main(int argc, char **argv) { return argc > 1 ? argv[1][99] : 0; }"),
        ("draws.c", "int klee_int(const char *); int main(void) { return klee_int(\"n\"); }"),
    ]);
    scene.on_c(&["tool.c"]).exits(0).prints("takes no input");
    assert!(!scene.on_c(&["draws.c"]).exits(0).out.contains("takes no input"));
}
