"""What Excel's own functions take and give. One that is not listed takes single values and gives one."""

from functools import lru_cache

from xlqueue.recalc.formulas.syntax import BRACKETS, NAMED, SINGLE, SPAN, names

VALUE = "v"  # given several, the function gives a result for each
RANGE = "r"  # taken whole
ARRAY = "a"  # taken whole, and worked out as an array even in a plain formula
BRANCH = "b"  # may become the result

GIVE_TABLES = names(
    """CHOOSECOLS CHOOSEROWS DROP FILTER FREQUENCY GROWTH HSTACK LINEST LOGEST MINVERSE MMULT MODE.MULT
    RANDARRAY SEQUENCE SORT SORTBY TAKE TEXTSPLIT TOCOL TOROW TRANSPOSE TREND UNIQUE VSTACK"""
)
GIVE_TEXT = names(
    """CLEAN CONCAT CONCATENATE DOLLAR FIXED LEFT MID REPLACE RIGHT SUBSTITUTE TEXT TEXTAFTER TEXTBEFORE
    TEXTJOIN TEXTSPLIT TRIM"""
)
CONDITIONAL = names("AVERAGEIF AVERAGEIFS COUNTIF COUNTIFS MAXIFS MINIFS SUMIF SUMIFS")
# These take any number of ranges and give one value.
SUMMARIES = names(
    """AND AVEDEV AVERAGE AVERAGEA COUNT COUNTA DEVSQ GEOMEAN HARMEAN KURT MAX MAXA MEDIAN MIN MINA OR PRODUCT
    SKEW SKEW.P STDEV STDEV.P STDEV.S STDEVA STDEVP STDEVPA SUM SUMSQ VAR VAR.P VAR.S VARA VARP VARPA XOR"""
)
GIVE_RANGES = frozenset((NAMED, SPAN, "INDEX", "INDIRECT", "OFFSET"))

# A letter for each argument. Those after the + repeat.
_PATTERNS = {
    "+r": " ".join(SUMMARIES) + " COLUMN COLUMNS CONCAT COUNTBLANK GCD ISREF LCM ROW ROWS SUBTOTAL T TYPE",
    "+a": """AGGREGATE CORREL COVAR COVARIANCE.P COVARIANCE.S INTERCEPT LAMBDA LET MODE MODE.SNGL PEARSON RSQ
        SLOPE STEYX SUMPRODUCT SUMXMY2""",
    "r+v": """LARGE MIRR OFFSET PERCENTILE PERCENTILE.EXC PERCENTILE.INC PERCENTRANK PERCENTRANK.EXC
        PERCENTRANK.INC QUARTILE QUARTILE.EXC QUARTILE.INC SMALL TRIMMEAN""",
    "a+v": "DROP INDEX IRR TAKE TOCOL TOROW UNIQUE",
    "v+r": "NPV XNPV",
    "rv+r": "TEXTJOIN",
    "v+a": "FORECAST FORECAST.LINEAR LOOKUP",
    "v+b": "CHOOSE IF IFERROR IFNA",
    "+v": "SEQUENCE",
    "aaa+v": "GROWTH SORT TREND",
    "aa+v": "LINEST LOGEST XIRR",
    "vaa+v": "TEXTSPLIT",
    "+vb": "IFS",
    "vr+v": "HLOOKUP MATCH RANK RANK.AVG RANK.EQ TEXTAFTER TEXTBEFORE VLOOKUP",
    "va+v": "XMATCH",
    "vaab+v": "XLOOKUP",
    "vv+r": "NETWORKDAYS WORKDAY",
    "vvv+r": "NETWORKDAYS.INTL WORKDAY.INTL",
    "+rv": "AVERAGEIF COUNTIF COUNTIFS SUMIF",
    "r+rv": "AVERAGEIFS MAXIFS MINIFS SUMIFS",
}
_PATTERN_OF = {name: pattern for pattern, listed in _PATTERNS.items() for name in names(listed)}
_PATTERN_OF = dict.fromkeys((*GIVE_TABLES, NAMED, SINGLE), "+a") | {BRACKETS: "+b", SPAN: "+r"} | _PATTERN_OF


@lru_cache(maxsize=1_000)
def roles(function: str, count: int) -> str:
    """What each of so many arguments is to the function."""
    is_variable = function != function.upper()  # one that holds a LAMBDA
    first, _, repeated = _PATTERN_OF.get(function, "+a" if is_variable else "+v").partition("+")
    return (first + repeated * count)[:count]
