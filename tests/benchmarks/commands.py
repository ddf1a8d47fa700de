"""The speed of whole commands, from starting Python to the written file."""

import numpy as np

from tests.benchmarks.measuring import PROJECT, compared, growth, in_turns, run_python, run_xlqueue, verdict

FORECAST_ROWS = 27_716
SHIPPED = PROJECT / "workbooks"
WRITE_NUMBERS = """
import random, sys, xlsxwriter
with xlsxwriter.Workbook(sys.argv[1]) as book:
    sheet = book.add_worksheet()
    for row in range(int(sys.argv[2])):
        sheet.write_row(row, 0, [random.random() for _ in range(10)])
"""
NEEDED = (3, 4, 3, 4, 3, 4, 5, 10, 19, 30, 45, 46, 39, 36, 34, 36, 33, 29, 19, 12, 8, 5, 4, 4)


def hard_shifts():
    """Shifts of 6, 8 and 10 hours from every hour of the day, each with half an hour off in the middle."""
    shifts = [(start, hours) for hours in (6, 8, 10) for start in range(24)]

    def times(hours, minutes="00"):
        return "{" + ";".join(f'"{hour % 24}:{minutes}"' for hour in hours) + "}"

    middles = [start + hours // 2 for start, hours in shifts]
    starts, ends = times(start for start, _ in shifts), times(map(sum, shifts))
    cover = f"CC_COVER({times(range(24))},60,{starts},{ends},{times(middles)},{times(middles, '30')})"
    return f"=SUM(CC_SHIFTS({{{';'.join(map(str, NEEDED))}}},{cover}))"


def beside_eval(*words, target=3, goal=2):
    ours, floor = in_turns(
        lambda: run_xlqueue(*words), lambda: run_xlqueue("eval", "=ERLANGC(14,10)"), runs=5
    )
    return compared(ours.seconds, floor.seconds, "xlqueue eval", target, goal)


def report(folder):
    return beside_eval(
        "report", SHIPPED / "staffing.xlsx", "--set", "Target=85%", "-o", folder / "report.xlsx"
    )


def staff_the_sample(folder):
    return beside_eval("staff", SHIPPED / "sample-forecast.csv", "-o", folder / "sample.xlsx")


def shifts():
    return beside_eval("eval", hard_shifts(), target=5, goal=3)


def made_up_forecast(path, rows=FORECAST_ROWS):
    starts = np.datetime64("2024-01-01T00:00") + np.arange(rows) * np.timedelta64(5, "m")
    calls = np.random.default_rng(2).poisson(190 - 150 * np.cos(np.arange(rows) * 2 * np.pi / 288))
    path.write_text("start,calls\n" + "".join(f"{s},{c}\n" for s, c in zip(starts, calls, strict=True)))
    return path


def staff(forecast, plan):
    return run_xlqueue("staff", forecast, "--aht", 240, "-o", plan)


def staff_a_large_forecast(folder, forecast=None):
    forecast = forecast or made_up_forecast(folder / "forecast.csv")
    staff(forecast, folder / "plan.csv")
    rows = len((folder / "plan.csv").read_text().splitlines()) - 1
    ours, floor = in_turns(
        lambda: staff(forecast, folder / "plan.xlsx"),
        lambda: run_python(WRITE_NUMBERS, folder / "numbers.xlsx", rows),
        runs=5,
    )
    speed = compared(ours.seconds, floor.seconds, f"XlsxWriter on {rows:,} × 10 numbers", 2.5, 1.5)
    return f"{speed}; {ours.megabytes:.0f} MB, target 300 MB: {verdict(ours.megabytes, 300)}"


def staff_ten_times_the_rows(folder, ending):
    sizes = (FORECAST_ROWS, 10 * FORECAST_ROWS)
    return growth(*(staff(made_up_forecast(folder / "rows.csv", n), folder / f"out{ending}") for n in sizes))
