"""Reading the cells of a sheet, a row at a time."""

import math
from collections.abc import Iterator
from datetime import datetime, time

from xlqueue.files.errors import InputError
from xlqueue.files.escapes import unescape
from xlqueue.files.package import Element, Package
from xlqueue.files.parts import is_on
from xlqueue.recalc.model.addresses import LAST_COLUMN, LAST_ROW, Area, column_number, parse_cell
from xlqueue.recalc.model.book import Book, Formula, Kind, Sheet, Source, Varied
from xlqueue.recalc.model.limits import MAX_CELLS
from xlqueue.recalc.model.values import Error, Value, serial


def rich_text(element: Element) -> str:
    """The text of a string item, without its phonetic guide."""
    if len(element) == 1 and not len(element[0]):
        return unescape(element[0].text or "")
    runs = element.findall("{*}t") + element.findall("{*}r/{*}t")
    return unescape("".join(run.text or "" for run in runs))


def row_number(row: Element, previous: int) -> int:
    """A row or cell with no address follows the one before it."""
    return int(row.get("r") or previous + 1)


def cells_of(row: Element, tag: str) -> Iterator[tuple[int, Element]]:
    """Each cell of a row, with its column."""
    column = 0
    for cell in row.iterchildren(tag):
        address = cell.get("r")
        column = column_number(address.rstrip("0123456789")[:4]) if address else column + 1
        yield column, cell


class SheetReader:
    def __init__(self, package: Package, book: Book, strings: list[str]) -> None:
        self._package, self._book, self._strings = package, book, strings
        self._row, self._cell, self._formula, self._value, self._inline, self._merge = (
            book.namespace + tag for tag in ("row", "c", "f", "v", "is", "mergeCell")
        )
        self._cells = self._filled = 0
        self._shared: dict[str | None, Source] = {}
        self._copies: list[tuple[Formula, str | None]] = []

    def read(self, sheet: Sheet) -> None:
        self._shared, self._copies = {}, []
        row = 0
        for element in self._package.stream(sheet.part, self._row, self._merge):
            if element.tag == self._merge:
                sheet.merged.append(Area.parse(element.attrib["ref"]))
                continue
            previous, row = row, row_number(element, row)
            if row <= previous:
                raise self._package.damaged(f"the rows of sheet {sheet.name} are out of order at row {row}")
            if row > LAST_ROW:
                raise _off_the_sheet(self._book, sheet)
            self._read_row(sheet, row, element)
        for formula, group in self._copies:
            formula.source = self._shared[group]
        sheet.values = sheet.stored.copy()

    def _read_row(self, sheet: Sheet, row: int, element: Element) -> None:
        self._count(len(element))
        sheet.hides_rows |= is_on(element, "hidden")
        for column, cell in cells_of(element, self._cell):
            if not 0 < column <= LAST_COLUMN:
                raise _off_the_sheet(self._book, sheet)
            for child in cell:
                tag = child.tag
                if tag == self._value:
                    sheet.stored.put(row, column, self.decode(cell.get("t"), child.text))
                elif tag == self._formula:
                    self._read_formula(sheet, Area(row, column, row, column), child, "cm" in cell.attrib)
                elif tag == self._inline:
                    sheet.stored.put(row, column, rich_text(child))

    def decode(self, kind: str | None, text: str | None) -> Value:
        if kind in ("str", "inlineStr"):
            return unescape(text or "")
        if not text:
            return None
        if kind is None or kind == "n":
            number = float(text)
            return number if math.isfinite(number) else Error("#NUM!")
        if kind == "s":
            return self._strings[int(text)]
        if kind == "d":
            moment = datetime.fromisoformat(text) if "-" in text else time.fromisoformat(text)
            return serial(moment, self._book.from_1904)
        return text in ("1", "true") if kind == "b" else Error(text)

    def _read_formula(self, sheet: Sheet, area: Area, element: Element, spills: bool) -> None:
        style, text = element.get("t"), unescape(element.text or "").removeprefix("=")
        formula = Formula(sheet, Source(text, area.top, area.left), Kind.PLAIN, area)
        if style == "shared" and text:
            self._shared[element.get("si")] = formula.source
        elif style == "shared":
            self._copies.append((formula, element.get("si")))
        elif style == "dataTable" or (style == "array" and text):
            formula.kind = Kind.DATA_TABLE if style == "dataTable" else Kind.DYNAMIC if spills else Kind.ARRAY
            filled = Area.parse(element.get("ref") or area.spelled())
            formula.area = area.resized(len(filled.rows), len(filled.columns))
            if formula.area != filled:
                raise ValueError("an array formula stands outside its cells")
            formula.varied = _varied(element) if style == "dataTable" else None
            self._filled += filled.size
            if self._filled > MAX_CELLS:
                raise _too_many_cells(self._book)
        elif not text:
            return  # Excel marks some spilled cells with an empty formula
        sheet.formulas[formula.cell] = formula

    def _count(self, cells: int) -> None:
        self._cells += cells
        if self._cells > MAX_CELLS:
            raise _too_many_cells(self._book)


def _varied(element: Element) -> Varied | None:
    """None if an input cell has been deleted."""
    if is_on(element, "del1") or is_on(element, "del2"):
        return None
    first = parse_cell(element.attrib["r1"])
    if is_on(element, "dt2D"):
        return Varied(first, parse_cell(element.attrib["r2"]))
    return Varied(first, None) if is_on(element, "dtr") else Varied(None, first)


def check_size(package: Package, book: Book, string_parts: list[str]) -> None:
    """Refuse at once what reading would refuse only after a long time."""
    if any(package.count(part, b"<si>")[0] > MAX_CELLS for part in string_parts):
        raise _too_many_cells(book)
    total = 0
    for sheet in book.sheets.values():
        rows, bare_rows, *cells = package.count(sheet.part, b"<row ", b"<row>", b"<c ", b"<c>", b"<c/")
        total += sum(cells)
        if rows + bare_rows > LAST_ROW:
            raise _off_the_sheet(book, sheet)
        if total > MAX_CELLS:
            raise _too_many_cells(book)


def _off_the_sheet(book: Book, sheet: Sheet) -> InputError:
    return InputError(
        f"Sheet {sheet.name} of {book.name} goes past the limit of {LAST_ROW:,} rows "
        f"and {LAST_COLUMN:,} columns; split it into smaller sheets."
    )


def _too_many_cells(book: Book) -> InputError:
    return InputError(
        f"{book.name} has more than the limit of {MAX_CELLS:,} cells; split it into smaller workbooks."
    )
