"""Writing changed values into a sheet's XML. All else in it is copied.

Rows that the file has are edited as text, in the one spelling that lxml gives them. Rows that it lacks
are made in batches, a column at a time.
"""

import io
import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import repeat

from lxml import etree

from xlqueue.files.columns import column_letters, column_number
from xlqueue.files.package import Element, Package, serialize
from xlqueue.recalc.model.addresses import LAST_ROW, Area
from xlqueue.recalc.model.book import Book, Formula, Kind, Sheet
from xlqueue.recalc.xlsx.cells import Cells, xml_text
from xlqueue.recalc.xlsx.read_sheet import row_number
from xlqueue.recalc.xlsx.styles import SheetStyles, Styles

_BATCH = 2_000  # rows
_DECLARATION = re.compile(r' xmlns(?::[^=]+)?="[^"]*"')
_ATTRIBUTE = re.compile(r' ([^=]+)="([^"]*)"')
_CELL = re.compile(
    r'<((?:[^\s<>:/]+:)?c)(?: r="([A-Za-z]+)[0-9]*")?((?: [^=]+="[^"]*")*)(?:/>|>(.*?)</\1>)', re.S
)
_FORMULA = re.compile(r'<((?:[^\s<>:/]+:)?f)((?: [^=]+="[^"]*")*)(?:/>|>([^<]*)</\1>)')
_SPANS = re.compile(r' spans="[^"]*"')
_OUR_TAG = re.compile(r"(</?)(?=(?:row|c|f|v|is|t)[ />])")


class SheetWriter:
    def __init__(self, package: Package, book: Book, sheet: Sheet, styles: Styles) -> None:
        self._package, self._sheet, self._styles = package, sheet, SheetStyles(styles, sheet)
        self._row_tag = f"{book.namespace}row"
        self._cells = Cells(sheet)
        self._changes = _changes(sheet)
        self._due = sorted(set[int]().union(*self._changes.values()))
        self._done = 0  # how many of the rows that are due
        self._rows = io.BytesIO()
        self._inherited: set[str] = set()

    @property
    def has_changes(self) -> bool:
        return bool(self._changes)

    def write(self, finish: Callable[[Element], None]) -> bytes:
        """The sheet's XML. `finish` may change what lies outside the rows."""
        data, number = None, 0
        for element in self._package.stream(self._sheet.part, self._row_tag):
            if data is None:
                data = self._begin(element.getparent())
            number = row_number(element, number)
            self._add_rows(data, before=number)
            self._copy_row(number, element)
        if data is None:
            data = self._begin(self._package.parse(self._sheet.part).find("{*}sheetData"))
        self._add_rows(data, before=LAST_ROW + 1)
        root = data.getroottree().getroot()
        self._widen_dimension(root)
        data.clear(keep_tail=True)
        finish(root)
        data.text = "\r"  # written as a character reference, which marks the place
        before, mark, after = serialize(root).partition(b"sheetData>&#13;")
        return b"".join((before, mark.removesuffix(b"&#13;"), self._rows.getbuffer(), after))

    def _begin(self, data: Element | None) -> Element:
        if data is None or etree.QName(data).localname != "sheetData":
            raise self._package.damaged(f"sheet {self._sheet.name} has no place for cells")
        self._styles.read_columns(data.getroottree().getroot())
        self._inherited = set(_DECLARATION.findall(_xml(etree.Element(self._row_tag, nsmap=data.nsmap))))
        return data

    def _add_rows(self, data: Element, before: int) -> None:
        end = bisect_left(self._due, before, self._done)
        for start in range(self._done, end, _BATCH):
            rows = self._due[start : min(start + _BATCH, end)]
            numbers = [f'{row}"' for row in rows]
            cells = [piece for column in self._changes for piece in self._new_cells(column, rows, numbers)]
            lines = zip(repeat('<row r="'), numbers, repeat(">"), *cells, repeat("</row>"))
            self._put("".join(map("".join, lines)), data.prefix)
        self._done = end

    def _new_cells(self, column: int, rows: list[int], numbers: list[str]) -> list[Iterable[str]]:
        """The pieces of each cell, side by side."""
        start, changed = f'<c r="{column_letters(column)}', self._changes[column]
        styles = map(_styled, self._styles.of_new_cells(column, rows))
        pieces: list[Iterable[str]] = [repeat(start), numbers, styles, self._cells.endings(column, rows)]
        if changed.issuperset(rows):
            return pieces
        return [["".join(cell) if row in changed else "" for row, *cell in zip(rows, *pieces, strict=False)]]

    def _copy_row(self, number: int, row: Element) -> None:
        row.set("r", str(number))
        row.text = row.text or ""  # so that it has an end tag
        tag, _, content = _xml(row).partition(">")
        # On its own, a row repeats the sheet's namespaces.
        tag = _DECLARATION.sub(lambda match: "" if match[0] in self._inherited else match[0], tag)
        if self._due[self._done : self._done + 1] == [number]:
            self._done += 1
            self._put(self._changed_row(number, row, tag, content), row.prefix)
        else:
            self._rows.write(f"{tag}>{content}".encode())

    def _changed_row(self, number: int, row: Element, tag: str, content: str) -> str:
        found, column, end = {}, 0, 0
        for cell in _CELL.finditer(content):
            letters = cell[2] or _attributes(cell[3]).get("r", "").rstrip("0123456789")
            column, end = column_number(letters) if letters else column + 1, cell.end()
            found[column] = cell
        written = {
            column: cell[0] if cell[2] else _addressed(cell, number, column) for column, cell in found.items()
        }
        for column, changed in self._changes.items():
            if number in changed:
                written[column] = self._changed_cell(number, column, row, found.get(column))
        if len(written) > len(found):
            tag = _SPANS.sub("", tag)
        return "".join([tag, ">", *(written[column] for column in sorted(written)), content[end:]])

    def _changed_cell(self, number: int, column: int, row: Element, cell: re.Match[str] | None) -> str:
        formula = self._sheet.formulas.get((number, column))
        own_style, others = _kept_attributes(cell[3], formula is not None) if cell else (None, "")
        style = self._styles.of_cell(number, column, row, own_style)
        kept = ""
        if formula and cell and (element := _FORMULA.search(cell[4] or "")):
            kept = _rewritten(element, formula) if formula.cell in self._sheet.touched else element[0]
        ending = self._cells.ending(number, column, kept)
        return f'<c r="{column_letters(column)}{number}"{_styled(style)}{others}{ending}'

    def _put(self, xml: str, prefix: str | None) -> None:
        self._rows.write((_OUR_TAG.sub(rf"\g<1>{prefix}:", xml) if prefix else xml).encode())

    def _widen_dimension(self, root: Element) -> None:
        """Some readers stop where a sheet says that it ends."""
        for dimension in root.iterfind("{*}dimension") if self._changes else ():
            changed = Area(self._due[0], min(self._changes), self._due[-1], max(self._changes))
            try:
                said = Area.parse(dimension.get("ref", ""))
            except ValueError:
                said = self._sheet.values.extent()
            if not said.contains(changed):
                whole = Area(1, 1, max(said.bottom, changed.bottom), max(said.right, changed.right))
                dimension.set("ref", whole.spelled())


