"""The agents that a target calls for, and the calls that a team can take."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from xlqueue.core.contact import erlang_c, parameters
from xlqueue.core.contact.steady import NO_THRESHOLD, team_outcomes
from xlqueue.core.contact.traffic import Traffic, in_handle_times, read_traffic
from xlqueue.core.contact.uncertain_volume import expected_outcomes
from xlqueue.core.errors import require
from xlqueue.core.numerics.arrays import BoolArray, FloatArray, branch, choose
from xlqueue.core.numerics.search import increasing_root, on_the_safe_side, smallest_whole
from xlqueue.core.parameters import MAX_SERVERS, SMALLEST

_ROUNDING = 1e-13  # 21 / 0.7 is 30, though in floats it is a little more
_SAMPLE_ROWS = 100
_CAP_TOO_LOW = f"{{max_occupancy}} would need more than the limit of {MAX_SERVERS:,} agents."


def agents_needed(
    calls: ArrayLike,
    interval_min: ArrayLike,
    aht_s: ArrayLike,
    target: ArrayLike,
    threshold_s: ArrayLike,
    patience_s: ArrayLike | None = None,
    max_occupancy: ArrayLike = 1.0,
    shrinkage: ArrayLike = 0.0,
    definition: ArrayLike = 1.0,
    volume_cv: ArrayLike = 0.0,
) -> FloatArray:
    """The fewest agents that meet the target and the occupancy cap, over 1 − shrinkage and rounded up.

    With `volume_cv`, `calls` is a forecast with that relative error. The target is then met on average over
    all the calls that may come, and the cap at the forecast itself.

    >>> agents_needed([0, 100, 200], 30, 180, target=0.8, threshold_s=20)
    array([ 0., 14., 24.])
    """
    traffic = read_traffic(calls, interval_min, aht_s, patience_s)
    goal = _read_goal(traffic, target, threshold_s, max_occupancy, definition, volume_cv)
    # On one cell, count_nonzero is quicker than any().
    is_erlang_c = patience_s is None and not np.count_nonzero(goal.volume_cv)
    return with_shrinkage(
        _whole_agents_erlang_c(goal) if is_erlang_c else _whole_agents(goal, _first_guess(goal)), shrinkage
    )


def with_shrinkage(agents: FloatArray, shrinkage: ArrayLike) -> FloatArray:
    """The whole number of people to schedule, so that `agents` of them take calls."""
    return _round_up(agents / (1 - parameters.SHRINKAGE.check(shrinkage)))


def fractional_agents_needed(
    calls: ArrayLike,
    interval_min: ArrayLike,
    aht_s: ArrayLike,
    target: ArrayLike,
    threshold_s: ArrayLike,
    patience_s: ArrayLike | None = None,
    max_occupancy: ArrayLike = 1.0,
    shrinkage: ArrayLike = 0.0,
    definition: ArrayLike = 1.0,
    volume_cv: ArrayLike = 0.0,
) -> FloatArray:
    """As `agents_needed` with no rounding, so that a small change in the calls makes a small one here.

    >>> round(float(fractional_agents_needed(14, 60, 578, 0.8, 60, shrinkage=0.35)), 4)
    6.1578
    """
    traffic = read_traffic(calls, interval_min, aht_s, patience_s)
    goal = _read_goal(traffic, target, threshold_s, max_occupancy, definition, volume_cv)
    goal = goal._replace(load=choose(goal.load > 0, goal.load, 1.0))
    agents = branch(goal.volume_cv > 0, _fractional_agents_uncertain, _fractional_agents, *goal)
    return choose(traffic.load > 0, agents, 0.0) / (1 - parameters.SHRINKAGE.check(shrinkage))


def agents_for_asa(
    calls: ArrayLike,
    interval_min: ArrayLike,
    aht_s: ArrayLike,
    asa_s: ArrayLike,
    patience_s: ArrayLike | None = None,
) -> FloatArray:
    """The fewest agents with whom answered calls wait at most `asa_s` on average."""

    def meets(
        agents: FloatArray, load: FloatArray, patience: FloatArray, aht_s: FloatArray, limit: FloatArray
    ) -> BoolArray:
        return team_outcomes(load, agents, NO_THRESHOLD, patience).answer_wait() * aht_s <= limit

    traffic, limit = read_traffic(calls, interval_min, aht_s, patience_s), parameters.ASA.check(asa_s)
    answered = traffic.load * np.exp(-limit / traffic.aht_s / traffic.patience)
    guess = answered + np.minimum(np.sqrt(answered), traffic.aht_s / limit / 2)
    return smallest_whole(meets, guess, *traffic, limit) * (traffic.load > 0)


def agents_for_abandonment(
    calls: ArrayLike, interval_min: ArrayLike, aht_s: ArrayLike, abandon: ArrayLike, patience_s: ArrayLike
) -> FloatArray:
    """The fewest agents with whom at most the share `abandon` of callers hang up."""

    def meets(agents: FloatArray, load: FloatArray, patience: FloatArray, limit: FloatArray) -> BoolArray:
        return team_outcomes(load, agents, NO_THRESHOLD, patience).abandoned <= limit

    load, patience, _ = read_traffic(calls, interval_min, aht_s, parameters.PATIENCE.check(patience_s))
    limit = parameters.ABANDON.check(abandon)
    return smallest_whole(meets, load * (1 - limit) + np.sqrt(load) / 2, load, patience, limit) * (load > 0)


def call_capacity(
    agents: ArrayLike,
    interval_min: ArrayLike,
    aht_s: ArrayLike,
    target: ArrayLike,
    threshold_s: ArrayLike,
    patience_s: ArrayLike | None = None,
) -> FloatArray:
    """The most calls in an interval, unrounded, at which the team still meets the target.

    >>> round(float(call_capacity(14, 30, 180, target=0.8, threshold_s=20)), 2)
    108.68
    """
    agents, aht_s = parameters.AGENTS.check(agents), parameters.AHT.check(aht_s)
    require(
        (aht_s >= SMALLEST) | (agents == 0), "{aht_s} must be above 0 where there are agents.", aht_s=aht_s
    )
    interval_s, aht_s = 60 * parameters.INTERVAL.check(interval_min), np.maximum(aht_s, SMALLEST)
    share, threshold = parameters.TARGET.check(target), parameters.THRESHOLD.check(threshold_s) / aht_s
    team, patience = choose(agents > 0, agents, 1.0), in_handle_times(patience_s, aht_s)

    def shortfall(load: FloatArray) -> FloatArray:
        return share - team_outcomes(load, team, threshold, patience).in_time

    calls = increasing_root(shortfall, team) * interval_s / aht_s
    calls = on_the_safe_side(calls, lambda calls: shortfall(calls * aht_s / interval_s) <= 0)
    return choose(agents > 0, calls, 0.0)


class _Goal(NamedTuple):
    load: FloatArray
    patience: FloatArray
    target: FloatArray
    threshold: FloatArray
    max_occupancy: FloatArray
    definition: FloatArray
    volume_cv: FloatArray

    def margin(self, agents: FloatArray) -> FloatArray:
        """At least 0 where the agents meet both the target and the cap."""
        outcomes = team_outcomes(self.load, agents, self.threshold, self.patience)
        slack = self.max_occupancy * (1 + _ROUNDING) - outcomes.occupancy(self.load, agents)
        slack = choose(self.max_occupancy < 1, slack, 1.0)
        if self.volume_cv.any():
            outcomes = expected_outcomes(self.load, agents, self.threshold, self.patience, self.volume_cv)
        return np.minimum(outcomes.service_level(self.definition) - self.target, slack)


def _read_goal(
    traffic: Traffic,
    target: ArrayLike,
    threshold_s: ArrayLike,
    max_occupancy: ArrayLike,
    definition: ArrayLike,
    volume_cv: ArrayLike,
) -> _Goal:
    share, threshold = parameters.TARGET.check(target), parameters.THRESHOLD.check(threshold_s)
    cap, kind = parameters.MAX_OCCUPANCY.check(max_occupancy), parameters.DEFINITION.check(definition)
    require(traffic.load <= cap * MAX_SERVERS, _CAP_TOO_LOW, max_occupancy=cap)
    cv = parameters.VOLUME_CV.check(volume_cv)
    return _Goal(traffic.load + 0 * cv, traffic.patience, share, threshold / traffic.aht_s, cap, kind, cv)


def _rough_agents(goal: _Goal) -> FloatArray:
    """Erlang C's, for the load that is left when as many hang up as the target allows."""
    load = goal.load * np.maximum(goal.target, np.exp(-goal.threshold / goal.patience))
    for_cap = choose(goal.max_occupancy < 1, goal.load / goal.max_occupancy, 0.0)
    agents = erlang_c.rough_agents(load, goal.target, goal.threshold)
    if goal.volume_cv.any():  # the margins for chance and for the forecast's error add as variances do
        for_error = load * goal.volume_cv * np.maximum(special.ndtri(goal.target) + goal.volume_cv, 0)
        agents = load + np.hypot(agents - load, 1.2 * for_error)
    return np.maximum(agents, for_cap)


