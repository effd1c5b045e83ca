//! What single constructs mean, and what linking does.

use wise::{BugKind, Linker, Message, Program, Reason, Search, Verdict};

use crate::link;

fn messages(program: &Program) -> (Vec<Message>, Verdict) {
    let mut search = Search::new(program);
    let messages = search
        .by_ref()
        .filter(|message| !matches!(message, Message::Pending | Message::Finished))
        .collect();
    (messages, search.verdict())
}

/// A module that aborts unless `%holds`, which `body` computes from `%n`.
fn claim(body: &str) -> String {
    format!(
        "declare void @abort()
        define void @start(i8 %n) {{
          {body}
          br i1 %holds, label %yes, label %no
        no:
          call void @abort()
          unreachable
        yes:
          ret void
        }}"
    )
}

fn verdict(modules: &[&str]) -> Verdict {
    messages(&link(modules).unwrap()).1
}

#[test]
fn poison_is_arbitrary_and_no_bug() {
    let compared =
        |sum: &str| claim(&format!("%sum = {sum} i8 %n, 1\n %holds = icmp ne i8 %sum, %n"));
    assert_eq!(verdict(&[&compared("add")]), Verdict::Safe);
    assert_eq!(verdict(&[&compared("add nsw")]), Verdict::Bug);
    assert_eq!(
        verdict(&[&claim("%far = shl i8 1, %n\n %holds = icmp ule i8 %far, -1")]),
        Verdict::Safe
    );
    assert_eq!(
        verdict(&[&claim("%far = shl i8 0, %n\n %holds = icmp eq i8 %far, 0")]),
        Verdict::Bug
    );
}

#[test]
fn phis_change_all_at_once() {
    let body = "br label %loop
        loop:
          %a = phi i8 [1, %0], [%b, %loop]
          %b = phi i8 [2, %0], [%a, %loop]
          %i = phi i8 [0, %0], [%next, %loop]
          %next = add i8 %i, 1
          %goes_on = icmp ult i8 %i, %n
          br i1 %goes_on, label %loop, label %end
        end:
          %holds = icmp ne i8 %a, %b";
    assert_eq!(verdict(&[&claim(body)]), Verdict::Safe);
}

#[test]
fn a_strong_definition_wins_and_an_internal_one_stays_in_its_module() {
    let user = "declare i8 @f()\n".to_owned()
        + &claim("%got = call i8 @f()\n %holds = icmp eq i8 %got, 2");
    let f = |linkage: &str, result: u8| format!("define {linkage} i8 @f() {{ ret i8 {result} }}");
    assert_eq!(verdict(&[&f("weak", 1), &user, &f("", 2), &f("internal", 3)]), Verdict::Safe);
    assert_eq!(verdict(&[&f("internal", 2), &user]), Verdict::Unknown);

    let mut linker = Linker::new();
    linker.add_module("user", &user);
    assert_eq!(linker.undefined_symbols().unwrap(), ["f"]);
    linker.add_library("library", f("", 1));
    linker.add_module("own", f("weak", 2));
    linker.set_entry("start");
    assert_eq!(messages(&Program::parse(linker.finish()).unwrap()).1, Verdict::Safe);
}

#[test]
fn an_undefined_weak_symbol_is_null() {
    let module = "declare extern_weak void @hook()\n".to_owned()
        + &claim("%holds = icmp eq ptr @hook, null");
    assert_eq!(verdict(&[&module]), Verdict::Safe);
}

#[test]
fn what_is_not_modelled_is_undecided_by_name() {
    let cases = [
        ("%x = frobnicate i8 %n, [1, 2]", "the instruction `frobnicate`"),
        ("call void asm sideeffect \"int3\", \"\"()", "inline assembly"),
        ("%x = load i8, ptr @elsewhere", "`elsewhere`"),
        ("%x = call i8 @llvm.novel.i8(i8 %n)", "`llvm.novel.i8`"),
        (
            "store volatile i8 1, ptr inttoptr (i64 1073741824 to ptr)",
            "an access to a fixed address",
        ),
    ];
    for (body, name) in cases {
        let declarations = "@elsewhere = external global i8\ndeclare i8 @llvm.novel.i8(i8)\n";
        let module =
            declarations.to_owned() + &claim(&format!("{body}\n %holds = icmp eq i8 0, 0"));
        let (messages, verdict) = messages(&link(&[&module]).unwrap());
        let [Message::Undecided(open)] = &messages[..] else { panic!("{messages:?}") };
        assert_eq!(
            (open.reason(), open.unsupported(), verdict),
            (Reason::Unsupported, Some(name), Verdict::Unknown)
        );
    }
}

#[test]
fn one_read_of_a_huge_object_expands_little() {
    let body = "%block = alloca [4000000000 x i8]
        %at = mul i8 %n, 3
        %wide = zext i8 %at to i64
        %cell = getelementptr [15000000 x i8], ptr %block, i64 %wide
        %junk = load i8, ptr %cell
        %holds = icmp ne i8 %junk, 77";
    let mut search = Search::new(&link(&[&claim(body)]).unwrap());
    let Some(Message::BugFound(bug)) = search.find(|message| *message != Message::Pending) else {
        panic!()
    };
    assert!(bug.kind() == BugKind::Fail && bug.depends_on_uninitialised());
    assert!(search.statistics().memory < 1 << 20);
}

