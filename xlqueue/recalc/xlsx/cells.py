"""Spelling cells as XML text, which is many times quicker than building them as elements."""

from collections import defaultdict
from itertools import product

from xlqueue.files.escapes import escape
from xlqueue.recalc.formulas.references import moved_down
from xlqueue.recalc.model.addresses import Area
from xlqueue.recalc.model.book import Sheet
from xlqueue.recalc.model.values import Error, Value

# Excel stores its newer errors as #VALUE!, and some readers refuse a file that names them.
_STORABLE_ERRORS = frozenset(("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"))


def xml_text(text: str) -> str:
    return escape(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


class Cells:
    """The end of each cell of a sheet: its type, its formula and its value."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._computed: defaultdict[int, set[int]] = defaultdict(set)  # the rows that formulas fill
        for formula in sheet.formulas.values():
            for column in formula.area.columns:
                self._computed[column].update(formula.area.rows)
        self._new_formulas: defaultdict[int, dict[int, str]] = defaultdict(dict)
        for block in sheet.grown:
            self._spell_copies(block.added)

    def endings(self, column: int, rows: list[int]) -> list[str]:
        """For cells of one column that are not in the file yet."""
        values, computed = self._sheet.values.columns[column], self._computed[column]
        formulas = self._new_formulas[column]
        found = list(map(values.get, rows))
        is_alike = computed.issuperset(rows) or computed.isdisjoint(rows)
        if not formulas and set(map(type, found)) in ({float}, {str}) and is_alike:  # the bulk of a long plan
            spelled = {value: _ending(value, "", rows[0] in computed) for value in set(found)}
            return list(map(spelled.__getitem__, found))
        return [_ending(values.get(row), formulas.get(row, ""), row in computed) for row in rows]

    def ending(self, row: int, column: int, formula: str) -> str:
        """`formula` is the XML of the formula that the cell keeps, if any."""
        formula = formula or self._new_formulas[column].get(row, "")
        return _ending(self._sheet.values.get(row, column), formula, row in self._computed[column])

    def _spell_copies(self, added: Area) -> None:
        """Each is written out: LibreOffice drops a shared formula's stored result unless it is a number."""
        for row, column in product(added.rows, added.columns):
            if formula := self._sheet.formulas.get((row, column)):
                text = moved_down(formula.source.text, row - formula.source.row)
                self._new_formulas[column][row] = f"<f>{xml_text(text)}</f>"


def _ending(value: Value, formula: str, is_computed: bool) -> str:
    if type(value) is float:
        return f">{formula}<v>{repr(value + 0.0).removesuffix('.0')}</v></c>"
    if value is None:
        return f">{formula}</c>" if formula else "/>"
    if isinstance(value, str):
        space = ' xml:space="preserve"' if value != value.strip() else ""
        text = value and xml_text(value)
        if is_computed:
            return f' t="str">{formula}<v{space}>{text}</v></c>'
        return f' t="inlineStr"><is><t{space}>{text}</t></is></c>'
    if isinstance(value, Error):
        return f' t="e">{formula}<v>{value.code if value.code in _STORABLE_ERRORS else "#VALUE!"}</v></c>'
    return f' t="b">{formula}<v>{1 if value else 0}</v></c>'
