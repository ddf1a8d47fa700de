"""What follows a range when it grows. Expected values are worked by hand."""

import pytest
from openpyxl.formula.translate import Translator

from tests.recalc.books import SHEET, chart_points, drawn, made, opened, parts, values, write
from xlqueue.files.errors import InputError
from xlqueue.recalc import recalculate

NAMES = {"Data": "=S!$A$2:$A$4"}
CELLS = {"A1": ["Calls", 1, 2, 3]}
LONGER = [[1], [2], [3], [4], [5]]


def grown(content, rows=LONGER):
    return recalculate(content, "book.xlsx", inputs={"Data": rows})


@pytest.mark.parametrize("formula", ["{=Data*2}", "{=A2:A4*2}", "~=Data*2", "~=$A$2:$A$4*2"])
def test_an_adjoining_array_gets_longer(formula):
    content = made({**CELLS, "B2:B4": formula, "E1": "=SUM(Twice)"}, {**NAMES, "Twice": "=S!$B$2:$B$4"})
    result = grown(content)
    assert values(result.content, "B2:B6") == [2, 4, 6, 8, 10]
    assert values(result.content, "B2", data_only=False).ref == "B2:B6"
    assert values(result.content, "E1") == 30
    assert result.notes == ["Data (S!A2:A4) grew to A2:A6."]


def test_adjoining_formulas_are_copied_down():
    totals = ["=A2", "=B2+A3", "=B3+A4"]
    shares = [f'=IF(A{row}<9,A{row}/SUM($A$2:$A$4),"<&>")' for row in (2, 3, 4)]
    content = grown(made({**CELLS, "B2": totals, "C2": shares}, NAMES)).content
    assert values(content, "B2:B6") == [1, 3, 6, 10, 15]
    assert values(content, "C2:C6") == pytest.approx([n / 15 for n in range(1, 6)])
    first = values(content, "C5", data_only=False)
    assert first == '=IF(A5<9,A5/SUM($A$2:$A$6),"<&>")'
    assert values(content, "C6", data_only=False) == Translator(first, "C5").translate_formula("C6")
    assert b't="shared"' not in parts(content)[SHEET]


def test_whole_rows_move_as_a_formula_is_copied_down():
    def draw(book, sheet):
        write(sheet, {**CELLS, "B2": [f'=SUM(T!$1:{row})&" by 8:30"' for row in (2, 3, 4)]})
        book.add_worksheet("T").write_column("C1", [1, 2, 4, 8, 16, 32])
        book.define_name("Data", NAMES["Data"])

    content = grown(drawn(draw)).content
    assert values(content, "B2:B6") == [f"{total} by 8:30" for total in (3, 7, 15, 31, 63)]
    assert values(content, "B6", data_only=False) == '=SUM(T!$1:6)&" by 8:30"'


def test_a_grown_workbook_grows_again():
    once = grown(made({**CELLS, "B2": ["=A2*2", "=A3*2", "=A4*2"]}, NAMES)).content
    twice = grown(once, [[n] for n in range(1, 9)]).content
    assert values(twice, "B2:B9") == [2 * n for n in range(1, 9)]
    assert values(twice, "B5:B9", data_only=False) == [f"=A{row}*2" for row in range(5, 10)]


def test_fixed_addresses_stretch_but_text_and_other_sheets_do_not():
    def draw(book, sheet):
        write(sheet, {**CELLS, "E1": ["=SUM($A$1:$A$4)", '="$A$2:$A$4"', "=SUM($A$2:$A$3)", "=Mean"]})
        write(book.add_worksheet("It's"), {"A1": ["=SUM(S!$A$2:$A$4)", 7, 7, 7, 7], "C1": "=SUM($A$2:$A$4)"})
        for name, text in {**NAMES, "Mean": "=AVERAGE(S!$A$2:$A$4)"}.items():
            book.define_name(name, text)

    content = grown(drawn(draw)).content
    assert values(content, "E1:E4") == [15, "$A$2:$A$4", 3, 3]
    assert values(content, "A1:C1", "It's") == [15, None, 21]


def test_names_that_compare_each_row_with_the_next_stay_one_row_apart():
    names = {**NAMES, "Above": "=S!$A$2:$A$3", "Below": "=S!$A$3:$A$4"}
    assert values(grown(made({**CELLS, "E1": "=SUMPRODUCT(Below-Above)"}, names)).content, "E1") == 4


