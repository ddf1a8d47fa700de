"""Counting from a formula's text how much work it is, before any is done.

An array whose size depends on values is counted as one cell here, and measured when it is computed.
"""

from collections.abc import Mapping
from typing import NamedTuple

from xlqueue.recalc.excel.steps import NUMPY_STEPS, PYTHON_STEPS
from xlqueue.recalc.formulas.references import Reference
from xlqueue.recalc.formulas.shapes import Shape, broadcast, constant_shape
from xlqueue.recalc.formulas.signatures import BRANCH, CONDITIONAL, GIVE_TABLES, RANGE, VALUE, roles
from xlqueue.recalc.formulas.syntax import Call, Expression, Node, Word, names
from xlqueue.recalc.model.addresses import LAST_ROW
from xlqueue.recalc.model.book import Formula, Sheet
from xlqueue.recalc.ours import OURS

_SCAN_STEPS = 1 / 40  # for each cell of a range that a function reads
_QUICK_SCAN_STEPS = 1 / 200
_QUICK_SCANS = names(
    "AVERAGE COUNT COUNTA COUNTBLANK HLOOKUP LOOKUP MATCH MAX MIN SUM VLOOKUP XLOOKUP XMATCH"
)
_NO_SCANS = names("COLUMN COLUMNS INDEX ISREF OFFSET ROW ROWS @ :")
_SIZES_AT = {"SEQUENCE": 0, "RANDARRAY": 0, "OFFSET": 3}  # the place of the height, which the width follows


class _Part(NamedTuple):
    shape: Shape
    steps: float = 0  # each time that it is used, if it is a LAMBDA
    in_use: int | None = None  # of a range, the cells that are not beyond the end of the sheet

    @property
    def cells(self) -> int:
        return self.shape[0] * self.shape[1]


class Work:
    """The steps that one copy of a formula takes, and the cells of the largest array that it makes."""

    def __init__(self, expression: Expression, formula: Formula, extents: Mapping[Sheet, Shape]) -> None:
        self._cell, self._extents = formula.cell, extents
        self.steps, self.largest = 0.0, 1
        self._make(self._expression(expression, {}), 1)

    def _make(self, array: _Part, steps_each: float) -> _Part:
        if array.cells > 1:
            self.steps += array.cells * steps_each
            self.largest = max(self.largest, array.cells)
        return _Part(array.shape)

    def _expression(self, expression: Expression, variables: Mapping[str, _Part]) -> _Part:
        parts = [self._node(node, variables) for node in expression]
        self.steps += len(parts)
        if len(parts) == 1:
            return parts[0]
        return self._make(_Part(broadcast([part.shape for part in parts])), len(parts) // 2)

    def _node(self, node: Node, variables: Mapping[str, _Part]) -> _Part:
        if isinstance(node, str):
            return _Part(constant_shape(node))
        match node:
            case Reference():
                area = node.seen_from(*self._cell)
                rows, columns = self._extents.get(node.sheet, (1, 1))
                height, width = len(area.rows), len(area.columns)
                in_use = min(height, rows) * min(width, columns)
                return _Part((rows if node.is_whole_columns else height, width), in_use=in_use)
            case Word(name):
                return variables.get(name, _Part((1, 1)))
            case Call("LET", [*declared, body]):
                inside = dict(variables)
                for word, value in zip(declared[::2], declared[1::2], strict=False):
                    inside |= {
                        it.text: self._expression(value, inside) for it in word if isinstance(it, Word)
                    }
                return self._expression(body, inside)
            case Call("LAMBDA", [*_, body]):
                before = self.steps
                shape = self._expression(body, variables).shape
                steps, self.steps = self.steps - before, before
                return _Part(shape, steps)
        return self._call(node, [self._expression(it, variables) for it in node.arguments], variables)

    def _call(self, call: Call, parts: list[_Part], variables: Mapping[str, _Part]) -> _Part:
        name = call.name
        if name in ("", "=") and parts:
            return parts[0]
        if name in variables:
            self.steps += variables[name].steps
            return _Part(broadcast([part.shape for part in (variables[name], *parts)]))
        if name in OURS:  # these have limits of their own
            return _Part((1, 1))
        given = list(zip(parts, roles(name, len(parts)), strict=True))
        each = _Part(broadcast([part.shape for part, role in given if role in (VALUE, BRANCH)]))
        for part, role in given:
            if role not in (VALUE, BRANCH) and name not in _NO_SCANS:
                self._read(name, part, role, each.cells)
        if name in ("IF", "IFERROR", "CHOOSE", "IFS") and parts and parts[0].cells == 1:
            return each._replace(in_use=max(part.in_use or 1 for part in parts))  # it may pass a range on
        self._make(each, 1 if name in ("IF", "IFERROR") else PYTHON_STEPS)
        shape = _table_shape(call, parts)
        if shape and name == "OFFSET":
            return _Part(shape, in_use=parts[0].in_use)
        return self._make(_Part(shape), 1) if shape else each

    def _read(self, name: str, part: _Part, role: str, times: int) -> None:
        cells = part.cells if part.in_use is None else part.in_use
        if name in CONDITIONAL and times > 1:
            self._make(part, PYTHON_STEPS + times * NUMPY_STEPS)
        elif name in _QUICK_SCANS:
            self.steps += (
                part.shape[0] if name == "VLOOKUP" and cells > part.shape[0] else cells
            ) * _QUICK_SCAN_STEPS
        elif role == RANGE:
            self.steps += cells * _SCAN_STEPS
            self.largest = max(self.largest, part.cells)
        else:
            self._make(part, 1)


def _table_shape(call: Call, parts: list[_Part]) -> Shape | None:
    match call.name, parts:
        case "ROW" | "COLUMN", [_]:
            height, width = parts[0].shape
            if isinstance(cells := call.arguments[0][-1], Reference) and cells.is_whole_columns:
                height = LAST_ROW
            return (height, 1) if call.name == "ROW" else (1, width)
        case "TRANSPOSE", [part]:
            return part.shape[1], part.shape[0]
        case "MMULT", [left, right]:
            return left.shape[0], right.shape[1]
        case name, _ if name in _SIZES_AT:
            height, width = map(_typed_size, [*call.arguments[_SIZES_AT[name] :], [], []][:2])
            return height, width
    return (1, 1) if call.name in GIVE_TABLES else None


def _typed_size(argument: Expression) -> int:
    match argument:
        case [str(number)] if number[0].isdigit():
            return int(min(float(number), 1e18))
    return 1
