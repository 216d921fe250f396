"""The stock's path and state: trajectories, the production phase plot and the Kobe plot."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch, Rectangle
from scipy.ndimage import gaussian_filter, map_coordinates

from allache.figures import style
from allache.models.production import production_rate
from allache.results.assessment import Assessment, ModelResults
from allache.wording import MISSING, Wording

_TRAJECTORIES = ("biomass", "f", "b_over_bmsy", "f_over_fmsy", "b_over_b0")
_CURVE = ("K", "m", "msy")
_REGIONS = {0.95: "#D5D8DC", 0.8: "#A9AFB6", 0.5: "#737B85"}


def production_curve(model: ModelResults, words: Wording) -> tuple[np.ndarray, np.ndarray]:
    """Biomass and surplus production in the axes' unit, through the estimates of K and MSY."""
    depletion = np.linspace(1e-4, 1, 200)
    height = depletion * production_rate(depletion, 1, model.value("m"))
    production = height / height.max() * model.value("msy")
    return depletion * model.value("K") / words.scale, production / words.scale


def trajectories(stock: Assessment, words: Wording) -> Figure | None:
    if not stock.tracked:
        return None
    lines = {model.name: style.line_style(at) for at, model in enumerate(stock.tracked)}
    drawn = {name: [m for m in stock.tracked if m.gives(name)] for name in _TRAJECTORIES}
    drawn = {name: models for name, models in drawn.items() if models}
    with_curve = stock.giving("biomass", *_CURVE)
    figure, axes = style.panels(len(drawn) + bool(with_curve), 2, 2.35)
    for panel, (name, models) in zip(axes, drawn.items(), strict=False):
        scale = words.scale if name == "biomass" else 1
        for model in models:
            rows, line = model.quantity(name), lines[model.name]
            style.band(panel, rows, line["color"], scale)
            panel.plot(
                rows["year"], rows["estimate"] / scale, label=words.label(model.name), **line
            )
        if name.endswith("msy"):
            style.level(panel, 1)
        style.label(panel, words, words(f"axis.{name}"))
        # One model's wide interval must not flatten every line.
        highest = max(model.quantity(name)["estimate"].max() for model in models) / scale
        panel.set_ylim(top=min(panel.get_ylim()[1], max(2 * highest, 1.1 * name.endswith("msy"))))
    for model in with_curve:
        axes[-1].plot(*production_curve(model, words), **lines[model.name])
    if with_curve:
        style.label(axes[-1], words, words("axis.production"), words("axis.biomass"))
    style.legend_below(figure, axes[0])
    return figure


def _path(axes: Axes, x: np.ndarray, y: np.ndarray, years: np.ndarray) -> None:
    axes.plot(x, y, "o-", color=style.INK, linewidth=0.7, markersize=2.2)
    for at, marker in ((0, "s"), (-1, "^")):
        axes.plot(x[at], y[at], marker, color="white", mec=style.INK, ms=8, label=str(years[at]))


def quadrants(axes: Axes, width: float, height: float) -> None:
    boxes = {
        "green": (1, 0, width - 1, 1),
        "orange": (1, 1, width - 1, height - 1),
        "yellow": (0, 0, 1, 1),
        "red": (0, 1, 1, height - 1),
    }
    for name, (left, bottom, *size) in boxes.items():
        colour = style.QUADRANT_COLOURS[name]
        axes.add_patch(Rectangle((left, bottom), size[0], size[1], color=colour, lw=0, zorder=0))
    axes.axvline(1, color=style.INK, linewidth=0.6)
    axes.axhline(1, color=style.INK, linewidth=0.6)
    axes.set(xlim=(0, width), ylim=(0, height))


def _model_panels(count: int) -> tuple[Figure, list[Axes]]:
    return style.panels(count, min(count, 2), 3.4 if count > 1 else 4.8)


