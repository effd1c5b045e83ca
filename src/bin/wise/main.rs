//! The `wise` command. It is a client of the library's public API, like any other host.

mod arguments;
mod console;
mod explore;
mod failure;
mod progress;
mod quantity;
mod report;
mod source;
mod stop;

use std::process::ExitCode;

use clap::Parser;
use wise::{Search, Verdict};

use arguments::Arguments;
use failure::Failure;
use report::Report;
use source::Source;
use stop::Deadline;

fn main() -> ExitCode {
    ExitCode::from(match run(&Arguments::parse()) {
        Ok(Verdict::Safe) => 0,
        Ok(Verdict::Bug) => 1,
        Ok(Verdict::Unknown) => 3,
        Ok(Verdict::Vacuous) => 4,
        Err(failure) => failure.report(),
    })
}

fn run(arguments: &Arguments) -> Result<Verdict, Failure> {
    let text = source::read(&arguments.file, arguments.limits.max_source_size.0)?;
    let deadline = Deadline::start(arguments.timeout);
    // Nothing large is dropped: the system takes the memory back much faster.
    let source = Box::leak(Box::new(Source::parse(text, arguments)?));
    let mut report = Report::new(source, arguments);
    let search = Search::with_options(&source.program, arguments.search_options());
    let verdict = explore::explore(search, arguments, &deadline, &mut report)?;
    report.close()?;
    Ok(verdict)
}
