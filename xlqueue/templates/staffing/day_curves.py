"""Charts of the chosen day.

A chart reads a fixed range, and a day may have any number of intervals. So the day is sampled at a fixed
number of moments, over 6, 12, 18 or 24 hours, which puts the labels on round times.
"""

from typing import Any

from xlqueue.templates.intervals import NUDGE
from xlqueue.templates.toolkit import Chart, Column, Series, look
from xlqueue.templates.toolkit.steps import numbered, step

_LABELS, _POINTS_A_LABEL = 6, 48
_STEPS = _LABELS * _POINTS_A_LABEL
POINTS = _STEPS + 1
LEVEL_LABELS = {"size": 9, "color": look.GREY, "rotation": 360}  # XlsxWriter's way to say "never slant"

FIGURES = (
    step("Opening_hour", "First hour of the day", f"=INT(24*(MIN(Day_times)+{NUDGE}))"),
    step(
        "Open_hours",
        "Hours that it spans",
        f"=IF(Day_rows=0,24,ROUNDUP(24*(MAX(Day_times)-{NUDGE})+Interval_min/60,0)-Opening_hour)",
    ),
    step("Curve_hours", "Hours in its charts", f"=MIN(24,{_LABELS}*ROUNDUP(Open_hours/{_LABELS},0))"),
    step(
        "Curve_first_hour",
        "First hour in its charts",
        "=MAX(0,MIN(24-Curve_hours,Opening_hour-INT((Curve_hours-Open_hours)/2)))",
    ),
)


def sampled(name: str, header: str, column: str) -> Column:
    return Column(name, header, f"=IFERROR(1*LOOKUP(Curve_rows,Day_numbers,{column}),0)")


# A night of times alone is out of order, and so is a day on which clocks go back.
SORTED = Column("Sorted_times", "Starts in order", "=SMALL(Padded_times,Day_numbers)", look.CLOCK)
_MOMENT = f"Curve_times+IF(Curve_numbers={POINTS},-{NUDGE},{NUDGE})"
_WHOLE_HOUR = 'TEXT(MOD(ROUND(24*Curve_times,0),24),"00")&":00"'
_INSIDE = f"({_MOMENT}<Curve_starts+Interval_min/1440)"
COLUMNS = (
    numbered("Curve_numbers", POINTS),
    Column(
        "Curve_times", "Time", f"=(Curve_first_hour+(Curve_numbers-1)*Curve_hours/{_STEPS})/24", look.CLOCK
    ),
    Column("Curve_labels", "Label", f'=IF(MOD(Curve_numbers,{_POINTS_A_LABEL})=1,{_WHOLE_HOUR},"")'),
    Column("Curve_starts", "Latest start", f'=IFERROR(LOOKUP({_MOMENT},Sorted_times),"")', look.CLOCK),
    Column("Curve_rows", "Row of Day", f"=IFERROR(MATCH(Curve_starts,Padded_times,0)*{_INSIDE},0)"),
    sampled("Curve_agents", "Agents", "Day_needed"),
    sampled("Curve_scheduled", "Scheduled", "Day_scheduled"),
    sampled("Curve_own", "Own staffing", "Day_agents"),
    sampled("Curve_service_level", "Service level", "Day_service_level"),
    Column("Curve_extra", "More to schedule", "=Curve_scheduled-Curve_agents"),
    Column("Curve_target", "Target", "=0*Curve_numbers+N(Target)"),
)


def through_the_day(*series: Series, y_title: str = "People", **y_axis: Any) -> Chart:
    x_axis = {"interval_unit": _POINTS_A_LABEL, "position_axis": "on_tick", "num_font": LEVEL_LABELS}
    return Chart(
        "", "Curve_labels", series, y_title=y_title, x_axis=x_axis, y_axis={"min": 0} | y_axis, stacked=True
    )
