//! A spinner on standard error, for long work on a terminal.

use std::io::{IsTerminal, stderr};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

const PATIENCE: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

/// Runs `work`, which names its steps as it goes. Off a terminal no thread is started.
pub fn watch<T>(work: impl FnOnce(&dyn Fn(&str)) -> T) -> T {
    if !stderr().is_terminal() {
        return work(&|_| ());
    }
    thread::scope(|scope| {
        let (sender, steps) = mpsc::channel();
        // The work goes on unwatched if there is no thread to be had.
        let _ = thread::Builder::new().spawn_scoped(scope, move || show(&steps));
        work(&move |step| drop(sender.send(step.to_owned())))
    })
}

fn show(steps: &Receiver<String>) {
    let (start, mut step, mut spinner) = (Instant::now(), String::new(), None);
    loop {
        match steps.recv_timeout(TICK) {
            Ok(next) => step = next,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => break,
        }
        if start.elapsed() >= PATIENCE {
            let new = || {
                let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}").expect("a valid template");
                ProgressBar::new_spinner().with_style(style).with_elapsed(start.elapsed())
            };
            let spinner = spinner.get_or_insert_with(new);
            spinner.set_message(step.clone());
            spinner.tick();
        }
    }
    spinner.inspect(ProgressBar::finish_and_clear);
}
