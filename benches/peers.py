"""Runs another program on one input, and prints its time and its answer as JSON: `peers.py PEER ARGUMENT...`.

The times leave out starting Python and reading the input.
"""

import itertools
import json
import random
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

Face = tuple[int, ...]
Timed = tuple[float, object]


def betti_numbers(path: str) -> Timed:
    import gudhi
    import numpy as np

    facets = np.loadtxt(path, dtype=np.int32)
    start = time.perf_counter()
    tree = gudhi.SimplexTree()
    tree.insert_batch(facets.T, np.zeros(len(facets)))
    tree.compute_persistence(2, persistence_dim_max=True)
    seconds = time.perf_counter() - start
    return seconds, {str(degree): n for degree, n in enumerate(tree.betti_numbers()) if n}


def without(face: Face, *gone: int) -> Face:
    return tuple(vertex for vertex in face if vertex not in gone)


def resolution(path: str) -> Timed:
    """The injective resolution of the constant sheaf, as a module over the incidence algebra."""
    import auslander

    facets = [sorted(map(int, line.split())) for line in Path(path).read_text().splitlines()]
    faces = sorted({face for f in facets for k in range(len(f)) for face in itertools.combinations(f, k + 1)})
    index = {face: i for i, face in enumerate(faces)}
    covers = [(without(face, v), face) for face in faces if len(face) > 1 for v in face]
    arrow = {cover: i for i, cover in enumerate(covers)}

    def path_by(face: Face, v: int, w: int) -> list[int]:
        return [arrow[without(face, v, w), without(face, v)], arrow[without(face, v), face]]

    corners = [(face, v, w) for face in faces if len(face) > 2 for v, w in itertools.combinations(face, 2)]
    squares = [[(1, path_by(face, v, w)), (-1, path_by(face, w, v))] for face, v, w in corners]
    start = time.perf_counter()
    quiver = auslander.Quiver(len(faces), [(index[a], index[b]) for a, b in covers])
    algebra = auslander.Algebra.from_relations(quiver, squares, auslander.PrimeField(2))
    terms = algebra.module([1] * len(faces), [[[1]]] * len(covers)).coresolve(len(facets[0])).terms
    seconds = time.perf_counter() - start
    return seconds, {str(degree): sum(term.socle_dims()) for degree, term in enumerate(terms)}


def barcode(workloads: str) -> Timed:
    """GUDHI's bars of the filtration that the benchmark program prints."""
    import gudhi

    ours = json.loads(subprocess.check_output([workloads, "barcode"]))
    tree = gudhi.SimplexTree()
    for vertices, level in ours["simplices"]:
        tree.insert(list(map(int, vertices)), level)
    bars = tree.persistence(3, persistence_dim_max=True)
    return 0, sorted([degree, int(birth), int(min(death, ours["levels"]))] for degree, (birth, death) in bars)


def linear_algebra(job: str, prime: str, side: str) -> Timed:
    """The jobs of the benchmark program, in FLINT and on other random matrices."""
    import flint

    flint.ctx.threads = 2
    p, size, rng = int(prime), int(side), random.Random(5)

    def matrix(columns: int) -> flint.nmod_mat:
        return flint.nmod_mat(size, columns, [rng.getrandbits(63) % p for _ in range(size * columns)], p)

    square = matrix(size)
    while job != "rank" and p < size and square.rank() < size:
        square = matrix(size)
    right = matrix(size if job == "solve-many" else 1)
    start = time.perf_counter()
    answer = square.rank() if job == "rank" else square.solve(right).nrows()
    return time.perf_counter() - start, answer


PEERS: dict[str, Callable[..., Timed]] = {
    "gudhi": betti_numbers,
    "auslander": resolution,
    "barcode": barcode,
    "flint": linear_algebra,
}

if __name__ == "__main__":
    elapsed, result = PEERS[sys.argv[1]](*sys.argv[2:])
    print(json.dumps({"seconds": elapsed, "answer": result}))
