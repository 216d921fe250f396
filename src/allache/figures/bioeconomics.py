"""The management scenarios. The first five figures answer Figures 2 to 6 of Ba et al. (2019)."""

from collections.abc import Iterator
from textwrap import fill
from typing import Any

import matplotlib as mpl
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from allache.bioeconomics.indicators import BILLION, CHANGES
from allache.bioeconomics.parameters import FLEET, SPECIES, ZONE
from allache.bioeconomics.settings import CLOSURE_EFFECTS, STATUS_QUO
from allache.figures import style
from allache.figures.bioeconomic_labels import Labels
from allache.results.bioeconomics import BioeconomicResults
from allache.units import KILO
from allache.wording import Wording

_THIN: dict[str, Any] = {"linewidth": 0.6, "alpha": 0.45}


def _monthly(axes: Axes, values: np.ndarray, label: str, line: dict[str, Any]) -> None:
    """The months faintly, behind their yearly means."""
    axes.plot(np.arange(len(values)) / 12, values, color=line["color"], **_THIN)
    means = values.reshape(-1, 12).mean(axis=1)
    axes.plot(np.arange(len(means)) + 0.5, means, label=label, **line)


def biomass(results: BioeconomicResults, say: Labels) -> Figure:
    figure, (axes,) = style.panels(1, 1, 3)
    rows = results["biomass"].query(f"scenario == '{STATUS_QUO}'")
    total = rows.groupby("month")["biomass_t"].sum().to_numpy()
    _monthly(axes, total / KILO, say("legend.total"), {"color": style.INK})
    for at, (species, own) in enumerate(rows.groupby(SPECIES, sort=False)):
        values = own["biomass_t"].to_numpy() / KILO
        _monthly(axes, values, say.member(SPECIES, str(species)), style.line_style(at))
    style.label(axes, say.words, say("axis.biomass"), say("axis.year"))
    style.legend_below(figure, axes)
    return figure


def fleets(results: BioeconomicResults, say: Labels) -> Figure:
    table, accounts = results["activity"], results["accounts"].query(f"scenario == '{STATUS_QUO}'")
    zones, count = list(table[ZONE].unique()), table[FLEET].nunique()
    figure, axes = style.panels(count, min(count, 2), 3.2)
    for panel, (fleet, rows) in zip(axes, table.groupby(FLEET, sort=False), strict=True):
        for zone, own in rows.groupby(ZONE, sort=False):
            line = style.line_style(zones.index(zone))
            _monthly(panel, own["active"].to_numpy(), say.member(ZONE, str(zone)), line)
        units = accounts.loc[accounts[FLEET] == fleet, "units"]
        panel.stairs(units, baseline=None, color=style.INK, label=say("legend.capacity"))
        title = say.member(FLEET, str(fleet))
        style.label(panel, say.words, say("axis.units"), say("axis.year"), title)
    style.legend_below(figure, *axes)
    return figure


def _swept(results: BioeconomicResults, say: Labels, names: tuple[str, ...]) -> Figure:
    figure, (axes,) = style.panels(1, 1, 3.2)
    table, best = results["sweep"], results["optima"].set_index("indicator").to_dict("index")
    table = table.assign(costs=table["income"] - table["profit"])
    for at, name in enumerate(names):
        line = style.line_style(at)
        axes.plot(table["capacity"], table[name] / BILLION, label=say(f"indicator.{name}"), **line)
        if name in best and not best[name]["at_edge"]:
            axes.plot(
                best[name]["optimum"], best[name]["maximum"] / BILLION, "o", color=line["color"]
            )
    axes.axvline(1, color=style.GREY, zorder=0, label=say("legend.present"))
    style.label(axes, say.words, say("axis.discounted"), say("axis.capacity"), from_zero=False)
    style.level(axes, 0)
    # Deep losses at large capacities would flatten the peaks.
    top = axes.get_ylim()[1]
    axes.set(xlim=(0, None), ylim=(max(axes.get_ylim()[0], -0.4 * top) if top > 0 else None, top))
    style.legend_below(figure, axes, columns=5)
    return figure


def income(results: BioeconomicResults, say: Labels) -> Figure:
    return _swept(results, say, ("income", "costs"))


def indicators(results: BioeconomicResults, say: Labels) -> Figure:
    return _swept(results, say, ("value_added", "labour", "profit", "rent"))


def _compared(results: BioeconomicResults, say: Labels, chosen: list[str]) -> Figure | None:
    """A row of panels for each scenario that others are compared with."""
    groups: dict[str, list[str]] = {}
    for name in chosen:
        base = results.settings.scenarios[name].against
        groups.setdefault(base, [base]).append(name)
    if not groups:
        return None
    figure = Figure(figsize=(style.WIDTH, 3.1 * len(groups) + 0.3), layout="constrained")
    stock = results["biomass"].groupby(["scenario", "month"])["biomass_t"].sum()
    for part, names in zip(
        figure.subfigures(len(groups), squeeze=False).flat, groups.values(), strict=True
    ):
        axes = part.subplots(1, 3)
        for at, name in enumerate(names):
            line = style.line_style(at - 1) if at else {"color": style.INK, "linewidth": 2}
            means = stock[name].to_numpy().reshape(-1, 12).mean(axis=1) / KILO
            years = np.arange(1, len(means) + 1)
            axes[0].plot(years, means, label=say.scenario(name, briefly=at > 0), **line)
            rows = results["accounts"][results["accounts"]["scenario"] == name]
            for panel, account in zip(axes[1:], ("rent", "labour"), strict=True):
                summed = (rows[account] * rows["discount"]).groupby(rows["year"]).sum().cumsum()
                panel.plot(years, summed / BILLION, **line)
        style.label(axes[0], say.words, say("axis.kt"), say("axis.year"), say("indicator.biomass"))
        for panel, account in zip(axes[1:], ("rent", "labour"), strict=True):
            title = say(f"indicator.{account}")
            style.label(panel, say.words, say("axis.summed"), say("axis.year"), title, False)
        part.legend(
            loc="outside lower center",
            ncols=2 if max(map(len, axes[0].get_legend_handles_labels()[1])) > 40 else 3,
            handlelength=3,
        )
    return figure


