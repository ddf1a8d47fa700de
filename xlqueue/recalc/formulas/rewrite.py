"""Rewriting what the engine would compute otherwise than Excel, mostly with no sign of trouble.

Most of its functions are replaced by those of `recalc.excel`, and its operators are helped where they read
text as a number, write a number as text, or compare numbers to 17 digits rather than 15.
"""

from dataclasses import replace
from itertools import pairwise
from typing import TypeAlias

from xlqueue.recalc.excel import BUILTINS
from xlqueue.recalc.excel.arithmetic import AS_NUMBER
from xlqueue.recalc.excel.arrays import ROOM
from xlqueue.recalc.excel.formats import COMPARISONS
from xlqueue.recalc.excel.lookups import SIZE
from xlqueue.recalc.formulas.callbacks import ADDRESS, APPLY, CLOCK, DIGITS, OMITTED, ONE
from xlqueue.recalc.formulas.quirks import check, restated
from xlqueue.recalc.formulas.references import Reference
from xlqueue.recalc.formulas.shapes import Variables, check_lengths, fixed_shape, is_single, with_variables
from xlqueue.recalc.formulas.shortcuts import ON_NUMBERS, shortcut, to_last_row, with_catchable_errors
from xlqueue.recalc.formulas.signatures import ARRAY, GIVE_TEXT, VALUE, roles
from xlqueue.recalc.formulas.syntax import (
    ARITHMETIC,
    BRACKETS,
    NAMED,
    SINGLE,
    SPAN,
    UNREADABLE,
    Call,
    Expression,
    Node,
    Obstacle,
    Word,
    names,
)
from xlqueue.recalc.model.book import NOWHERE
from xlqueue.recalc.ours import OURS

_COMPARISONS = frozenset(COMPARISONS)
_MEASURES = names("COLUMN COLUMNS ROW ROWS")
_NEED_REFERENCES = names(f"COLUMN OFFSET ROW SUBTOTAL {SPAN}")
_KEEP_RANGES = names(f"INDEX LET LOOKUP XLOOKUP XMATCH {NAMED} {SINGLE}")  # and go through few of their cells

_Operands: TypeAlias = list[Expression]


def rewritten(expression: Expression, variables: Variables, as_reference: bool = False) -> Expression:
    nodes = [_node(node, variables, as_reference) for node in expression]
    if len(nodes) == 1:
        return nodes
    if any(isinstance(one, Call) and isinstance(other, Call) for one, other in pairwise(nodes)):
        raise Obstacle("A LAMBDA is computed here only if it has a name.")
    check_lengths(expression)
    nodes = [_with_room(*pair, variables) for pair in zip(expression, nodes, strict=True)]
    sides, signs = _split(_trimmed(_with_numbers(expression, nodes)), _COMPARISONS)
    sides = [_joined_text(side) for side in sides]
    if signs and is_single(expression, variables) and not any(map(_is_text, sides)):
        sides = [_to_15_digits(side) for side in sides]
    return _with_room_for_turned(expression, nodes, _join(sides, signs), variables)


def computed_once(formula: Expression) -> Expression:
    """The engine would compute a whole array formula twice if it is an IF, and then its conditions again."""
    name: Expression = [Word("_xlpm.xlqueue.once")]
    match formula:
        case [Call("IF", [conditions, *branches])] if conditions:
            return [Call("LET", [name, conditions, [Call("IF", [name, *branches])]])]
    return [Call("LET", [name, formula, name])]


