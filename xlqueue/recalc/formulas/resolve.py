"""Looking up the words of a formula: addresses, tables, defined names and functions."""

import difflib
import re
from dataclasses import replace
from typing import NamedTuple

from xlqueue.functions import CATALOGUE
from xlqueue.recalc.formulas.references import Reference, parse_address, parse_table_part
from xlqueue.recalc.formulas.signatures import SUMMARIES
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
    parse,
)
from xlqueue.recalc.formulas.trusted import TRUSTED
from xlqueue.recalc.model.addresses import Area
from xlqueue.recalc.model.book import Book, Link, Name, Sheet, Source
from xlqueue.recalc.model.limits import DEEPEST_NESTING, MAX_TERMS
from xlqueue.recalc.ours import is_ours

TOO_DEEP = "Its parts nest too deeply, or its defined names refer to themselves."

_QUALIFIED = re.compile(r"(?:('(?:[^']|'')*'|(?:\[[^]]*\])?[^'![]*)!)?(.*)", re.DOTALL)
_FILE_PREFIXES = re.compile(r"^(?:_xlfn\.|_xlws\.|_xludf\.|_xll\.)+", re.IGNORECASE)
_LINK = re.compile(r"\[([0-9]{1,5})\]")

# For these, a list of ranges means the same as their union.
_TAKE_UNIONS = SUMMARIES | {"SUBTOTAL"}


class _Scope(NamedTuple):
    source: Source
    variables: frozenset[str] = frozenset()  # declared by LET and LAMBDA
    depth: int = 0


def resolve(book: Book, sheet: Sheet, source: Source) -> Expression:
    """The formula with a reference for each address, and each name replaced by what it stands for."""
    return _Resolver(book, sheet, source).expression(parse(source.text), _Scope(source))


def fixed_range(book: Book, sheet: Sheet, text: str) -> tuple[Sheet, Area] | None:
    """The cells that the text stands for, if it is an address or a name for one."""
    try:
        nodes = resolve(book, sheet, Source(text))
    except Obstacle:
        return None
    match nodes:
        case [Reference(spill=False) as reference]:
            return reference.sheet, reference.seen_from(1, 1)
    return None


def _split(text: str) -> tuple[str, str]:
    """What stands before the `!`, unquoted, and what follows it."""
    match = _QUALIFIED.fullmatch(text)
    assert match
    prefix = match[1] or ""
    return prefix[1:-1].replace("''", "'") if prefix.startswith("'") else prefix, match[2]


