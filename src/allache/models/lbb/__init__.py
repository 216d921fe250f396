"""LBB (Froese et al. 2018, 2019), which estimates a stock's state from length frequencies alone."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from allache.models.lbb.settings import LbbSettings
from allache.models.method import (
    CheckKinds,
    Citation,
    Conflict,
    Ignored,
    Method,
    Note,
)

if TYPE_CHECKING:
    from numpy.random import Generator

    from allache.data.stock import StockData
    from allache.models.fit import Fit
    from allache.models.simulated import Simulated
    from allache.simulation.population import Biology

_LEAST_CLASSES = 7


class Lbb(Method[LbbSettings]):
    settings = LbbSettings
    compiles = True
    needs = ("lengths",)
    proxies = ("b_over_bmsy", "f_over_fmsy", "bmsy_over_k")
    quantities = (
        *("linf", "lc", "alpha", "selection_mean", "selection_sd", "lopt", "lc_opt"),
        *("m_over_k", "f_over_k", "z_over_k", "f_over_m", "f_over_fmsy"),
        *("b_over_b0", "b_over_bmsy", "bmsy_over_k", "relative_yield_per_recruit"),
        *("b_over_b0_smoothed", "b_over_bmsy_smoothed", "f_over_m_smoothed"),
        *("mean_length", "share_above_l50"),
    )
    checks = CheckKinds(
        counts=(
            *("fish_measured", "class_widths", "descending_classes", "knife_edge"),
            *("years_narrow", "years_unconverged", "years_implausible"),
        )
    )
    citations = (
        Citation(
            r"Froese et al\.,? \(?2018",
            "Froese, R. et al. 2018. A new approach for estimating stock status from length "
            "frequency data. *ICES Journal of Marine Science* 75: 2004-2015.",
        ),
        Citation(
            r"Froese et al\.,? \(?(2018, )?2019",
            "Froese, R. et al. 2019. On the pile-up effect and priors for Linf and M/K: response "
            "to a comment by Hordyk et al. on “A new approach for estimating stock status from "
            "length frequency data”. *ICES Journal of Marine Science* 76: 461-465.",
        ),
    )

    def suitability(self, data: StockData) -> Iterator[Note]:
        from allache.models.suitability import length_notes

        yield from length_notes(data)
        classes = data.lengths[data.lengths["number"] > 0].groupby("year").size()
        if (classes < _LEAST_CLASSES).mean() > 0.5:
            yield Note("classes", {"least": _LEAST_CLASSES}, missing=True)
        if not data.lengths_raised:
            yield Note("not_raised")

    def fit(self, data: StockData, settings: LbbSettings, rng: Generator) -> Fit:
        from allache.models.lbb.estimate import fit

        return fit(data, settings, rng)

    def compile(self) -> None:
        from allache.models.lbb.model import compiled

        compiled()

    def simulate(
        self, fit: Fit, data: StockData, settings: LbbSettings, rng: Generator
    ) -> Simulated:
        from allache.models.lbb.simulate import simulate

        return simulate(fit, data, settings, rng)

    def for_species(self, settings: LbbSettings, biology: Biology) -> LbbSettings:
        true = {
            "linf_cm": settings.linf_cm and biology.linf,
            "l50_cm": settings.l50_cm and biology.l50,
            "m_over_k": settings.m_over_k and biology.natural_mortality / biology.growth_k,
        }
        of_another_species = dict.fromkeys(("lc_cm", "min_length_cm", "full_selection_cm"))
        return settings.model_copy(update=true | of_another_species)

    def own_conflicts(self, data: StockData, settings: LbbSettings) -> Iterator[Conflict]:
        from allache.models.lbb.conflicts import conflicts

        return conflicts(data, settings)

    def own_ignored(self, data: StockData, settings: LbbSettings) -> Iterator[Ignored]:
        from allache.models.lbb.conflicts import ignored

        return ignored(data, settings)
