"""What the forecast on Plan is like, and what is wrong with it.

While `Problem` holds words, every sheet but Plan goes blank rather than sum up a faulty forecast.
"""

from xlqueue.templates.intervals import FIRST_DATE, NUDGE
from xlqueue.templates.staffing.form import Form
from xlqueue.templates.staffing.plan import why_no_agents
from xlqueue.templates.toolkit import Figure
from xlqueue.templates.toolkit.steps import first_row, step
from xlqueue.templates.toolkit.words import (
    counted,
    duration,
    first_that_holds,
    in_seconds,
    number,
    quoted,
    sentence,
)

_NOT_NUMBERS = 'IFERROR((1-ISNUMBER(Starts))*((Starts<>"")+(Calls<>""))+(1-ISNUMBER(Calls))*(Calls<>""),1)'
_ANY_NOT_NUMBERS = 'COUNTA(Starts,Calls)>2*COUNTIFS(Starts,">=0",Calls,">=0")'
_LONG_CALL = "15/1440"  # a time cell above this is more likely m:ss, misread as h:mm
_LONG_TIME = f"(Aht_s>{_LONG_CALL})*(Aht_s<1)"
_ANY_LONG_TIME = f'COUNTIFS(Aht_s,">"&{_LONG_CALL},Aht_s,"<1")>0'
_UNSORTED = f'(Start_below<>"")*((Start_above="")+(INT(Start_below+{NUDGE})<INT(Start_above+{NUDGE})))'
_ALL_RISING = f'SUM((Start_below<>"")*((Start_above="")+(Start_below<Start_above+{NUDGE})))=0'
_REPEATED = f'(Start_below<>"")*(Start_below<Start_above+{NUDGE})*(Has_dates+(Start_above-Start_below<0.5))'

_ONLY_STORED = (
    "Plan needs the xlqueue add-in. Install it, or ask for a plan made with --portable, which needs none."
)
_NO_CAUSE = "the add-in may be older than this workbook; run “xlqueue install”."
_STEP = sentence(
    "The starts on Plan are {step} minutes apart, but the interval on Summary is {interval}; change it.",
    step="Step_min",
    interval="Interval_min",
)


def _at(row: str, text: str) -> tuple[str, str]:
    return f"{row}>0", sentence(f"Row {{row}} of Plan {text}", row=row)


def _time_cell(name: str, label: str) -> tuple[str, str]:
    words = f"“{label}” holds a time, read as {{time}}. If that is wrong, type a number of seconds."
    return f"AND({name}>0,{name}<1)", sentence(words, time=duration(in_seconds(name)))


_PROBLEM = first_that_holds(
    ('Input_problems<>""', "Input_problems"),
    (
        "Rows_left_out>0",
        sentence(
            "Plan has room for {room} rows, and your forecast has {more} more. {advice}",
            advice="More_room",
            room=number("ROWS(Starts)"),
            more=number("Rows_left_out"),
        ),
    ),
    _at("Text_row", "needs a date or time under Start and a number under Calls, not text."),
    ("COUNT(Starts)=0", quoted("There is no forecast yet; paste one into the yellow columns on Plan.")),
    ("Error_row>0", '"Row "&Error_row&" of Plan: "&Error_cause'),
    (
        "COUNT(Scheduled,Service_level,Asa_s,Occupancy,Abandon)<5*COUNT(Agents)",
        quoted("Some results on Plan cannot be computed; look for the rows that show an error."),
    ),
    _at("Unsorted_row", "is out of order, or follows an empty row; paste the forecast in order of time."),
    ("AND(Step_min>0,Step_min<Interval_min-0.1)", _STEP),
)
_WARNING = first_that_holds(
    ('Problem<>""', '""'),
    ("Step_min>Interval_min+0.1", _STEP),
    _time_cell("Threshold_s", "Answer within"),
    _time_cell("Patience_s", "Callers' patience"),
    (
        "Long_time_row>0",
        sentence(
            "The handle time in row {row} of Plan is a time, read as {time}. If that is wrong, type seconds.",
            row="Long_time_row",
            time=duration(in_seconds("INDEX(Aht_s,Long_time_row-1)")),
        ),
    ),
    _at("Repeated_row", "starts no later than the row above. Unless clocks go back there, fix the forecast."),
    (
        "Days_cut_short",
        sentence(
            "Days has room for only {days}; the totals here cover all. See Days for how to get more.",
            days=counted("ROWS(Days_dates)", "day"),
        ),
    ),
    (
        "Interval_min>60",
        quoted("Intervals this long hide the peaks inside them, so the real need will be higher."),
    ),
)


def figures(form: Form, input_problems: str) -> list[Figure]:
    problem, warning = _PROBLEM, _WARNING
    cause = why_no_agents(form, "INDEX(Calls,Error_row-1)", "INDEX(Aht_s,Error_row-1)")
    explain_rows = 'Error_row>0,Text_row=0,Input_problems=""'
    if not form.portable:
        problem = f"IF(AddInMissing,NoAddIn,{problem})"
        warning = f"IF(AddInMissing,{quoted(_ONLY_STORED)},{warning})"
        cause = f"IFERROR({cause},{quoted(_NO_CAUSE)})"
        explain_rows += ",NOT(AddInMissing)"
    return [
        step("Input_problems", "Faults in the assumptions", f"={input_problems}"),
        Figure("Text_row", "First row with text", first_row(_NOT_NUMBERS, 1, _ANY_NOT_NUMBERS)),
        Figure(
            "Error_row", "First row with an error", first_row("1*ISERROR(Agents)", 1, "ISERROR(SUM(Agents))")
        ),
        Figure("Error_cause", "Its cause", f'=IF(Error_row=0,"",{cause})'),
        Figure("Has_bad_rows", "Plan should say why", f"=AND({explain_rows})"),
        Figure("Long_time_row", "First very long time cell", first_row(_LONG_TIME, 1, _ANY_LONG_TIME)),
        Figure("Starts_rise", "Each start is later than the last", f"=IFERROR({_ALL_RISING},FALSE)"),
        Figure("Unsorted_row", "First row out of order", first_row(_UNSORTED, 2, "NOT(Starts_rise)")),
        Figure("Repeated_row", "First repeated start", first_row(_REPEATED, 2, "NOT(Starts_rise)")),
        Figure(
            "Step_min",
            "Least minutes between starts",
            f"=IFERROR(ROUND(1440*MIN(IF(Start_below>Start_above+{NUDGE},Start_below-Start_above)),1),0)",
        ),
        step("Problem", "Problem", f"={problem}"),
        step("Warning", "Warning", f"={warning}"),
        step("Notice", "The first of the two", '=IF(Problem="",Warning,Problem)'),
        step("Interval_count", "Intervals", '=IF(Problem="",COUNT(Starts),0)'),
        step("First_start", "First start", "=IFERROR(MIN(Starts),0)"),
        step("Has_dates", "The starts have dates", f"=First_start>={FIRST_DATE}"),
        step(
            "Peak_start",
            "Start of the peak",
            '=IF(Problem="",INDEX(Starts,MATCH(MAX(Agents),Agents,0)),0)',
        ),
    ]
