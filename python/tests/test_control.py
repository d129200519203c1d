"""Stopping work, progress, threads and processes."""

import multiprocessing
import pickle
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import posheaf as ph
from posheaf import GF, QQ, Derived, SimplicialComplex


def endless():
    """Far more than a minute of work."""
    return Derived.constant(SimplicialComplex.chessboard_complex(8, 8), QQ).hypercohomology()


def betti(space):
    return Derived.constant(space, GF(3)).hypercohomology()


def is_usable():
    return betti(SimplicialComplex.sphere(1)) == {0: 1, 1: 1}


def test_ctrl_c_stops_work_that_does_not_hold_the_gil():
    under_way = threading.Event()

    def interrupt():
        under_way.wait()
        signal.raise_signal(signal.SIGINT)

    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt), ph.Budget(progress=lambda *_: under_way.set(), time=120):
        endless()
    assert is_usable()


def test_budgets_raise():
    with pytest.raises(ph.OutOfTimeError, match="time limit"), ph.Budget(time=0.05):
        endless()
    with pytest.raises(MemoryError, match="more memory"), ph.Budget(memory=5e6), ph.Budget(memory=1e12):
        endless()
    with pytest.raises(ph.LimitError, match="past the limit"):
        SimplicialComplex.simplex(60)
    assert is_usable()


def test_a_budget_is_carried_to_other_threads():
    with ThreadPoolExecutor(1) as pool:
        with ph.Budget(time=0.05):
            limited = ph.Budget.carry(endless)
        assert isinstance(pool.submit(limited).exception(timeout=60), ph.OutOfTimeError)
        # The thread is left as it was, and a call within a budget of its own keeps to that too.
        assert pool.submit(is_usable).result()
    unlimited = ph.Budget.carry(endless)
    with pytest.raises(ph.OutOfTimeError), ph.Budget(time=0.05):
        unlimited()


def test_a_spent_budget_refuses_even_a_short_call():
    poset = ph.Poset.chain(2)
    with pytest.raises(ph.OutOfTimeError), ph.Budget(time=0):
        poset.leq(0, 1)


@pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="it counts threads as Linux lists them")
def test_short_calls_start_no_thread():
    program = "import os, posheaf; posheaf.Poset.chain(2).leq(0, 1); print(len(os.listdir('/proc/self/task')))"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "1\n"


def test_a_function_is_called_once_for_each_element():
    called = []
    ph.Poset.chain(3).subset_where(lambda x: called.append(x) is None)
    assert called == ["0", "1", "2"]


def test_an_element_stands_for_its_name_in_any_poset():
    one = ph.Poset.chain(2).element(1)
    assert ph.Poset.fence(3).leq(2, one) and not ph.Poset.chain(3).leq(2, one)


def test_progress_is_shown_and_then_cleared(capsys):
    with pytest.raises(TimeoutError), ph.Budget(time=2.5, progress=True):
        endless()
    lines = [line for line in capsys.readouterr().err.split("\r") if line]
    assert lines[0].strip() and not lines[-1].strip()


def test_an_exception_in_a_function_comes_through_unchanged():
    class Own(Exception):
        pass

    def fail(_):
        raise Own

    with pytest.raises(Own):
        SimplicialComplex.sphere(1).open_where(fail)
    with pytest.raises(KeyboardInterrupt):
        ph.laws.refute(lambda _: signal.raise_signal(signal.SIGINT) or time.sleep(60), QQ)
    assert is_usable()


def test_threads_keep_their_fields_apart():
    moore, answers = SimplicialComplex.moore_space(15, 1), {}

    def work(p):
        answers[p] = {len(Derived.constant(moore, GF(p)).hypercohomology()) for _ in range(20)}

    threads = [threading.Thread(target=work, args=[p]) for p in (3, 5, 7, 11)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert answers == {3: {3}, 5: {3}, 7: {1}, 11: {1}}


def copied(value):
    return pickle.loads(pickle.dumps(value))


def test_values_pickle(field):
    space = SimplicialComplex([[2, 10], [10, 1], [1, 2]])
    k = Derived.constant(space, field)
    star, f = space.element(10).star(), ph.ext(k, k, 1)[0]
    sheaf = k.cohomology_sheaf(0)
    with_equality = [space, ph.Poset.grid(2, 3), k.poset(), star, star.inclusion(), k, f, f.chain_map(), sheaf, field]
    for value in [
        *with_equality,
        ph.SheafMap.identity(sheaf),
        k.differential(0),
        k.differential(0).matrix(),
        k.isomorphism_to(k),
    ]:
        assert copied(value) == value and type(copied(value)) is type(value)
    assert b'"format":1' in pickle.dumps(k)
    assert copied(k.stalks()) == k.stalks()
    assert copied(f.cone()).second() == f.cone().second()
    summands = (k + k[1]).decompose()
    assert [summand.object() for summand in copied(summands)] == [summand.object() for summand in summands]
    assert copied(ph.Shift(1))(k) == k[1]


def test_a_pickle_does_not_follow_later_changes_of_an_argument():
    grades = [0, 1]
    filtration = ph.GradedComplex.from_vertices(SimplicialComplex([[0, 1]]), grades, QQ)
    grades[0] = -5
    assert copied(filtration).grades(0, 0) == [(0,)]


def dual(a):
    return a.verdier_dual()


@pytest.mark.parametrize("start", multiprocessing.get_all_start_methods())
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_multiprocessing(start):
    # Large enough to have used the threads, which a forked process does not inherit.
    objects = [Derived.constant(SimplicialComplex.torus(2, 30), GF(p)) for p in (2, 5)]
    with multiprocessing.get_context(start).Pool(2) as pool:
        assert pool.map_async(dual, objects).get(timeout=120) == list(map(dual, objects))
