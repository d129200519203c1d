#!/usr/bin/env python3
"""Generates the benchmark inputs, runs posheaf beside GUDHI and auslander, and prints the tables.

    pip install gudhi auslander numpy scipy
    python3 benches/compare.py [--runs N] [SECTION ...]

Every measurement is a process of its own, with two threads allowed. The runs of one section take
turns, and each figure is the median. Answers are compared as well as times.
"""
import argparse
import functools
import itertools
import json
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import namedtuple
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
Run = namedtuple("Run", "seconds megabytes output")


# Inputs. They are made in a child process, so that this one stays small: a child's peak memory
# starts from its parent's.

def torus(dimension, side):
    import numpy as np
    corners = np.indices([side] * dimension).reshape(dimension, -1).T
    weights = side ** np.arange(dimension)[::-1]
    paths = []
    for axes in itertools.permutations(range(dimension)):
        point, path = corners.copy(), [corners @ weights]
        for axis in axes:
            point[:, axis] = (point[:, axis] + 1) % side
            path.append(point @ weights)
        paths.append(np.stack(path, 1))
    return np.stack(paths, 1).reshape(-1, dimension + 1)


def rows_of(kind, *sizes):
    import numpy as np
    rng = np.random.default_rng(1)
    n = sizes[0]
    if kind == "torus":
        return torus(*sizes)
    if kind == "shuffled":
        return rng.permutation(rng.permutation(n ** 3)[torus(3, n)])
    if kind == "delaunay":
        from scipy.spatial import Delaunay
        return Delaunay(rng.random((n, 3))).simplices
    if kind == "rips":
        import gudhi
        tree = gudhi.RipsComplex(points=rng.random((n, 3)), max_edge_length=0.0735).create_simplex_tree(3)
        faces = {tuple(simplex) for simplex, _ in tree.get_simplices()}
        return sorted(faces - {side for face in faces for side in itertools.combinations(face, len(face) - 1)})
    return {
        "chain": lambda: [(i, i + 1) for i in range(n - 1)],
        "grid": lambda: [(i, j) for i in range(n * n) for j in (i + 1, i + n) if j < n * n and (j == i + n or j % n)],
        "disk": lambda: [(0, 1 + i, 1 + (i + 1) % n) for i in range(n)],
        "simplex": lambda: [range(n)],
        "skeleton": lambda: itertools.combinations(range(n), 4),
    }[kind]()


def child_generate(path, kind, *sizes):
    with open(path, "w") as file:
        file.writelines(" ".join(map(str, row)) + "\n" for row in rows_of(kind, *map(int, sizes)))


def child_gudhi(path):
    import gudhi
    import numpy as np
    facets = np.loadtxt(path, dtype=np.int32)
    start = time.perf_counter()
    tree = gudhi.SimplexTree()
    tree.insert_batch(facets.T, np.zeros(len(facets)))
    tree.compute_persistence(2, persistence_dim_max=True)
    seconds = time.perf_counter() - start
    print(json.dumps({"seconds": seconds, "answer": {str(d): n for d, n in enumerate(tree.betti_numbers()) if n}}))


def child_auslander(path):
    """The injective resolution of the constant sheaf, as a module over the incidence algebra."""
    import auslander
    facets = [sorted(map(int, line.split())) for line in open(path)]
    faces = sorted({face for f in facets for k in range(len(f)) for face in itertools.combinations(f, k + 1)})
    index = {face: i for i, face in enumerate(faces)}
    without = lambda face, *gone: tuple(v for v in face if v not in gone)
    covers = [(without(face, v), face) for face in faces if len(face) > 1 for v in face]
    arrow = {cover: i for i, cover in enumerate(covers)}
    path_by = lambda face, v, w: [arrow[without(face, v, w), without(face, v)], arrow[without(face, v), face]]
    squares = [[(1, path_by(face, v, w)), (-1, path_by(face, w, v))]
               for face in faces if len(face) > 2 for v, w in itertools.combinations(face, 2)]
    start = time.perf_counter()
    quiver = auslander.Quiver(len(faces), [(index[a], index[b]) for a, b in covers])
    algebra = auslander.Algebra.from_relations(quiver, squares, auslander.PrimeField(2))
    terms = algebra.module([1] * len(faces), [[[1]]] * len(covers)).coresolve(len(facets[0])).terms
    seconds = time.perf_counter() - start
    print(json.dumps({"seconds": seconds, "answer": {str(d): sum(t.socle_dims()) for d, t in enumerate(terms)}}))


