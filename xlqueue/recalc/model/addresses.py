"""Places on a sheet. Rows and columns count from 1."""

import re
from collections.abc import Set
from typing import NamedTuple

from xlqueue.files.columns import column_letters as column_letters
from xlqueue.files.columns import column_number as column_number

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384

_CELL = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]{1,7})")


def cell_name(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"


def parse_cell(text: str) -> tuple[int, int]:
    """The row and column of a cell such as `B7`; a ValueError for anything else."""
    if match := _CELL.fullmatch(text):
        row, column = int(match[2]), column_number(match[1])
        if 1 <= row <= LAST_ROW and column <= LAST_COLUMN:
            return row, column
    raise ValueError(f"{text[:20]!r} is no cell")


def quoted(sheet: str) -> str:
    """A sheet's name as a formula may always spell it."""
    return "'" + sheet.replace("'", "''") + "'"


def runs(rows: Set[int]) -> list[range]:
    """The rows, as stretches with no gap."""
    tops, bottoms = (sorted([row for row in rows if row + step not in rows]) for step in (-1, 1))
    return [range(top, bottom + 1) for top, bottom in zip(tops, bottoms, strict=True)]


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def parse(cls, text: str) -> "Area":
        first, _, last = text.partition(":")
        return cls.between(*parse_cell(first), *parse_cell(last or first))

    @classmethod
    def between(cls, row: int, column: int, other_row: int, other_column: int) -> "Area":
        top, bottom = (row, other_row) if row <= other_row else (other_row, row)
        left, right = (column, other_column) if column <= other_column else (other_column, column)
        return cls(top, left, bottom, right)

    @property
    def rows(self) -> range:
        return range(self.top, self.bottom + 1)

    @property
    def columns(self) -> range:
        return range(self.left, self.right + 1)

    @property
    def size(self) -> int:
        return (self.bottom - self.top + 1) * (self.right - self.left + 1)

    def resized(self, height: int, width: int) -> "Area":
        return Area(self.top, self.left, self.top + height - 1, self.left + width - 1)

    def holds(self, row: int, column: int) -> bool:
        return self.top <= row <= self.bottom and self.left <= column <= self.right

    def contains(self, other: "Area") -> bool:
        return self.holds(other.top, other.left) and self.holds(other.bottom, other.right)

    def overlaps(self, other: "Area") -> bool:
        return (
            self.top <= other.bottom
            and other.top <= self.bottom
            and self.left <= other.right
            and other.left <= self.right
        )

    def spelled(self, mark: str = "") -> str:
        """`B2:C7`, or `$B$2:$C$7` with the mark `$`."""
        first = f"{mark}{column_letters(self.left)}{mark}{self.top}"
        last = f"{mark}{column_letters(self.right)}{mark}{self.bottom}"
        return first if first == last else f"{first}:{last}"
