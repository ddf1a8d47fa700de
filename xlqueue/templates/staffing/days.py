"""The sheet Days: the plan summed up by day.

Each day is a run of rows on Plan. Its formulas read that run alone, so that years of rows stay quick.
"""

from xlqueue.templates.intervals import DATE_OR_NONE, NUDGE
from xlqueue.templates.staffing.room import LONGEST_DAY_MIN
from xlqueue.templates.toolkit import Book, Column, look
from xlqueue.templates.toolkit.steps import step
from xlqueue.templates.toolkit.words import counted, date, sentence

_SUMMED_UP = ("Calls", "Agents", "Scheduled", "Service_level", "Asa_s", "Occupancy", "Abandon")


def _run(column: str) -> str:
    return f"{column}_that_day"


def _daily(name: str, header: str, formula: str, format: str = look.WHOLE) -> Column:
    return Column(name, header, format=format, each=f'=IF({{Days_dates}}="","",{formula})')


def _weighted(values: str, weights: str, if_none: int) -> str:
    total = f"SUM({_run(weights)})"
    return f"IF({total}>0,SUMPRODUCT({_run(weights)},{_run(values)})/{total},{if_none})"


_WAITS = f"{_run('Calls')},{_run('Asa_s')}"
_ANSWERED_WAIT = f"SUMPRODUCT({_WAITS})-SUMPRODUCT({_WAITS},{_run('Abandon')})"
# The day's end is sought in the next rows first: enough for one a minute.
_MIDNIGHT = f"{{Days_dates}}+1-{NUDGE}"
_FAR_ROW = f"MIN({{Days_first_rows}}+{LONGEST_DAY_MIN},Interval_count)"
_NEARBY = f"INDEX(Starts,{{Days_first_rows}}):INDEX(Starts,{_FAR_ROW})"
_LAST_ROW = (
    f"IF(INDEX(Starts,{_FAR_ROW})>{_MIDNIGHT},"
    f"{{Days_first_rows}}-1+MATCH({_MIDNIGHT},{_NEARBY},1),MATCH({_MIDNIGHT},Starts,1))"
)
_COLUMNS = (
    Column(
        "Days_dates",
        "Day",
        format=DATE_OR_NONE,
        each=f'=IF({{Days_first_rows}}>Interval_count,"",INT(INDEX(Starts,{{Days_first_rows}})+{NUDGE}))',
    ),
    _daily("Days_calls", "Calls", f"SUM({_run('Calls')})"),
    _daily("Days_peak_agents", "Agents at\nthe peak", f"MAX({_run('Agents')})"),
    _daily("Days_peak_scheduled", "Scheduled at\nthe peak", f"MAX({_run('Scheduled')})"),
    _daily(
        "Days_agent_hours", "Hours on\nthe phone", f"SUM({_run('Agents')})*Interval_min/60", look.ONE_PLACE
    ),
    _daily(
        "Days_scheduled_hours",
        "Hours to\nschedule",
        f"SUM({_run('Scheduled')})*Interval_min/60",
        look.ONE_PLACE,
    ),
    _daily("Days_service_level", "Service\nlevel", _weighted("Service_level", "Calls", 1), look.PERCENT),
    _daily(
        "Days_asa_s",
        "Average\nwait (s)",
        f"IF({{Days_calls}}>0,({_ANSWERED_WAIT})/({{Days_calls}}*(1-{{Days_abandon}})),0)",
        look.ONE_PLACE,
    ),
    _daily("Days_occupancy", "Occupancy", _weighted("Occupancy", "Agents", 0), look.PERCENT),
    _daily("Days_abandon", "Hang up", _weighted("Abandon", "Calls", 0), look.PERCENT),
    Column(
        "Days_last_rows", "Last row", each=f'=IF({{Days_dates}}="",Interval_count,{_LAST_ROW})', hidden=True
    ),
    Column("Days_first_rows", "First row", each="=N({above_Days_last_rows})+1", hidden=True),
)

_WORK = sentence(
    "{hours} to schedule for {calls}.",
    hours=counted("MAX(Days_scheduled_hours)", "hour"),
    calls=counted("INDEX(Days_calls,Heaviest_day)", "call"),
)
_SEVERAL_DAYS = sentence(
    "The heaviest day is {day}, with {work}\nThe average day has {average}.",
    day=f'IF(Has_dates,{date("INDEX(Days_dates,Heaviest_day)")},"day "&Heaviest_day)',
    work=_WORK,
    average=counted("AVERAGE(Days_scheduled_hours)", "hour"),
)
_ANSWER = f'IF(COUNT(Days_dates)>1,{_SEVERAL_DAYS},"The day has "&{_WORK})'

FIGURES = (
    step("Days_cut_short", "Days has run out of room", "=MAX(Days_last_rows)<Interval_count"),
    step(
        "Heaviest_day",
        "Heaviest day's row",
        "=IFERROR(MATCH(MAX(Days_scheduled_hours),Days_scheduled_hours,0),1)",
    ),
)
# A chart's date axis ends at the last date, so the spare rows repeat that date with no height.
BARS = (
    Column("Bar_dates", "Day", '=IF(Days_dates="",MAX(Days_dates),Days_dates)', look.DATE),
    Column("Bar_agents", "Agents", '=IF(Days_dates="",0,Days_peak_agents)'),
    Column("Bar_extra", "More to schedule", '=IF(Days_dates="",0,Days_peak_scheduled-Days_peak_agents)'),
)


def draw_days(book: Book, days: int, room: int) -> None:
    sheet = book.sheet("Days", [17, 12, 12, 14, 12, 12, 11, 11, 13, 11, 0, 0], pages=0)
    sheet.title(
        "Day by day", "Service level and hang-ups are weighted by calls, and the wait by answered calls."
    )
    sheet.answer(f"={_ANSWER}", "Days_answer", problem="Problem")
    sheet.warning('=IF(Days_cut_short,"The later days are missing. "&More_room,"")')
    sheet.keep_in_view(rows=1)
    sheet.print_down_to(sheet.row + 1 + days)
    sheet.table(_COLUMNS, room, rows_needed="Days_room_needed")
    first, last = (sheet.canvas.shared.in_own_row(name) for name in ("Days_first_rows", "Days_last_rows"))
    for column in _SUMMED_UP:
        sheet.canvas.name_formula(_run(column), f"INDEX({column},{first}):INDEX({column},{last})")
