"""A JABBA model's settings, in words."""

import math
from collections.abc import Mapping
from typing import Any

from allache.models.jabba.settings import JabbaSettings
from allache.models.priors import Lognormal
from allache.report.markdown import labelled
from allache.report.tables import year_ahead
from allache.results.assessment import ModelResults
from allache.wording import Wording


def prior_text(name: str, prior: Lognormal, words: Wording) -> str:
    if mean := getattr(prior, "beta_mean", None):
        return words("jabba.beta", name=name, mean=words.exact(mean), cv=words.exact(prior.cv or 0))
    centre, spread = prior.on_log_scale()
    median = words.number(math.exp(centre))
    return words("jabba.lognormal", name=name, median=median, sd=words.number(spread, 2))


def describe(model: ModelResults, config: Mapping[str, Any], words: Wording) -> str:
    settings = JabbaSettings.model_validate(config)
    priors, shape = settings.priors, "estimated" if settings.estimate_shape else settings.shape
    named = {
        "r": priors.r,
        "K (t)": priors.K,
        words("quantity.psi"): priors.psi,
        **{f"q ({labelled(series, words)})": prior for series, prior in priors.q.items()},
    }
    if known := priors.depletion:
        named[f"{words(f'quantity.{known.quantity}')} ({known.year})"] = known
    listed = [prior_text(name, p, words) for name, p in named.items() if isinstance(p, Lognormal)]
    listed += [] if priors.K else [words("jabba.default_k")]
    shape_of_variance, scale = map(words.exact, priors.process_variance.inverse_gamma)
    said = [
        words(f"jabba.shape.{shape}", share=words.percent(settings.bmsy_over_k or 0.4)),
        words("jabba.priors", priors=words("list_mark").join(listed)),
        words("jabba.fixed_process", sd=words.exact(settings.process_error))
        if settings.process_error
        else words("jabba.process", shape=shape_of_variance, scale=scale),
    ]
    if len(model.fit.index):
        key = "added_error" if settings.estimate_observation_error else "fixed_error"
        said.append(words(f"jabba.{key}", sd=words.exact(settings.observation_error)))
        said.append(words("jabba.timed" if settings.use_timing else "jabba.untimed"))
    said += year_ahead(model, words)
    key = "catch_error" if settings.catch_error else "exact_catch"
    return " ".join([*said, words(f"jabba.{key}", sd=words.exact(settings.catch_error))])
