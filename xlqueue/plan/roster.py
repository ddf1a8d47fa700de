"""From a week's forecast to the people who work it, and the service that they give."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from itertools import groupby

import numpy as np

from xlqueue.core import contact
from xlqueue.core.errors import QueueError
from xlqueue.core.numerics.arrays import FloatArray
from xlqueue.core.teams.rostering import Roster, make_roster
from xlqueue.core.teams.rostering.parameters import DAY_MIN, WEEK_DAYS, WEEK_INTERVAL, WEEK_MIN
from xlqueue.core.teams.rostering.roster import UncoverableError
from xlqueue.files.errors import InputError
from xlqueue.forecast import Forecast
from xlqueue.plan.assumptions import Assumptions
from xlqueue.plan.columns import Columns, as_csv, percent
from xlqueue.plan.shift_offers import USUAL_OFFERS, ShiftOffer, adapted_offers
from xlqueue.plan.staffing import Plan, make_plan
from xlqueue.tables.messages import counted

_MINUTE = np.timedelta64(60, "s")
_WASTEFUL = 1.5  # paid hours for each hour needed
_CAUTION = (
    "Far more hours are paid than needed, so these shift types do not suit the week. "
    "Try a shorter type, one of fewer days, or a higher share."
)


@dataclass(frozen=True, eq=False)
class RosterPlan:
    """`service_level` is what the roster gives in each interval of the plan, once shrinkage is taken off."""

    plan: Plan
    offers: Sequence[ShiftOffer]
    roster: Roster
    service_level: FloatArray

    def to_dict(self) -> Columns:
        """A row for each person and working day. A shift with no break has no times for one."""
        person, number, day, start, pause = np.array(self.roster.shifts, float).T
        length, break_length = _table(self.offers)[number.astype(int) - 1][:, [0, 2]].T
        starts = _first_day(self.plan.forecast) + ((day - 1) * DAY_MIN + start) * _MINUTE
        break_starts = starts + (pause - start) % DAY_MIN * _MINUTE
        return {
            "person": person,
            "shift_type": number,
            "start": starts,
            "end": starts + length * _MINUTE,
            "break_start": break_starts,
            "break_end": break_starts + break_length * _MINUTE,
        }

    def to_csv(self) -> str:
        return as_csv(self.to_dict()).replace("NaT", "")

    def summary(self) -> list[tuple[str, str]]:
        """What was asked and what came out, as (label, text) pairs."""
        roster = self.roster
        heads = Counter({shift.person: shift.shift_type for shift in roster.shifts}.values())
        pairs = [self.plan.summary()[0]]
        for number, offer in enumerate(self.offers, start=1):
            workers = (
                "it fits nowhere in the opening hours" if number in roster.unfit_types else heads[number]
            )
            pairs.append((f"Type {number}", f"{offer.name} ({offer.describe()}): {workers}"))
        if shrinkage := self.plan.assumptions.shrinkage:
            pairs.append(("Shrinkage", f"{percent(shrinkage)}, which must not count the breaks above again"))
        else:
            pairs.append(("Shrinkage", "none; allow for leave and sickness with --shrinkage"))
        hours = f"{roster.paid_hours:,.1f} paid hours, where {roster.required_hours:,.1f} are needed"
        pairs.append(
            ("Roster", f"{roster.people:,} {'person' if roster.people == 1 else 'people'} for {hours}")
        )
        if roster.has_given_people:
            bound = f"the lower bound is {roster.lower_bound:,.1f}"
            pairs.append(("Short", f"{roster.short_hours:,.1f} agent hours; {bound}"))
        else:
            pairs.append(("Bound", f"these shift types need at least {roster.lower_bound:,.1f} paid hours"))
        if _is_wasteful(roster):
            pairs.append(("Caution", _CAUTION))
        overall = np.average(self.service_level, weights=self.plan.forecast.calls)
        return [*pairs, ("Result", f"{overall:.1%} of calls answered in time")]


def plan_roster(
    forecast: Forecast,
    assumptions: Assumptions,
    offers: Sequence[ShiftOffer] = (),
    first_day: date | None = None,
) -> RosterPlan:
    """The same calls as the roster workbook makes, for the seven days from `first_day`.

    By default that is the forecast's first. Without `offers`, it takes some usual shift types.
    """
    plan = make_plan(week := _one_week(forecast, first_day), assumptions)
    slots = ((week.starts - _first_day(week)) / _MINUTE // week.interval_min).astype(int)
    required = np.bincount(slots, plan.scheduled, round(WEEK_MIN / week.interval_min)).astype(float)
    offers = offers or _usual_offers(required, week)
    roster = _roster(required, week, offers)
    service_level = contact.service_level(
        week.calls,
        week.interval_min,
        week.aht_s,
        roster.cover[slots] * (1 - assumptions.shrinkage),
        assumptions.threshold_s,
        assumptions.patience_s,
        volume_cv=assumptions.volume_cv,
    )
    return RosterPlan(plan, offers, roster, service_level)


def _usual_offers(required: FloatArray, week: Forecast) -> Sequence[ShiftOffer]:
    """The usual types if they fit, and else the first variant of them that is not wasteful, or the best."""
    paid_hours: dict[tuple[ShiftOffer, ...], float] = {}
    # With no holiday, the first variant is the usual types again.
    for offers in dict.fromkeys((USUAL_OFFERS, *adapted_offers(_open_runs(required)))):
        try:
            roster = _roster(required, week, offers)
        except InputError as error:
            cause = error
            continue
        if offers == USUAL_OFFERS or not _is_wasteful(roster):
            return offers
        paid_hours[offers] = roster.paid_hours
    if not paid_hours:
        raise InputError(f"The usual shift types do not fit, so list yours with --shift-types. {cause}")
    return min(paid_hours, key=paid_hours.__getitem__)


def _open_runs(required: FloatArray) -> list[int]:
    """The length of each run of days that need agents, in a week that repeats."""
    is_open = required.reshape(WEEK_DAYS, -1).any(axis=1)
    from_a_closed_day = np.roll(is_open, -is_open.argmin())
    return [len(list(days)) for needed, days in groupby(from_a_closed_day) if needed]


def _is_wasteful(roster: Roster) -> bool:
    return not roster.has_given_people and roster.paid_hours > _WASTEFUL * roster.required_hours


def _roster(required: FloatArray, week: Forecast, offers: Sequence[ShiftOffer]) -> Roster:
    table = _table(offers)
    try:
        return make_roster(required, week.interval_min, table[:, :-1], table[:, -1])
    except UncoverableError as error:
        day = (_first_day(week) + error.minute * _MINUTE).item()
        raise InputError(f"{error} That day is {day:%Y-%m-%d}.") from None
    except QueueError as error:
        cause = error.cause(
            names={"required": "the agents needed", "shift_types": "the shift types' numbers"}
        )
        raise InputError(cause) from None


def _table(offers: Sequence[ShiftOffer]) -> FloatArray:
    return np.array([[math.nan if cell is None else cell for cell in offer[1:]] for offer in offers], float)


def _first_day(forecast: Forecast) -> np.datetime64:
    day: np.datetime64 = forecast.starts.min().astype("datetime64[D]")
    return day


def _one_week(forecast: Forecast, first_day: date | None) -> Forecast:
    if not forecast.has_dates:
        raise InputError("A roster needs a week's forecast, and this one has times with no dates.")
    interval = forecast.interval_min
    if not WEEK_INTERVAL.allows(interval) or DAY_MIN % interval:
        raise InputError(
            f"A roster needs intervals of 5 minutes or more that divide a day, not of {interval:g}; "
            "regroup them with --interval."
        )
    start = np.datetime64(first_day) if first_day else _first_day(forecast)
    minutes = (forecast.starts - start) / _MINUTE
    rows = np.flatnonzero((minutes >= 0) & (minutes < WEEK_MIN))
    if not forecast.calls[rows].any():
        raise InputError(f"The forecast has no calls in the week from {start}.")
    if (minutes[rows] % interval).any():
        raise InputError(f"A roster needs intervals that start every {interval:g} minutes from midnight.")
    notes = []
    if left_out := len(minutes) - len(rows):
        notes.append(
            f"The roster is for the week from {start}, which leaves out {counted(left_out, 'interval')}; "
            "choose another week with --week."
        )
    busiest_first = rows[np.argsort(-(forecast.calls * forecast.aht_s)[rows], kind="stable")]
    kept = busiest_first[np.unique(minutes[busiest_first], return_index=True)[1]]
    if len(kept) < len(rows):
        notes.append("Where the clocks go back, the roster covers the busier pass of the repeated hour.")
    return replace(
        forecast,
        starts=forecast.starts[kept],
        calls=forecast.calls[kept],
        aht_s=forecast.aht_s[kept],
        account=(*forecast.account, *(("Note", note) for note in notes)),
    )
