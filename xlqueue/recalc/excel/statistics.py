"""The statistics that the engine gets wrong: modes, frequencies, and those of paired values."""

import math
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable
from functools import partial
from types import NoneType

import numpy as np

from xlqueue.recalc.excel.arguments import Cells, Numbers, no_error
from xlqueue.recalc.excel.errors import DIV0, NA, VALUE, require
from xlqueue.recalc.excel.registry import builtin
from xlqueue.recalc.excel.steps import spend
from xlqueue.recalc.model.values import Error, Rows, Value, cells_of, converted


@builtin("MODE.MULT")
def modes(*ranges: Numbers) -> Rows:
    counts = Counter(number for numbers in ranges for number in numbers)
    highest = max(counts.values(), default=0)
    require(highest > 1, NA)
    return [[number] for number, count in counts.items() if count == highest]


@builtin("MODE", "MODE.SNGL")
def mode(*ranges: Numbers) -> Value:
    return modes(*ranges)[0][0]


@builtin("FREQUENCY")
def frequency(numbers: Numbers, bins: Numbers) -> Rows:
    """Bins may come in any order. One that is repeated counts nothing the second time."""
    bins = bins or [0.0]
    edges = sorted(set(bins))
    counts = Counter(bisect_left(edges, number) for number in numbers)
    return [[float(counts.pop(bisect_left(edges, edge), 0))] for edge in (*bins, math.inf)]


def _as_factor(value: Value) -> float:
    no_error(value)
    return 0.0


@builtin("SUMPRODUCT")
def sum_of_products(*arrays: Rows) -> float:
    factors = [cells_of(converted(rows, {str, bool, Error, NoneType}, _as_factor)) for rows in arrays]
    require(len({(len(rows), len(rows[0])) for rows in arrays}) == 1, VALUE)
    return math.fsum(map(math.prod, zip(*factors, strict=True)))


class _Pairs:
    """Two ranges, without the places at which either holds no number."""

    @np.errstate(all="ignore")
    def __init__(self, ys: list[Value], xs: list[Value]) -> None:
        require(len(ys) == len(xs), NA)
        spend(4 * len(ys))
        cells = zip(map(no_error, ys), map(no_error, xs), strict=True)
        pairs = np.array([pair for pair in cells if type(pair[0]) is type(pair[1]) is float])
        require(len(pairs), DIV0)
        self.count, self.squared_gaps = len(pairs), float(np.sum(np.diff(pairs) ** 2))
        self.mean_y, self.mean_x = pairs.mean(axis=0).tolist()
        centred = pairs - pairs.mean(axis=0)
        (self.yy, self.xy), (_, self.xx) = (centred.T @ centred).tolist()

    def line_at(self, x: float) -> float:
        return self.mean_y + self.xy / self.xx * (x - self.mean_x)

    def standard_error(self) -> float:
        require(self.count > 2, DIV0)
        return math.sqrt(max(self.yy - self.xy**2 / self.xx, 0) / (self.count - 2))


def _of_pairs(statistic: Callable[[_Pairs], float], ys: Cells, xs: Cells) -> float:
    return statistic(_Pairs(ys, xs))


_OF_PAIRS: dict[str, Callable[[_Pairs], float]] = {
    "SLOPE": lambda pairs: pairs.xy / pairs.xx,
    "INTERCEPT": lambda pairs: pairs.line_at(0),
    "STEYX": _Pairs.standard_error,
    "CORREL PEARSON": lambda pairs: pairs.xy / math.sqrt(pairs.xx * pairs.yy),
    "RSQ": lambda pairs: pairs.xy**2 / (pairs.xx * pairs.yy),
    "COVAR COVARIANCE.P": lambda pairs: pairs.xy / pairs.count,
    "SUMXMY2": lambda pairs: pairs.squared_gaps,
    "COVARIANCE.S": lambda pairs: pairs.xy / (pairs.count - 1),
}
for _names, _statistic in _OF_PAIRS.items():
    builtin(*_names.split())(partial(_of_pairs, _statistic))


@builtin("FORECAST", "FORECAST.LINEAR")
def forecast(x: float, ys: Cells, xs: Cells) -> float:
    return _Pairs(ys, xs).line_at(x)
