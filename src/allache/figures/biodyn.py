"""The figures of the BioDyn manual: 10 to 12 on the fit, 14 and 15 on the stock."""

from matplotlib.figure import Figure

from allache.diagnostics.residuals import residuals
from allache.figures import style
from allache.figures.inputs import draw_index_fit
from allache.figures.status import production_curve
from allache.results.assessment import Assessment, ModelResults
from allache.wording import Wording


def biodyn_fit(stock: Assessment, model: ModelResults, words: Wording) -> Figure | None:
    if model.failed:
        return None
    table, pearson = residuals(model.fit), model.check("pearson_r").set_index("subject")["value"]
    names = list(table["series"].unique())
    figure = Figure(figsize=(style.WIDTH, 5 * len(names)), layout="constrained")
    grid = figure.add_gridspec(2 * len(names), 2)
    for at, name in enumerate(names):
        rows, (text, scale) = (
            table[table["series"] == name],
            style.index_axis(stock.index, name, words),
        )
        fitted, predicted = rows["fitted"] / scale, words("axis.predicted", index=text)
        scatter, errors = (figure.add_subplot(grid[2 * at, side]) for side in (0, 1))
        scatter.plot(rows["observed"] / scale, fitted, "o", color=style.BLUE, ms=4)
        scatter.axline((0, 0), slope=1, color=style.INK, linewidth=0.7)
        title = words(
            "title.pearson",
            series=words.label(name),
            r=words.fixed(pearson.get(name, float("nan")), 2),
        )
        style.label(scatter, words, predicted, words("axis.observed", index=text), title)
        errors.plot(fitted, rows["residual"], "o", color=style.BLUE, ms=4)
        style.level(errors, 0)
        style.label(errors, words, words("axis.residual"), predicted, from_zero=False)

        catches = figure.add_subplot(grid[2 * at + 1, :])
        tonnes = stock.catch / words.scale
        catches.bar(
            stock.catch.index, tonnes, color=style.GREY, alpha=0.6, label=words("title.catch")
        )
        style.label(catches, words, words("axis.catch"))
        trend = catches.twinx()
        trend.spines["right"].set_visible(True)
        draw_index_fit(trend, stock, model, name, words)
    style.legend_below(figure, *figure.axes)
    return figure


def biodyn_status(stock: Assessment, model: ModelResults, words: Wording) -> Figure | None:
    if model.failed:
        return None
    figure, (now, *trends) = style.panels(4, 2, 2.5)
    biomass, production = production_curve(model, words)
    now.plot(biomass, production, color=style.BLUE, label=words("legend.sustainable_yield"))
    bmsy = model.value("bmsy") / words.scale
    now.axvline(bmsy, color=style.BLUE, linestyle=":", linewidth=1, label=words("quantity.bmsy"))
    last = model.value("biomass") / words.scale, stock.catch.iloc[-1] / words.scale
    now.plot(
        *last, "^", color=style.INK, ms=8, label=words("legend.now", year=stock.catch.index[-1])
    )
    style.label(now, words, words("axis.catch_or_production"), words("axis.biomass"))
    for axes, name in zip(trends, ("b_over_bmsy", "f_over_fsy", "biomass_change"), strict=True):
        rows, is_change = model.quantity(name), name == "biomass_change"
        if name == "f_over_fsy":  # it grows without limit as B nears K
            rows = rows.assign(upper=rows["upper"].fillna(4).clip(upper=4))
        style.band(axes, rows, style.BLUE)
        axes.plot(rows["year"], rows["estimate"], "o-", color=style.BLUE, ms=2.5)
        style.level(axes, 0 if is_change else 1)
        style.label(axes, words, words(f"axis.{name}"), from_zero=not is_change)
        if name == "f_over_fsy":
            axes.set_ylim(top=min(axes.get_ylim()[1], 4))
    style.legend_below(figure, now)
    return figure


FIGURES = (biodyn_fit, biodyn_status)
