"""The speed of worksheet functions, beside other libraries and beside the release."""

import tracemalloc
from functools import partial

import numpy as np

from tests.benchmarks.measuring import (
    PROJECT,
    best_time,
    compared,
    growth,
    in_turns,
    released_code,
    run_python,
)
from xlqueue import udfs

ROWS = 35_040
# A week of half-hours, as a host sends it.
WEEK = """
import time, numpy as np
from xlqueue import udfs
shape = 1 + 0.5 * np.sin(np.arange(336) * 2 * np.pi / 48) + np.random.default_rng(3).uniform(-0.1, 0.1, 336)
def column(values, blanks=0):
    return values.round()[:, None].tolist() + [[None] for _ in range(blanks)]
"""
TIMED = """
start = time.process_time()
result = getattr(udfs, name)(*arguments)
print(time.process_time() - start, sum(row[0] for row in result[:336]))
"""
WHOLE_COLUMNS = (
    '"CC_AGENTS", column(100 * shape, 1_048_240), 30.0, column(240 + 0 * shape, 1_048_240), 0.8, 20.0'
)
DAY_AGENTS = '"CC_DAY_AGENTS", column(750 * shape), 30.0, 240.0, 0.8, 20.0'
CHAT_AGENTS = (
    '"CC_CHAT_AGENTS", column(300 * shape), 30.0, [[400.0], [500.0], [620.0], [760.0]][:{}], 0.8, 30.0'
)


def quarter_hours(mean_calls, rows=ROWS):
    """Calls and handle times that differ in every row, as the columns that a host sends."""
    chance = np.random.default_rng(1)
    calls, aht_s = mean_calls * chance.uniform(0.2, 1.8, rows), chance.uniform(120, 360, rows)
    return calls[:, None].tolist(), aht_s[:, None].tolist()


def peer_agents(calls, aht_s, patience_s=None):
    from pyworkforce.queuing import ErlangA, ErlangC

    queue = {"transactions": calls, "aht": aht_s / 60, "asa": 20 / 60, "interval": 15}
    model = ErlangA(**queue, patience=patience_s / 60) if patience_s else ErlangC(**queue)
    return model.required_positions(0.8)["positions"]


def column_of_agents(mean_calls, sample, patience_s=None):
    calls, aht_s = quarter_hours(mean_calls)

    def ours():
        return udfs.CC_AGENTS(calls, 15.0, aht_s, 0.8, 20.0, patience_s)

    def peer():
        return [peer_agents(calls[row][0], aht_s[row][0], patience_s) for row in range(sample)]

    turns = [(best_time(ours, 5), best_time(peer, 1) * ROWS / sample) for _ in range(5)]
    our_time, peer_time = np.min(turns, axis=0)  # in turns, so that a slow spell hits both
    same = sum([theirs] == mine for theirs, mine in zip(peer(), ours(), strict=False))
    return (
        f"{our_time * 1e3:.1f} ms, {peer_time / our_time:,.0f}× pyworkforce "
        f"({peer_time:,.1f} s, scaled from {sample} rows, of which {same} agree)"
    )


def one_cell():
    ours = best_time(lambda: udfs.CC_AGENTS([[100.0]], [[15.0]], [[240.0]], [[0.8]], [[20.0]]), calls=2000)
    peer = best_time(lambda: peer_agents(100.0, 240.0), calls=2000)
    return f"{ours * 1e6:.0f} µs, {ours / peer:.1f}× pyworkforce's time ({peer * 1e6:.0f} µs)"


def importing():
    # pyworkforce brings pandas, which xlwings would load on both sides and so hide our share.
    no_pandas = "import sys; sys.modules['pandas'] = None\n"
    scripts = [no_pandas + "import xlqueue.udfs", no_pandas + "import xlwings, numpy, scipy.special"]
    ours, floor = np.min([[run_python(script).seconds for script in scripts] for _ in range(11)], axis=0)
    return f"{ours:.2f} s, {ours / floor:.2f}× xlwings, numpy and scipy.special ({floor:.2f} s)"


def ten_times_the_rows():
    """Ten short calls take turns with one long one, so that a slow spell hits both alike."""

    def staffing(rows):
        calls, aht_s = quarter_hours(100, rows)
        work = partial(udfs.CC_AGENTS, calls, 15.0, aht_s, 0.8, 20.0)
        assert len(work()) == rows, "it gave an error"
        return work

    def peak(work):
        tracemalloc.start()
        work()
        _, most = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        return most

    short, long = staffing(ROWS), staffing(10 * ROWS)
    seconds = in_turns(lambda: best_time(short, runs=1, calls=10), lambda: best_time(long, runs=1), runs=15)
    return growth(*zip(seconds, map(peak, (short, long)), strict=True))


def carried_queue():
    from tests.benchmarks import carry_over

    ours, simulated = carry_over.measure()
    return f"{ours:.2f} s, {ours / simulated:.3f} of one Ciw run ({simulated:.0f} s)"


def beside_the_release(folder, call, target, goal):
    """`call` spells a function's name and its arguments. The totals show whether the answers agree."""

    def timed(code):
        return tuple(map(float, run_python(f"{WEEK}name, *arguments = {call}{TIMED}", code=code).words))

    ours, theirs = in_turns(lambda: timed(PROJECT), lambda: timed(released_code(folder)), runs=2)
    totals = f"{ours[1]:,.0f} agents in all, against {theirs[1]:,.0f}"
    return f"{compared(ours[0], theirs[0], 'the release', target, goal)} ({totals})"