def child_barcode(workloads):
    import gudhi
    ours = json.loads(subprocess.check_output([workloads, "barcode"]))
    tree = gudhi.SimplexTree()
    for vertices, level in ours["simplices"]:
        tree.insert(list(map(int, vertices)), level)
    theirs = sorted([d, int(a), int(min(b, ours["levels"]))] for d, (a, b) in tree.persistence(3, persistence_dim_max=True))
    agree(theirs, ours["bars"], "the barcodes")
    print(f"The {len(theirs)} bars of a random lower-star filtration of {len(ours['simplices'])} simplices equal GUDHI's.")


# Measuring.

def child(name, *arguments):
    return [sys.executable, __file__, "--child", name, *map(str, arguments)]


@functools.cache
def executables():
    command = ["cargo", "build", "--release", "--bin", "posheaf", "--bench", "workloads", "--message-format=json"]
    messages = map(json.loads, subprocess.check_output(command, cwd=ROOT, text=True).splitlines())
    return {m["target"]["name"]: m["executable"] for m in messages if m.get("executable")}


def generated(*description):
    path = ROOT / "target" / "inputs" / ("-".join(map(str, description)) + ".txt")
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        subprocess.run(child("generate", path.with_suffix(".part"), *description), check=True)
        path.with_suffix(".part").rename(path)
    return path


def resolve(*description, field=2):
    flags = ["--relations"] if description[0] in ("chain", "grid") else []
    return [executables()["posheaf"], "resolve", generated(*description), "--field", str(field), "--json", *flags]


def workload(*job):
    return [executables()["workloads"], *map(str, job)]


def once(command):
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, env={**os.environ, "RAYON_NUM_THREADS": "2"})
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        if status:
            sys.exit(f"failed: {command}")
        output.seek(0)
        printed = json.load(output)
    bytes_each = 1 if sys.platform == "darwin" else 1024
    return Run(printed.get("seconds", seconds), usage.ru_maxrss * bytes_each / 1e6, printed)


def measure(commands):
    rounds = [[once(command) for command in commands] for _ in range(RUNS)]
    median = statistics.median
    return [Run(median(r.seconds for r in runs), median(r.megabytes for r in runs), runs[0].output) for runs in zip(*rounds)]


def agree(a, b, what):
    if a != b:
        sys.exit(f"{what} differ: {a} and {b}")


def table(headings, rows):
    for row in [headings, ["---"] * len(headings), *rows]:
        print("| " + " | ".join(map(str, row)) + " |")
    print(flush=True)


def cost(run):
    return f"{run.seconds:.3f} s, {run.megabytes:.0f} MB"


def ratio(a, b):
    return f"{a.seconds / b.seconds:.2f}"


# Sections.

BASE = ("torus", 3, 34)


def gudhi():
    inputs = {"2-torus, side 400": ("torus", 2, 400), "3-torus, side 34": BASE, "4-torus, side 8": ("torus", 4, 8),
              "3-torus, shuffled": ("shuffled", 34), "Delaunay, 36,000 points": ("delaunay", 36000)}
    runs = measure([c for d in inputs.values() for c in (resolve(*d), child("gudhi", generated(*d)))])
    pairs = list(zip(runs[::2], runs[1::2]))
    for ours, theirs in pairs:
        agree(ours.output["hypercohomology"], theirs.output["answer"], "the Betti numbers")
    mean = math.prod(a.seconds / b.seconds for a, b in pairs) ** (1 / len(pairs))
    rows = [[name, f"{a.output['elements']:,}", cost(a), cost(b), ratio(a, b)] for name, (a, b) in zip(inputs, pairs)]
    table(["Input", "Faces", "posheaf", "GUDHI", "Ratio"], [*rows, ["geometric mean", "", "", "", f"{mean:.2f}"]])


def auslander():
    rows = []
    for side in (5, 10, 15):
        ours, theirs = measure([resolve("torus", 2, side), child("auslander", generated("torus", 2, side))])
        agree(ours.output["generators"], theirs.output["answer"], "the resolutions")
        rows.append([f"2-torus, side {side}", f"{ours.output['elements']:,}", f"{ours.seconds:.3f} s", cost(theirs)])
    table(["Input", "Faces", "posheaf", "auslander"], rows)