@pytest.mark.filterwarnings("ignore:.*extension is not supported")
def test_rules_looks_and_the_print_area_reach_the_new_rows():
    def draw(book, sheet):
        write(sheet, CELLS)
        sheet.write_blank("B4", None, book.add_format({"italic": True}))
        book.define_name("Data", "=S!$A$2:$B$4")
        rule = {
            "type": "formula",
            "criteria": "=A2=MAX($A$2:$A$4)",
            "format": book.add_format({"bold": True}),
        }
        sheet.conditional_format("A2:D4", rule)
        sheet.conditional_format("A2:A4", {"type": "data_bar", "data_bar_2010": True})
        sheet.data_validation("A2:A4", {"validate": "decimal", "criteria": ">", "value": 0})
        sheet.data_validation("F2:F4", {"validate": "list", "source": "=$A$2:$A$4"})
        sheet.autofilter("A1:B4")
        sheet.print_area("A1:F4")

    content = grown(drawn(draw)).content
    sheet = opened(content)["S"]
    formats = {str(it.sqref): it.rules[0].formula for it in sheet.conditional_formatting}
    assert formats == {"A2:D4 A5:B6": ["A2=MAX($A$2:$A$6)"], "A2:A6": []}
    assert b"<xm:sqref>A2:A6</xm:sqref>" in parts(content)[SHEET]
    rules = {str(it.sqref): it.formula1 for it in sheet.data_validations.dataValidation}
    assert rules == {"A2:A6": "0", "F2:F4": "$A$2:$A$6"}
    assert (sheet.print_area, sheet.auto_filter.ref) == ("'S'!$A$1:$F$6", "A1:B6")
    assert sheet["B6"].font.italic


@pytest.mark.parametrize(("before", "after"), [(4, 6), (3, 3), (8, 8)])
def test_a_print_area_that_covered_the_data_still_does(before, after):

    content = made(CELLS, {"Data": "=S!$A$2:$A$20", "S!_xlnm.Print_Area": f"=S!$A$1:$B${before}"})
    assert opened(grown(content).content)["S"].print_area == f"'S'!$A$1:$B${after}"


def with_pairs(need="=ROUNDUP(COUNT(Data)/2,0)"):
    """A second sheet sums the data two rows at a time."""

    def draw(book, sheet):
        write(sheet, CELLS)
        sums = ["=SUM(INDEX(S!$A:$A,2*ROW()),INDEX(S!$A:$A,2*ROW()+1))"] * 2
        write(book.add_worksheet("P"), {"A1": sums, "B1:B2": "{=Pairs*10}"})
        for name, text in {**NAMES, "Pairs": "=P!$A$1:$A$2", "Pairs_rows_needed": need}.items():
            book.define_name(name, text)
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": "=P!$B$1:$B$2"})
        sheet.insert_chart("F1", chart)

    return drawn(draw)


def test_a_range_gets_the_rows_that_the_workbook_says_it_needs():
    result = grown(with_pairs())
    assert chart_points(result.content, "val") == ["30", "70", "50"]
    assert result.notes[1:] == ["Pairs (P!A1:A2) grew to A1:A3."]


@pytest.mark.parametrize("need", ["=1", "=NA()", '="many"', "=-5"])
def test_a_need_that_is_met_or_is_no_number_changes_nothing(need):
    assert len(grown(with_pairs(need)).notes) == 1


def test_a_need_that_cannot_be_met_ends():
    assert len(grown(with_pairs("=ROWS(Pairs)+1")).notes) == 4
    with pytest.raises(InputError, match=r"Pairs .* the sheet ends"):
        grown(with_pairs("=2000000"))


@pytest.mark.parametrize("need", ["=ROWS(Data)", "=S!$H$1", "=COUNT(Data)"])
@pytest.mark.parametrize("formula", ["{=Data*2}", "~=Data*2"])
def test_arrays_on_another_sheet_follow_the_data(need, formula):
    def draw(book, sheet):
        write(sheet, {**CELLS, "H1": ["=ROWS(Data)", "=SUM(Twice)"]})
        write(book.add_worksheet("W"), {"A1:A3": formula})
        for name, text in {**NAMES, "Twice": "=W!$A$1:$A$3", "Twice_rows_needed": need}.items():
            book.define_name(name, text)

    assert values(grown(drawn(draw)).content, "H2") == 30


def test_computing_alone_grows_nothing():
    assert recalculate(with_pairs("=9"), "book.xlsx").notes == []
