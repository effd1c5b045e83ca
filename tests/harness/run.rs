use wise::{BugKind, Options, Outcome, Program, Run, Witness};

fn start(text: &str, bytes: &[u8], options: &Options) -> Run {
    let program = Program::parse(text).unwrap();
    Run::with_options(&program, &Witness::from_bytes(&program, bytes).unwrap(), options).unwrap()
}

#[test]
fn a_trace_shows_each_statement_and_ends_before_the_failure() {
    let text = "input u8 n\nproc f(a[], k) begin\na[0] = k\nassert k < 2\nend\n\
                array d[1]\nif n > 0 then\nf(d, n)\nfi";
    let mut run = start(text, &[2], &Options::default());
    let steps = run.by_ref().map(|it| format!("{} {} {}", it.location.line, it.depth, it.effect));
    assert_eq!(steps.collect::<Vec<_>>(), ["6 0 ", "7 0 true", "3 1 a[0] = 2"]);
    assert_eq!((run.outcome(), run.location().line), (Outcome::Failed(BugKind::Assertion), 4));
    assert_eq!((run.calls()[0].name(), run.calls()[0].location().line), ("f", 8));
}

#[test]
fn a_run_goes_on_with_more_fuel() {
    let mut run = start("input u8 n; while n > 0 do n = n - 1 od", &[200], &Options::default());
    assert_eq!(run.advance(100), Outcome::OutOfFuel);
    assert_eq!(run.advance(u64::MAX), Outcome::Completed);
    assert_eq!(run.advance(0), Outcome::Completed);
}

#[test]
fn limits_end_a_run_that_grows_for_ever() {
    let mut options = Options::default();
    options.max_memory = 1 << 20;
    for (text, outcome) in [
        ("proc f() begin f() end f()", Outcome::MemoryLimit),
        (
            "array a[1 << 60]; i = 0; while true do a[i] = 1 << 9000; i = i + 1 od",
            Outcome::MemoryLimit,
        ),
        ("x = 2; while true do x = x * x od", Outcome::IntegerLimit),
    ] {
        assert_eq!(start(text, &[], &options).advance(u64::MAX), outcome);
    }
}
