"""Whether cohorts can be followed through the catch and the surveys at age."""

import numpy as np
from matplotlib.figure import Figure

from allache.data.cohorts import consistency, standardised, tables_at_age
from allache.figures import style
from allache.results.assessment import Assessment
from allache.wording import Wording

_AREA = 38  # square points for one standard deviation


def cohorts(stock: Assessment, words: Wording) -> Figure | None:
    tables = dict(tables_at_age(stock.clean("model_catch_at_age"), stock.clean("index_at_age")))
    if not tables:
        return None
    figure = Figure(figsize=(style.WIDTH, 2.2 * len(tables) + 0.4), layout="constrained")
    grid = figure.subplots(len(tables), 2, width_ratios=(3, 1), squeeze=False)
    for (name, table), (left, right) in zip(tables.items(), grid, strict=True):
        years, ages = np.meshgrid(table.index, table.columns, indexing="ij")
        z = standardised(table).to_numpy(float)
        for side, key, face in ((z > 0, "more", style.BLUE), (z < 0, "fewer", "white")):
            look = {"facecolors": face, "edgecolors": style.BLUE, "linewidths": 0.7, "alpha": 0.85}
            left.scatter(years[side], ages[side], _AREA * abs(z[side]), **look)
            left.scatter([], [], _AREA, label=words(f"legend.{key}_at_age"), **look)
        title = words.label(name) or words("title.catch_at_age")
        style.label(left, words, words("axis.cohort_age"), title=title, from_zero=False)
        found = consistency(table)
        steps, colours = found["age"] + 0.5, np.where(found["followed"], style.BLUE, style.GREY)
        right.barh(steps, found["r"], 0.6, color=colours)
        chance = words("legend.beyond_chance")
        right.plot(found["needed"], steps, "|", color=style.INK, ms=9, label=chance)
        right.axvline(0, color=style.INK, linewidth=0.7)
        style.label(right, words, "", words("axis.cohort_correlation"), from_zero=False)
        right.set(xlim=(-1, 1), xticks=[-1, 0, 1])
        for axes in (left, right):
            axes.set_ylim(ages.min() - 0.6, ages.max() + 0.6)
            axes.set_yticks(table.columns[:: 1 + len(table.columns) // 12])
    style.legend_below(figure, *grid[0])
    return figure