#[test]
fn long_chains_of_copies_and_calls_use_no_host_stack() {
    let module = "declare ptr @memmove(ptr, ptr, i64)
        define void @down(ptr %block, i64 %length, i32 %depth) {
          %next = getelementptr i8, ptr %block, i64 1
          call ptr @memmove(ptr %next, ptr %block, i64 %length)
          %less = sub i32 %depth, 1
          %is_bottom = icmp eq i32 %less, 0
          br i1 %is_bottom, label %end, label %deeper
        deeper:
          call void @down(ptr %block, i64 %length, i32 %less)
          br label %end
        end:
          ret void
        }
        define void @start(i8 %n) {
          %block = alloca [300 x i8]
          %length = zext i8 %n to i64
          call void @down(ptr %block, i64 %length, i32 20000)
          unreachable
        }";
    let search = move || assert_eq!(verdict(&[module]), Verdict::Bug);
    std::thread::Builder::new().stack_size(128 << 10).spawn(search).unwrap().join().unwrap();
}

#[test]
fn a_trap_is_not_dropped_for_another_division() {
    let module = "declare void @llvm.ubsantrap(i8)
        define void @start(i8 %n) {
          %passes = icmp ne i8 %n, 0
          br i1 %passes, label %next, label %trap
        trap:
          call void @llvm.ubsantrap(i8 3)
          unreachable
        next:
          %half = udiv i8 100, 2
          ret void
        }";
    assert_eq!(verdict(&[module]), Verdict::Bug);
}

#[test]
fn a_vector_of_bits_in_a_global_is_not_guessed_at() {
    let body = "%bits = load i8, ptr @mask\n %holds = icmp eq i8 %bits, -1";
    let module =
        format!("@mask = global {{ <8 x i1> }} {{ <8 x i1> splat (i1 1) }}\n{}", claim(body));
    assert_eq!(verdict(&[&module]), Verdict::Unknown);
}

#[test]
fn an_unwinder_finds_the_handlers_and_reports_in_the_names_of_cpp() {
    let (found, _) = messages(&link(&[include_str!("exceptions.ll")]).unwrap());
    let [Message::BugFound(bug)] = &found[..] else { panic!("{found:?}") };
    assert_eq!(bug.kind(), BugKind::UncaughtException);
    assert_eq!(bug.witness().scalar("n"), Some(&3.into()));
    assert_eq!(bug.explanation().description(), "throws the type `Odd`!");
}

#[test]
fn tentative_definitions_make_one_variable_with_room_for_each() {
    let body = "%last = load i8, ptr getelementptr (i8, ptr @shared, i64 39)
        %address = ptrtoint ptr @shared to i8
        %both = or i8 %last, %address
        %holds = icmp eq i8 %both, 0";
    let user = format!("@shared = external global i8\n{}", claim(body));
    let small = "@shared = common global [4 x i8] zeroinitializer, align 256";
    let large = "@shared = common global [40 x i8] zeroinitializer, align 1";
    let (weak, strong) = ("@shared = weak global i8 1", "@shared = global i8 0");
    assert_eq!(verdict(&[&user, weak, small, large]), Verdict::Safe);
    assert_eq!(verdict(&[large, small, small, weak, &user]), Verdict::Safe);
    assert_eq!(verdict(&[&user, small, small]), Verdict::Bug);
    assert_eq!(verdict(&[&user, large, strong]), Verdict::Bug);
}

#[test]
fn the_instruction_va_arg_goes_on_from_the_registers_to_the_stack() {
    let module = |taken: usize| {
        let take =
            |at| format!("%i{at} = va_arg ptr %list, i8\n%f{at} = va_arg ptr %list, double\n");
        let (takes, last) = ((0..taken).map(take).collect::<String>(), taken - 1);
        let given = "i8 0, double 1.0, ".repeat(9);
        let body = format!(
            "%last = call i8 (i8, ...) @last(i8 0, {given} i8 %n, double 0.0)
            %holds = icmp eq i8 %last, %n"
        );
        format!(
            "declare void @llvm.va_start(ptr)
            define i8 @last(i8 %fixed, ...) {{
              %list = alloca [24 x i8]
              call void @llvm.va_start(ptr %list)
              {takes}
              %more = fptoui double %f{last} to i8
              %sum = add i8 %i{last}, %more
              ret i8 %sum
            }}
            {}",
            claim(&body)
        )
    };
    assert_eq!(verdict(&[&module(10)]), Verdict::Safe);
    let (found, _) = messages(&link(&[&module(11)]).unwrap());
    let [Message::BugFound(bug)] = &found[..] else { panic!("{found:?}") };
    assert_eq!(bug.kind(), BugKind::OutOfBounds);
}

#[test]
fn an_alias_keeps_to_a_weak_definition_that_another_replaces() {
    let body = "%a = load i8, ptr @level\n %b = load i8, ptr @default
        %step = sub i8 %a, %b
        %holds = icmp eq i8 %step, 2";
    let own =
        format!("@level = weak global i8 1\n@default = alias i8, ptr @level\n{}", claim(body));
    let other = "@level = global i8 3";
    assert_eq!(verdict(&[&own, other]), Verdict::Safe);
    assert_eq!(verdict(&[other, &own]), Verdict::Safe);
}
