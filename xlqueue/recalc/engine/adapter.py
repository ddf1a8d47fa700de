"""formualizer, behind our own values. It is handed cells one by one and never sees the user's file."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import formualizer

from xlqueue.files.errors import InputError
from xlqueue.recalc.model.addresses import runs
from xlqueue.recalc.model.book import NOWHERE, Book, Sheet
from xlqueue.recalc.model.grid import Grid
from xlqueue.recalc.model.values import Error, Rows, Value, cells_of, converted

# Errors of the engine's own, which no spreadsheet shows.
CIRCULAR, UNSUPPORTED, UNREADABLE = Error("#CIRC!"), Error("#N/IMPL!"), Error("#ERROR!")

ERRORS = {
    "Null": Error("#NULL!"),
    "Div": Error("#DIV/0!"),
    "Value": Error("#VALUE!"),
    "Ref": Error("#REF!"),
    "Name": Error("#NAME?"),
    "Num": Error("#NUM!"),
    "Na": Error("#N/A"),
    "Spill": Error("#SPILL!"),
    "Calc": Error("#CALC!"),
    "Circ": CIRCULAR,
    "NImpl": UNSUPPORTED,
    "Error": UNREADABLE,
}
_KINDS = {error: kind for kind, error in ERRORS.items()}


def _from_engine(value: Any) -> Any:
    kind = type(value)
    if kind is float:
        return value if math.isfinite(value) else ERRORS["Num"]
    if kind is list:
        return _rows_from_engine(value) or ERRORS["Calc"]
    if kind is dict:
        return ERRORS.get(value.get("kind"), UNSUPPORTED)
    return float(value) if kind is int else value


def _rows_from_engine(rows: list[list[Any]]) -> Rows:
    cells: list[Any] = list(cells_of(rows))
    kinds = set(map(type, cells))
    is_finite = math.isfinite(sum(cells if kinds == {float} else [it for it in cells if type(it) is float]))
    foreign = kinds & ({int, dict, list} if is_finite else {int, dict, list, float})
    return converted(rows, foreign, _from_engine) if foreign else rows


def _to_engine(value: Value | Rows) -> Any:
    if type(value) is list:
        return converted(value, {Error}, _to_engine)
    return {"type": "Error", "kind": _KINDS.get(value, "Value")} if type(value) is Error else value


def _configuration(book: Book) -> formualizer.WorkbookConfig:
    settings = formualizer.EvaluationConfig()
    settings.enable_parallel = False  # threads only queue up for Python
    settings.date_system = "1904" if book.from_1904 else "1900"
    settings.cycle_detection = "runtime"  # a branch that IF does not take makes no circle
    if book.iteration:
        settings.cycle_policy = "iterate"
        settings.iterate_max_iterations = book.iteration.passes
        settings.iterate_max_change = book.iteration.change
    return formualizer.WorkbookConfig(
        mode=formualizer.WorkbookMode.Interactive, eval_config=settings, enable_changelog=False
    )


def _name(sheet: Sheet) -> str:
    """The engine starts with a Sheet1, and would mix it up with another that differs only in case."""
    return "Sheet1" if sheet.name.lower() == "sheet1" else sheet.name


class Engine:
    def __init__(self, book: Book) -> None:
        self._name = book.name
        self._raised: BaseException | None = None
        self._workbook = formualizer.Workbook(config=_configuration(book))
        self._workbook.add_sheet(NOWHERE.name)
        self._workbook.set_temporal_egress("serial")

    def close(self) -> None:
        """Free the engine's memory, which its hold on our callbacks would keep alive."""
        del self._workbook

    def define(self, name: str, function: Callable[..., Value | Rows]) -> None:
        def callback(*arguments: Any) -> Any:
            try:
                return _to_engine(function(*map(_from_engine, arguments)))
            except BaseException as raised:  # the engine would turn it into #VALUE!
                self._raised = self._raised or raised
                self._workbook.cancel()
                raise

        self._workbook.register_function(name, callback, allow_override_builtin=True)

    def add_sheet(self, sheet: Sheet, values: Grid) -> None:
        with self._guarded():
            self._workbook.add_sheet(_name(sheet))
        # From the right, since widening a sheet a column at a time takes the square of its width.
        for column, cells in sorted(values.columns.items(), reverse=True):
            for run in runs(cells.keys()):
                self.set_values(sheet, run.start, column, [[cells[row]] for row in run])

    def set_values(self, sheet: Sheet, row: int, column: int, rows: Rows) -> None:
        if rows and rows[0]:
            self._workbook.set_values_batch(_name(sheet), row, column, _to_engine(rows))

    def set_formula(self, sheet: Sheet, row: int, column: int, text: str) -> None:
        try:
            self._workbook.set_formula(_name(sheet), row, column, text)
        except RuntimeError as refusal:
            self.set_values(sheet, row, column, [[CIRCULAR if "#CIRC" in str(refusal) else UNREADABLE]])

    def value(self, sheet: Sheet, row: int, column: int) -> Value:
        value: Value = _from_engine(self._workbook.get_value(_name(sheet), row, column))
        return 0.0 if value is None else value

    def compute(self) -> None:
        """Compute each formula that is new, or whose cells have changed."""
        with self._guarded():
            self._workbook.evaluate_all()

    def cancel(self) -> None:
        self._workbook.cancel()

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        try:
            yield
        except BaseException as failure:  # a Rust panic is no Exception
            if not self._raised:
                raise InputError(
                    f"The formula engine cannot compute {self._name} ({str(failure)[:200]}); "
                    "calculate it in a spreadsheet program."
                ) from failure
        if self._raised:
            raise self._raised
