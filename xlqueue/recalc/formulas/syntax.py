"""A formula's text as a tree. Only calls and references get nodes: operators stay in a flat list."""

from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

import formualizer

from xlqueue.recalc.formulas.references import Reference
from xlqueue.recalc.model.limits import DEEPEST_NESTING, LONGEST_FORMULA


class Obstacle(Exception):
    """Why a formula cannot be computed here, and the error to store if it has no value yet."""

    def __init__(self, cause: str, code: str = "#NAME?") -> None:
        super().__init__(cause)
        self.cause, self.code = cause, code


@dataclass(frozen=True)
class Word:
    """An address or a name that is yet to be looked up, or a variable."""

    text: str


@dataclass(frozen=True, eq=False)  # so that a call can be a key
class Call:
    """A function with its arguments, or one of the four forms below."""

    name: str
    arguments: list["Expression"]


BRACKETS = ""  # several arguments make a union of ranges
SPAN = ":"  # the range between two references
SINGLE = "@"  # one value from a range or an array
NAMED = "="  # what a defined name stands for

Node: TypeAlias = str | Word | Reference | Call  # a string is an operator or a constant
Expression: TypeAlias = list[Node]

UNREADABLE = "The formula cannot be read; check its brackets, quotes and commas."


def names(listed: str) -> frozenset[str]:
    return frozenset(listed.split())


ARITHMETIC = names("+ - * / ^ %")


@lru_cache(maxsize=1_000)  # a defined name is parsed wherever it is used
def parse(text: str) -> Expression:
    """The tree is shared between callers, so none may change it."""
    if len(text) > LONGEST_FORMULA:
        raise Obstacle(f"The formula is longer than the limit of {LONGEST_FORMULA:,} characters.")
    try:
        tokens = formualizer.tokenize(f"={text}").tokens()
    except (formualizer.TokenizerError, UnicodeError):
        raise Obstacle(UNREADABLE) from None
    calls = [Call(BRACKETS, [[]])]
    for token in tokens:
        _take(calls, token.value, str(token.token_type), str(token.subtype))
        if not 0 < len(calls) <= DEEPEST_NESTING:
            raise Obstacle(UNREADABLE)
    if len(calls) > 1 or not all(calls[0].arguments):
        raise Obstacle(UNREADABLE)
    whole = _bound(calls[0])
    return whole.arguments[0] if len(whole.arguments) == 1 else [whole]


def _take(calls: list[Call], text: str, kind: str, role: str) -> None:
    """Add a token to the innermost of the calls that are still open."""
    expression = calls[-1].arguments[-1]
    if kind == "Whitespace":
        return
    if role == "Open":
        calls.append(Call(text.removesuffix("("), [[]]))
    elif calls[-1].name == "{":
        expression.append(text)
        if role == "Close":
            calls.pop()
            calls[-1].arguments[-1].append("{" + "".join(map(str, expression)))
    elif role == "Close":
        call = _bound(calls.pop())
        if calls:
            calls[-1].arguments[-1].append(call)
    elif text == ",":
        calls[-1].arguments.append([])
    else:
        expression.append(Word(text) if role == "Range" else text)


def _bound(call: Call) -> Call:
    """The call, with the operators on references bound to their operands."""
    arguments = [_bind_single(_bind_ranges(argument)) for argument in call.arguments]
    return Call(call.name, [] if arguments == [[]] else arguments)


def _bind_ranges(expression: Expression) -> Expression:
    bound: Expression = []
    for node in expression:
        if node == "#" and bound:
            bound[-1] = Call("ANCHORARRAY", [[bound[-1]]])
        elif len(bound) > 1 and bound[-1] == SPAN:
            bound[-2:] = [Call(SPAN, [[bound[-2]], [node]])]
        else:
            bound.append(node)
    return bound


def _bind_single(expression: Expression) -> Expression:
    bound: Expression = []
    for node in expression:
        if bound and bound[-1] == SINGLE and not isinstance(node, str):
            bound[-1] = Call(SINGLE, [[node]])
        else:
            bound.append(node)
    return bound