def _first_guess(goal: _Goal) -> FloatArray:
    """With an uncertain volume each trial is slow, so a long range corrects its guesses from a sample."""
    guess = _rough_agents(goal)
    if np.count_nonzero(goal.load * goal.volume_cv) < 20 * _SAMPLE_ROWS:
        return guess
    sizes, *columns = (column.ravel() for column in np.broadcast_arrays(guess, *goal))
    rows = np.flatnonzero(_Goal(*columns).load > 0)
    rows = rows[np.argsort(sizes[rows])][np.linspace(0, len(rows) - 1, _SAMPLE_ROWS).astype(int)]
    solved = np.minimum(_fractional_agents_uncertain(*(column[rows] for column in columns)), MAX_SERVERS)
    return guess + np.interp(guess, sizes[rows], solved - sizes[rows])


def _whole_agents(goal: _Goal, guess: FloatArray) -> FloatArray:
    return smallest_whole(lambda agents, *rows: _Goal(*rows).margin(agents) >= 0, guess, *goal) * (
        goal.load > 0
    )


def _whole_agents_erlang_c(goal: _Goal) -> FloatArray:
    """Erlang C settles nearly every row by a quick approximation, and searches only for the rest."""
    agents, certain = erlang_c.quick_agents(goal.load, goal.target, goal.threshold)
    agents = np.maximum(agents, _round_up(goal.load / goal.max_occupancy)) + 0 * goal.definition
    if not np.count_nonzero(~certain):
        return agents
    agents, doubtful = np.array(agents), np.broadcast_to(~certain, np.shape(agents))
    rows = _Goal(*(np.broadcast_to(column, agents.shape)[doubtful] for column in goal))
    agents[doubtful] = _whole_agents(rows, agents[doubtful])
    return agents[()]


def _fractional_agents(*columns: FloatArray) -> FloatArray:
    goal = _Goal(*columns)
    agents = increasing_root(goal.margin, _rough_agents(goal))
    return on_the_safe_side(agents, lambda agents: goal.margin(agents) >= 0, upwards=True)


def _fractional_agents_uncertain(*columns: FloatArray) -> FloatArray:
    """Each trial is slow, so search only the last agent, only the unsettled rows, and to 7 digits."""
    from scipy.optimize import elementwise  # slow to import

    goal = _Goal(*columns)
    whole = _whole_agents(goal, _first_guess(goal))
    last = np.minimum(whole, MAX_SERVERS)
    found = elementwise.find_root(
        lambda agents, *rows: _Goal(*rows).margin(agents),
        (last - 1, last),
        args=columns,
        tolerances={"xrtol": 1e-7, "fatol": 0.0},
    )
    enough = choose(found.f_bracket[0] >= 0, *found.bracket)
    return choose(found.success, enough, whole)


def _round_up(agents: FloatArray) -> FloatArray:
    return np.ceil(agents * (1 - _ROUNDING))
