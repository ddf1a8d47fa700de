"""Turning a workbook's formulas into the plain A1 formulas that the engine computes rightly."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import groupby, islice

from xlqueue.recalc.excel.arithmetic import AS_NUMBER
from xlqueue.recalc.excel.errors import NotComputed
from xlqueue.recalc.excel.numerals import number_in
from xlqueue.recalc.formulas.callbacks import APPLY, CALL, KEEP, NUMBERED, OMITTED
from xlqueue.recalc.formulas.intersection import intersected
from xlqueue.recalc.formulas.references import Line, Reference, moved_down
from xlqueue.recalc.formulas.resolve import TOO_DEEP, resolve
from xlqueue.recalc.formulas.rewrite import computed_once, rewritten
from xlqueue.recalc.formulas.shapes import is_single
from xlqueue.recalc.formulas.signatures import VALUE
from xlqueue.recalc.formulas.syntax import (
    BRACKETS,
    NAMED,
    SINGLE,
    SPAN,
    Call,
    Expression,
    Node,
    Obstacle,
    Word,
)
from xlqueue.recalc.model.addresses import LAST_COLUMN, LAST_ROW, Area, column_letters, quoted
from xlqueue.recalc.model.book import NOWHERE, Book, Formula, Kind, Sheet, Source
from xlqueue.recalc.model.index import AreaIndex, Cells
from xlqueue.recalc.model.limits import MAX_TERMS, MAX_TRIALS
from xlqueue.recalc.model.used_rows import UsedRows
from xlqueue.recalc.ours import OURS


@dataclass(frozen=True)
class _OwnNumber:
    """Stands for the number by which the engine tells us which formula is calling."""


@dataclass(frozen=True)
class _RangeArgument:
    """A range given to one of our functions: its rows that are in use, and then its full height."""

    cells: Reference


_Field = Reference | _OwnNumber | _RangeArgument
_Piece = str | _Field


@dataclass(frozen=True)
class Translation:
    """Serves every copy of a formula."""

    pieces: list[_Piece]
    references: list[Reference]
    uses_ours: bool = False
    is_single: bool = False  # certain not to spill
    expression: Expression = field(default_factory=list)  # as it was before it was rewritten
    numerals: AreaIndex[Cells] | None = None  # the cells whose text only Python reads as a number

    def reads(self, formula: Formula) -> Iterator[tuple[Sheet, Area]]:
        return ((reference.sheet, reference.seen_from(*formula.cell)) for reference in self.references)

    def anchors(self, formula: Formula) -> Iterator[Formula]:
        """The formulas whose whole result it reads, as in `A1#`."""
        for reference in self.references:
            if reference.spill and (anchor := _anchor(reference, formula)):
                yield anchor

    def spelled(self, formula: Formula, number: int, used: UsedRows) -> str:
        pattern, fields = self._pattern
        text = pattern.format(*[self._spelled(piece, formula, number, used) for piece in fields])
        return f"=@({text})" if formula.kind is Kind.PLAIN else f"={KEEP}({number},({text}))"

    @cached_property
    def _pattern(self) -> tuple[str, list[_Field]]:
        """A format string and its fields, so that a reference that comes many times is spelled once."""
        fields: dict[_Field, int] = {}
        parts = [
            piece.replace("{", "{{").replace("}", "}}")
            if isinstance(piece, str)
            else f"{{{fields.setdefault(piece, len(fields))}}}"
            for piece in self.pieces
        ]
        return "".join(parts), list(fields)

    def _spelled(self, piece: _Field, formula: Formula, number: int, used: UsedRows) -> str:
        if isinstance(piece, _OwnNumber):
            return str(number)
        if isinstance(piece, _RangeArgument):
            return _without_blank_end(piece.cells, formula, used)
        address = _address(piece, formula, used.last)
        if (
            self.numerals
            and piece.as_number
            and self.numerals.first(piece.sheet, piece.seen_from(*formula.cell))
        ):
            return f'{APPLY}({number},"{AS_NUMBER}","{VALUE}",{address})'
        return address


class Translator:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._known: dict[object, Translation | Obstacle] = {}
        self._shape = cache(_shape)  # the copies of a shared formula have one source

    def translate(self, formula: Formula) -> Translation | Obstacle:
        source, area = formula.source, formula.area
        if formula.kind is Kind.DATA_TABLE:
            return _data_table(formula)
        shape = (len(area.rows), len(area.columns)) if formula.kind is Kind.ARRAY else None
        table = self._book.table_at(formula.sheet, formula.area) if "[" in source.text else None
        key = formula.sheet, table, formula.kind, shape, source.column, self._shape(source)
        if key not in self._known:
            try:
                self._known[key] = self._translate(formula)
            except Obstacle as obstacle:
                self._known[key] = obstacle.with_traceback(None)
        return self._known[key]

    def _translate(self, formula: Formula) -> Translation:
        expression = resolve(self._book, formula.sheet, formula.source)
        if formula.kind is Kind.PLAIN:
            expression = intersected(expression)
        elif formula.kind is Kind.ARRAY:
            expression = _with_own_cells(expression, formula.area)
        nodes = rewritten(expression, {})
        if formula.kind is not Kind.PLAIN:
            nodes = computed_once(nodes)
        pieces = list(islice(_pieces(nodes), MAX_TERMS + 1))
        if len(pieces) > MAX_TERMS:
            raise Obstacle(TOO_DEEP)
        read = (piece.cells if isinstance(piece, _RangeArgument) else piece for piece in pieces)
        references = list(dict.fromkeys(piece for piece in read if isinstance(piece, Reference)))
        uses_ours, pieces = f"{CALL}(" in pieces, list(self._merged(pieces, formula))
        return Translation(
            pieces, references, uses_ours, is_single(expression, {}), expression, self._numerals
        )

    def _merged(self, pieces: list[_Piece], formula: Formula) -> Iterator[_Piece]:
        """What is the same in every copy is spelled once."""

        def text_if_fixed(piece: _Piece) -> _Piece:
            if not isinstance(piece, Reference) or piece.spill or piece.trimmed or piece.intersected:
                return piece
            moves = any(line.relative for line in (piece.top, piece.left, piece.bottom, piece.right))
            return piece if moves or (piece.as_number and self._numerals) else _address(piece, formula, 0)

        for is_text, run in groupby(map(text_if_fixed, pieces), str.__instancecheck__):
            alike = list(run)
            yield from ["".join(map(str, alike))] if is_text else alike

    @cached_property
    def _numerals(self) -> AreaIndex[Cells] | None:
        is_numeral = cache(_is_numeral)
        cells = [
            Cells(sheet, Area(row, column, row, column))
            for sheet in self._book.sheets.values()
            for column, values in sheet.values.columns.items()
            for row, value in values.items()
            if type(value) is str and is_numeral(value)
        ]
        return AreaIndex(cells) if cells else None


def _is_numeral(text: str) -> bool:
    try:
        return number_in(text) is not None
    except NotComputed:
        return True


def _data_table(formula: Formula) -> Translation | Obstacle:
    """It has no text, but reads the row above it and the column to its left."""
    sheet, (top, left, bottom, right) = formula.sheet, formula.area
    inputs = [Area(*cell, *cell) for cell in formula.varied or () if cell]
    filled = [other.area for other in sheet.formulas.values()]
    if not inputs or min(top, left) == 1 or any(area.overlaps(cell) for area in filled for cell in inputs):
        return Obstacle("A data table is computed here only if its input cells hold plain values.", "#N/A")
    if formula.area.size > MAX_TRIALS:
        return Obstacle(f"The data table has more than the limit of {MAX_TRIALS:,} cells.", "#N/A")
    edges = (top - 1, left - 1, top - 1, right), (top, left - 1, bottom, left - 1)
    return Translation(
        [], [Reference(sheet, Line(a), Line(b), Line(c), Line(d)) for a, b, c, d in edges], False
    )


def _with_own_cells(expression: Expression, area: Area) -> Expression:
    """In a formula that was entered over several cells, ROW() and COLUMN() speak of them all."""

    def own(node: Node) -> Node:
        if not isinstance(node, Call):
            return node
        if node.name in ("ROW", "COLUMN") and not node.arguments:
            here, bottom, right = (Line(count - 1, True) for count in (1, len(area.rows), len(area.columns)))
            return Call(node.name, [[Reference(NOWHERE, here, here, bottom, right)]])
        return Call(node.name, [_with_own_cells(argument, area) for argument in node.arguments])

    return [own(node) for node in expression]


def _shape(source: Source) -> str:
    """What a formula has in common with its copies further down."""
    return moved_down(source.text, LAST_ROW - source.row)


def _pieces(expression: Expression) -> Iterator[_Piece]:
    for node in expression:
        if isinstance(node, Call):
            yield from _call_pieces(node)
        else:
            yield node.text if isinstance(node, Word) else node


def _call_pieces(call: Call) -> Iterator[_Piece]:
    arguments, separator = call.arguments, ":" if call.name == SPAN else ","
    if call.name == BRACKETS and len(arguments) > 1:
        raise Obstacle("Here, only functions such as SUM and MAX take a union of ranges or a run of sheets.")
    if call.name in OURS:
        yield from _our_call_pieces(call)
        return
    if call.name in NUMBERED:
        yield from (f"{call.name}(", _OwnNumber(), ",")
    else:
        yield {SINGLE: "(@(", SPAN: "(", NAMED: "("}.get(call.name, f"{call.name}(")
    for place, argument in enumerate(arguments):
        if place:
            yield separator
        yield from _pieces(argument)
    yield "))" if call.name == SINGLE else ")"


def _our_call_pieces(call: Call) -> Iterator[_Piece]:
    yield from (f"{CALL}(", _OwnNumber(), f',"{call.name}"')
    for argument in call.arguments:
        yield ","
        match argument:
            case [Reference(is_cell=False, spill=False, intersected=False) as cells]:
                yield _RangeArgument(cells)
            case _:
                yield from _pieces(argument or [f"{OMITTED}()"])
                yield ",0"
    yield ")"


def _without_blank_end(cells: Reference, formula: Formula, used: UsedRows) -> str:
    area = cells.seen_from(*formula.cell)
    if cells.trimmed and area.bottom == LAST_ROW:
        area = area._replace(bottom=used.last)
    short = used.shortened(formula, cells.sheet, area)
    if short == area:
        return f"{_address(cells, formula, used.last)},0"
    return f"{quoted(cells.sheet.name)}!{short.spelled()},{len(area.rows)}"


def _anchor(reference: Reference, formula: Formula) -> Formula | None:
    return reference.sheet.formulas.get(reference.seen_from(*formula.cell)[:2])


def _address(piece: Reference, formula: Formula, last_row: int) -> str:
    area = piece.seen_from(*formula.cell)
    if piece.spill:
        if not (anchor := _anchor(piece, formula)):
            return "#REF!"
        area = anchor.area
    elif piece.intersected and area.size > 1:
        return "#VALUE!"
    elif piece.trimmed and area.bottom == LAST_ROW:
        area = area._replace(bottom=last_row)
    if area.top == 1 and area.bottom == LAST_ROW:
        address = f"{column_letters(area.left)}:{column_letters(area.right)}"
    elif area.left == 1 and area.right == LAST_COLUMN and not piece.trimmed:
        address = f"{area.top}:{area.bottom}"
    else:
        address = area.spelled()
    return address if piece.sheet is formula.sheet else f"{quoted(piece.sheet.name)}!{address}"
