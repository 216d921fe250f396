"""A SPiCT model's settings in words, ICES's checklist, and SPiCT's own scenarios."""

import json
from collections.abc import Mapping
from functools import partial
from typing import Any

from allache.models.spict.settings import CATCH, SpictSettings
from allache.report.jabba import prior_text
from allache.report.markdown import Table, escape, labelled
from allache.report.tables import scaled_tonnes, with_interval
from allache.results.assessment import ModelResults
from allache.wording import Wording

# The checks behind each point (Mildenberger, Kokkalis and Berg's guidelines).
_CHECKLIST = {
    "converged": ["largest_gradient"],
    "errors": ["hessian_definite"],
    "residuals": ["osa_bias", "osa_autocorrelation", "osa_normality"],
    "peels": ["mohns_rho", "spict_peels_outside", "failed_peels"],
    "curve": ["spict_bmsy_over_k"],
    "intervals": ["spict_magnitude"],
    "restarts": ["restart_gain"],
}


def _priors(settings: SpictSettings, words: Wording) -> str:
    priors = settings.priors
    labels = {"K": "K (t)", "msy": "MSY (t)", "psi": words("quantity.psi"), "sigma_proc": "sdb"}
    names = ("r", "K", "msy", "psi", "n", "alpha", "beta", "sigma_proc", "sdf", "sdc")
    named: dict[str, Any] = {labels.get(name, name): priors.of(name) for name in names}
    named["n"] = None if settings.shape else named["n"]
    for kind, by_series in (("q", priors.q), ("sdi", priors.sdi)):
        named |= {
            f"{kind} ({labelled(series, words)})": prior for series, prior in by_series.items()
        }
    if known := priors.depletion:
        named[f"{words(f'quantity.{known.quantity}')} ({known.year})"] = known
    listed = words("list_mark").join(prior_text(n, p, words) for n, p in named.items() if p)
    return words("jabba.priors", priors=listed) if listed else words("spict.no_priors")


def describe(model: ModelResults, config: Mapping[str, Any], words: Wording) -> str:
    settings = SpictSettings.model_validate(config)
    shape, index = settings.fixed_shape, model.fit.index
    said = [
        words("spict.fixed_shape", n=words.exact(shape))
        if shape
        else words("spict.estimated_shape"),
        words("spict.step", count=settings.steps),
        _priors(settings, words),
    ]
    if model.gives("phi"):
        said.append(words("spict.seasonal"))
    if settings.sd_factors:
        names = (
            words("spict.catch") if n == CATCH else labelled(n, words) for n in settings.sd_factors
        )
        said.append(words("spict.sd_factors", series=", ".join(names)))
    if len(index) and (year := int(index["year"].max())) > model.fit.draws["year"][-1]:
        said.append(words("spict.year_ahead", year=year))
    undefined = (model.check("spict_stochastic_points")["value"] == 0).any()
    kind = "deterministic" if undefined else settings.reference_points
    return " ".join([*said, words(f"spict.{kind}")])


def _verdicts(model: ModelResults) -> dict[str, str]:
    found, table = {}, model.diagnostics
    for point, checks in _CHECKLIST.items():
        seen = set(table.loc[table["check"].isin(checks), "verdict"]) - {"info"}
        found[point] = "met" if seen == {"ok"} else "unmet" if seen else "untested"
    return found


def checklist_text(model: ModelResults, words: Wording) -> str:
    met = list(_verdicts(model).values()).count("met")
    return words("spict.checklist", met=met, total=len(_CHECKLIST))


def checklist_table(model: ModelResults, words: Wording) -> Table:
    body = [
        [words(f"spict.point.{point}"), words(f"spict.verdict.{verdict}")]
        for point, verdict in _verdicts(model).items()
    ]
    return Table([words("spict.column.point"), words("spict.column.verdict")], body, "ll")


def scenarios(model: ModelResults) -> list[dict[Any, Any]]:
    table = model.examination.tables.get("management")
    return [] if table is None else table.to_dict("records")


def management_text(model: ModelResults, words: Wording) -> str:
    year = int(scenarios(model)[0]["year"])
    said = [words("spict.management", year=year)]
    if tonnes := json.loads(model.fit.draws.attrs["settings"])["management"]["interim_catch_t"]:
        said.append(words("spict.interim_catch", catch=words.tonnes(tonnes)))
    elif year > model.fit.draws["year"][-1] + 1:
        said.append(words("spict.interim_f"))
    return " ".join(said)


def management_table(model: ModelResults, words: Wording) -> Table:
    tonnes, ratio = partial(scaled_tonnes, words=words), partial(words.fixed, decimals=2)
    shown = {"catch_t": tonnes, "b_over_bmsy_end": ratio, "f_over_fmsy": ratio}
    body = []
    for row in scenarios(model):
        # SPiCT's closed fishery keeps a trace of F, which is no catch.
        if row["f_multiplier"] <= 0.001:
            row |= {name: 0 for name in row if name.startswith(("catch_t", "tac_t", "f_over"))}
        cells = [
            with_interval(row[name], row[f"{name}_lower"], row[f"{name}_upper"], show, words)
            for name, show in shown.items()
        ]
        name = words.get(f"spict.scenario.{row['scenario']}", "") or escape(row["scenario"])
        body.append([name, tonnes(row["tac_t"]), *cells])
    header = [words(f"spict.column.{name}") for name in ("scenario", "tac", "catch", "b", "f")]
    return Table(header, body, "lrrrr")
