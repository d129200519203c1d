//! Running an operation. It is first tried on the calling thread, for a moment. Longer work starts again on other
//! threads, while the calling one stays Python's.
//!
//! The calling thread then waits without the GIL. It wakes to look for Ctrl-C, to report progress, and to run
//! the user's functions, so that those see its context and can be interrupted.
//!
//! Each such call has a thread pool of its own. A user's function can then call the library while the
//! outer call waits for it. And a forked process, which inherits no threads, can start afresh.

use std::cell::OnceCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use posheaf::bindings::{Function, Operation, Value};
use posheaf::budget::{Budget, Progress};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::convert::{Field, from_python, read_arguments, to_python};
use crate::{Line, exception, raised};

const LOOK_FOR_SIGNALS: Duration = Duration::from_millis(50);
/// Work that has not stopped by then is left to stop by itself.
const WAIT_AFTER_CANCELLING: Duration = Duration::from_millis(400);
const STACK_BYTES: usize = 8 << 20;
const MOST_IDLE_POOLS: usize = 4;

/// The result of an operation, or its panic.
type Outcome = std::thread::Result<posheaf::Result<Value>>;

enum Event {
    Progress(Progress),
    Call { function: Arc<Py<PyAny>>, arguments: Vec<Value>, reply: Sender<Value> },
    Done(Outcome),
}

/// Where the threads of one pool send their events.
type Mailbox = Arc<Mutex<Option<Sender<Event>>>>;

thread_local! {
    static MAILBOX: OnceCell<Mailbox> = const { OnceCell::new() };
}

struct Pool {
    threads: rayon::ThreadPool,
    mailbox: Mailbox,
    process: u32,
}

/// Locked only with the GIL, and so never at a fork.
static IDLE: Mutex<Vec<Pool>> = Mutex::new(Vec::new());

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Pool {
    fn take(py: Python<'_>) -> PyResult<Self> {
        let process = std::process::id();
        while let Some(pool) = locked(&IDLE).pop() {
            if pool.process == process {
                return Ok(pool);
            }
            // Dropping it would wait for locks of threads that are not there.
            std::mem::forget(pool);
        }
        let mailbox = Mailbox::default();
        let of_threads = mailbox.clone();
        let builder = rayon::ThreadPoolBuilder::new().stack_size(STACK_BYTES);
        let threads = builder.start_handler(move |_| _ = MAILBOX.with(|own| own.set(of_threads.clone()))).build();
        let threads =
            threads.map_err(|error| exception(py, "LimitError", format!("no thread could be started: {error}")))?;
        Ok(Pool { threads, mailbox, process })
    }

    fn give_back(self) {
        let mut idle = locked(&IDLE);
        if idle.len() < MOST_IDLE_POOLS {
            idle.push(self);
        }
    }
}

/// A brief try has no mailbox, so it is cancelled here before the function has run.
pub(crate) fn on_the_calling_thread(function: Py<PyAny>) -> Function {
    let function = Arc::new(function);
    Function(Arc::new(move |arguments| {
        let (reply, result) = channel();
        let events = MAILBOX.with(|mailbox| locked(mailbox.get()?).clone())?;
        events.send(Event::Call { function: function.clone(), arguments, reply }).ok()?;
        result.recv().ok()
    }))
}

