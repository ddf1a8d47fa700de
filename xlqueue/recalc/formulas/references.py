"""References as formulas spell them: `$A1:B$2`, `A:A`, `Sales[[#This Row],[Calls]]`."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from xlqueue.recalc.model.addresses import LAST_COLUMN, LAST_ROW, Area, column_number
from xlqueue.recalc.model.book import Sheet, Source, Table

_CORNER = re.compile(r"(?:(\$?)([A-Za-z]{1,3}))?(?:(\$?)([0-9]{1,7}))?")
_QUOTED_OR_ADDRESS = re.compile(
    r""""[^"]*"|'[^']*'|\[[^][]*\]|(?<![\w.$\\?])"""
    r"(?:(\$?([A-Za-z]{1,3}))([0-9]{1,7})|(\$?[0-9]{1,7}:\$?[0-9]{1,7}))(?![\w.(!\[\\?])"
)
_TABLE_ITEM = re.compile(r"\[((?:'.|[^][])*)\]|((?:'.|[^][,: ])(?:'.|[^][,])*)")


class Line(NamedTuple):
    """A row or a column: its number, or if relative its distance from the formula's own."""

    number: int
    relative: bool = False

    def seen_from(self, own: int, last: int) -> int:
        return (own + self.number - 1) % last + 1 if self.relative else self.number


_ALL_ROWS, _ALL_COLUMNS = (Line(1), Line(LAST_ROW)), (Line(1), Line(LAST_COLUMN))


@dataclass(frozen=True, slots=True)
class Reference:
    sheet: Sheet
    top: Line
    left: Line
    bottom: Line
    right: Line
    spill: bool = False  # stands for all that the formula in this cell fills
    trimmed: bool = False  # whole columns that end at the last row in use, or whole rows with every cell
    intersected: bool = False  # stands for its cell in the formula's own row or column
    as_number: bool = False  # is an operand of arithmetic

    @property
    def is_whole_columns(self) -> bool:
        return (self.top, self.bottom) == _ALL_ROWS

    @property
    def is_whole_rows(self) -> bool:
        return (self.left, self.right) == _ALL_COLUMNS

    @property
    def is_upright(self) -> bool:
        """Whether `top` and `left` are its first row and column in every copy of the formula."""
        ends = (self.top, self.bottom), (self.left, self.right)
        return all(first.relative == last.relative and first <= last for first, last in ends)

    @property
    def is_cell(self) -> bool:
        return not self.spill and (self.top, self.left) == (self.bottom, self.right)

    @property
    def fixed_shape(self) -> tuple[int, int] | None:
        """Its rows and columns, if every copy of the formula has the same."""
        top, left, bottom, right = self.top, self.left, self.bottom, self.right
        if self.spill or top.relative != bottom.relative or left.relative != right.relative:
            return None
        return abs(bottom.number - top.number) + 1, abs(right.number - left.number) + 1

    def seen_from(self, row: int, column: int) -> Area:
        top, left = self.top.seen_from(row, LAST_ROW), self.left.seen_from(column, LAST_COLUMN)
        if self.top == self.bottom and self.left == self.right:
            return Area(top, left, top, left)
        bottom, right = self.bottom.seen_from(row, LAST_ROW), self.right.seen_from(column, LAST_COLUMN)
        area = Area.between(top, left, bottom, right)
        if self.intersected and row in area.rows:
            area = area._replace(top=row, bottom=row)
        if self.intersected and column in area.columns:
            area = area._replace(left=column, right=column)
        return area


def moved_down(formula: str, rows: int) -> str:
    """The formula with its relative rows moved, as when it is copied down."""

    def move(match: re.Match[str]) -> str:
        if whole_rows := match[4]:
            return ":".join(row if "$" in row else str(int(row) + rows) for row in whole_rows.split(":"))
        is_cell = match[1] and column_number(match[2]) <= LAST_COLUMN and int(match[3]) <= LAST_ROW
        return f"{match[1]}{int(match[3]) + rows}" if is_cell else match[0]

    return _QUOTED_OR_ADDRESS.sub(move, formula)


def parse_address(text: str, sheet: Sheet, source: Source) -> Reference | None:
    """The reference that the text spells, or None if it is no address."""
    corners = [_corner(part, source) for part in text.split(":")]
    (top, left), (bottom, right) = corners[0], corners[-1]
    if len(corners) > 2:
        return None
    if top and left and bottom and right:
        return Reference(sheet, top, left, bottom, right)
    if len(corners) == 2 and left and right and not (top or bottom):
        return Reference(sheet, Line(1), left, Line(LAST_ROW), right)
    if len(corners) == 2 and top and bottom and not (left or right):
        return Reference(sheet, top, Line(1), bottom, Line(LAST_COLUMN))
    return None


def _corner(text: str, source: Source) -> tuple[Line | None, Line | None]:
    match = _CORNER.fullmatch(text)
    if not match:
        return None, None
    row, column = int(match[4] or 1), column_number(match[2] or "A")
    if not 1 <= row <= LAST_ROW or column > LAST_COLUMN:
        return None, None
    return (
        (Line(row) if match[3] else Line(row - source.row, True)) if match[4] else None,
        (Line(column) if match[1] else Line(column - source.column, True)) if match[2] else None,
    )


def parse_table_part(table: Table, brackets: str) -> Reference | None:
    """The part of a table that the brackets after its name choose, or None if it has no such part."""
    inside = brackets[1:-1].removeprefix("@")
    items = ["".join(item) for item in _TABLE_ITEM.findall(inside)] if inside.startswith("[") else [inside]
    items += ["#This Row"] if brackets.startswith("[@") else []
    keywords = [item.lower() for item in items if item.startswith("#")]
    wanted = [re.sub("'(.)", r"\1", item).lower() for item in items if item and not item.startswith("#")]
    headings = [heading.lower() for heading in table.headings]
    area, body = table.area, table.body
    bands = {
        "#all": area.rows,
        "#data": body.rows,
        "#headers": range(area.top, body.top),
        "#totals": range(body.bottom + 1, area.bottom + 1),
    }
    if not set(wanted) <= set(headings):
        return None
    columns = [area.left + headings.index(heading) for heading in wanted] or [area.left, area.right]
    left, right = Line(min(columns)), Line(max(columns))
    if "#this row" in keywords:
        return Reference(table.sheet, Line(0, True), left, Line(0, True), right)
    rows = [band[end] for keyword in keywords or ["#data"] if (band := bands.get(keyword)) for end in (0, -1)]
    return Reference(table.sheet, Line(min(rows)), left, Line(max(rows)), right) if rows else None