def _node(node: Node, variables: Variables, as_reference: bool) -> Node:
    if not isinstance(node, Call):
        return node
    check(node)
    node = restated(node)
    name, variables = node.name, with_variables(node, variables)
    pattern = roles(name, len(node.arguments))
    arguments = [
        rewritten(argument, variables, name in _NEED_REFERENCES and role != VALUE)
        for argument, role in zip(node.arguments, pattern, strict=True)
    ]
    match name, arguments:
        case "@", [[Reference(spill=False) as cells]]:  # the engine would make 0 of a blank
            return replace(cells, intersected=True)
        case "INDIRECT", [address, *_]:
            return Call(name, [[Call(ADDRESS, [address])]])
        case "NOW", []:
            return Call(CLOCK, [])
        case "TODAY", []:
            return Call("INT", [[Call(CLOCK, [])]])
        case "RANDARRAY", [height, *rest]:
            return _if_room(height or ["1"], rest[0] if rest and rest[0] else ["1"], Call(name, arguments))
        case _, [argument] if name in _MEASURES:
            return _measure(name, argument, is_single(node.arguments[0], variables))
    arguments = [
        [_with_room(written[0], it[0], variables)]
        if role in (VALUE, ARRAY) and len(written) == len(it) == 1 and name not in _KEEP_RANGES
        else it
        for written, it, role in zip(node.arguments, arguments, pattern, strict=True)
    ]
    if name in OURS or name == "SUMPRODUCT":
        arguments = [_trimmed(argument) for argument in arguments]
    if name in OURS or name in (SINGLE, "IF", "IFERROR"):
        return Call(name, arguments)
    several = [
        role == VALUE and not is_single(argument, variables)
        for argument, role in zip(node.arguments, pattern, strict=True)
    ]
    if name == "OFFSET" or (as_reference and name in ("INDEX", "XLOOKUP")):
        return _giving_reference(Call(name, arguments), several)
    if not (name in BUILTINS or any(several)):
        return with_catchable_errors(Call(name, arguments))
    in_python = _applied(name, pattern, arguments)
    if name in ON_NUMBERS:
        arguments = [
            [_as_number(written[0], it[0])] if len(written) == len(it) == 1 else it
            for written, it in zip(node.arguments, arguments, strict=True)
        ]
    return in_python if any(several) else shortcut(node, Call(name, arguments), in_python)


def _giving_reference(call: Call, several: list[bool]) -> Call:
    """Python cannot hand back a reference, so these stay with the engine."""
    if call.name == "XLOOKUP" and any(mode not in ([], ["0"]) for mode in call.arguments[4:]):
        raise Obstacle("XLOOKUP gives a reference here only for an exact match.")
    given = zip(call.arguments, several, strict=True)
    arguments: list[Expression] = [[Call(ONE, [it])] if many else it for it, many in given]
    if call.name == "OFFSET":
        arguments[3:] = [[_applied(SIZE, VALUE, [size])] if size else size for size in arguments[3:]]
    return to_last_row(Call(call.name, arguments))


def _applied(name: str, pattern: str, arguments: list[Expression]) -> Call:
    if name not in BUILTINS:
        raise Obstacle(f"{name} is not computed here for an array in place of a single value.", "#VALUE!")
    if len(arguments) not in BUILTINS[name].counts:
        raise Obstacle(f"{name} is given too few or too many arguments.", "#VALUE!")
    given = "".join(role if argument else "-" for role, argument in zip(pattern, arguments, strict=True))
    filled = [_trimmed(argument, rows_too=True) or [Call(OMITTED, [])] for argument in arguments]
    return Call(APPLY, [[f'"{name}"'], [f'"{given}"'], *filled])


def _measure(name: str, argument: Expression, single: bool) -> Node:
    match argument:
        case [Reference(spill=False) as reference]:
            # Only its shape matters, and ROWS(A$1:A9) in A9 is no circular reference.
            argument = [replace(reference, sheet=NOWHERE)]
    if single or name in ("ROWS", "COLUMNS"):
        return Call(name, [argument])
    count: Expression = [Call(f"{name}S", [argument])]
    shape: list[Expression] = [count, ["1"]] if name == "ROW" else [["1"], count]
    arguments: list[Expression] = [*shape, [Call(name, [argument])]]
    # The engine is quicker, but only Python counts the work of a size that is not known in advance.
    return (
        Call("SEQUENCE", arguments) if fixed_shape(argument) else _applied("SEQUENCE", VALUE * 3, arguments)
    )


