"""Finding the stored values that changed although nothing that we did can account for it."""

import math
from collections.abc import Iterator
from itertools import product

from xlqueue.recalc.compute.dependencies import dependents, in_order
from xlqueue.recalc.compute.findings import Findings
from xlqueue.recalc.model.addresses import Area, runs
from xlqueue.recalc.model.book import NOWHERE, Book, Formula, Kind, Sheet
from xlqueue.recalc.model.index import AreaIndex, Cells
from xlqueue.recalc.model.values import Error, Value, same

_STORED_AS_VALUE_ERROR = Error("#SPILL!"), Error("#CALC!")


def agree(stored: Value, value: Value) -> bool:
    """Numbers may differ in their last digits, as they do from one spreadsheet program to another."""
    if type(stored) is float and type(value) is float:
        return math.isclose(stored, value, rel_tol=1e-10, abs_tol=1e-14)
    if stored == Error("#VALUE!") and value in _STORED_AS_VALUE_ERROR:
        return True
    return stored == value and type(stored) is type(value)


def unexplained_changes(book: Book, findings: Findings) -> list[tuple[Sheet, int, int]]:
    """The cells whose stored result changed with no filled input or function of ours behind it."""
    # A program that writes formulas without computing them stores nothing, or a zero.
    placeholders = (None, 0.0, "") if book.never_calculated else (None,)
    ours = {formula for formula, translation in findings.translations.items() if translation.uses_ours}
    formulas = [it for it in book.formulas() if it.kind is not Kind.QUESTION and _may_have_changed(it)]

    def replaced(formula: Formula) -> Iterator[tuple[int, int]]:
        stored = formula.sheet.stored
        if any(stored.get(*cell) not in placeholders for cell in stored.filled(formula.area)):
            yield from (cell for cell in _changed(formula, findings) if stored.get(*cell) not in placeholders)

    suspects = [formula for formula in formulas if formula not in ours and any(replaced(formula))]
    if not suspects:
        return []
    changed = [it for it in formulas if any(_changed(it, findings))]  # nothing else can cause a change
    filled = AreaIndex(cells for sheet in book.sheets.values() for cells in _filled(sheet, findings))
    grew = any(sheet.grown for sheet in book.sheets.values())  # which ROWS and COLUMNS notice
    causes = [
        formula
        for formula in changed
        if formula in ours
        or any(
            filled.first(sheet, area) or (grew and sheet is NOWHERE)
            for sheet, area in findings.reads(formula)
        )
    ]
    explained = {*causes, *dependents(causes, in_order(changed, findings.reads), findings.reads)}
    return [(it.sheet, *cell) for it in suspects if it not in explained for cell in replaced(it)]


def _may_have_changed(formula: Formula) -> bool:
    """A quick test, which most ordinary formulas fail."""
    sheet, cell = formula.sheet, formula.cell
    return formula.kind is not Kind.PLAIN or not same(sheet.stored.get(*cell), sheet.values.get(*cell))


def _extent(formula: Formula, findings: Findings) -> Area:
    """The cells that it fills now, or filled before."""
    now, before = formula.area, findings.earlier_spills.get(formula)
    return (
        now._replace(bottom=max(now.bottom, before.bottom), right=max(now.right, before.right))
        if before
        else now
    )


def _changed(formula: Formula, findings: Findings) -> Iterator[tuple[int, int]]:
    sheet, area = formula.sheet, _extent(formula, findings)
    cells = product(area.rows, area.columns)
    return (cell for cell in cells if not agree(sheet.stored.get(*cell), sheet.values.get(*cell)))


def _filled(sheet: Sheet, findings: Findings) -> Iterator[Cells]:
    """The runs of cells with no formula that no longer hold what the file has."""
    different = sheet.values.differences(sheet.stored)
    for formula in sheet.formulas.values():
        area = _extent(formula, findings)
        for column in area.columns:
            different.get(column, set()).difference_update(area.rows)
    for column, rows in different.items():
        yield from (Cells(sheet, Area(run[0], column, run[-1], column)) for run in runs(rows))
