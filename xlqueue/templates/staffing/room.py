"""How many rows each table has, and how to get more."""

import math
from typing import NamedTuple

import numpy as np

from xlqueue.forecast import Forecast
from xlqueue.templates.intervals import NUDGE
from xlqueue.templates.staffing.form import Form
from xlqueue.templates.toolkit import Figure
from xlqueue.templates.toolkit.steps import step
from xlqueue.templates.toolkit.words import sentence

USUAL_ROWS, _USUAL_DAYS = 400, 31
_MAX_SPARE_ROWS, _MAX_SPARE_DAYS = 1_000, 4_000
_INTERVALS_A_DAY = 20  # a short day of half-hours, so that Plan seldom outlasts Days
LONGEST_DAY_MIN = 25 * 60  # as when clocks go back
_QUARTER_HOUR_DAY, _FIVE_MINUTE_DAY = LONGEST_DAY_MIN // 15, LONGEST_DAY_MIN // 5
_FIVE_MINUTE_WEEK = 2_000
_MIN_DAY_ROWS = 25


class Extent(NamedTuple):
    """Rows of the sheets Plan, Days and Day."""

    intervals: int
    days: int
    day_intervals: int


def extent_of(forecast: Forecast) -> Extent:
    """Times alone are one day, even across midnight."""
    count = len(forecast.starts)
    if not forecast.has_dates:
        return Extent(count, 1, count)
    _, each_day = np.unique(forecast.starts.astype("datetime64[D]"), return_counts=True)
    return Extent(count, len(each_day), int(each_day.max()))


def room_like(used: Extent, interval_min: float) -> Extent:
    """Room for a somewhat longer forecast of the same kind."""
    spare = min(used.intervals / 10, _MAX_SPARE_ROWS)
    intervals = max(USUAL_ROWS, 100 * math.ceil((used.intervals + spare) / 100))
    days = min(math.ceil(used.days * intervals / used.intervals), used.days + _USUAL_DAYS)
    whole_day = min(math.ceil(LONGEST_DAY_MIN / interval_min), _QUARTER_HOUR_DAY)
    return Extent(intervals, days, max(whole_day, used.day_intervals, _MIN_DAY_ROWS))


def room_for(rows: int) -> Extent:
    """What a forecast of so many rows is likely to need, whatever its interval."""
    return Extent(
        max(USUAL_ROWS, rows),
        max(_USUAL_DAYS, min(rows // _INTERVALS_A_DAY, _MAX_SPARE_DAYS)),
        _FIVE_MINUTE_DAY if rows >= _FIVE_MINUTE_WEEK else _QUARTER_HOUR_DAY,
    )


def figures(form: Form) -> list[Figure]:
    """`xlqueue report` grows Days and Day to the rows that they need."""
    starts = "Plan!$A:$A"
    days_spanned = f"INT(MAX({starts})+{NUDGE})-INT(MIN({starts})+{NUDGE})+1"
    whole_day = f"ROUNDUP({LONGEST_DAY_MIN}/MAX(1,Interval_min),0)"
    rows = (
        f"MAX(1.1*(ROWS(Starts)+Rows_left_out),{_INTERVALS_A_DAY}*Max_days,"
        f"IF(Max_day_rows>{_QUARTER_HOUR_DAY},{_FIVE_MINUTE_WEEK},0))"
    )
    advice = sentence(
        f"For more room, run “xlqueue new staffing --rows {{rows}}{' --portable' * form.portable}”, "
        "or give your forecast file to “xlqueue staff”.",
        rows=f"ROUNDUP({rows},-2)",
    )
    longest_day = "MAX(Days_last_rows-Days_first_rows)+1"
    return [
        step("Rows_left_out", "Rows past the end of Plan", f"=COUNT({starts})-COUNT(Starts)"),
        step("Max_days", "Days, at most", f"=IFERROR(MIN(COUNT({starts}),{days_spanned}),0)"),
        step("Max_day_rows", "Rows in a day, at most", f"=IFERROR(MIN(COUNT({starts}),{whole_day}),0)"),
        step("More_room", "How to get more room", f"={advice}"),
        step("Days_room_needed", "Rows that Days needs", "=IF(Days_cut_short,Max_days,COUNT(Days_dates))"),
        Figure("Day_room_needed", "Rows that Day needs", f"=IF(Days_cut_short,Max_day_rows,{longest_day})"),
    ]