def _trimmed(expression: Expression, rows_too: bool = False) -> Expression:
    """The engine ends each whole column or row at its own last value, so that two would not pair up."""
    return [
        replace(node, trimmed=True)
        if isinstance(node, Reference) and (node.is_whole_columns or (rows_too and node.is_whole_rows))
        else node
        for node in expression
    ]


def _with_room(written: Node, node: Node, variables: Variables) -> Node:
    """The size of a range that OFFSET or INDIRECT gives is measured before its cells are gone through."""
    match written:
        case Call("OFFSET" | "INDIRECT", _) if not is_single([written], variables):
            return _if_room([Call("ROWS", [[node]])], [Call("COLUMNS", [[node]])], node)
    return node


def _with_room_for_turned(
    written: Expression, nodes: Expression, whole: Expression, variables: Variables
) -> Expression:
    """TRANSPOSE runs in the engine, unmetered, and its row may meet a long column."""
    if not any(
        isinstance(it, Call) and it.name == "TRANSPOSE" and not all(map(fixed_shape, it.arguments))
        for it in written
    ):
        return whole
    arrays = [node for it, node in zip(written, nodes, strict=True) if not is_single([it], variables)]
    height, width = (Call("MAX", [[Call(name, [[it]])] for it in arrays]) for name in ("ROWS", "COLUMNS"))
    return [_if_room([height], [width], Call(BRACKETS, [whole]))] if len(arrays) > 1 else whole


def _if_room(height: Expression, width: Expression, node: Node) -> Node:
    return Call("IF", [[_applied(ROOM, VALUE * 2, [height, width])], [node]])


def _with_numbers(written: Expression, nodes: Expression) -> Expression:
    """The engine's arithmetic cannot read text such as `$1,000` or `4 Mar 2027`."""
    padded = ["", *written, ""]
    if written[:1] == ["+"]:  # a leading plus leaves text as it is
        padded[1] = ""
    return [
        _as_number(written[place], node) if _is_operand(padded[place], padded[place + 2]) else node
        for place, node in enumerate(nodes)
    ]


def _is_operand(before: Node, after: Node) -> bool:
    return any(isinstance(sign, str) and sign in ARITHMETIC for sign in (before, after))


def _as_number(written: Node, node: Node) -> Node:
    if isinstance(node, Reference):
        return replace(node, as_number=True)
    return _applied(AS_NUMBER, VALUE, [[node]]) if _gives_text(written) else node


def _gives_text(node: Node) -> bool:
    match node:
        case Call("" | "=", [inner]):
            return "&" in inner or (len(inner) == 1 and _gives_text(inner[0]))
        case Call(name, _):
            return name in GIVE_TEXT
    return _is_text([node])


def _joined_text(expression: Expression) -> Expression:
    """A criterion such as ">="&A1 keeps every digit, so that A1 itself meets it."""
    operands, signs = _split(expression, frozenset("&"))
    is_criterion = _is_text(operands[0]) and str(operands[0][0]).strip('"') in _COMPARISONS
    if not signs or is_criterion:
        return expression
    if not all(operands):
        raise Obstacle(UNREADABLE)
    return [_applied("CONCATENATE", VALUE * len(operands), operands)]


def _to_15_digits(expression: Expression) -> Expression:
    is_constant = len(expression) == 1 and isinstance(expression[0], str)
    return expression if is_constant or not expression else [Call(DIGITS, [expression])]


def _is_text(expression: Expression) -> bool:
    return len(expression) == 1 and isinstance(expression[0], str) and expression[0].startswith('"')


def _split(expression: Expression, operators: frozenset[str]) -> tuple[_Operands, Expression]:
    operands: _Operands = [[]]
    signs: Expression = []
    for node in expression:
        if isinstance(node, str) and node in operators:
            operands.append([])
            signs.append(node)
        else:
            operands[-1].append(node)
    return operands, signs


def _join(operands: _Operands, signs: Expression) -> Expression:
    rest = zip(signs, operands[1:], strict=True)
    return operands[0] + [node for sign, operand in rest for node in (sign, *operand)]
