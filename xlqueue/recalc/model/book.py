"""A workbook as calculation sees it: values, formulas, names and tables."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from xlqueue.recalc.model.addresses import Area, cell_name, quoted
from xlqueue.recalc.model.blocks import Block
from xlqueue.recalc.model.grid import Grid


class Kind(Enum):
    PLAIN = auto()  # gives one value, and takes one from a range where one is expected
    ARRAY = auto()  # entered with Ctrl+Shift+Enter: fills a fixed area
    DYNAMIC = auto()  # spills as far as its result reaches
    DATA_TABLE = auto()  # a what-if table
    QUESTION = auto()  # not in the workbook: asked on behalf of a chart


@dataclass(frozen=True, slots=True)
class Source:
    """A formula's text without its `=`, and the cell for which it was written."""

    text: str
    row: int = 1
    column: int = 1


class Varied(NamedTuple):
    """The input cells of a data table, for the values along its top and those down its side."""

    across: tuple[int, int] | None
    down: tuple[int, int] | None


@dataclass(eq=False, slots=True)
class Formula:
    sheet: "Sheet"
    source: Source
    kind: Kind
    area: Area  # the cells that it fills; it stands in the first
    varied: Varied | None = None

    @property
    def cell(self) -> tuple[int, int]:
        return self.area.top, self.area.left

    @property
    def place(self) -> str:
        return self.sheet.place(*self.cell)


@dataclass(eq=False)
class Sheet:
    name: str
    part: str = ""
    stored: Grid = field(default_factory=Grid)  # as the file has them
    values: Grid = field(default_factory=Grid)  # as they are now
    formulas: dict[tuple[int, int], Formula] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)
    hides_rows: bool = False
    # Cells to write even if their value is the same, as when a formula is resized or removed.
    touched: set[tuple[int, int]] = field(default_factory=set)
    number_formats: dict[tuple[int, int], int] = field(default_factory=dict)  # for cells that have none
    grown: list[Block] = field(default_factory=list)

    def place(self, row: int, column: int) -> str:
        return f"{self.name}!{cell_name(row, column)}"

    def remove(self, formula: Formula) -> None:
        """Leave the formula's results behind as plain values."""
        del self.formulas[formula.cell]
        self.touched.add(formula.cell)
        self.touched.update(self.values.filled(formula.area))


NOWHERE = Sheet("??")  # an empty sheet that every engine has


@dataclass(eq=False)
class Table:
    name: str
    sheet: Sheet
    part: str
    area: Area
    headings: list[str]
    header_rows: int
    total_rows: int

    @property
    def body(self) -> Area:
        return self.area._replace(
            top=self.area.top + self.header_rows, bottom=self.area.bottom - self.total_rows
        )


@dataclass(eq=False)
class Name:
    name: str
    scope: Sheet | None
    text: str
    hidden: bool = False
    position: int = 0  # among the file's names

    @property
    def formula(self) -> str:
        """How a formula on any sheet refers to it."""
        return f"{quoted(self.scope.name)}!{self.name}" if self.scope else self.name


@dataclass
class Link:
    """Another workbook or an add-in, with the copy that this workbook keeps of its cells."""

    file: str
    sheets: dict[str, Sheet] = field(default_factory=dict)


@dataclass(frozen=True)
class Iteration:
    """How far circular references are repeated, in a workbook that allows them."""

    passes: int
    change: float


@dataclass
class Book:
    """Sheets, names and tables are keyed in lower case, as formulas ignore case."""

    name: str
    part: str = ""
    namespace: str = ""
    sheets: dict[str, Sheet] = field(default_factory=dict)
    names: dict[tuple[Sheet | None, str], Name] = field(default_factory=dict)
    tables: dict[str, Table] = field(default_factory=dict)
    links: list[Link] = field(default_factory=list)  # what `[1]`, `[2]`… stand for
    from_1904: bool = False
    iteration: Iteration | None = None
    rounds_as_shown: bool = False
    never_calculated: bool = False  # its writer asks for a calculation on load, so a stored 0 means nothing

    def formulas(self) -> Iterator[Formula]:
        for sheet in self.sheets.values():
            yield from sheet.formulas.values()

    def with_linked_sheets(self) -> list[Sheet]:
        return [*self.sheets.values(), *(sheet for link in self.links for sheet in link.sheets.values())]

    def ask(self, text: str) -> Formula:
        """Add a formula whose whole result is wanted, on a sheet that no file can have."""
        sheet = self.sheets.setdefault("?", Sheet("?"))
        row = len(sheet.formulas) + 1
        sheet.formulas[row, 1] = Formula(sheet, Source(text, row), Kind.QUESTION, Area(row, 1, row, 1))
        return sheet.formulas[row, 1]

    def forget_questions(self) -> None:
        self.sheets.pop("?", None)

    def find_name(self, name: str, sheet: Sheet | None) -> Name | None:
        return self.names.get((sheet, name.lower())) or self.names.get((None, name.lower()))

    def table_at(self, sheet: Sheet, area: Area) -> Table | None:
        tables = self.tables.values()
        return next((table for table in tables if table.sheet is sheet and table.area.overlaps(area)), None)
