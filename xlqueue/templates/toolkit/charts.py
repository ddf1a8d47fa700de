"""Charts of named columns."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Literal

from xlqueue.templates.toolkit import look
from xlqueue.templates.toolkit.canvas import Shared

_SMALL = {"size": 9, "color": look.GREY, "bold": False}
_ONE_POINT = {"values_data": [0]}  # calculation stores the real ones, so XlsxWriter need not copy blanks


@dataclass(frozen=True)
class Series:
    """`values` names a column. `options` are XlsxWriter's own, and overrule ours."""

    values: str
    label: str
    kind: Literal["column", "line", "area", "scatter"] = "column"
    colour: str = look.BLUE
    options: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Chart:
    """Series of at most two kinds over the column named `categories`. The axes take XlsxWriter's options."""

    title: str
    categories: str
    series: Sequence[Series]
    _: KW_ONLY
    x_title: str = ""
    y_title: str = ""
    x_axis: Mapping[str, Any] = field(default_factory=dict)
    y_axis: Mapping[str, Any] = field(default_factory=dict)
    stacked: bool = False


def start_chart(shared: Shared, chart: Chart) -> Any:
    """The frame and axes. The series follow in `fill_chart`, since their columns may not be drawn yet."""
    drawn = _of_kind(shared, chart.series[0].kind, chart.stacked)
    font = {"size": 11, "bold": True, "color": look.NAVY}
    drawn.set_title({"name": chart.title, "name_font": font} if chart.title else {"none": True})
    drawn.set_legend({"position": "bottom", "font": _SMALL, "none": len(chart.series) == 1})
    drawn.set_chartarea({"border": {"none": True}})
    drawn.set_x_axis(_axis(chart.x_title) | {"line": {"color": look.HAIRLINE}} | dict(chart.x_axis))
    grid = {"visible": True, "line": {"color": look.HAIRLINE, "width": 0.5}}
    drawn.set_y_axis(
        _axis(chart.y_title) | {"line": {"none": True}, "major_gridlines": grid} | dict(chart.y_axis)
    )
    drawn.show_hidden_data()
    drawn.show_na_as_empty_cell()
    shared.charts.append((chart, drawn))
    return drawn


def fill_chart(shared: Shared, chart: Chart, drawn: Any) -> None:
    layers = {chart.series[0].kind: drawn}
    for series in chart.series:
        if series.kind not in layers:
            layers[series.kind] = _of_kind(shared, series.kind, stacked=False)
            drawn.combine(layers[series.kind])
        data = {"categories": shared.address(chart.categories), "values": shared.address(series.values)}
        options = {"name": series.label} | data | _ONE_POINT | _paint(series) | dict(series.options)
        layers[series.kind].add_series(options)


def _of_kind(shared: Shared, kind: str, stacked: bool) -> Any:
    subtype = "straight" if kind == "scatter" else "stacked" if stacked else None
    return shared.workbook.add_chart({"type": kind} | ({"subtype": subtype} if subtype else {}))


def _axis(title: str) -> dict[str, Any]:
    return {"name": title or None, "name_font": _SMALL, "num_font": _SMALL, "major_tick_mark": "none"}


def _paint(series: Series) -> dict[str, Any]:
    if series.kind in ("line", "scatter"):
        return {"line": {"color": series.colour, "width": 2}}
    return {"fill": {"color": series.colour}, "border": {"none": True}, "gap": 35}
