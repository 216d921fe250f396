"""How the harvest rule did: in the closed loop, and replayed over past years."""

import pandas as pd
from matplotlib.figure import Figure

from allache.advice.rules import IN_FORCE
from allache.figures import style
from allache.mse.settings import ACCEPTED_RISK
from allache.results.assessment import Assessment
from allache.results.trials import statistics
from allache.wording import Wording


def worms(stock: Assessment, words: Wording) -> Figure | None:
    if (paths := stock.tested("mse", "paths")).empty:
        return None
    figure, axes = style.panels(3, 3, 2.7)
    for panel, name in zip(axes, ("b_over_bmsy", "f_over_fmsy", "catch_t"), strict=True):
        scale, own = words.scale if name == "catch_t" else 1, paths[paths["quantity"] == name]
        rows = own[own["rule"] == IN_FORCE]
        style.band(panel, rows, style.BLUE, scale, label=words("legend.band_90"))
        for column in rows.filter(like="replicate_"):
            label = words("legend.replicate")
            panel.plot(
                rows["year"], rows[column] / scale, color=style.INK, lw=0.5, alpha=0.6, label=label
            )
        panel.plot(
            rows["year"],
            rows["estimate"] / scale,
            color=style.BLUE,
            lw=2,
            label=words("legend.median"),
        )
        if name == "b_over_bmsy":
            unfished = own[own["rule"] == "no_catch"]
            label = words("harvest_rule.no_catch")
            panel.plot(
                unfished["year"], unfished["estimate"], "--", color=style.COLOURS[2], label=label
            )
        if name != "catch_t":
            style.level(panel, 1)
        style.label(panel, words, words("axis.catch" if name == "catch_t" else f"axis.{name}"))
        panel.locator_params(axis="x", nbins=3)
        panel.set_ylim(top=1.15 * max(own["upper"].max() / scale, 1.0 * (name != "catch_t"), 1e-9))
    style.legend_below(figure, axes[0])
    return figure


def trade_off(stock: Assessment, words: Wording) -> Figure | None:
    if (table := statistics(stock.tested("mse", "performance"), "long")).empty:
        return None
    figure, (by_risk, by_change) = style.panels(2, 2, 3.2)
    for at, (rule, row) in enumerate(table.drop("no_catch").iterrows()):
        look = {"marker": "*oP^DsvX<>"[at % 10], "ms": 7 + 5 * (rule == IN_FORCE), "ls": ""}
        look |= {"color": style.COLOURS[at % len(style.COLOURS)]}
        label = words.get(f"harvest_rule.{rule}", str(rule))
        by_risk.plot(100 * row["risk3"], 100 * row["catch_over_msy"], label=label, **look)  # type: ignore[arg-type]
        by_change.plot(100 * row["aav"], 100 * row["catch_over_msy"], **look)  # type: ignore[arg-type]
    limit = 100 * table["risk3"]["no_catch"] + 100 * ACCEPTED_RISK
    by_risk.axvline(limit, color=style.INK, lw=0.8, ls=":", label=words("legend.risk_limit"))
    for panel, name in ((by_risk, "risk3"), (by_change, "aav")):
        style.label(panel, words, words("axis.catch_over_msy"), words(f"axis.{name}"))
        panel.set(xlim=(0, 1.08 * panel.get_xlim()[1]), ylim=(0, 1.08 * panel.get_ylim()[1]))
    style.legend_below(figure, by_risk, columns=3)
    return figure


def replay(stock: Assessment, words: Wording) -> Figure | None:
    if (table := stock.tested("advice", "replay")).empty:
        return None
    (now,) = stock.tested("advice", "advice").to_dict("records")
    own, first = table[table["rule"] == IN_FORCE], table["year"].min() - 4
    index = stock.index[(stock.index["series"] == now["series"]) & (stock.index["year"] >= first)]
    figure, (status, catch, *survey) = style.panels(2 + bool(len(index)), 2 + bool(len(index)), 2.9)
    status.plot(
        own["year"], own["b_over_bmsy"], "o-", color=style.COLOURS[1], label=words("legend.then")
    )
    status.plot(own["year"], own["b_over_bmsy_today"], color=style.INK, label=words("legend.today"))
    style.level(status, 1)
    style.label(status, words, words("axis.b_over_bmsy"))
    taken = stock.catch.loc[first:] / words.scale
    catch.bar(taken.index, taken, color=style.GREY, label=words("title.catch"))
    today = pd.DataFrame([{"advice_year": now["advice_year"], "catch_t": now["rule_catch_t"]}])
    lines = {IN_FORCE: pd.concat([own, today]), "by_status": table[table["rule"] == "by_status"]}
    for (rule, rows), look in zip(lines.items(), ("o-", "s:"), strict=True):
        colour, label = style.COLOURS[0 if rule == IN_FORCE else 3], words(f"harvest_rule.{rule}")
        catch.plot(
            rows["advice_year"],
            rows["catch_t"] / words.scale,
            look,
            color=colour,
            ms=4,
            label=label,
        )
    style.label(catch, words, words("axis.catch"))
    for panel in survey:
        text, scale = style.index_axis(stock.index, now["series"], words)
        panel.plot(index["year"], index["value"] / scale, "o-", color=style.COLOURS[2], ms=4)
        style.label(panel, words, text, title=words.label(now["series"]))
    for panel in figure.axes:
        panel.locator_params(axis="x", nbins=4)
    style.legend_below(figure, status, catch, columns=5)
    return figure
