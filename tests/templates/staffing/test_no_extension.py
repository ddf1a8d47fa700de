"""A plan opened in a LibreOffice with no extension. Only Plan may lose its stored results.

LibreOffice computes array formulas anew on opening, and shared formulas whose result is no number.
"""

import csv
import subprocess

import pytest

from tests.hosts.libreoffice.office import Office
from tests.templates.named import Named
from xlqueue.recalc import recalculate
from xlqueue.templates import shipped_path

EVERY_SHEET = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,true,false,false,false,-1"
ANSWERS = {"Summary": "Answer"} | {sheet: f"{sheet}_answer" for sheet in ("Days", "Week", "Day", "Shifts")}


def shipped():
    return shipped_path("staffing").read_bytes()


def grown():
    """Plan, Days and Day all get longer, and Days and Day keep some spare rows."""
    morning = [[46_447 + 1 / 3 + n / 288, 10.0 + n % 7, 180.0] for n in range(130)]
    later_days = [[46_448 + n // 8 * 2 + 0.4 + n % 8 / 288, 5.0, 180.0] for n in range(320)]
    inputs = {"Forecast": morning + later_days, "Interval_min": 5}
    return recalculate(shipped(), "staffing.xlsx", inputs=inputs).content


@pytest.mark.parametrize("make", [shipped, grown])
def test_the_other_sheets_show_what_is_stored(make, tmp_path):
    plan = tmp_path / "plan.xlsx"
    plan.write_bytes(make())
    command = [Office(tmp_path).folder / "soffice", "--headless", "--convert-to", EVERY_SHEET, plan]
    subprocess.run(command, check=True, capture_output=True, timeout=300, cwd=tmp_path)
    stored = Named(plan.read_bytes())
    for title, answer in ANSWERS.items():
        with (tmp_path / f"plan-{title}.csv").open(encoding="utf-8", newline="") as file:
            shown = {
                (r, c): text for r, row in enumerate(csv.reader(file), 1) for c, text in enumerate(row, 1)
            }
        assert stored[answer] in shown.values()
        for place, cell in stored.book[title]._cells.items():
            if type(cell.value) is int and "%" not in cell.number_format:
                assert float(shown[place]) == cell.value, cell