def closures(results: BioeconomicResults, say: Labels) -> Figure | None:
    return _compared(results, say, results.settings.protected_areas())


def closure_effects(results: BioeconomicResults, say: Labels) -> Figure | None:
    """A pair of bars for each closure, in a row of panels for each base."""
    table = pd.DataFrame(results.closures)
    if table.empty:
        return None
    groups = [rows for _, rows in table.groupby("against", sort=False)]
    heights = [0.7 + 0.22 * len(rows) for rows in groups]
    figure = Figure(figsize=(style.WIDTH, sum(heights) + 0.5), layout="constrained")
    grid = figure.subplots(len(groups), 3, squeeze=False, sharey="row", height_ratios=heights)
    for axes, rows in zip(grid, groups, strict=True):
        names = list(rows["scenario"].unique())
        for panel, change in zip(axes, CHANGES, strict=True):
            for at, effect in enumerate(CLOSURE_EFFECTS):
                panel.barh(
                    np.arange(len(names)) + 0.38 * (at - 0.5),
                    100 * rows.loc[rows["closure_effect"] == effect, change],
                    0.38,
                    color=style.COLOURS[at],
                    hatch="////" * at,
                    edgecolor="white",
                    label=say(f"effect.{effect}"),
                )
            panel.axvline(0, color=style.INK, linewidth=0.8)
            panel.set(title=say(f"indicator.{change.removesuffix('_change')}"))
            panel.set(xlabel=say("axis.change"))
            panel.xaxis.set_major_formatter(FuncFormatter(lambda value, _: say.written(value)))
            panel.grid(visible=False, axis="y")
        axes[0].set_yticks(range(len(names)), [fill(say.scenario(name), 30) for name in names])
        axes[0].invert_yaxis()
    style.legend_below(figure, grid[0, 0])
    return figure


def measures(results: BioeconomicResults, say: Labels) -> Figure | None:
    settings, drawn = results.settings, results.settings.protected_areas()
    drawn += [settings.scenarios[name].against for name in drawn]
    return _compared(results, say, [name for name in settings.scenarios if name not in drawn])


def sensitivity(results: BioeconomicResults, say: Labels) -> Figure | None:
    """Three outcomes, each against the parameter that it depends on most."""
    drivers = results["sensitivity"].set_index("outcome")["driver"]
    shown = [name for name in ("optimum_rent", "optimum_profit", "biomass_lost") if drivers[name]]
    if not shown:
        return None
    figure, axes = style.panels(len(shown), len(shown), 2.9)
    kept, central = results.kept_draws, results["draws"].iloc[0]
    for panel, name in zip(axes, shown, strict=True):
        driver, scale = drivers[name], 100 if name == "biomass_lost" else 1
        dots: dict[str, Any] = {
            "color": style.BLUE,
            "markersize": 3.5,
            "alpha": 0.6,
            "label": say("legend.draw"),
        }
        panel.plot(kept[driver], scale * kept[name], "o", **dots)
        own: dict[str, Any] = {"color": style.COLOURS[1], "label": say("legend.central")}
        panel.plot(central[driver], scale * central[name], "D", **own)
        x = say.driver(driver).replace(" (", "\n(")
        style.label(panel, say.words, say(f"axis.{name}"), x, from_zero=False)
        logarithmic: list[Any] = (
            [panel.xaxis] if kept[driver].max() > 5 * kept[driver].min() > 0 else []
        )
        if logarithmic:
            panel.set_xscale("log")
        if scale == 1:
            style.level(panel, 1)
            panel.set_yscale("log")
            logarithmic.append(panel.yaxis)
        for axis in logarithmic:
            axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
            axis.set_major_formatter(FuncFormatter(lambda value, _: say.written(value)))
            axis.set_minor_formatter(NullFormatter())
    style.legend_below(figure, axes[0])
    return figure


_FIGURES = (biomass, fleets, income, indicators, closures, closure_effects, measures, sensitivity)


def draw_all(results: BioeconomicResults, words: Wording) -> Iterator[tuple[str, Figure]]:
    """Save each figure before taking the next."""
    say = Labels(results, words)
    with mpl.rc_context(style.RC):
        for draw in () if results.failed else _FIGURES:
            if (figure := draw(results, say)) is not None:
                if results.simulated:
                    figure.suptitle(say("simulated"), color=style.COLOURS[1], fontweight="bold")
                yield draw.__name__, figure
