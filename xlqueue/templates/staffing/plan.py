"""The sheet Plan: the forecast, and what each of its intervals needs.

No formula here has IFERROR inside a branch of IF: LibreOffice's time for that grows with the rows squared.
"""

from xlqueue.forecast import Forecast
from xlqueue.templates.intervals import FIRST_DATE, NUDGE
from xlqueue.templates.staffing.common import name_neighbours
from xlqueue.templates.staffing.form import Form, add_in_call
from xlqueue.templates.toolkit import Between, Book, Column, look
from xlqueue.templates.toolkit.canvas import Area
from xlqueue.templates.toolkit.words import first_that_holds, quoted

_LOAD = ("Calls", "Interval_min", "Aht_s")
_GOAL = ("Target", "Threshold_s", "Patience_s", "Max_occupancy")
LIMITS = "8,000 agents, or a million calls within one caller's patience"

_MOMENT = f"Starts+{NUDGE}"
_BAND = f"INT(MOD({_MOMENT},1)*1440/Band_min)"
_WEEKDAY = f"Has_dates*MOD(INT({_MOMENT})+5,7)"
_WEEK_CELLS = f'=IF(ISNUMBER(Starts),7*{_BAND}+{_WEEKDAY},"")'


def why_no_agents(form: Form, calls: str, aht_s: str) -> str:
    """The cause of an error under Agents, for one row's values or for whole columns."""
    if not form.portable:
        rest = (*_GOAL, "Shrinkage", "", "Volume_cv")
        return add_in_call("QUEUE_WHY", '"CC_AGENTS"', calls, "Interval_min", aht_s, *rest)
    causes = [
        (f"1-ISNUMBER({aht_s})", "The handle time must be a number of seconds, such as 180."),
        (f"{calls}<0", "Calls must be 0 or more."),
        (f"{aht_s}<=0", "The handle time must be above 0."),
        (
            "(Threshold_s>1/12)*(Threshold_s<1)+(Patience_s>1/12)*(Patience_s<1)",
            "“Answer within” or the patience is below 1, and so is read as hours. Type a number of seconds.",
        ),
    ]
    too_large = (
        f"This row is past what the portable plan can compute ({LIMITS}). Check it, or use the add-in."
    )
    return first_that_holds(*((holds, quoted(words)) for holds, words in causes), otherwise=quoted(too_large))


def draw_plan(book: Book, form: Form, forecast: Forecast, room: int) -> None:
    """The yellow columns are left empty: filling them with `forecast_rows` is quicker than drawing them."""
    sheet = book.sheet("Plan", [24, 10, 16, 10, 12, 14, 16, 12, 10, 0, 12], pages=0)
    sheet.listing([*_forecast_columns(forecast), *_result_columns(form)], room)
    # A remark runs on to the right, so print would clip it. Summary says the same.
    sheet.print_down_to(len(forecast.starts) + 1, columns=len(sheet.columns) - 2)
    canvas = sheet.canvas
    canvas.mark(Area.of(1, len(sheet.columns) - 1, room), "TRUE", look.PROBLEM)
    canvas.name("Forecast", Area.of(1, 0, room, 3))
    name_neighbours(canvas, "Start", Area.of(1, 0, room))


def _forecast_columns(forecast: Forecast) -> list[Column]:
    return [
        Column(
            "Starts",
            "Start",
            format=f"[>={FIRST_DATE}]{look.MOMENT};{look.CLOCK}",
            rule=Between(at_least=0, called="a date and time, or a time alone"),
        ),
        Column(
            "Calls",
            "Calls",
            format=look.WHOLE if (forecast.calls % 1 == 0).all() else look.ONE_PLACE,
            rule=Between(at_least=0),
        ),
        Column(
            "Aht_s",
            "Handle time (s)",
            format=f'[>=1]{look.WHOLE};[>0]h" h "mm" min "ss" s";0',  # shows 3:00 to be three hours
            rule=Between(at_least=0),
        ),
    ]


def _result_columns(form: Form) -> list[Column]:
    def result(name: str, header: str, format: str, function: str, *arguments: str) -> Column:
        call = form.on_plan(name, function, *_LOAD, *arguments)
        return Column(name, header, f'=IF(Starts="","",{call})', format, bold=name == "Agents")

    error = "" if form.portable else "Volume_cv"
    team, in_time = ("Agents", "Patience_s"), ("Agents", "Threshold_s", "Patience_s")
    cause = why_no_agents(form, "Calls", "Aht_s")
    remarks = f'=IF(Has_bad_rows,IF(ISERROR(Agents),{cause},""),IF(ROW(Starts)=2,Notice,""))'
    return [
        result("Agents", "Agents", look.WHOLE, "CC_AGENTS", *_GOAL, "", "", error),
        result("Scheduled", "Scheduled", look.WHOLE, "CC_AGENTS", *_GOAL, "Shrinkage", "", error),
        result("Service_level", "Service level", look.PERCENT, "CC_SL", *in_time, "", "", "", error),
        result("Asa_s", "Average wait (s)", look.ONE_PLACE, "CC_ASA", *team),
        result("Occupancy", "Occupancy", look.PERCENT, "CC_OCCUPANCY", *team),
        result("Abandon", "Hang up", look.PERCENT, "CC_ABANDON", *team),
        Column("Week_cells", "Place on Week", _WEEK_CELLS, hidden=True),
        Column("Remarks", "Remark", remarks, align="left"),
    ]