def phase(stock: Assessment, words: Wording) -> Figure | None:
    if not (models := stock.giving("biomass", *_CURVE)):
        return None
    figure, panels = _model_panels(len(models))
    for axes, model in zip(panels, models, strict=True):
        biomass = model.quantity("biomass")["estimate"].to_numpy() / words.scale
        catch, msy = stock.catch.to_numpy() / words.scale, model.quantity("msy").iloc[0]
        limits = msy[["lower", "upper"]].to_numpy(float) / words.scale
        axes.axhspan(
            *limits, color=style.BLUE, alpha=0.14, lw=0, label=words("legend.msy_interval")
        )
        x, y = production_curve(model, words)
        axes.plot(x, y, color=style.BLUE, label=words("legend.production"))
        axes.axvline(x[y.argmax()], color=style.BLUE, ls=":", lw=1, label=words("quantity.bmsy"))
        _path(axes, biomass, catch, stock.catch.index.to_numpy())
        style.label(
            axes,
            words,
            words("axis.catch_or_production"),
            words("axis.biomass"),
            words.label(model.name),
        )
        axes.set_xlim(left=0)
        axes.set_ylim(top=min(axes.get_ylim()[1], 1.8 * max(y.max(), catch.max())))
    style.legend_below(figure, panels[0], columns=5)
    return figure


def _regions(axes: Axes, b: np.ndarray, f: np.ndarray) -> None:
    """The smallest regions that hold 50, 80 and 95 % of the draws, found on the log scale."""
    logs = np.log([b, f])
    if not np.isfinite(logs).all() or logs.std(axis=1).min() < 1e-6:
        return
    # The two ratios are closely correlated, so smooth along the cloud's own axes.
    centre, root = (
        logs.mean(axis=1, keepdims=True),
        np.linalg.cholesky(np.cov(logs) + 1e-8 * np.eye(2)),
    )
    white, edges = np.linalg.solve(root, logs - centre), np.linspace(-7, 7, 201)
    cell = edges[1] - edges[0]
    density = gaussian_filter(
        np.histogram2d(white[0], white[1], edges)[0], len(b) ** (-1 / 6) / cell
    )
    at_draws = map_coordinates(density, (white - edges[0]) / cell - 0.5, order=1)
    grid = np.meshgrid(edges[1:] - cell / 2, edges[1:] - cell / 2, indexing="ij")
    x, y = np.exp(root @ np.reshape(grid, (2, -1)) + centre).reshape(2, *density.shape)
    for share, colour in _REGIONS.items():
        floor = max(float(np.quantile(at_draws, 1 - share)), 1e-12)
        axes.contourf(x, y, density, [floor, np.inf], colors=[colour], alpha=0.85, zorder=1)


def _draw_kobe(axes: Axes, model: ModelResults, words: Wording) -> None:
    names = ("b_over_bmsy", "f_over_fmsy")
    b, f = (model.quantity(name)["estimate"].to_numpy() for name in names)
    b_draws, f_draws = (model.fit.draws[name].isel(year=-1).to_numpy().ravel() for name in names)
    width = max(2, 1.1 * b.max(), 1.15 * np.quantile(b_draws, 0.99))
    height = max(2, 1.15 * f.max(), 1.2 * np.quantile(f_draws, 0.975))
    if len(b_draws) > 1:
        _regions(axes, b_draws, f_draws)
    quadrants(axes, width, height)
    _path(axes, b, f, model.quantity(names[0])["year"].to_numpy(int))
    shares = [
        Patch(
            color=colour,
            label=words("legend.quadrant", colour=words(f"quadrant.{name}"), share=share),
        )
        for name, colour in style.QUADRANT_COLOURS.items()
        if (share := words.probability(model.status[f"p_{name}"].iloc[0])) != MISSING
    ]
    spacing = {"handlelength": 0.9, "handletextpad": 0.3, "columnspacing": 0.8, "borderpad": 0}
    axes.legend(handles=shares, ncols=4, loc=(0, 1.02), fontsize=7.5, **spacing)
    style.label(axes, words, words("axis.f_over_fmsy"), words("axis.b_over_bmsy"))
    axes.set_title(words.label(model.name), pad=18)


def kobe(stock: Assessment, words: Wording) -> Figure | None:
    if not (models := stock.giving("b_over_bmsy", "f_over_fmsy")):
        return None
    figure, panels = _model_panels(len(models))
    for axes, model in zip(panels, models, strict=True):
        _draw_kobe(axes, model, words)
    regions = [
        Patch(color=colour, label=words("legend.region", share=words.percent(share)))
        for share, colour in reversed(_REGIONS.items())
    ]
    handles = [*panels[0].get_legend_handles_labels()[0], *regions]
    figure.legend(handles=handles, loc="outside lower center", ncols=5)
    return figure
