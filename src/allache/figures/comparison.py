"""Last estimates side by side: of a stock's models, and of one model's variants."""

import textwrap

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from allache.diagnostics.comparison import Reading
from allache.figures import style
from allache.results import comparison
from allache.results.assessment import Assessment, ModelResults
from allache.results.comparison import Run
from allache.wording import Wording

_FIRST = style.COLOURS[1]


def _panel(axes: Axes, runs: list[Run], name: str, words: Wording) -> None:
    scale, has_limit = words.scale if name == "msy" else 1, name not in ("b_over_b0", "msy")
    found = comparison.readings(runs, name)
    highest = max(reading.estimate for reading in found)
    # One very wide interval must not squeeze every estimate into a corner.
    edge = min(np.nanmax([highest, *(reading.upper for reading in found)]), 3 * highest)
    edge = 1.06 * max(edge / scale, 1.1 if has_limit else 0) or 1
    for row, run in enumerate(runs):
        if reading := run.readings.get(name):
            _interval(axes, row, reading, scale, edge)
    if has_limit:
        axes.axvline(1, color=style.INK, linewidth=0.7, linestyle=(0, (4, 3)), zorder=1)
    style.label(axes, words, "", words(f"axis.compared.{name}"), from_zero=False)
    axes.locator_params(axis="x", nbins=4)
    axes.set(xlim=(0, edge), ylim=(len(runs) - 0.5, -0.5))
    axes.set_yticks(range(len(runs)), [""] * len(runs))
    axes.tick_params(axis="y", length=0)
    axes.grid(axis="y", color=style.GREY, linewidth=0.3)


def _interval(axes: Axes, row: int, reading: Reading, scale: float, edge: float) -> None:
    colour = style.BLUE if row else _FIRST
    limits = np.array([reading.lower, reading.upper]) / scale
    if not np.isnan(limits).all():  # a single blank is a side on which the data set no limit
        limits = np.where(np.isnan(limits), [0, 2 * edge], limits)
    axes.plot(limits, [row, row], color=colour)
    if limits[1] > edge:
        axes.plot(edge, row, ">", color=colour, ms=4, clip_on=False)
    face, marker = "white" if reading.proxy else colour, "o" if row else "s"
    axes.plot(reading.estimate / scale, row, marker, color=colour, mfc=face, ms=6, clip_on=False)


def _forest(runs: list[Run], labels: list[str], first: str, words: Wording) -> Figure | None:
    names = comparison.quantities(runs)
    if sum(bool(run.readings) for run in runs) < 2:
        return None
    labels = [
        textwrap.fill(words("legend.failed_run", name=label) if run.model.failed else label, 38)
        for run, label in zip(runs, labels, strict=True)
    ]
    lines = max(label.count("\n") for label in labels) + 1
    figure, panels = style.panels(len(names), len(names), 0.7 + (0.12 + 0.14 * lines) * len(runs))
    for axes, name in zip(panels, names, strict=True):
        _panel(axes, runs, name, words)
    panels[0].set_yticks(range(len(runs)), labels)
    keys = [Line2D([], [], color=_FIRST, marker="s", label=first)]
    if any(reading.proxy for run in runs for reading in run.readings.values()):
        proxy = words("legend.proxy_estimate")
        keys.append(Line2D([], [], color=style.BLUE, marker="o", mfc="white", label=proxy))
    figure.legend(handles=keys, loc="outside lower center", ncols=2)
    return figure


def side_by_side(stock: Assessment, words: Wording) -> Figure | None:
    runs = comparison.methods(stock)
    years = [comparison.year_of(run) for run in runs]
    labels = [
        words.label(run.model.name) + (f" ({year})" if year else "")
        for run, year in zip(runs, years, strict=True)
    ]
    return _forest(runs, labels, words("legend.reference_run"), words)


def sensitivity(stock: Assessment, model: ModelResults, words: Wording) -> Figure | None:
    runs = comparison.sensitivity(model)
    labels = [" · ".join(run.shown(words("legend.default_value"), words)) for run in runs]
    figure = _forest(runs, labels, words("legend.base_run", model=words.label(model.name)), words)
    if figure:
        figure.axes[0].set_title(
            " · ".join(words.get(f"varied.{key}", key) for key in model.varied)
        )
    return figure
