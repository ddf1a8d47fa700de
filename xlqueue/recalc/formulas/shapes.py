"""Telling from a formula's text whether a part of it gives one value, or an array of what shape."""

import re
from collections.abc import Mapping
from typing import TypeAlias
from weakref import WeakKeyDictionary

from xlqueue.recalc.formulas.references import Reference
from xlqueue.recalc.formulas.signatures import BRANCH, GIVE_RANGES, GIVE_TABLES, VALUE, roles
from xlqueue.recalc.formulas.syntax import NAMED, SINGLE, SPAN, Call, Expression, Node, Obstacle, Word
from xlqueue.recalc.ours import OURS

Shape: TypeAlias = tuple[int, int]  # rows and columns
Variables: TypeAlias = Mapping[str, bool]  # those of LET and LAMBDA, and whether each holds one value

_ANY_SHAPE = GIVE_TABLES | GIVE_RANGES | {"COLUMN", "LAMBDA", "LET", "ROW", "XLOOKUP"}
# Remembered, since each call in a formula asks again about all those inside it.
_SHAPES_OF_CALLS: WeakKeyDictionary[Call, Shape | None] = WeakKeyDictionary()


def is_single(expression: Expression, variables: Variables) -> bool:
    return all(_is_single(node, variables) for node in expression)


def with_variables(call: Call, variables: Variables) -> Variables:
    """The variables inside the call. One that is declared twice is single only if it is so both times."""
    if call.name != "LET":
        return variables if call.name != "LAMBDA" else {**variables, **dict.fromkeys(_words(call), False)}
    inside = dict(variables)
    for declared, value in zip(call.arguments[::2], call.arguments[1::2], strict=False):
        for word in declared:
            if isinstance(word, Word):
                inside[word.text] = inside.get(word.text, True) and is_single(value, inside)
    return inside


def _words(call: Call) -> list[str]:
    return [node.text for argument in call.arguments[:-1] for node in argument if isinstance(node, Word)]


def _is_single(node: Node, variables: Variables) -> bool:
    match node:
        case Reference():
            return node.is_cell
        case Word(text):
            return variables.get(text, False)
        case Call():
            return _gives_single(node, variables)
    return not node.startswith("{")


def _gives_single(call: Call, variables: Variables) -> bool:
    name, arguments = call.name, call.arguments
    if name == SINGLE:
        return True
    if name in OURS:
        return not OURS[name].gives_table and all(is_single(given, variables) for given in arguments)
    if name in GIVE_TABLES or name in (SPAN, "INDIRECT") or name != name.upper():
        return False
    if name in ("LET", NAMED, "ROW", "COLUMN"):
        return all(is_single(last, with_variables(call, variables)) for last in arguments[-1:])
    if name == "OFFSET":
        return len(arguments) == 3 and all(is_single(argument, variables) for argument in arguments)
    if name in ("INDEX", "XLOOKUP") and not _picks_one_cell(call):
        return False
    return all(
        is_single(argument, variables)
        for argument, role in zip(arguments, roles(name, len(arguments)), strict=True)
        if role in (VALUE, BRANCH)
    )


def _picks_one_cell(call: Call) -> bool:
    match call:
        case Call("INDEX", [_, row, column]):
            return row not in ([], ["0"]) and column not in ([], ["0"])
        case Call("INDEX", [[Reference() as line], place]):
            return is_line(line) and place not in ([], ["0"])
        case Call("XLOOKUP", [_, _, [Reference() as line], *_]):
            return is_line(line)
    return False


def is_line(reference: Reference) -> bool:
    return not reference.spill and (reference.top == reference.bottom or reference.left == reference.right)


def fixed_shape(expression: Expression) -> Shape | None:
    """The shape of the result, if it depends neither on values nor on where the formula is copied."""
    if len(expression) == 1:
        return _fixed_shape(expression[0])
    shapes = [_fixed_shape(node) for node in expression]
    return None if None in shapes else broadcast([shape for shape in shapes if shape])


def broadcast(shapes: list[Shape]) -> Shape:
    heights, widths = zip(*shapes or [(1, 1)], strict=True)
    return max(heights), max(widths)


def constant_shape(text: str) -> Shape:
    if not text.startswith("{"):
        return 1, 1
    rows = re.sub('"[^"]*"', "", text).split(";")
    return len(rows), rows[0].count(",") + 1


def check_lengths(expression: Expression) -> None:
    """Excel pads the shorter of two arrays with #N/A, but the engine gives one error for the whole."""
    shapes = [shape for node in expression if (shape := _fixed_shape(node))]
    if any(len(set(sizes) - {1}) > 1 for sizes in zip(*shapes, strict=True)):
        raise Obstacle("It combines ranges or arrays of different lengths.", "#N/A")


def _fixed_shape(node: Node) -> Shape | None:
    if isinstance(node, str):
        return constant_shape(node)
    if isinstance(node, Reference):
        return node.fixed_shape
    if isinstance(node, Word):
        return None
    if node not in _SHAPES_OF_CALLS:
        _SHAPES_OF_CALLS[node] = _shape_of_call(node)
    return _SHAPES_OF_CALLS[node]


def _shape_of_call(call: Call) -> Shape | None:
    match call:
        case Call("@", _):
            return 1, 1
        case Call("=" | "", [inner]):
            return fixed_shape(inner)
        case Call(name, arguments) if not (name in _ANY_SHAPE or name in OURS or name != name.upper()):
            given = list(zip(arguments, roles(name, len(arguments)), strict=True))
            if all(fixed_shape(argument) == (1, 1) for argument, role in given if role == BRANCH):
                return fixed_shape([node for argument, role in given if role == VALUE for node in argument])
    return None
