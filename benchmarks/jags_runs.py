"""Run production.jags on a reference case through JAGS's command line, at JABBA's chain lengths."""

import re
import resource
import subprocess
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np

from allache.data.stock import StockData
from allache.models.jabba.inputs import fixed_variance, k_prior
from allache.models.jabba.settings import JabbaSettings

WATCHED = ("K", "r", "msy", "b_over_bmsy", "f_over_fmsy")
# What JABBA's defaults (ni 30000, nb 5000, nt 5, nc 2) come to in R2jags.
CHAINS, TUNING, BURN_IN, KEPT, THIN = 2, 100, 15_000, 25_000, 5


def timed(command: Sequence[str], folder: Path | None = None) -> tuple[str, float]:
    """A process's output and its CPU seconds, from its start to its end."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode:
        raise RuntimeError(f"{command[0]} failed:\n{done.stdout}{done.stderr}")
    return done.stdout, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def _model(data: StockData, settings: JabbaSettings) -> str:
    index, tau = bool(data.series), settings.estimate_observation_error
    switches = {
        "beta": settings.priors.psi.beta_mean is not None,
        "catch_error": settings.catch_error > 0,
        "index": index,
        "tau": index and tau,
        "fixed_error": index and not tau,
        "known": settings.priors.depletion is not None,
    }
    lines = []
    for line in Path(__file__).with_name("production.jags").read_text().splitlines():
        only = re.search(r"# (if|unless) (\w+)$", line)
        if not only or switches[only[2]] == (only[1] == "if"):
            lines.append(line.partition("#")[0])
    return "\n".join(lines)


def _data(data: StockData, settings: JabbaSettings) -> dict[str, Any]:
    priors, bounds, observed = settings.priors, settings.bounds, data.observed
    K_mean, K_sd = k_prior(data, settings)
    pairs = {
        ("K_mean", "K_sd"): (K_mean - np.log(data.catch.mean()), K_sd),
        ("r_mean", "r_sd"): priors.r.on_log_scale(),
        ("psi_a", "psi_b"): priors.psi.beta()
        if priors.psi.beta_mean
        else priors.psi.on_log_scale(),
        ("process_shape", "process_rate"): priors.process_variance.inverse_gamma,
        ("log_least", "log_most"): np.log(bounds.b_over_b0),
        ("log_sigma_max", "log_tau_max"): np.log([bounds.sigma_proc, bounds.tau]),
    }
    if known := priors.depletion:
        assert known.quantity == "b_over_bmsy", "the model file has no other kind"
        pairs["known_state", "known_sd"] = known.on_log_scale()
    return {
        name: x for names, pair in pairs.items() for name, x in zip(names, pair, strict=True)
    } | {
        "m": settings.m,
        "years": len(data.years),
        "reported": np.maximum(data.catch / data.catch.mean(), 1e-9),
        "catch_sd": settings.catch_error,
        "known_year": known.year - data.years[0] + 1 if known else 1,
        "n_series": len(data.series),
        "rows": len(observed),
        "index": observed["value"],
        "variance": fixed_variance(observed, settings),
        "series": [data.series.index(name) + 1 for name in observed["series"]],
        "year": observed["year"] - data.years[0] + 1,
        "sigma_inside": 0,
        "depletion_inside": np.zeros(len(data.years)),
        "tau_inside": np.zeros(len(data.series)),
    }


def _start(data: StockData, given: dict[str, Any], rng: np.random.Generator) -> dict[str, Any]:
    K = np.exp(given["K_mean"]) * rng.uniform(0.8, 1.5)
    means = data.observed.groupby("series")["value"].mean()[data.series]
    return {
        "K": K,
        "r": np.exp(given["r_mean"]) * rng.uniform(0.8, 1.25),
        "process_precision": 100,
        "depletion": np.full(given["years"], 0.6),
        "q": means / (0.6 * K),
        "extra_precision": np.full(len(means), 50),
    }


def _dump(values: dict[str, Any], model: str) -> str:
    """Those of the values that the model names, in R's format."""
    return "".join(
        f'"{name}" <- c({", ".join(map(repr, np.ravel(value).astype(float).tolist()))})\n'
        for name, value in values.items()
        if re.search(rf"\b{name}\b", model)
    )


def run_jags(
    data: StockData, settings: JabbaSettings, seed: int
) -> tuple[dict[str, np.ndarray], float]:
    """The `WATCHED` quantities by chain and draw, and the process's CPU seconds."""
    model, given, rng = _model(data, settings), _data(data, settings), np.random.default_rng(seed)
    chains = range(1, CHAINS + 1)
    script = [
        *("model in model.jags", "data in data.R", f"compile, nchains({CHAINS})"),
        *(f"parameters in start{chain}.R, chain({chain})" for chain in chains),
        *("initialize", f"adapt {TUNING}", f"update {BURN_IN}"),
        *(f"monitor {name}, thin({THIN})" for name in WATCHED),
        *(f"update {KEPT}", "coda *", "exit\n"),
    ]
    with TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "model.jags").write_text(model)
        (folder / "data.R").write_text(_dump(given, model))
        (folder / "script").write_text("\n".join(script))
        for chain in chains:
            stream = (
                f'".RNG.name" <- "base::Mersenne-Twister"\n".RNG.seed" <- {rng.integers(1e9)}\n'
            )
            (folder / f"start{chain}.R").write_text(_dump(_start(data, given, rng), model) + stream)
        seconds = timed(["jags", "script"], folder)[1]
        values = np.array([np.loadtxt(folder / f"CODAchain{chain}.txt")[:, 1] for chain in chains])
        places = map(str.split, (folder / "CODAindex.txt").read_text().splitlines())
        draws = {name: values[:, int(first) - 1 : int(last)] for name, first, last in places}
    return draws | {name: draws[name] * data.catch.mean() for name in ("K", "msy")}, seconds
