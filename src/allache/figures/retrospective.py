"""Retrospective peels and hindcasts."""

import matplotlib as mpl
from matplotlib.figure import Figure

from allache.figures import style
from allache.figures.inputs import fitted_axis
from allache.results.assessment import Assessment, ModelResults
from allache.units import KILO
from allache.wording import Wording

_RATIOS = ("b_over_bmsy", "f_over_fmsy")


def scale_of(quantity: str, words: Wording) -> float:
    """What to divide by for its axis. Recruits are counted in thousands, and shown in millions."""
    in_tonnes = quantity in ("biomass", "ssb", "fitted_catch")
    return words.scale if in_tonnes else KILO if quantity == "recruitment" else 1


def retrospective(stock: Assessment, model: ModelResults, words: Wording) -> Figure | None:
    table = model.retrospective
    peels = int(max(table.get("peel", ()), default=0))
    if not peels:
        return None
    last, table = stock.catch.index[-1], table[table["period"] == ""]
    table = table[(table["fit_status"] != "failed") & (table["year"] <= last - table["peel"])]
    colours = [mpl.colormaps["viridis"](0.1 + 0.75 * peel / peels) for peel in range(peels + 1)]
    scores = {
        name: model.check(name).set_index("subject")["value"] for name in ("mohns_rho", "mase")
    }
    series = list(model.hindcast["series"].unique())
    names = (
        ("ssb", "fbar", "recruitment", *_RATIOS) if model.gives("ssb") else (*_RATIOS, "biomass")
    )
    figure, axes = style.panels(len(names) + len(series), 2, 2.3 if len(names) == 3 else 2.0)

    for panel, name in zip(axes, names, strict=False):
        scale, full = scale_of(name, words), model.quantity(name)
        style.band(panel, full, style.INK, scale)
        panel.plot(
            full["year"], full["estimate"] / scale, color=style.INK, label=words("legend.all_data")
        )
        rows = table[table["quantity"] == name]
        for peel in sorted(set(rows["peel"]) - {0}):
            path, text = rows[rows["peel"] == peel], words("legend.peel", year=last - peel)
            line = {"color": colours[peel], "linewidth": 1.1, "markevery": [-1], "markersize": 4}
            panel.plot(path["year"], path["estimate"] / scale, "o-", label=text, **line)
        if name in _RATIOS:
            style.level(panel, 1)
        rho = scores["mohns_rho"]["f" if name == "fbar" else name]
        title = words("title.rho", rho=words.fixed(rho, 2))
        style.label(panel, words, words(f"axis.{name}"), title=title)
        panel.set_ylim(top=min(panel.get_ylim()[1], 2.5 * rows["estimate"].max() / scale))

    for panel, name in zip(axes[len(names) :], series, strict=True):
        text, unit = fitted_axis(stock, model, name, words)
        seen = model.fit.index.query("series == @name and year >= @last - 2 * @peels - 2")
        observed = words("legend.observed")
        panel.plot(
            seen["year"], seen["observed"] / unit, "o-", color=style.GREY, ms=4, label=observed
        )
        for row in model.hindcast[model.hindcast["series"] == name].to_dict("records"):
            panel.plot(row["year"], row["predicted"] / unit, "D", color=colours[row["peel"]], ms=6)
        panel.plot([], [], "D", color=style.INK, label=words("legend.predicted"))
        mase = words.fixed(scores["mase"].get(name, float("nan")), 2)
        style.label(
            panel, words, text, title=words("title.mase", series=words.label(name), mase=mase)
        )
    style.legend_below(figure, *axes)
    return figure
