//! A child process that can block neither a read nor a write, and that ends with its owner.
//!
//! Each pipe has a thread. On Unix the child leads a process group of its own, so that ending it ends
//! whatever a wrapper script has started too.

use std::io::{self, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, Builder};
use std::time::{Duration, Instant};

use super::fault::Fault;
use crate::stop::Deadline;

/// How often a wait looks for Ctrl-C.
const POLL: Duration = Duration::from_millis(20);
/// How long a child that has closed its output gets to exit and to say why.
const LAST_WORDS: Duration = Duration::from_millis(200);
const KEPT_ERROR_BYTES: u64 = 1024;

/// The one child that is running, if any.
#[derive(Clone, Default)]
struct Slot(Arc<Mutex<Option<Child>>>);

impl Slot {
    fn lock(&self) -> MutexGuard<'_, Option<Child>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Errors are ignored: they mean that the child is gone already.
fn end(child: Option<Child>) {
    let Some(mut child) = child else { return };
    #[cfg(unix)]
    {
        use rustix::process::{Pid, Signal, kill_process_group};
        let _ = kill_process_group(Pid::from_child(&child), Signal::KILL);
    }
    let _ = child.kill();
    let _ = child.wait();
}

pub struct Launcher {
    words: Vec<String>,
    slot: Slot,
}

impl Launcher {
    pub fn new(words: Vec<String>) -> Launcher {
        let launcher = Launcher { words, slot: Slot::default() };
        // Should this fail, a terminated command still closes the child's input.
        #[cfg(unix)]
        let _ = launcher.end_child_on_termination();
        launcher
    }

    #[cfg(unix)]
    fn end_child_on_termination(&self) -> io::Result<()> {
        use signal_hook::consts::{SIGQUIT, SIGTERM};
        let mut signals = signal_hook::iterator::Signals::new([SIGTERM, SIGQUIT])?;
        let slot = self.slot.clone();
        let watch = move || {
            for signal in &mut signals {
                // The lock is held to the end, so that no other child starts.
                let mut child = slot.lock();
                end(child.take());
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        };
        Builder::new().spawn(watch).map(drop)
    }

    pub fn program(&self) -> &str {
        &self.words[0]
    }

    /// The previous process must have been dropped.
    pub fn launch(&self) -> io::Result<Process> {
        let mut command = Command::new(self.program());
        command.args(&self.words[1..]);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let (mut stdin, mut stdout, mut stderr) = {
            let mut slot = self.slot.lock();
            let child = slot.insert(command.spawn()?);
            let pipes = child.stdin.take().zip(child.stdout.take()).zip(child.stderr.take());
            let ((stdin, stdout), stderr) = pipes.expect("all three are piped");
            (stdin, stdout, stderr)
        };
        let (input, to_write) = mpsc::channel::<String>();
        // Bounded, so that a flood blocks the child rather than fill the memory.
        let (read, output) = mpsc::sync_channel(4);
        let (complained, errors) = mpsc::channel();
        let process = Process { slot: self.slot.clone(), input, output, errors };
        Builder::new()
            .spawn(move || to_write.iter().try_for_each(|text| stdin.write_all(text.as_bytes())))?;
        Builder::new().spawn(move || {
            let mut buffer = [0; 1 << 14];
            while let Ok(count @ 1..) = stdout.read(&mut buffer)
                && read.send(buffer[..count].to_vec()).is_ok()
            {}
        })?;
        Builder::new().spawn(move || {
            let mut start = Vec::new();
            let _ = (&mut stderr).take(KEPT_ERROR_BYTES).read_to_end(&mut start);
            let _ = complained.send(String::from_utf8_lossy(&start).into_owned());
            io::copy(&mut stderr, &mut io::sink())
        })?;
        Ok(process)
    }
}

pub struct Process {
    slot: Slot,
    input: Sender<String>,
    output: Receiver<Vec<u8>>,
    errors: Receiver<String>,
}

impl Process {
    /// A child that has stopped reading shows as such in [`Self::receive`].
    pub fn send(&self, text: String) {
        let _ = self.input.send(text);
    }

    /// More output, if it comes within `wait` of `start`.
    pub fn receive(
        &self,
        start: Instant,
        wait: Duration,
        deadline: &Deadline,
    ) -> Result<Vec<u8>, Fault> {
        while deadline.expiry().is_none() {
            let left = wait.checked_sub(start.elapsed()).ok_or(Fault::Silent(wait))?;
            match self.output.recv_timeout(left.min(POLL)) {
                Ok(bytes) => return Ok(bytes),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return Err(self.ending()),
            }
        }
        Err(Fault::Stopped)
    }

    fn ending(&self) -> Fault {
        let start = Instant::now();
        let errors = self.errors.recv_timeout(LAST_WORDS).unwrap_or_default();
        loop {
            let status = self.slot.lock().as_mut().and_then(|child| child.try_wait().ok()?);
            if status.is_some() || start.elapsed() > LAST_WORDS {
                return Fault::Ended(status, errors);
            }
            thread::sleep(POLL / 4);
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        end(self.slot.lock().take());
    }
}
