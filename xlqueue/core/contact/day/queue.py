"""A waiting caller's way to the front while the staffing stays the same.

Place 1 is the head of the queue. The agents finish calls at the rate `service`, and each caller hangs up at
`abandon_rate`, written θ. So one in place q moves up at rate service + (q − 1)·θ.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple, TypeVar

import numpy as np
from scipy import special

from xlqueue.core.contact.day.band import NEGLIGIBLE, Band
from xlqueue.core.contact.day.budget import Budget
from xlqueue.core.numerics.arrays import FloatArray

_Places = TypeVar("_Places", float, FloatArray)


def answer_at_once(places: Band, free_agents: float) -> tuple[FloatArray, Band]:
    """The share of each row that so many free agents answer, and where the rest then stand."""
    places = places.lowered(free_agents)
    answered = places.values[:, : max(1 - places.first, 0)].sum(axis=1)
    return answered, places.over(max(places.first, 1), places.end)


class _Moves(NamedTuple):
    """The chances of going from a block of places to others: a convolution between two rescalings."""

    sources: Band
    kernels: FloatArray  # a row for each time, from the fewest moves to the most
    targets: Band


class Queue(NamedTuple):
    service: float
    abandon_rate: float
    budget: Budget

    def answer_chance(self, places: FloatArray) -> FloatArray:
        """The probability of ever being answered, if the staffing stayed as it is."""
        return self.service / self._rate(places + 1) if self.service else 0 * places

    def prospects(self, end: int) -> FloatArray:
        """For places 1 to `end` − 1: `answer_chance`, and the mean wait if answered times that chance."""
        places = np.arange(1.0, end)
        chance = self.answer_chance(places)
        return np.array([chance, chance * chance.cumsum() / (self.service or 1)])

    def after(self, places: Band, times: FloatArray) -> Band:
        """Where those still waiting stand, each row after its own time."""
        if self.service == self.abandon_rate == 0:
            return places
        later = places.over(1, 1)
        for sources, kernels, targets in self._moves(places.first, places.end, times):
            rows = places.over(sources.first, sources.end).values * sources.values
            sums = np.array([np.convolve(*pair) for pair in zip(rows, kernels[:, ::-1], strict=True)])
            later = later.plus(Band(targets.first, sums[:, targets.first - targets.end :] * targets.values))
        return later.trimmed()

    def before(self, values_by_place: FloatArray, time: float) -> FloatArray:
        """From rows of what each place is worth to one still waiting, to the same `time` earlier."""
        if self.service == self.abandon_rate == 0:
            return values_by_place
        earlier = np.zeros(values_by_place.shape)
        for sources, (kernel,), targets in self._moves(1, values_by_place.shape[1] + 1, np.array([time])):
            rows = Band(
                targets.first, values_by_place[:, targets.first - 1 : targets.end - 1] * targets.values
            )
            rows = rows.over(targets.end - len(sources.values) - len(kernel) + 1, targets.end)
            sums = [np.convolve(row, kernel, "valid") for row in rows.values]
            earlier[:, sources.first - 1 : sources.end - 1] = sums * sources.values
        return earlier

    def _moves(self, first: int, end: int, times: FloatArray) -> Iterator[_Moves]:
        """Block by block, leaving out those from which nobody is still waiting.

        With τ = (1 − e^(−θ·t))/θ, the chance of going from place q to q − d in time t is
        τ^d/d! times the rates of those d moves, times exp(−t·(service + (q − d)·θ)).
        """
        if self.abandon_rate * times.min() > -math.log(NEGLIGIBLE):
            return
        spans = times * special.exprel(-self.abandon_rate * times)
        size = 512 + int(16 * math.sqrt(self.service / max(self.abandon_rate, 1e-15)))
        for start in range(first, end, size):
            stop = min(start + size, end)
            min_mean, max_mean = self._rate(start) * spans.min(), self._rate(stop) * spans.max()
            min_moves = max(int(min_mean - 7.5 * math.sqrt(min_mean)), 0)
            if moves := range(min_moves, min(int(max_mean + 7.5 * math.sqrt(max_mean)) + 15, stop - 1)):
                self.budget.spend(100 + len(times) * (stop - start + 100) * (len(moves) + 100) / 8000)
                yield self._block(range(start, stop), moves, times[:, None], spans[:, None])

    def _block(self, places: range, moves: range, times: FloatArray, spans: FloatArray) -> _Moves:
        """Taking rates relative to the block's middle keeps every factor within the range of floats."""
        middle, first = (places.start + places.stop) // 2, max(places.start - moves[-1], 1)
        means, counts = np.maximum(self._rate(middle + 1) * spans, 1e-300), np.array(moves)
        poisson = np.exp(counts * np.log(means) - means - special.gammaln(counts + 1))
        rates = self._rate(np.arange(first + 1.0, places.stop + 1))
        tilt = np.append(0, np.log(rates[:-1] / self._rate(middle + 1)).cumsum())
        tilt -= tilt[middle - first]
        reached = places.stop - moves.start - first
        targets = np.exp(means - tilt[:reached] - times * rates[:reached])
        return _Moves(Band(places.start, np.exp(tilt[places.start - first :])), poisson, Band(first, targets))

    def _rate(self, place: _Places) -> _Places:
        return self.service + self.abandon_rate * (place - 1)
