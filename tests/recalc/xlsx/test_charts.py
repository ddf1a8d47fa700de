"""What a chart's copy of its data keeps."""

from xml.sax.saxutils import escape

from tests.recalc.books import chart_points, drawn, edited, parts, write
from xlqueue.recalc import recalculate

CHART = "xl/charts/chart1.xml"


def charted():
    def draw(book, sheet):
        month = book.add_format({"num_format": "mmm-yy"})
        sheet.write("A1", "Start")
        sheet.write_formula("A2", "=DATE(2027,3,1)", month)
        write(sheet, {"B1": ["=1/4", "=1/2"]})
        chart = book.add_chart({"type": "line"})
        chart.add_series({"categories": "=S!$A$1:$A$2", "values": "=S!$B$1:$B$2"})
        sheet.insert_chart("H1", chart)

    return drawn(draw)


def test_a_pivot_chart_is_left_alone():
    source = '<c:pivotSource><c:name>[book.xlsx]S!Pivot</c:name><c:fmtId val="0"/></c:pivotSource>'
    book = edited(charted(), CHART, "<c:chart>", f"{source}<c:chart>")
    assert parts(recalculate(book, "book.xlsx").content)[CHART] == parts(book)[CHART]


def test_number_formats_are_kept():
    general = '<c:formatCode>General</c:formatCode><c:ptCount val="2"/><c:pt idx="0">'
    percent = '<c:formatCode>0%</c:formatCode><c:ptCount val="2"/><c:pt idx="0" formatCode="0.0%">'
    content = recalculate(edited(charted(), CHART, general, percent), "book.xlsx").content
    assert f"{percent}<c:v>0.25</c:v>".encode() in parts(content)[CHART]


def test_a_number_among_labels_is_shown_as_its_cell_shows_it():
    assert chart_points(recalculate(charted(), "book.xlsx").content, "cat") == ["Start", "Mar-27"]


def test_a_label_stays_text():
    label = '</v>R&D "north"\t<é>'
    book = edited(charted(), "xl/sharedStrings.xml", "Start", escape(label))
    assert chart_points(recalculate(book, "book.xlsx").content, "cat") == [label, "Mar-27"]
