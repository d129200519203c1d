"""What a small call of the Python package costs, beside `numpy.add` on two tiny arrays."""

import timeit
from collections.abc import Callable

import numpy

import posheaf as ph

ROUNDS, CALLS_IN_A_ROUND = 40, 2000

poset, array = ph.Poset.boolean_lattice(3), numpy.arange(3)
chain, x, y = ph.Poset.chain(4), poset.elements()[1], poset.elements()[-1]
k = ph.Derived.constant(poset, ph.GF(3))
CALLS: dict[str, Callable[[], object]] = {
    "numpy.add(array, array)": lambda: numpy.add(array, array),
    "chain.leq(0, 1)": lambda: chain.leq(0, 1),
    "poset.leq(x, y)": lambda: poset.leq(x, y),
    "len(poset)": lambda: len(poset),
    "x.upper_covers()": lambda: x.upper_covers(),
    "k.hypercohomology()": lambda: k.hypercohomology(),
}

# The calls take turns, so that a change in the speed of the machine affects all.
rounds = [[timeit.timeit(call, number=CALLS_IN_A_ROUND) for call in CALLS.values()] for _ in range(ROUNDS)]
seconds = numpy.min(rounds, axis=0) / CALLS_IN_A_ROUND
print("| Call | Time | Ratio |\n| --- | --- | --- |")
for name, own in zip(CALLS, seconds, strict=True):
    print(f"| `{name}` | {own * 1e6:.2f} µs | {own / seconds[0]:.1f} |")
