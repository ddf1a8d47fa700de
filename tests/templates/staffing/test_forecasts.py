"""Forecasts of every shape, written by `staffing_workbook` or pasted in."""

import math
from dataclasses import replace
from datetime import time

import numpy as np
import pytest

from tests.templates.named import Named
from tests.templates.staffing.cases import computed, forecast, needed, pasted, small_workbook
from xlqueue.plan import Assumptions, make_plan
from xlqueue.templates.staffing import staffing_workbook
from xlqueue.templates.staffing.form import ADD_IN
from xlqueue.templates.staffing.notes import draw_notes
from xlqueue.templates.staffing.room import Extent, room_for, room_like
from xlqueue.templates.staffing.shift_patterns import usual_shifts
from xlqueue.templates.toolkit import Book


def planned(series, **assumptions):
    named = Named(staffing_workbook(series, Assumptions(**assumptions)))
    assert named.errors() == []
    return named


def test_one_row_with_a_time_alone_and_patience():
    account = (("Queue", "=HYPERLINK(1)"),)
    named = planned(forecast("1970-01-01T00:00", [100], has_dates=False, account=account), patience_s=60)
    assert (named["Starts"], named["Agents"]) == ([time(0)], [12])  # Erlang A, from 40-digit sums
    assert named["Answer"].endswith("up to 12 agents on the phone.\nThe peak is at 00:00.")
    assert named["Days_abandon"] == pytest.approx(named["Abandon"])
    assert named["Days_asa_s"] == pytest.approx(named["Asa_s"])
    assert (named["Shift_people"], named["Week_Monday"]) == ([12], [12])
    quoted = [cell for row in named.book["Notes"] for cell in row if cell.value == "=HYPERLINK(1)"]
    assert [cell.data_type for cell in quoted] == ["s"]


def test_a_whole_day_of_five_minutes_as_clocks_go_back():
    night = forecast("2027-10-31T00:00", [10] * 12 + [20] * 12 + [5] * 264, interval_min=5)
    order = np.r_[0:24, 12:288]
    named = planned(
        replace(night, starts=night.starts[order], calls=night.calls[order], aht_s=night.aht_s[order])
    )
    assert named["Day_needed"] == [needed(calls, 180, 5) for calls in night.calls[order]]
    assert named["Warning"].startswith("Row 26 of Plan starts no later than the row above.")
    assert min(named["Day_surplus"]) >= 0


def test_daily_intervals():
    named = planned(forecast("2027-03-01T00:00", [4800, 0, 2400] * 5, interval_min=1440))
    assert named["Days_peak_agents"] == [needed(calls, 180, 1440) for calls in [4800, 0, 2400]] * 5
    assert named["Week_Monday"] == [pytest.approx((14 + 0 + 8) / 3)]
    assert named["Answer"].endswith("The peak is on Mon 1 Mar 2027.")
    assert "hide the peaks" in named["Warning"]


