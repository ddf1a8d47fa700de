"""One engine, loaded with a book and kept in step with the results that spill."""

from collections import defaultdict

from xlqueue.files.errors import InputError
from xlqueue.recalc.compute.findings import Findings
from xlqueue.recalc.compute.responder import Responder
from xlqueue.recalc.engine.adapter import CIRCULAR, UNREADABLE, UNSUPPORTED, Engine
from xlqueue.recalc.formulas.syntax import Obstacle
from xlqueue.recalc.model.addresses import Area
from xlqueue.recalc.model.book import Book, Formula, Kind, Sheet
from xlqueue.recalc.model.limits import MAX_SPANNED
from xlqueue.recalc.model.used_rows import UsedRows
from xlqueue.recalc.model.values import Error, Rows, Value

_MAX_PASSES = 50
OBSTACLES: dict[Value, Obstacle] = {
    CIRCULAR: Obstacle("It is part of a circular reference, or depends on one.", "#REF!"),
    UNSUPPORTED: Obstacle("It uses, or depends on, a form that the formula engine lacks."),
    UNREADABLE: Obstacle(
        "It is, or depends on, a formula that cannot be read; put commas between arguments."
    ),
}


class Run:
    """`formulas` are those to compute, each after those that it reads if any gives an array."""

    def __init__(self, book: Book, formulas: list[Formula], findings: Findings) -> None:
        self._book, self._formulas, self._translations = book, formulas, findings.translations
        self._numbers = {formula: number for number, formula in enumerate(formulas)}
        self._engine = Engine(book)
        self._responder = Responder(book, formulas, findings)
        self._responder.serve(self._engine)
        self.obstacles = self._responder.obstacles
        self._used = UsedRows()
        # Formulas to enter again when a spill changes its size, or the sheets get longer.
        self._spill_readers: defaultdict[Formula, list[Formula]] = defaultdict(list)
        self._column_readers: list[Formula] = []

    def close(self) -> None:
        self._engine.close()

    def cancel(self) -> None:
        self._engine.cancel()

    def compute(self) -> None:
        """Each array is laid out before its readers are entered.

        Otherwise they would be computed twice, and the engine would visit them for every cell that spills.
        """
        expected = {formula for formula in self._formulas if formula.area.size > 1}
        self._load()
        for formula in self._formulas:
            translation = self._translations[formula]
            for anchor in translation.anchors(formula):
                self._spill_readers[anchor].append(formula)
            if any(reference.trimmed for reference in translation.references):
                self._column_readers.append(formula)
            self._enter(formula)
            if formula in expected or (formula.kind is Kind.DYNAMIC and not translation.is_single):
                self._responder.begin_pass()
                self._engine.compute()
                self._pass_on_results()
        self._settle()

    def change(self, sheet: Sheet, area: Area, rows: Rows) -> None:
        """Compute again with other values in these cells."""
        self._engine.set_values(sheet, area.top, area.left, rows)
        for reader in self._used.add(sheet, area):
            self._enter(reader)
        self._settle()

    def value(self, sheet: Sheet, row: int, column: int) -> Value:
        return self._engine.value(sheet, row, column)

    def collect(self) -> dict[Formula, Obstacle]:
        """Put the results into the book, and return the obstacles that were met."""
        for formula in self._formulas:
            value = self.value(formula.sheet, *formula.cell)
            formula.sheet.values.put(*formula.cell, value)
            results = formula.sheet.values.cells(formula.area) if formula.area.size > 1 else [value]
            for error in [it for it in results if type(it) is Error and it in OBSTACLES]:
                self.obstacles.setdefault(formula, OBSTACLES[error])
        return self.obstacles

    def _load(self) -> None:
        for formula in self._formulas:
            if formula.area.size == 1:
                formula.sheet.values.put(*formula.cell, None)
            else:
                formula.sheet.values.clear(formula.area)
            if formula.kind is Kind.DYNAMIC:
                formula.area = formula.area.resized(1, 1)
        self._measure()
        for sheet in self._book.with_linked_sheets():
            self._engine.add_sheet(sheet, sheet.values)
        for formula in self._formulas:
            formula.sheet.values.put(*formula.cell, 0.0)  # so that no spill takes its cell

    def _measure(self) -> None:
        spanned = 0
        for sheet in self._book.with_linked_sheets():
            ends = {column: max(values) for column, values in sheet.values.columns.items() if values}
            for formula in sheet.formulas.values():
                for column in formula.area.columns:
                    ends[column] = max(ends.get(column, 0), formula.area.bottom)
            for column, row in ends.items():
                self._used.add(sheet, Area(row, column, row, column))
            whole = Area(1, 1, max(ends.values(), default=1), max(ends, default=1))
            spanned += whole.size
            if spanned > MAX_SPANNED:
                raise InputError(
                    f"Sheet {sheet.name} of {self._book.name} spans {whole.spelled()}, which passes the "
                    f"limit of {MAX_SPANNED:,} rows × columns in a workbook; delete its farthest cells."
                )

    def _enter(self, formula: Formula) -> None:
        text = self._translations[formula].spelled(formula, self._numbers[formula], self._used)
        self._engine.set_formula(formula.sheet, *formula.cell, text)

    def _settle(self) -> None:
        """Repeat while results spill into cells that formulas have already read."""
        for _ in range(_MAX_PASSES):
            self._responder.begin_pass()
            self._engine.compute()
            if not (moved := self._pass_on_results()):
                return
        self.obstacles |= dict.fromkeys(moved, OBSTACLES[CIRCULAR])

    def _pass_on_results(self) -> list[Formula]:
        moved = self._responder.take_moved()
        for formula, old in moved.items():
            sheet, new = formula.sheet, formula.area
            for area in [new] if new.holds(old.bottom, old.right) else [old, new]:
                rows = sheet.values.read(area)
                self._engine.set_values(sheet, area.top, area.left + 1, [rows[0][1:]])
                self._engine.set_values(sheet, area.top + 1, area.left, rows[1:])
            readers = self._spill_readers.get(formula, []) if new != old else []
            if new.bottom > self._used.last:
                readers = readers + self._column_readers
            for reader in readers + self._used.add(sheet, new):
                self._enter(reader)
        return list(moved)
