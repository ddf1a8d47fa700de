"""The sheet Workings: the steps between the others. Each sheet's module declares its own."""

from xlqueue.templates.staffing import checks, day_curves, day_workings, days, room, shifts, week
from xlqueue.templates.staffing.form import Form
from xlqueue.templates.toolkit import Book
from xlqueue.templates.toolkit.messages import add_in_check


def draw_workings(book: Book, form: Form, input_problems: str, rows: room.Extent) -> None:
    figures = [
        *room.figures(form),
        *checks.figures(form, input_problems),
        *days.FIGURES,
        *week.FIGURES,
        *day_workings.figures(form),
        *day_curves.FIGURES,
    ]
    day, curves = [*day_workings.columns(form), day_curves.SORTED], [*day_curves.COLUMNS]
    tables = [
        ("The chosen day", day, rows.day_intervals, "Day_room_needed"),
        ("Charts of the day", curves, day_curves.POINTS, ""),
        ("Chart of the days", [*days.BARS], rows.days, "Days_room_needed"),
        ("The week", [*week.AVERAGES], week.PLACES, ""),
    ]
    if not form.portable:
        figures += shifts.FIGURES
        day += shifts.ON_SHIFT
        curves.append(shifts.CURVE)
        tables.append(("Shifts", [*shifts.LISTED], shifts.ROOM, "ROWS(Shift_starts)"))
    spans = [4, *(len(columns) + 1 for _, columns, _, _ in tables)]
    sheet = book.workings("Workings", [30, *[17] * (sum(spans) - 1)])
    first, *others = sheet.split(*spans)
    first.heading("Checks and look-ups")
    if not form.portable:
        add_in_check(first)
    first.figures(*figures)
    for panel, (heading, columns, count, needed) in zip(others, tables, strict=True):
        panel.heading(heading)
        panel.table(columns, count, rows_needed=needed)
