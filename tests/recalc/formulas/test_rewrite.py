"""Ordinary formulas that the engine alone gets wrong.

Expected values follow from the functions' definitions and the five rows below.
"""

from datetime import date

import pytest

from tests.recalc.books import computed, drawn, made, values, write
from xlqueue.recalc import recalculate
from xlqueue.recalc.compute import calls

CELLS = {
    "A1": [1, 2, 3, 4, 5],
    "B1": ["a", "b", "a", "c", "b"],
    "C1": [10, "x", True],
    "D1": [45292, 45331.75],
}
NAMES = {"first": "=S!$A$1:$A$3"}


def spilled(formula):
    content = recalculate(made({**CELLS, "H1": f"~={formula}"}, NAMES), "book.xlsx").content
    return [value for value in values(content, "H1:K6") if value is not None]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("ISNUMBER(C1:C4)", [True, False, False, False]),
        ("ISBLANK(C1:C4)", [False, False, False, True]),
        ("ISLOGICAL({1;TRUE})", [False, True]),
        ("SUMPRODUCT(--ISERROR(1/(first-2)))", [1]),
        ("ROUNDUP(MM1_W(first,3.4),0)", [1, 1, 3]),
        ("MOD({5;7},{2,4})", [1, 1, 1, 3]),
        ("MOD({5;7;9},{2;4})", [1, 3, "#N/A"]),
        ("INT(C1:C4)", [10, "#VALUE!", 1, 0]),
        ('TEXT(D1:D2,"ddd h:mm")', ["Mon 0:00", "Fri 18:00"]),
        ('SUMIFS(A1:A5,B1:B5,{"a";"b"})', [4, 7]),
        ('SUMIFS(A:A,B:B,{"a";"b"},C:C,10)', [1, 0]),
        ("SUMPRODUCT(1/COUNTIF(B1:B5,B1:B5))", [3]),
        ("INDEX(B1:B5,MATCH({4;1},A1:A5,0))", ["c", "a"]),
        ("XLOOKUP({4;9},A1:A5,B1:B5,,-1)", ["c", "b"]),
        ("IFNA(VLOOKUP({4;9},A1:B5,2,),A1:A2)", ["c", 2]),
        ("IFERROR(1/{0;2},{7;8})", [7, 0.5]),
        ("CHOOSE({1,2},A1:A2,B1:B2)", [1, "a", 2, "b"]),
        ("CHOOSE(MM1_W(2,3),7,first)", [7]),
        ("IFS(first>2,1,TRUE,0)", [0, 0, 1]),
        ("LARGE(A1:A5,ROW(A1:A2))", [5, 4]),
        ("COLUMN(B9:D9)", [2, 3, 4]),
        ("LET(x,first*2,y,2,ABS(-x)+SUM(A1:INDEX(A1:A5,y)))", [5, 7, 9]),
        ("SUM(A1:INDEX(A1:A5,MM1_W(1,1.5)))", [3]),
        ("SUMPRODUCT((C:C=10)*A:A)", [1]),
        ("SEQUENCE(A2)*TRANSPOSE(SEQUENCE(A2))+1", [2, 3, 3, 5]),
        ("ABS(-OFFSET(A1,1,0,A2))", [2, 3]),
        ("MMULT({1,2;3,4},A1:A2)", [5, 11]),
        ("MMULT({1,2},{1,2})", ["#VALUE!"]),
        ("MINVERSE({2,0;0,4})", [0.5, 0, 0, 0.25]),
        ("MINVERSE({1,1;1,1})", ["#NUM!"]),
    ],
)
def test_functions_repeat_over_arrays(formula, expected):
    assert spilled(formula) == expected


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("CEILING(21/(1-0.3),1)", 30),
        ("CEILING(30.000001,1)", 31),
        ("CEILING(-2.5,2)", -2),
        ("CEILING(-2.5,-2)", -4),
        ("CEILING(2.5,-2)", "#NUM!"),
        ("CEILING.MATH(1.1*100)", 110),
        ("CEILING.MATH(-5.5,2,1)", -6),
        ("FLOOR(0.3,0.1)", 0.3),
        ("FLOOR.MATH(-5.5,2,1)", -4),
        ("0.1+0.2=0.3", True),
        ("IF(0.1+0.2>0.3,1,0)", 0),
        ("1+1E-14>1", True),
        ('1.1*100&"%"', "110%"),
        ("CONCATENATE(0.1+0.2,1/3)", "0.30.333333333333333"),
        ('SUM(INDIRECT("first"))', 6),
        ('INDIRECT("A"&4)', 4),
        ('IFERROR(INDIRECT("no such"),7)', 7),
        ("ROWS(H$1:H4)", 4),
        ("LOOKUP(9,A1:A20,B1:B20)", "b"),
        ("LOOKUP(4.5,A1:B20)", "c"),
        ("LOOKUP(0,A1:A20)", "#N/A"),
        ("LOOKUP(2,A1:B5,B1:B5)", "b"),
        ("INDEX(A1:B5,2)", "#REF!"),
        ('TEXT(FLOOR(TIME(8,40,0),"0:30"),"hh:mm")', "08:30"),
        ('TEXT(MROUND("8:40","0:15"),"hh:mm")', "08:45"),
        ('HOUR("8:40")+MINUTE("8:"&40)', 48),
        ('MONTH("2027-03-04")', 3),
        ('SUMPRODUCT(HOUR({"8:40";"9:10"}))', 17),
        ("FLOOR(TIME(8,40,0),1/48)-17/48", 0),
        ("CEILING(0.25,0.1)-0.3", 0),
        ("HOUR(B1)", "#VALUE!"),
        ('MATCH("zz",B:B)', 5),
        ('MATCH(9E+99,{"calls",7,9,8})', 4),
        ("INDEX(A:A,500)+1", 1),
        ('COUNTIF(A1:A5,"<300%")', 2),
        ("SUMPRODUCT(A1:A3,C1:C3)", 10),
        ('UPPER("é")&LOWER(TRUE)', "Étrue"),
    ],
)
def test_single_values(formula, expected):
    assert spilled(formula) == [expected]