def _changes(sheet: Sheet) -> dict[int, set[int]]:
    """The rows to write in each column that has any, from left to right."""
    changes = defaultdict(set, sheet.values.differences(sheet.stored))
    for row, column in sheet.touched:
        changes[column].add(row)
    for block in sheet.grown:
        for column in block.area.columns:
            changes[column].update(range(block.area.bottom, block.bottom + 1))
    return {column: rows for column, rows in sorted(changes.items()) if rows}


@lru_cache(maxsize=1_000)
def _styled(style: str) -> str:
    return "" if style == "0" else f' s="{style}"'


def _attributes(written: str) -> dict[str, str]:
    return dict(_ATTRIBUTE.findall(written))


def _spelled(attributes: dict[str, str]) -> str:
    return "".join(f' {name}="{value}"' for name, value in attributes.items())


@lru_cache(maxsize=1_000)
def _kept_attributes(written: str, has_formula: bool) -> tuple[str, str]:
    """A cell's style, and its other attributes but those that speak of its place or its old content."""
    attributes = _attributes(written)
    dropped = ("r", "s", "t", "vm") if has_formula else ("r", "s", "t", "vm", "cm")
    return attributes.get("s", "0"), _spelled({k: v for k, v in attributes.items() if k not in dropped})


def _addressed(cell: re.Match[str], row: int, column: int) -> str:
    """A cell may leave its address out, but then a new cell before it would move it."""
    attributes = _attributes(cell[3]) | {"r": f"{column_letters(column)}{row}"}
    return f"<{cell[1]}{_spelled(attributes)}>{cell[4] or ''}</{cell[1]}>"


def _rewritten(element: re.Match[str], formula: Formula) -> str:
    attributes = _attributes(element[2])
    if formula.kind in (Kind.ARRAY, Kind.DYNAMIC):
        attributes["ref"] = formula.area.spelled()
    text = xml_text(formula.source.text) if element[3] else ""  # a copy or a data table has none
    return f"<f{_spelled(attributes)}>{text}</f>"


def _xml(element: Element) -> str:
    return etree.tostring(element, encoding="unicode", with_tail=False)
