"""The copies of their data that charts keep, which is what a preview draws."""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, repeat
from typing import NamedTuple

from lxml import etree

from xlqueue.files.escapes import escape
from xlqueue.files.package import Element, Package, serialize
from xlqueue.recalc.excel.errors import CellError, NotComputed
from xlqueue.recalc.excel.formats import formatted
from xlqueue.recalc.excel.serials import FROM_1904
from xlqueue.recalc.formulas.resolve import fixed_range
from xlqueue.recalc.model.addresses import Area
from xlqueue.recalc.model.book import Book, Formula, Sheet
from xlqueue.recalc.model.values import Rows, Value, as_text
from xlqueue.recalc.xlsx.number_formats import GENERAL, NumberFormats

_CHART_PART = re.compile(r"xl/(?:drawings/)?charts/chart(?!Ex)[^/]*\.xml", re.IGNORECASE)
_CACHES = {"numRef": "numCache", "strRef": "strCache", "multiLvlStrRef": "multiLvlStrCache"}
_REFERENCES = {ord(character): f"&#{ord(character)};" for character in '&<>"\t\n\r'}
_UNION_MEMBER = re.compile(r"(?:'[^']*'|[^,'])+")


@dataclass
class ChartRange:
    """The cells behind one series, its categories, its name or a title."""

    part: str
    element: Element
    text: str


class Charts:
    def __init__(self, package: Package) -> None:
        self._package = package
        self._roots = {part: package.parse(part) for part in package.parts if _CHART_PART.fullmatch(part)}
        self._before = {part: serialize(root) for part, root in self._roots.items()}
        self.ranges = [
            ChartRange(part, element, text)
            for part, root in self._roots.items()
            if root.find("{*}pivotSource") is None  # it draws its pivot table, which is not refreshed
            for element in root.iter(*(f"{{*}}{tag}" for tag in _CACHES))
            if (text := element.findtext("{*}f"))
        ]
        self._questions: dict[str, list[Formula]] = {}

    def ask(self, book: Book) -> None:
        self._book, self._formats = book, NumberFormats(self._package, book)
        for text in dict.fromkeys(source.text for source in self.ranges):
            members = _UNION_MEMBER.findall(text[1:-1]) if text.startswith("(") else [text]
            self._questions[text] = [book.ask(member) for member in members]

    def update(self, answers: dict[Formula, Rows]) -> None:
        """A range that could not be read keeps the copy that it has."""
        for source in self.ranges:
            questions = self._questions[source.text]
            if questions and all(question in answers for question in questions):
                blocks = [_Block(answers[it], it, self._book, self._formats) for it in questions]
                _Cache(source.element, blocks).store()

    def changed_parts(self) -> dict[str, bytes]:
        for source in self.ranges:
            for formula in source.element.iterfind("{*}f"):
                formula.text = source.text
        after = {part: serialize(root) for part, root in self._roots.items()}
        return {part: content for part, content in after.items() if content != self._before[part]}


@dataclass
class _Block:
    """The values of one range, and what is known of the cells behind them."""

    rows: Rows
    question: Formula
    book: Book
    formats: NumberFormats

    @cached_property
    def _range(self) -> tuple[Sheet, Area] | None:
        return fixed_range(self.book, self.question.sheet, self.question.source.text)

    def is_unchanged(self, row: int, column: int) -> bool:
        if not self._range:
            return False
        sheet, area = self._range
        return sheet.stored.get(area.top + row, area.left + column) == self.rows[row][column]

    def number_format(self, row: int, column: int) -> str:
        if not self._range:
            return GENERAL
        sheet, area = self._range
        return self.formats.of(sheet, area.top + row, area.left + column)


class _Point(NamedTuple):
    value: Value
    block: _Block
    row: int
    column: int

    def shown(self, before: str | None) -> str:
        """A label is the text that its cell shows, such as `Jan-27` or `85%`."""
        if type(self.value) is not float:
            return escape(as_text(self.value))
        if before and self.block.is_unchanged(self.row, self.column):
            return before
        FROM_1904.set(self.block.book.from_1904)
        layout = self.block.number_format(self.row, self.column)
        with suppress(CellError, NotComputed):
            return escape(formatted(self.value, layout))
        return as_text(self.value)


