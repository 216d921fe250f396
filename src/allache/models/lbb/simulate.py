"""New length frequencies about each year's fitted curve."""

from dataclasses import replace

import numpy as np

from allache.data.stock import StockData
from allache.models.fit import Fit
from allache.models.lbb.likelihood import PRECISION
from allache.models.lbb.settings import LbbSettings
from allache.models.simulated import Simulated

_JUDGED = ("linf", "lc", "m_over_k", "z_over_k", "b_over_b0", "b_over_bmsy", "f_over_fmsy")


def simulate(
    fit: Fit, data: StockData, settings: LbbSettings, rng: np.random.Generator
) -> Simulated:
    """The errors are LBB's own, a Dirichlet. Classes and years that it did not fit stay as seen."""
    curves = fit.groups["frequencies"]["expected"].to_series()
    lengths = data.lengths.copy()
    classes = zip(lengths["year"], lengths["length_cm"].round(6), strict=True)
    expected = lengths.assign(share=curves.reindex(list(classes)).to_numpy()).dropna(subset="share")
    for _, rows in expected.groupby("year"):
        shares = rng.dirichlet(PRECISION * rows["share"] / rows["share"].sum())
        lengths.loc[rows.index, "number"] = shares * rows["number"].sum()
    year, estimates = int(fit.draws["year"][-1]), fit.estimates()
    last = estimates[estimates["year"].isin([year])].set_index("quantity")["estimate"]
    truth = {name: float(last[name]) for name in _JUDGED}
    return Simulated(replace(data, lengths=lengths), settings, truth, year)