/// Calls the operation at this place of the table. `wrap` makes a Python value of each handle in the result,
/// and `wrap_argument` of each that a user's function is given. `limits` is a `posheaf._budget.Limits`.
#[pyfunction]
pub(crate) fn call<'py>(
    index: usize,
    field: &Bound<'py, Field>,
    arguments: &Bound<'py, PyTuple>,
    wrap: &Bound<'py, PyAny>,
    wrap_argument: &Bound<'py, PyAny>,
    limits: &Bound<'py, PyAny>,
) -> PyResult<Bound<'py, PyAny>> {
    let py = field.py();
    let Line { operation, argument_types } = crate::line(py, index)?;
    let arguments = read_arguments(arguments, argument_types, field)?;
    let seconds: Option<f64> = match limits.getattr(intern!(py, "deadline"))?.is_none() {
        true => None,
        false => limits.call_method0("seconds_left")?.extract()?,
    };

    let has_time = seconds.is_none_or(|seconds| seconds > 0.0);
    let try_briefly = || has_time.then(|| operation.call_briefly(field.get().0, &arguments)).flatten();
    let outcome = match catch_unwind(AssertUnwindSafe(try_briefly)).transpose() {
        Some(outcome) => outcome,
        None => {
            let (memory, progress) = (limits.getattr("memory")?.extract()?, limits.call_method0("reporter")?);
            let outcome = on_other_threads(operation, field, arguments, (memory, seconds), wrap_argument, &progress);
            progress.call_method0("clear")?;
            outcome?
        }
    };
    match outcome {
        Ok(result) => to_python(result.map_err(|error| raised(py, &error))?, wrap),
        Err(panic) => {
            let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
            Err(exception(py, "InternalError", format!("this is a fault in posheaf: {}", text.unwrap_or("a panic"))))
        }
    }
}

/// `progress` gets a stage and its two counts.
fn on_other_threads(
    operation: &'static Operation,
    field: &Bound<'_, Field>,
    arguments: Vec<Value>,
    (memory, seconds): (Option<u64>, Option<f64>),
    wrap_argument: &Bound<'_, PyAny>,
    progress: &Bound<'_, PyAny>,
) -> PyResult<Outcome> {
    let py = field.py();
    let (sender, events) = channel();
    let reports = sender.clone();
    let mut budget = Budget::new().on_progress(move |progress| _ = reports.send(Event::Progress(*progress)));
    if let Some(bytes) = memory {
        budget = budget.memory(bytes);
    }
    if let Some(limit) = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds.max(0.0)).ok()) {
        budget = budget.time(limit);
    }
    let pool = Pool::take(py)?;
    *locked(&pool.mailbox) = Some(sender.clone());
    let (of_work, choice) = (budget.clone(), field.get().0);
    pool.threads.spawn(move || {
        let outcome = catch_unwind(AssertUnwindSafe(|| of_work.run(|| operation.call(choice, &arguments))));
        _ = sender.send(Event::Done(outcome));
    });

    let events = Mutex::new(events);
    let outcome = serve(&events, field, wrap_argument, progress).inspect_err(|_| {
        budget.cancel();
        py.detach(|| wait_for_the_end(&locked(&events)));
    })?;
    pool.give_back();
    Ok(outcome)
}

/// Answers the events of one call until it ends, or until Python raises an exception.
fn serve(
    events: &Mutex<Receiver<Event>>,
    field: &Bound<'_, Field>,
    wrap: &Bound<'_, PyAny>,
    progress: &Bound<'_, PyAny>,
) -> PyResult<Outcome> {
    let py = field.py();
    loop {
        match py.detach(|| locked(events).recv_timeout(LOOK_FOR_SIGNALS)) {
            Ok(Event::Done(outcome)) => return Ok(outcome),
            Ok(Event::Progress(own)) => _ = progress.call1((own.stage, own.done, own.total))?,
            Ok(Event::Call { function, arguments, reply }) => {
                let arguments = to_python(Value::Tuple(arguments), wrap)?.cast_into::<PyTuple>()?;
                _ = reply.send(from_python(&function.bind(py).call1(arguments)?, field)?);
            }
            Err(RecvTimeoutError::Timeout | RecvTimeoutError::Disconnected) => {}
        }
        py.check_signals()?;
    }
}

fn wait_for_the_end(events: &Receiver<Event>) {
    let deadline = std::time::Instant::now() + WAIT_AFTER_CANCELLING;
    while let Ok(event) = events.recv_timeout(deadline.saturating_duration_since(std::time::Instant::now())) {
        if matches!(event, Event::Done(_)) {
            return;
        }
    }
}