class _Resolver:
    def __init__(self, book: Book, sheet: Sheet, source: Source) -> None:
        self._book, self._sheet = book, sheet
        self._cell = Area(source.row, source.column, source.row, source.column)
        self._terms = 0

    def expression(self, nodes: Expression, scope: _Scope) -> Expression:
        self._terms += len(nodes)
        if self._terms > MAX_TERMS or scope.depth > DEEPEST_NESTING:
            raise Obstacle(TOO_DEEP)
        inner = _Scope(scope.source, scope.variables, scope.depth + 1)
        return [self._node(node, inner) for node in nodes]

    def _node(self, node: Node, scope: _Scope) -> Node:
        if isinstance(node, Word):
            return self._word(node.text, scope)
        if node == " ":
            raise Obstacle("The intersection of two ranges, written with a space, cannot be computed here.")
        return self._call(node, scope) if isinstance(node, Call) else node

    def _word(self, text: str, scope: _Scope) -> Node:
        if text.lower() in scope.variables:
            return Word(text.lower())
        prefix, rest = _split(text)
        if prefix != "[0]" and "[" in prefix:
            return self._linked(prefix, rest, scope)
        if ":" in prefix and "\\" not in prefix:
            return Call(BRACKETS, [[self._on_sheet(sheet, rest, scope)] for sheet in self._between(prefix)])
        if not prefix or prefix.lower() in self._book.sheets:
            return self._on_sheet(self._book.sheets.get(prefix.lower(), self._sheet), rest, scope)
        if prefix == "[0]" or re.search(r"\.xl[st][xm]$", prefix, re.IGNORECASE):
            return self._named(rest, None, scope)  # charts name their own workbook
        raise Obstacle(f"There is no sheet {prefix}.", "#REF!")

    def _linked(self, prefix: str, address: str, scope: _Scope) -> Reference:
        sheet = self._link(prefix).sheets.get(prefix.partition("]")[2].lower())
        reference = parse_address(address, sheet, scope.source) if sheet else None
        if reference and any(reference.sheet.values.filled(reference.seen_from(*self._cell[:2]))):
            return reference
        raise Obstacle("It reads another workbook, and links are not followed.", "#REF!")

    def _link(self, prefix: str) -> Link:
        number = _LINK.match(prefix)
        return dict(enumerate(self._book.links, 1)).get(int(number[1]) if number else 0, Link(""))

    def _between(self, ends: str) -> list[Sheet]:
        keys = list(self._book.sheets)
        if not set(ends.lower().split(":")) <= set(keys):
            raise Obstacle(f"There are no sheets {ends}.", "#REF!")
        places = [keys.index(end) for end in ends.lower().split(":")]
        return list(self._book.sheets.values())[min(places) : max(places) + 1]

    def _on_sheet(self, sheet: Sheet, text: str, scope: _Scope) -> Node:
        if reference := parse_address(text, sheet, scope.source):
            return reference
        if ":" in text and "[" not in text:
            first, _, last = text.rpartition(":")
            inner = scope._replace(depth=scope.depth + 1)
            if inner.depth <= DEEPEST_NESTING:
                return _span(self._on_sheet(sheet, first, inner), self._on_sheet(sheet, last, inner))
        return self._named(text, sheet, scope)

    def _named(self, text: str, sheet: Sheet | None, scope: _Scope) -> Node:
        if name := self._book.find_name(text, sheet):
            return self._definition(name, scope)
        title = text.partition("[")[0]
        table = (
            self._book.tables.get(title.lower()) if title else self._book.table_at(self._sheet, self._cell)
        )
        if not table:
            raise Obstacle(f"Nothing is named {text}; text needs quotation marks.")
        return parse_table_part(table, text[len(title) :]) or "#REF!"

    def _definition(self, name: Name, scope: _Scope) -> Node:
        nodes = self.expression(parse(name.text), _Scope(Source(name.text), depth=scope.depth))
        return nodes[0] if len(nodes) == 1 and not _is_function(nodes[0]) else Call(NAMED, [nodes])

    def _call(self, call: Call, scope: _Scope) -> Node:
        prefix, written = _split(call.name)
        name = _FILE_PREFIXES.sub("", written).upper()
        if name in ("LET", "LAMBDA"):
            declared = call.arguments[:-1:2] if name == "LET" else call.arguments[:-1]
            words = {node.text.lower() for nodes in declared for node in nodes if isinstance(node, Word)}
            scope = scope._replace(variables=scope.variables | words)
        arguments = [self.expression(argument, scope) for argument in call.arguments]
        if written.lower() in scope.variables:
            return Call(written.lower(), arguments)
        if is_ours(self._book, self._sheet, name, prefix):
            return Call(name, arguments)
        if prefix:
            raise Obstacle(f"The function {name} belongs to another add-in or workbook.")
        if self._is_lambda(name):
            function = self._named(name, self._sheet, scope)
            return Call("LET", [[Word("_xlpm.named")], [function], [Call("_xlpm.named", arguments)]])
        return _built_in(name, arguments)

    def _is_lambda(self, name: str) -> bool:
        found = self._book.find_name(name, self._sheet)
        return found is not None and "LAMBDA(" in found.text.upper()


def _is_function(node: Node) -> bool:
    return isinstance(node, Call) and node.name != BRACKETS


def _built_in(name: str, arguments: list[Expression]) -> Node:
    match name, arguments:
        case "ANCHORARRAY", [[Reference(is_cell=True) as anchor]]:
            return replace(anchor, spill=True)
        case "ANCHORARRAY", _:
            raise Obstacle("The sign # can follow only the address or name of one cell.", "#REF!")
        case "SINGLE" | "@", [_]:
            return Call(SINGLE, arguments)
        case ":", [[first], [last]]:
            return _span(first, last)
        case "TRUE" | "FALSE", []:
            return name
        case "", [[Reference() as reference]]:
            return reference
    if name in _TAKE_UNIONS:
        return Call(name, [member for argument in arguments for member in _members(argument)])
    if name == BRACKETS or name in TRUSTED:
        return Call(name, arguments)
    guess = difflib.get_close_matches(name, CATALOGUE, n=1, cutoff=0.8)
    raise Obstacle(
        f"The function {name} is not known here; try {guess[0]}."
        if guess
        else f"The function {name} is not among those that are computed here."
    )


def _members(argument: Expression) -> list[Expression]:
    match argument:
        case [Call("", members)] if members:
            return [inner for member in members for inner in _members(member)]
    return [argument]


def _span(first: Node, last: Node) -> Node:
    match first, last:
        case Reference(is_cell=True) as start, Reference(is_cell=True) as end if start.sheet is end.sheet:
            return replace(start, bottom=end.bottom, right=end.right)
    return Call(SPAN, [[first], [last]])
