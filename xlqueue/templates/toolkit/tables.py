"""A header row with columns under it."""

from collections.abc import Sequence
from itertools import chain, repeat
from textwrap import wrap

from xlsxwriter.utility import xl_col_to_name

from xlqueue.templates.toolkit import look
from xlqueue.templates.toolkit.canvas import Area, Canvas
from xlqueue.templates.toolkit.parts import Column

LINE_POINTS = 15

_SHORT_TABLE = 24  # rows; a longer one counts them, so that its formulas are copies and quick to compute


def draw_table(canvas: Canvas, row: int, left: int, columns: Sequence[Column], rows: int, name: str) -> None:
    """`name`, if any, stands for the body of the table: all its columns, without the header."""
    areas = {column.name: Area.of(row + 1, left + place, rows) for place, column in enumerate(columns)}
    corners = {name: f"${area.corner}" for name, area in areas.items()}
    for column in columns:
        area = areas[column.name]
        _draw_header(canvas, Area.of(row, area.left), column)
        for condition, style in column.marks:  # first, since LibreOffice stops at the first that holds
            canvas.mark(area, condition.format(cell=area.corner, **corners), look.RULED | style)
        _draw_body(canvas, area, column, areas)
        canvas.name(column.name, area)
        if column.hidden:
            canvas.worksheet.set_column(area.left, area.left, None, None, {"hidden": True})
    if name:
        canvas.name(name, Area.of(row + 1, left, rows, len(columns)))


def draw_listing(canvas: Canvas, columns: Sequence[Column], rows: int) -> None:
    """The sheet's columns carry the styles, and calculation lays out the arrays: no spare cell is written."""
    worksheet = canvas.worksheet
    for left, column in enumerate(columns):
        area, style = Area.of(1, left, rows), look.RULED | _style(column)
        options = {"hidden": column.hidden}
        worksheet.set_column(left, left, canvas.widths[left], canvas.shared.format(style), options)
        _draw_header(canvas, Area.of(0, left), column)
        canvas.name(column.name, area)
        if column.formula:
            canvas.compute(area if canvas.shared.fixed_arrays else Area.of(1, left), column.formula, style)
        if column.rule:
            canvas.validate(area, column.rule)
        worksheet.write_column(1, left, column.values)
    worksheet.freeze_panes(1, 1)
    worksheet.repeat_rows(0)


def _style(column: Column) -> look.Style:
    marked = look.INPUT if column.rule else {}
    wrapped = {"text_wrap": True} if column.wrap else {}
    return marked | wrapped | _alignment(column) | {"num_format": column.format, "bold": column.bold}


def _alignment(column: Column) -> look.Style:
    return {"align": column.align, "indent": int(column.align == "left")}


def _draw_header(canvas: Canvas, cell: Area, column: Column) -> None:
    canvas.say(cell, column.header, look.HEADER | _alignment(column))
    fixed = [] if column.hidden or column.header.startswith("=") else column.header.splitlines()
    lines = sum(len(wrap(line, int(canvas.widths[cell.left]) - 1)) for line in fixed)
    canvas.make_room(cell.top, LINE_POINTS * max(lines, 1) + 6)


def _draw_body(canvas: Canvas, area: Area, column: Column, areas: dict[str, Area]) -> None:
    style, rows = _style(column), range(area.top, area.bottom + 1)
    if column.formula:
        canvas.compute(area, column.formula, style)
    elif column.each:
        letters = {name: xl_col_to_name(other.left) for name, other in areas.items()}
        used = {name: letter for name, letter in letters.items() if name in column.each}
        for n, row in enumerate(rows, start=1):
            cells = {name: f"${letter}{row + 1}" for name, letter in used.items()}
            cells |= {f"above_{name}": f"${letter}{row}" for name, letter in used.items()}
            above = f"{letters[column.name]}{row}"
            number = n if len(rows) <= _SHORT_TABLE else f"ROWS({letters[column.name]}${area.top}:{above})"
            formula = column.each.format(n=number, above=above, **cells)
            canvas.say(Area.of(row, area.left), formula, style)
    elif len(column.values) > len(rows):
        raise ValueError(f"{column.name} has more values than rows.")
    else:
        for row, value in zip(rows, chain(column.values, repeat(None)), strict=False):
            canvas.put(Area.of(row, area.left), value, style)
    if column.rule:
        canvas.validate(area, column.rule)
        canvas.mark(area, f"AND(NOT(ISBLANK({area.corner})),NOT({column.rule.holds(area.corner)}))", look.BAD)
    else:
        canvas.mark(area, f'{area.corner}<>""', look.RULED)
