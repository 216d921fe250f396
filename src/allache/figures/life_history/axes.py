"""What the life-history figures share."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from allache.figures import style
from allache.wording import Wording

COLOUR = {"all": style.INK, "F": style.COLOURS[1], "M": style.BLUE}
DASH = {"all": "-", "F": "--", "M": ":"}


def label(axes: Axes, words: Wording, y: str, x: str, title: str = "", zero: bool = True) -> None:
    """`y` and `x` are keys of the wording, or empty."""
    y_text, x_text = (words(f"biology.axis.{key}") if key else "" for key in (y, x))
    style.label(axes, words, y_text, None if x == "year" else x_text, title, zero)
    if x == "length":
        axes.xaxis.set_major_locator(MaxNLocator("auto", steps=[1, 2, 5, 10]))
    if x == "month":
        axes.set_xticks(range(1, 13), list(words("biology.month_letters")))
        axes.set_xlim(0.4, 12.6)


def by_month(axes: Axes, rows: pd.DataFrame, scale: float = 1, **line: object) -> None:
    """A month with no sample breaks the line, and one with a few fish has no interval."""
    rows = rows.set_index("month").reindex(range(1, 13))
    colour = str(line.pop("color", style.BLUE))
    axes.plot(rows.index, scale * rows["estimate"], marker="o", ms=3, color=colour, **line)  # type: ignore[arg-type]
    lower, upper = (scale * rows[side].where(rows["n"] >= 5) for side in ("lower", "upper"))
    axes.vlines(rows.index, lower, upper, color=colour, linewidth=1)


def period(time: float, words: Wording) -> str:
    """Of a time that is the middle of a quarter, or of a year, or 0 for no date."""
    year, quarter = int(time), time % 1 * 4 + 0.5
    if not year:
        return words("biology.series.all")
    return words("biology.quarter", year=year, n=int(quarter)) if quarter % 1 == 0 else str(year)
