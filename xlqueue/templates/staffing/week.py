"""The sheet Week: a heat map of weekday by time of day.

A hidden column of Plan gives each interval its cell here: seven times its band of the day, plus its weekday
from 0. Workings averages them all in one array formula, which reads Plan once. The map only shows those
averages, since LibreOffice without the extension would compute an array formula anew, and blank it.
"""

from xlqueue.templates.staffing.common import at_time
from xlqueue.templates.toolkit import Book, Column, look
from xlqueue.templates.toolkit.canvas import Area
from xlqueue.templates.toolkit.steps import numbered, step
from xlqueue.templates.toolkit.words import counted, quoted, sentence

_WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_BANDS = 48
PLACES = _BANDS * len(_WEEKDAYS)
_SHADES = {"type": "2_color_scale", "min_color": "#F7FAFD", "max_color": "#4E95D9"}

FIGURES = (
    step("Band_min", "Minutes in a row of Week", f"=MAX({1440 // _BANDS},Interval_min)"),
    step("First_band", "Its first band", "=INT(MIN(Week_cells)/7)"),
    step("Band_count", "Its rows", '=IF(Problem="",INT(MAX(Week_cells)/7)-First_band+1,0)'),
    step("Week_peak", "Its greatest need", '=IF(Problem="",MAX(Week_averages),0)'),
    step("Busiest_place", "Its busiest place", "=IFERROR(MATCH(Week_peak,Week_averages,0)-1,0)"),
)
AVERAGES = (
    Column("Week_places", "Place on Week", values=range(PLACES)),
    Column("Week_averages", "Average agents", '=IFERROR(AVERAGEIF(Week_cells,Week_places,Agents),"")'),
)

_ANSWER = sentence(
    "The need is greatest{weekday}{time}: {agents} on the phone, on average.",
    weekday=f'IF(Has_dates," on "&CHOOSE(MOD(Busiest_place,7)+1,{",".join(map(quoted, _WEEKDAYS))})&"s","")',
    time=at_time("INT(Busiest_place/7)*Band_min/1440"),
    agents=counted("Week_peak", "agent"),
)


def _weekday(number: int, name: str) -> Column:
    return Column(
        f"Week_{name}",
        f'=IF(Has_dates,"{name}","{"Any day" if number == 1 else ""}")',
        format=look.WHOLE,
        each=f'=IF({{Week_times}}="","",INDEX(Week_averages,{{Week_keys}}+{number}))',
        align="center",
    )


def draw_week(book: Book) -> None:
    sheet = book.sheet("Week", [10, *[13] * len(_WEEKDAYS), 0, 0])
    sheet.title(
        "The shape of the week", "Agents needed on the phone, averaged over the forecast. Darker is busier."
    )
    sheet.answer(f"={_ANSWER}", "Week_answer", problem="Problem")
    start = '=IF({Week_numbers}>Band_count,"",(First_band+{Week_numbers}-1)*Band_min/1440)'
    shaded = Area.of(sheet.row + 1, 1, _BANDS, len(_WEEKDAYS))
    sheet.canvas.name("Week_map", shaded)
    sheet.canvas.mark(shaded, "Week_peak<20", look.RULED | {"num_format": look.ONE_PLACE})
    sheet.keep_in_view(rows=1)
    columns = [
        Column("Week_times", "From", format=look.CLOCK, each=start, align="center"),
        *(_weekday(number, name) for number, name in enumerate(_WEEKDAYS, start=1)),
        Column("Week_keys", "Key", each="=7*(First_band+{Week_numbers}-1)", hidden=True),
        numbered("Week_numbers", _BANDS),
    ]
    sheet.table(columns, _BANDS)
    sheet.canvas.worksheet.conditional_format(*shaded, _SHADES)
