import numpy as np
import pandas as pd
import pytest
from support.length_samples import length_samples

from allache.biology.elefan import elefan
from allache.biology.elefan_score import SEASONS, available, best_curves, gains, restructure
from allache.biology.estimable import NotEstimableError

MONTHS = 2010 + (np.arange(24) + 0.5) / 12


@pytest.mark.parametrize(("linf", "k", "z", "width"), [(36, 0.5, 0.9, 1), (24, 0.9, 1.6, 0.5)])
def test_simulated_growth_lies_within_the_intervals(linf, k, z, width):
    rng = np.random.default_rng(0)
    fit = elefan(length_samples(rng, MONTHS, linf, k, z, width=width), rng, bootstrap=100)
    truth = pd.Series({"linf": linf, "growth_k": k, "phi_prime": np.log10(k * linf**2)})
    assert truth.between(fit.estimates["lower"], fit.estimates["upper"]).all()
    assert fit.estimates.at["phi_prime", "estimate"] == pytest.approx(truth["phi_prime"], abs=0.1)
    assert (fit.n, fit.samples, len(fit.replicates)) == (9600, 24, 100)
    assert 0 < fit.score <= 1


def test_the_best_curve_does_not_depend_on_the_seed():
    lengths = length_samples(np.random.default_rng(0), MONTHS[:12])
    first, second = (elefan(lengths, np.random.default_rng(seed), bootstrap=0) for seed in (1, 2))
    assert first.estimates["estimate"].equals(second.estimates["estimate"])
    assert first.estimates["lower"].isna().all()


def test_the_grid_scores_as_tracing_each_cohort_does():
    points = restructure(np.random.default_rng(0).poisson(8, (3, 25)), 5)
    edges, seasons = np.arange(5.0, 31), [2, 9, 20]
    linfs, ks = np.array([27.3, 34.1]), np.array([0.11, 0.43, 1.7])

    def traced(linf, k, birthday):
        total = 0
        for row, season in zip(points, seasons, strict=True):
            grown = 1 - np.exp(-k * ((season - birthday) % SEASONS / SEASONS + np.arange(99)))
            crossed = set()
            for length in linf * grown[grown <= 0.95]:
                if 5 <= length < 30:
                    at = int(length - 5)
                    peak = np.sum(row[:at] <= 0)
                    total += 0 if row[at] > 0 and peak in crossed else row[at]
                    crossed |= {peak} if row[at] > 0 else set()
        return total

    by_season = dict(zip(seasons, gains(points).reshape(3, -1, 1), strict=True))
    expected = [[max(traced(linf, k, day) for day in range(SEASONS)) for k in ks] for linf in linfs]
    assert best_curves(edges, by_season, linfs, ks)[2] == pytest.approx(
        np.array(expected), abs=1e-5
    )


def test_restructuring_balances_peaks_and_troughs_whatever_the_scale():
    numbers = np.array([0, 2, 9, 30, 11, 4, 8, 20, 9, 3, 0, 0])
    points = restructure(numbers, 5)
    assert points.sum() == pytest.approx(0)
    assert restructure(1000 * numbers, 5) == pytest.approx(points)
    assert available(points) == pytest.approx(points[3] + points[7])


def test_peaks_that_stand_still_give_no_growth():
    rng = np.random.default_rng(0)
    still = [length_samples(rng, [2010.0], fish=300).assign(time=time) for time in MONTHS[:12]]
    with pytest.raises(NotEstimableError, match="no_modal_progression"):
        elefan(pd.concat(still, ignore_index=True), rng, bootstrap=0)


@pytest.mark.parametrize(
    ("times", "reason"),
    [(MONTHS[:4], "too_few_dated_samples"), (2010.5 + np.arange(8), "too_few_seasons")],
)
def test_thin_data_are_refused(times, reason):
    rng = np.random.default_rng(0)
    with pytest.raises(NotEstimableError, match=reason):
        elefan(length_samples(rng, times), rng)
