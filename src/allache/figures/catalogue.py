"""Which figures a stock gets."""

from collections.abc import Callable, Iterator
from functools import partial

from matplotlib.figure import Figure

from allache.figures import style
from allache.figures.advice import replay, trade_off, worms
from allache.figures.ages import cohorts
from allache.figures.comparison import sensitivity, side_by_side
from allache.figures.fishery import catch, catch_at_length, effort
from allache.figures.glance import glance
from allache.figures.inputs import index_fits, indices
from allache.figures.posterior import posterior
from allache.figures.projections import projections
from allache.figures.retrospective import retrospective
from allache.figures.status import kobe, phase, trajectories
from allache.models.registry import own_module
from allache.results.assessment import Assessment
from allache.wording import Wording

_OF_THE_DATA = (catch, effort, indices, catch_at_length, cohorts)
_OF_A_STOCK = (index_fits, trajectories, phase, kobe, side_by_side)
_OF_THE_ADVICE = (glance, worms, trade_off, replay)
_OF_A_MODEL = (retrospective, projections, posterior, sensitivity)
Drawer = Callable[..., Figure | None]  # of `words`


def drawers(stock: Assessment) -> Iterator[tuple[str, Drawer]]:
    """Each figure that may apply, named `kind` or `kind.model`."""
    for of_stock in (*_OF_THE_DATA, *_OF_A_STOCK, *_OF_THE_ADVICE):
        yield of_stock.__name__, partial(of_stock, stock)
    for model in stock.models:
        own = getattr(own_module("figures", model.method), "FIGURES", ())
        for of_model in (*_OF_A_MODEL, *own) if model.has_results else ():
            yield f"{of_model.__name__}.{model.name}", partial(of_model, stock, model)


def draw_one(draw: Drawer, stock: Assessment, words: Wording) -> Figure | None:
    with style.applied():
        figure = draw(stock.own(words))
        if figure and stock.simulated:
            style.mark_simulated(figure, words)
    return figure


def draw_all(stock: Assessment, words: Wording) -> Iterator[tuple[str, Figure]]:
    """Save each figure before taking the next."""
    with style.applied():  # ticks are made only as a figure is saved
        for name, draw in drawers(stock):
            if figure := draw_one(draw, stock, words):
                yield name, figure
