"""Simulated round and flat sardinella, shaped on the papers. No figure here is an estimate.

The round sardinella's growth, weight, maturity and M follow Jurado-Ruzafa et al. (2020), with t0
moved by half a year for ages that count from 1 January. The flat sardinella's k and weight exponent
follow Ba et al. (2019). The history follows Braham et al. (2024): fishing on the round sardinella
rises from 2010 until the stock collapses, and then turns to the flat. The rest is assumed.
"""

import numpy as np

from allache.simulation.population import Biology, Fleet, Population, simulate

SEED = 2021
YEARS = np.arange(1995, 2022)
ROUND = Biology(
    "Sardinella aurita",
    linf=36.5,
    growth_k=0.416,
    t0=-0.82,
    length_sd=1.6,
    lw_a=0.0059,
    lw_b=3.148,
    l50=24.3,
    maturity_slope=0.6,
    natural_mortality=0.62,
    steepness=0.6,
    recruitment_sd=0.25,
    unfished_t=4_000_000,
)
FLAT = Biology(
    "Sardinella maderensis",
    linf=33.5,
    growth_k=0.49,
    t0=-0.59,
    length_sd=1.5,
    lw_a=0.0057,
    lw_b=3.1676,
    l50=20.0,
    maturity_slope=0.7,
    natural_mortality=0.7,
    steepness=0.6,
    recruitment_sd=0.25,
    unfished_t=1_600_000,
)
# Country, name, the length at which half are caught, and the busiest month.
_FLEETS = (
    ("MAR", "Senneurs côtiers", 24, 10),
    ("MRT", "Artisanale", 20, 7),
    ("MRT", "Chalutiers étrangers", 26, 7),
    ("SEN", "Senne tournante", 19, 3),
    ("SEN", "Filet maillant", 21, 2),
    ("GMB", "Artisanal", 19, 2),
)
MOROCCO, PIROGUES, TRAWLERS, SEINES, GILLNETS, GAMBIA = range(len(_FLEETS))
_HISTORY = {
    ROUND: (
        {1995: 0.005, 2005: 0.02, 2012: 0.08, 2021: 0.06},
        {1995: 0.01, 2008: 0.03, 2012: 0.2, 2018: 0.95, 2021: 0.6},
        {1995: 0.06, 1998: 0.2, 2011: 0.3, 2013: 0.14, 2021: 0.1},
        {1995: 0.05, 2006: 0.1, 2012: 0.25, 2018: 0.5, 2021: 0.4},
        {1995: 0.004, 2021: 0.03},
        {1995: 0.002, 2010: 0.005, 2021: 0.03},
    ),
    FLAT: (
        {1995: 0.001, 2021: 0.005},
        {1995: 0.005, 2010: 0.02, 2017: 0.1, 2021: 0.5},
        {1995: 0.01, 2011: 0.03, 2021: 0.02},
        {1995: 0.05, 2010: 0.1, 2017: 0.15, 2021: 0.35},
        {1995: 0.04, 2010: 0.07, 2021: 0.2},
        {1995: 0.003, 2010: 0.01, 2021: 0.05},
    ),
}


def sardinellas(seed: int = SEED) -> list[Population]:
    """The round, then the flat."""
    populations = []
    for at, (biology, history) in enumerate(_HISTORY.items()):
        fleets = [
            Fleet(country, name, f, l50, peak)
            for (country, name, l50, peak), f in zip(_FLEETS, history, strict=True)
        ]
        populations.append(simulate(biology, fleets, YEARS, np.random.default_rng([seed, at])))
    return populations
