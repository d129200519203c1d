//! A progress bar on standard error, for long work on a terminal.

use std::io::{IsTerminal, stderr};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use posheaf::budget::{Budget, Progress};

/// Work that ends sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);

/// Runs `work` within the budget. It names its steps as it goes, and the library reports the stages of each.
pub fn watch<T>(budget: Budget, work: impl FnOnce(&dyn Fn(&str)) -> posheaf::Result<T>) -> posheaf::Result<T> {
    if !stderr().is_terminal() {
        return budget.run(|| work(&|_| ()));
    }
    let bar = ProgressBar::hidden();
    let shown = bar.clone();
    let result = budget
        .on_progress(move |progress| show(&shown, progress))
        .run(|| work(&|step| bar.set_prefix(step.to_owned())));
    bar.finish_and_clear();
    result
}

fn show(bar: &ProgressBar, progress: &Progress) {
    if bar.elapsed() < PATIENCE {
        return;
    }
    let template = match progress.total {
        0 => "{spinner} {elapsed:>3} {prefix}: {wide_msg}",
        _ => "{spinner} {elapsed:>3} [{bar:20}] {percent:>3}% {prefix}: {wide_msg}",
    };
    bar.set_style(ProgressStyle::with_template(template).expect("a valid template").progress_chars("=> "));
    bar.update(|state| {
        state.set_len(progress.total as u64);
        state.set_pos(progress.done as u64);
    });
    if bar.is_hidden() {
        bar.set_draw_target(ProgressDrawTarget::stderr());
    }
    bar.set_message(progress.stage);
}