def shapes():
    work = {"base": (resolve(*BASE), ""), "base over GF(2^31 − 1)": (resolve(*BASE, field=2 ** 31 - 1), 1.5),
            "base over Q": (resolve(*BASE, field="Q"), 2.5), "chain of 200,000": (resolve("chain", 200000), 2),
            "400×400 grid": (resolve("grid", 400), 2), "disk of 100,000 triangles": (resolve("disk", 100000), 2),
            "simplex on 18 vertices": (resolve("simplex", 18), 2)}
    singular = {"3-skeleton on 40 vertices": resolve("skeleton", 40), "Rips complex": resolve("rips", 10000)}
    runs = measure([command for command, _ in work.values()] + list(singular.values()))
    base = runs[0]
    table(["Input", "Elements", "Time, memory", "Ratio to base", "Target"],
          [[name, f"{r.output['elements']:,}", cost(r), ratio(r, base), target] for (name, (_, target)), r in zip(work.items(), runs)])
    print(f"Base takes {base.megabytes * 1e6 / base.output['elements']:.0f} bytes a face (target 250).\n")
    generators = lambda run: sum(run.output["generators"].values())
    each = lambda run: run.seconds / generators(run)
    table(["Input", "Faces", "Generators", "Time, memory", "Ratio to base, per generator", "Target"],
          [[name, f"{r.output['elements']:,}", f"{generators(r):,}", cost(r), f"{each(r) / each(base):.2f}", 2]
           for name, r in zip(singular, runs[len(work):])])


def growth():
    runs = measure([resolve("torus", 3, side) for side in (16, 34, 73)])
    steps = [["", "", ""]] + [[f"{b.output['elements'] / a.output['elements']:.1f}", ratio(b, a), f"{b.megabytes / a.megabytes:.1f}"]
                              for a, b in zip(runs, runs[1:])]
    table(["Faces of the 3-torus", "Time, memory", "Size ratio", "Time ratio (target 14)", "Memory ratio (target 11)"],
          [[f"{r.output['elements']:,}", cost(r), *step] for r, step in zip(runs, steps)])


def library():
    work = {"pushforward": 4, "pullback": 4, "hom": 15, "cup": 40, "local-system": 64}
    base, *runs = measure([resolve("torus", 3, 24, field=3)] + [workload(job) for job in work])
    rows = [[job, cost(r), ratio(r, base), target, r.output["answer"]] for (job, target), r in zip(work.items(), runs)]
    table(["Work", "Time, memory", "Ratio to resolve", "Target", "Answer"], [["resolve", cost(base), "", "", ""], *rows])


def morse():
    base, full = measure([workload("morse-resolve"), workload("morse")])
    table(["Resolve with hypercohomology", "Resolve with the Morse table", "Ratio", "Target"], [[cost(base), cost(full), ratio(full, base), 10]])
    subprocess.run(child("barcode", executables()["workloads"]), check=True)
    print()


def small():
    two, one = measure([workload("small"), ["env", "RAYON_NUM_THREADS=1", *workload("small")]])
    table(["Two threads allowed", "One", "Ratio", "Threads"],
          [[f"{two.seconds * 100:.1f} µs", f"{one.seconds * 100:.1f} µs", ratio(two, one), two.output["answer"]]])


def dense():
    rows = []
    for (name, job), field in itertools.product([("random 2-complex, 200 vertices", 200), ("stalks of dimension 400", "stalks")], (2, 3)):
        sparse, packed = measure([workload(route, field, job) for route in ("sparse", "packed")])
        agree(sparse.output["answer"], packed.output["answer"], "the two routes")
        rows.append([name, f"GF({field})", cost(sparse), cost(packed), ratio(sparse, packed)])
    table(["Input", "Field", "Sparse only", "With packed rows", "Gain"], rows)
    sizes = (50, 75, 100)
    runs = measure([workload("sparse", "Q", vertices) for vertices in sizes])
    # A basis needs the inverse of the dense block, which is slow over Q at the largest size.
    entries = [once(workload("entries", vertices)).output["answer"] for vertices in sizes[:-1]]
    table(["Vertices of a random 2-complex", "Resolve over Q", "Entries"], zip(sizes, map(cost, runs), [*entries, ""]))


SECTIONS = {section.__name__: section for section in (gudhi, auslander, shapes, growth, library, morse, small, dense)}

if __name__ == "__main__":
    if sys.argv[1:2] == ["--child"]:
        globals()["child_" + sys.argv[2]](*sys.argv[3:])
        sys.exit()
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(SECTIONS))
    options = parser.parse_args()
    if unknown := set(options.sections) - set(SECTIONS):
        parser.error(f"unknown sections: {', '.join(unknown)}")
    RUNS = options.runs
    for name in options.sections or SECTIONS:
        print(f"## {name}\n", flush=True)
        SECTIONS[name]()