@pytest.mark.parametrize("rows", [1_500, 1_501, 1_502])
def test_a_day_is_summed_whole_however_many_rows_it_has(rows):
    """Repeated starts, as when several queues are pasted together, can give more than one a minute."""
    days = [[46_447 + n * 1440 // rows / 1440, 2.0, 180.0] for n in range(rows)]
    days += [[46_448 + n // 2 + n % 2 / 1440, 3.0, 180.0] for n in range(4)]
    named = computed(small_workbook(), Forecast=days, Interval_min=1, Chosen_day=46_448)
    assert named["Days_calls"] == [2 * rows, 6, 6]


def test_the_week_names_its_busiest_place():
    calls = np.full(14 * 24, 10)
    calls[[6 * 24 + 23, 13 * 24 + 23]] = 100, 300  # both Sundays, in the last hour
    named = planned(forecast("2027-03-01T00:00", calls, interval_min=60))
    quiet, peak = needed(10, 180, 60), (needed(100, 180, 60) + needed(300, 180, 60)) / 2
    assert (named["Week_Monday"], named["Week_Sunday"]) == ([quiet] * 24, [quiet] * 23 + [peak])
    assert named["Week_answer"].startswith(
        f"The need is greatest on Sundays at 23:00: {math.ceil(peak)} agents"
    )


def test_a_night_of_times_alone_is_one_day_and_may_have_no_calls():
    named = planned(forecast("1970-01-01T23:30", [0, 0], aht_s=0.0, has_dates=False))
    assert (named["Day_times"], named["Days_calls"], named["Warning"]) == ([time(23, 30), time(0)], [0], None)
    assert (named["Agents"], named["Overall_service_level"]) == ([0, 0], 1)
    assert named["Answer"] == "The forecast has no calls, so no agents are needed."


def test_pasting_a_longer_forecast_with_gaps_and_more_days_than_there_is_room_for():
    hours = [(day, hour) for day in range(0, 70, 2) for hour in (0, 1, 9, 10, 23)]
    rows = [[46_447 + day + hour / 24, 10.0 * hour + day, 200.0] for day, hour in hours]
    rows[5][0] -= 1e-8  # as a filled series leaves midnight
    named = pasted(rows, Interval_min=60)
    assert named["Agents"] == [needed(calls, 200, 60) for _, calls, _ in rows]
    assert named["Days_calls"] == [430 + 5 * day for day in range(0, 62, 2)]
    assert named["Total_calls"] == sum(calls for _, calls, _ in rows)
    assert named["Warning"].startswith("Days has room for only 31 days; the totals here cover all.")
    assert "“xlqueue new staffing --rows 1400”" in named["More_room"]
    assert named["Shifts_answer"] == "No shift covers 00:00; add one on Shifts."
    assert named.errors() == []


@pytest.mark.parametrize("rows", [500, 1_400, 2_000, 36_000])
def test_the_rows_that_the_workbook_asks_for_are_enough(rows):
    room = room_for(rows)
    assert (room.intervals, room.day_intervals) == (rows, 300 if rows >= 2_000 else 100)
    assert room.days >= rows / 20


@pytest.mark.parametrize(
    ("used", "interval_min", "room"),
    [
        ((148, 7, 24), 30, (400, 19, 50)),
        ((1, 1, 1), 1440, (400, 32, 25)),
        ((27_716, 164, 169), 5, (28_800, 171, 169)),
    ],
)
def test_a_plan_has_modest_room_to_spare(used, interval_min, room):
    assert room_like(Extent(*used), interval_min) == room


def test_filling_makes_every_table_as_long_as_it_needs():
    five_minutes = [[46_447 + n / 288, 10.0 + n % 7, 180.0] for n in range(288)]
    later_days = [[46_448 + n // 4 + 0.4 + n % 4 / 288, 5.0, 180.0] for n in range(160)]
    own = [[n / 144, 14.0 + n % 2] for n in range(144)]
    shifts = [[n / 60, (n + 20) % 60 / 60, None, None, 1.0] for n in range(60)]
    named = computed(
        small_workbook(), Forecast=five_minutes + later_days, Interval_min=5, Own_staffing=own, Shifts=shifts
    )
    assert named["Day_needed"] == [needed(calls, 180, 5) for _, calls, _ in five_minutes]
    assert named["Day_agents"] == [14, 14, 15, 15] * 72
    assert named["Days_calls"][1:] == [20] * 40
    assert named["Bar_agents"][:41] == named["Days_peak_agents"]
    assert (len(named["Shift_people"]), len(named["Day_service_level"])) == (60, 288)
    assert named["Shifts_answer"].startswith("The cheapest cover")
    assert (named["Problem"], named["Warning"], named.errors()) == (None, None, [])


def test_a_forecast_error_adds_agents():
    morning = forecast("2027-03-01T08:00", [400, 1000])
    named, plan = planned(morning, volume_cv=0.1), make_plan(morning, Assumptions(volume_cv=0.1))
    assert named["Agents"] == list(plan.agents)
    assert named["Agents"][1] > needed(1000, 180)
    assert named["Service_level"] == pytest.approx(plan.service_level)
    assert named.book["Summary"]["A2"].value.endswith("Allows for a forecast error of 10%.")


@pytest.mark.parametrize("opening", ["00:00", "07:10", "15:30"])
@pytest.mark.parametrize("intervals", [1, 20, 48, 49, 51, 100, 144])
def test_the_usual_shifts_cover_any_opening_hours(opening, intervals):
    series = forecast(f"2027-03-01T{opening}", [1] * intervals, interval_min=10)
    minutes = series.starts.astype("datetime64[m]").astype(int) % 1440
    unbroken = [shift for shift in usual_shifts(series) if shift.break_start is None]
    for minute in minutes:
        assert any((minute - 60 * shift.start) % 1440 < 60 * (shift.end - shift.start) for shift in unbroken)


@pytest.mark.parametrize("rows", [65_536, 65_537])
def test_a_very_long_plan_says_that_excel_is_untried(rows):
    book = Book("Notes alone")
    draw_notes(book, ADD_IN, (), rows)
    words = " ".join(cell.value or "" for cell in Named(book.content()).book["Notes"]["A"])
    assert ("untried" in words) == (rows > 65_536)