def test_row_speaks_of_every_cell_of_a_fixed_array():
    assert computed(made({"A2:A4": "{=ROW()*10}", "B2": "{=ROW()*10}"}), "A2:B4")[::2] == [20, 30, 40]


def test_whole_columns_reach_the_end_of_a_spill_that_grew():
    assert computed(made({"A1": "~=SEQUENCE(9)", "B8": 2, "C1": "=SUMPRODUCT(A:A,B:B)"}), "C1") == 16


@pytest.mark.parametrize(
    "formula",
    [
        "=SUBTOTAL(109,A1:A3)",
        '=TEXT(1234,"# ?/?")',
        "=ISFORMULA(A1)",
        '=INDIRECT("R1C1",FALSE)',
        "=SUMPRODUCT(N(OFFSET(A1,ROW(A1:A2),0)))",
        "=IFERROR(SUM(A1:A3 A2:A5),0)",
    ],
)
def test_what_cannot_be_mended_keeps_its_stored_value(formula):
    def draw(book, sheet):
        write(sheet, {**CELLS, "H1": (formula, 77)})
        sheet.set_row(1, options={"hidden": True})

    result = recalculate(drawn(draw), "book.xlsx")
    assert (values(result.content, "H1"), result.complete) == (77, False)


@pytest.mark.parametrize("from_1904", [False, True])
def test_the_clock_is_read_once_so_that_spills_do_not_repeat_its_readers(from_1904, monkeypatch):
    seen, evaluate = [], calls.evaluate_function
    monkeypatch.setattr(calls, "evaluate_function", lambda *it: seen.append(it) or evaluate(*it))
    cells = {
        "A1": "=MM1_W(1,TODAY())",
        "A2": '=TEXT(NOW(),"yyyy-mm-dd")',
        "B1": "~=SEQUENCE(3)",
        "C1": "~=B1:B3",
    }
    assert computed(made(cells, date_1904=from_1904), "A2") == date.today().isoformat()
    assert len(seen) == 1


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('IF(A1="","",MM1_W(A1,3))', [0.5]),
        ("IF(A1>0,IF(A1:A2>1,0,MM1_W(A1:A2,3)))", [0.5, 0]),
        ("CHOOSE(A2,0,MM1_W(A1,3))", [0.5]),
        ("IF(A1:A2>SUM(MM1_W(A1:A2,3)),IF(A1:A2>2,7,8),9)", [9, 8]),
    ],
)
def test_a_call_in_an_array_formula_is_made_once(formula, expected, monkeypatch):
    seen, evaluate = [], calls.evaluate_function
    monkeypatch.setattr(calls, "evaluate_function", lambda *it: seen.append(it) or evaluate(*it))
    assert (spilled(formula), len(seen)) == (expected, 1)


def test_array_conditions_may_nest_as_deep_as_in_excel():
    tests = "".join(f"IF(A1:A2={n},{10 * n}," for n in range(63, 0, -1))
    assert spilled(f"{tests}0{')' * 63}") == [10, 20]
