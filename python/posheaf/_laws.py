"""Testing a conjecture on random inputs."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from ._core import call, member
from ._errors import LimitError, PosheafError, WrongTypeError
from ._recipes import Script
from ._types import FieldLike

if TYPE_CHECKING:
    from posheaf import Draw, Field

HOLDS, FALSE, ERROR = range(3)


class Counterexample:
    """Inputs on which a conjecture fails. It prints as Python that rebuilds them.

    Examples
    --------
    >>> found = ph.laws.refute(lambda draw: len(draw.poset()) < 2, ph.QQ)
    >>> [len(poset) for poset in found.values()], found.failure()
    ([2], None)
    """

    def __init__(self, failure: BaseException | None, values: list[Any], field: Field) -> None:
        self._failure = failure
        self._values = values
        self._field = field

    def failure(self) -> BaseException | None:
        """What the conjecture raised, or None if it returned False. Only that or an AssertionError refutes it."""
        return self._failure

    def values(self) -> list[Any]:
        """The values that were drawn, in their order."""
        return list(self._values)

    def __repr__(self) -> str:
        script = Script()
        for value in self._values:
            script.define(value)
        if self._failure is None or isinstance(self._failure, AssertionError):
            verdict = "the conjecture is false"
        else:
            verdict = f"nothing was decided, since the conjecture raised {type(self._failure).__name__}"
        reason = f": {self._failure}" if self._failure is not None and str(self._failure) else ""
        comment = [f"# {line}" for line in f"Over {self._field} {verdict}{reason}".splitlines()]
        return "\n".join([*comment, "from posheaf import *", *script.lines])


def attempt(conjecture: Callable[[Draw], Any], draw: Any) -> tuple[int, BaseException | None]:
    try:
        answer = conjecture(draw)
    except AssertionError as failure:
        return FALSE, failure
    except LimitError:
        raise
    except Exception as error:
        return ERROR, error
    if answer is not None and type(answer).__name__ not in ("bool", "bool_"):
        raise WrongTypeError(
            f"a conjecture returns True, False or None, and not a value of type {type(answer).__name__}"
        )
    return (HOLDS if answer is None or answer else FALSE), None


def record(draw: Any, values: list[Any]) -> None:
    """Makes a draw add what it gives out to a list."""

    def recording(request: Callable[..., Any]) -> Callable[..., Any]:
        def ask(*arguments: Any, **keywords: Any) -> Any:
            result = request(*arguments, **keywords)
            values.extend(result if isinstance(result, tuple) else [result])
            return result

        return ask

    for name in vars(type(draw)):
        if not name.startswith("_") and name != "field":
            setattr(draw, name, recording(getattr(draw, name)))


@member("laws")
def refute(
    conjecture: Callable[[Draw], bool | None], field: FieldLike, *, cases: int = 100, size: int = 49, seed: int = 0
) -> Counterexample | None:
    """The first inputs on which a conjecture fails, shrunk until no smaller ones fail in the same way.

    None proves nothing. The inputs are those that Rust's `Runner` gives for the same seed.

    `conjecture`: A function that takes its inputs from a `Draw`. It fails if it returns False or an assertion fails.
    `cases`: The number of inputs that are tried.
    `size`: Posets have up to about the square root of this many elements.
    `seed`: It decides the inputs.
    """
    draw = call("laws._refute", lambda draw: attempt(conjecture, draw)[0], field, cases, size, seed)
    if draw is None:
        return None
    values: list[Any] = []
    record(draw, values)
    outcome, failure = attempt(conjecture, draw)
    if outcome == HOLDS:
        raise PosheafError("the conjecture failed and then held on the same inputs; it must depend on its draw alone")
    return Counterexample(failure, values, draw.field())
