"""Writing to one sheet by address. Rows and columns count from 0."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice, product
from typing import Any, NamedTuple

from xlsxwriter.utility import quote_sheetname, xl_range_abs, xl_rowcol_to_cell

from xlqueue.templates.toolkit.look import CELL, Style
from xlqueue.templates.toolkit.parts import Value
from xlqueue.templates.toolkit.rules import Rule


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def of(cls, row: int, column: int, rows: int = 1, columns: int = 1) -> "Area":
        return cls(row, column, row + rows - 1, column + columns - 1)

    @property
    def corner(self) -> str:
        return xl_rowcol_to_cell(self.top, self.left)


@dataclass
class Shared:
    """What the sheets of one workbook have in common."""

    workbook: Any
    fixed_arrays: bool = False
    places: dict[str, tuple[str, Area]] = field(default_factory=dict)
    checks: list[str] = field(default_factory=list)  # formulas that give "" or what is wrong with an input
    charts: list[tuple[Any, Any]] = field(default_factory=list)  # filled last, when every name has its place
    inputs: list[str] = field(default_factory=list)  # the address of every range that the user may change
    input_count: tuple["Canvas", Area] | None = None  # the cell that reads them all, written last
    formats: dict[frozenset[tuple[str, Any]], Any] = field(default_factory=dict)

    def format(self, style: Style) -> Any:
        key = frozenset(style.items())
        if key not in self.formats:
            self.formats[key] = self.workbook.add_format(CELL | style)
        return self.formats[key]

    def address(self, name: str) -> str:
        return f"={_address(*self.places[name])}"

    def in_own_row(self, name: str) -> str:
        """For a named formula: the cell of the named column in the row of whichever cell uses the formula."""
        sheet, area = self.places[name]
        return f"{quote_sheetname(sheet)}!{xl_rowcol_to_cell(0, area.left, col_abs=True)}"


class Canvas:
    def __init__(self, shared: Shared, name: str, widths: Sequence[float]) -> None:
        self.shared, self.widths = shared, widths
        self.worksheet = shared.workbook.add_worksheet(name)
        self._heights: dict[int, float] = {}
        for column, width in enumerate(widths):
            self.worksheet.set_column(column, column, width)

    def put(self, area: Area, value: Value, style: Style) -> None:
        """A constant, in cells merged if there are several. Text stays text, whatever it starts with."""
        cell = self._merged(area, style)
        if isinstance(value, str) and value:
            self.worksheet.write_string(*cell, _never_markup(value), self.shared.format(style))
        else:
            self.worksheet.write(*cell, value, self.shared.format(style))

    def say(self, area: Area, text: str, style: Style) -> None:
        """Our own words, or a formula that gives them. A merged cell cannot hold an array formula."""
        if text.startswith("="):
            self.worksheet.write_formula(*self._merged(area, style), text, self.shared.format(style), "")
        else:
            self.put(area, text, style)

    def compute(self, area: Area, formula: str, style: Style) -> None:
        sheet, fixed = self.worksheet, self.shared.fixed_arrays
        write = sheet.write_array_formula if fixed else sheet.write_dynamic_array_formula
        look = self.shared.format(style)
        write(*area, formula, look, "")
        # XlsxWriter fills the rest with zeros, which would pass for stored results.
        for cell in islice(
            product(range(area.top, area.bottom + 1), range(area.left, area.right + 1)), 1, None
        ):
            sheet.write_blank(*cell, None, look)

    def name(self, name: str, area: Area) -> None:
        if name.casefold() in map(str.casefold, self.shared.places):
            raise ValueError(f"The name {name} is taken.")
        self.shared.places[name] = self.worksheet.name, area
        self.shared.workbook.define_name(name, self.shared.address(name))

    def name_formula(self, name: str, formula: str) -> None:
        self.shared.workbook.define_name(name, f"={formula}")

    def let_grow(self, name: str, rows_needed: str) -> None:
        """`xlqueue report` lengthens the table of the named column to the rows that the formula gives."""
        self.name_formula(f"{name}_rows_needed", rows_needed)

    def validate(self, area: Area, rule: Rule) -> None:
        """Make the cells an input."""
        self.shared.inputs.append(_address(self.worksheet.name, area))
        message = {"error_title": "Check this value", "error_message": f"It must be {rule.wanted}."[:255]}
        self.worksheet.data_validation(*area, rule.validation(area.corner) | message)

    def mark(self, area: Area, condition: str, style: Style) -> None:
        """Style the cells for which the condition, written for the first of them, is true."""
        look = self.shared.workbook.add_format(style)
        self.worksheet.conditional_format(*area, {"type": "formula", "criteria": condition, "format": look})

    def make_room(self, row: int, points: float) -> None:
        self._heights[row] = max(points, self._heights.get(row, 0))
        self.worksheet.set_row(row, self._heights[row])

    def _merged(self, area: Area, style: Style) -> tuple[int, int]:
        if area[:2] != area[2:]:
            self.worksheet.merge_range(*area, "", self.shared.format(style))
        return area.top, area.left


def _address(sheet: str, area: Area) -> str:
    return f"{quote_sheetname(sheet)}!{xl_range_abs(*area)}"


def _never_markup(text: str) -> str:
    """XlsxWriter copies text of the form <r>…</r> into the file as XML."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text