class _Cache:
    """The copy under one reference. A new copy keeps the number formats of the old one."""

    def __init__(self, reference: Element, blocks: list[_Block]) -> None:
        self._reference, self._first = reference, blocks[0].rows
        self._points = [
            _Point(value, block, row, column)
            for block in blocks
            for row, values in enumerate(block.rows)
            for column, value in enumerate(values)
        ]
        self._numbers = [point for point in self._points if type(point.value) is float]

    def store(self) -> None:
        kind = self._fitting_kind()
        cache = self._cache_of(kind)
        old_levels = [_points_of(level) for level in cache.findall("{*}lvl") or [cache]]
        etree.strip_elements(cache, "{*}pt", "{*}ptCount", "{*}lvl")
        levels = self._levels() if kind == "multiLvlStrRef" else [self._points]
        extensions = cache.findall("{*}extLst")
        _child(cache, "ptCount").set("val", str(len(levels[0])))
        for points, old in zip(levels, chain(old_levels, repeat({})), strict=False):
            _add_points(
                _child(cache, "lvl") if kind == "multiLvlStrRef" else cache, points, old, kind == "numRef"
            )
        cache.extend(extensions)

    def _fitting_kind(self) -> str:
        """Categories are numbers or text according to what their cells hold now."""
        kind, parent = etree.QName(self._reference).localname, self._reference.getparent()
        if kind == "multiLvlStrRef" or parent is None or etree.QName(parent).localname not in ("cat", "xVal"):
            return kind
        if min(len(self._first), len(self._first[0])) > 1:
            return "multiLvlStrRef"
        if any(isinstance(point.value, str) and point.value for point in self._points):
            return "strRef"
        has_labels = self._reference.find("{*}strCache/{*}pt") is not None
        if has_labels and all(point.block.is_unchanged(point.row, point.column) for point in self._numbers):
            return kind
        return "numRef" if self._numbers else kind

    def _cache_of(self, kind: str) -> Element:
        reference = self._reference
        cache = reference.find(f"{{*}}{_CACHES[kind]}")
        if cache is None:
            etree.strip_elements(reference, *(f"{{*}}{tag}" for tag in _CACHES.values()))
            reference.tag = _sibling_tag(reference, kind)
            cache = _child(reference, _CACHES[kind])
            reference.insert(1, cache)
            if kind == "numRef" and self._numbers:
                _, block, row, column = self._numbers[0]
                _child(cache, "formatCode").text = block.number_format(row, column)
        return cache

    def _levels(self) -> list[list[_Point]]:
        """Grouped categories, innermost first. They run along the longer side."""
        height, width = len(self._first), len(self._first[0])
        if height >= width:
            return [self._points[column : height * width : width] for column in reversed(range(width))]
        return [self._points[row * width : (row + 1) * width] for row in reversed(range(height))]


def _points_of(parent: Element) -> dict[str | None, Element]:
    return {point.get("idx"): point for point in parent.iterfind("{*}pt")}


def _add_points(parent: Element, points: list[_Point], old: dict[str | None, Element], numeric: bool) -> None:
    """They are spelled as text and parsed, which is quicker than making each element."""
    spelled = []
    for place, point in enumerate(points):
        if point.value is None or (numeric and type(point.value) is not float):
            continue
        before = old.get(str(place))
        layout = None if before is None else before.get("formatCode")
        if numeric:
            text = repr(point.value).removesuffix(".0")
        else:
            text = _as_xml(point.shown(None if before is None else before.findtext("{*}v")))
        kept = f' formatCode="{_as_xml(layout)}"' if layout else ""
        spelled.append(f'<pt idx="{place}"{kept}><v>{text}</v></pt>')
    namespace = _as_xml(etree.QName(parent).namespace or "")
    parent.extend(etree.fromstring(f'<points xmlns="{namespace}">{"".join(spelled)}</points>'))


def _as_xml(text: str) -> str:
    """Unlike html.escape, this keeps tabs and line ends, which the parser would change."""
    return text.translate(_REFERENCES)


def _sibling_tag(element: Element, name: str) -> str:
    return etree.QName(etree.QName(element).namespace, name).text


def _child(parent: Element, name: str) -> Element:
    return etree.SubElement(parent, _sibling_tag(parent, name))
