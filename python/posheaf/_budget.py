"""Limits on memory and time, and progress."""

from __future__ import annotations

import functools
import sys
import time as clock
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from typing import ParamSpec, TypeVar

from ._errors import InputError

# Shorter work shows no progress.
QUIET_SECONDS = 1.0
SECONDS_BETWEEN_LINES = 0.25

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


@dataclass(frozen=True)
class Limits:
    memory: int | None = None
    deadline: float | None = None
    progress: Callable[[str, int, int], object] | bool | None = None

    def seconds_left(self) -> float | None:
        return None if self.deadline is None else self.deadline - clock.monotonic()

    def within(self, outer: Limits) -> Limits:
        """The tighter of each two limits."""
        return Limits(
            memory=min((own for own in (self.memory, outer.memory) if own is not None), default=None),
            deadline=min((own for own in (self.deadline, outer.deadline) if own is not None), default=None),
            progress=outer.progress if self.progress is None else self.progress,
        )

    def reporter(self) -> Listener | ProgressLine:
        """What one long call tells its progress to."""
        return Listener(self.progress) if callable(self.progress) else ProgressLine(self.progress)


ENTERED: ContextVar[tuple[Limits, ...]] = ContextVar("posheaf budgets", default=(Limits(),))


class Budget:
    """Limits for the calls within a `with` block. A call that passes one raises a `LimitError`.

    The block covers the thread that enters it. `carry` takes it to other threads.

    Parameters
    ----------
    memory : float, optional
        The number of bytes by which the process may grow during each call. Without it, a call is refused before
        the system would run out.
    time : float, optional
        The number of seconds for the whole block.
    progress : callable or bool, optional
        A function that gets the stage, the items that are done, and all its items or 0. True shows a line on
        standard error, and False nothing. By default the line is shown in a terminal or a notebook.

    Raises
    ------
    InputError
        If a limit is negative or not finite.

    Examples
    --------
    >>> with ph.Budget(time=60, memory=2e9):
    ...     ph.Derived.constant(ph.SimplicialComplex.sphere(2), ph.QQ).hypercohomology()
    {0: 1, 2: 1}
    """

    def __init__(
        self,
        *,
        memory: float | None = None,
        time: float | None = None,
        progress: Callable[[str, int, int], object] | bool | None = None,
    ) -> None:
        if not all(limit is None or 0 <= limit < 2**63 for limit in (memory, time)):
            raise InputError("a limit must be a finite number that is not negative")
        self._memory = None if memory is None else int(memory)
        self._time = time
        self._progress = progress

    def __enter__(self) -> Budget:
        deadline = None if self._time is None else clock.monotonic() + self._time
        limits = Limits(self._memory, deadline, self._progress).within(ENTERED.get()[-1])
        ENTERED.set((*ENTERED.get(), limits))
        return self

    def __exit__(self, *exception: object) -> None:
        ENTERED.set(ENTERED.get()[:-1])

    @staticmethod
    def carry(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
        """The same function, which on any thread runs within the budgets that are entered here and now.

        All its calls share the time that is left. The memory of all threads counts towards each limit.

        Parameters
        ----------
        function : callable
            What another thread will call.

        Examples
        --------
        >>> from concurrent.futures import ThreadPoolExecutor
        >>> with ph.Budget(time=60), ThreadPoolExecutor() as pool:
        ...     list(map(len, pool.map(ph.Budget.carry(ph.Poset.tamari_lattice), [3, 4])))
        [5, 14]
        """
        carried = ENTERED.get()[-1]

        @functools.wraps(function)
        def within(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Result:
            before = ENTERED.set((*ENTERED.get(), carried.within(ENTERED.get()[-1])))
            try:
                return function(*arguments, **keywords)
            finally:
                ENTERED.reset(before)

        return within


@dataclass(frozen=True)
class Listener:
    """A user's function for the progress, which leaves nothing to clear."""

    function: Callable[[str, int, int], object]

    def __call__(self, stage: str, done: int, total: int) -> None:
        self.function(stage, done, total)

    def clear(self) -> None:
        pass


class ProgressLine:
    """One line on standard error, which is written over and cleared at the end."""

    def __init__(self, wanted: bool | None) -> None:
        self.wanted = wanted
        self.due = clock.monotonic() + QUIET_SECONDS
        self.width = 0

    def __call__(self, stage: str, done: int, total: int) -> None:
        if clock.monotonic() < self.due:
            return
        self.due = clock.monotonic() + SECONDS_BETWEEN_LINES
        if self.wanted or (self.wanted is None and is_watched()):
            self.write(f"{stage}: {done:,} of {total:,}" if total else f"{stage}…")

    def write(self, text: str) -> None:
        print("\r" + text.ljust(self.width), end="\r", file=sys.stderr, flush=True)
        self.width = len(text)

    def clear(self) -> None:
        if self.width:
            self.write("")


def is_watched() -> bool:
    return "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
