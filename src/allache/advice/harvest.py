"""The harvest rules. Advice and the closed loop both call them: arrays have a row a replicate.

A rule gives ceilings by name, of which the lowest binds.
"""

from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np

from allache.advice.rules import LABELS, UNKNOWN, AdviceSettings, HarvestRule
from allache.advice.survey import Survey

Ceilings = dict[str, np.ndarray]
Multiple = Callable[[np.ndarray], np.ndarray]
CAPS = {"last": 1, "mean_3": 3, "mean_5": 5}
_ONE_OVER_TWO = (0.2, 1.8)
_BUFFER, _BUFFER_YEARS = 0.8, 3
# A phased cut may take this many times the rule's rate. That falls to nothing between these
# shares of the survey's mean.
_PHASED_RATE, _PHASED_LAPSE = 3, (0.2, 0.4)


class Outlook(Protocol):
    """What the accepted models say of the year of the advice."""

    label: np.ndarray

    @property
    def b_over_bmsy(self) -> np.ndarray:
        """As that year begins."""

    def fmsy_catch(self, multiple: Multiple, fractile: float) -> np.ndarray:
        """A fractile of the catch at a multiple of Fmsy, which each model's own B/Bmsy sets."""

    def f01_catch(self) -> np.ndarray: ...

    def green_catch(self, risk: float) -> np.ndarray:
        """The highest constant catch that ends outside the green quadrant with this probability."""

    def blim_catch(self, risk: float) -> np.ndarray:
        """The highest catch that leaves the stock below Blim with this probability."""


class Situation(NamedTuple):
    """What a meeting knows. `catches` and `indices` have a column a year, and NaN for no survey."""

    catches: np.ndarray
    indices: np.ndarray
    survey: Survey | None
    previous: np.ndarray  # the last advice
    outlook: Outlook | None = None
    label: np.ndarray | None = None  # where the group, or a model with no outlook, gives it
    hold: bool = False  # the models disagree, or the group finds the stock overexploited
    meeting: int = 0  # how many have applied the rule before
    stale: Survey | None = None  # too old to follow, where there is no other


def _model(now: Situation) -> Outlook:
    assert now.outlook
    return now.outlook


def status_options(now: Situation, settings: AdviceSettings) -> Ceilings:
    """Each option of `by_status` that can be computed."""
    years = now.catches.shape[1]
    options = {name: now.catches[:, -n:].mean(axis=1) for name, n in CAPS.items() if n <= years}
    if now.outlook:
        options |= {"f01": now.outlook.f01_catch(), "risk": now.outlook.green_catch(settings.risk)}
    return {name: tonnes for name, tonnes in options.items() if not np.isnan(tonnes).all()}


def _by_status(now: Situation, _: HarvestRule, settings: AdviceSettings) -> Ceilings:
    options = status_options(now, settings)
    label = now.label if now.label is not None else now.outlook.label if now.outlook else UNKNOWN
    listed = {
        name: [o for o in vars(settings.rules)[name] if o in options] for name in (*LABELS, UNKNOWN)
    }
    ceilings = {}
    for option in dict.fromkeys(o for own in listed.values() for o in own):
        labels = [name for name, own in listed.items() if option in (own or listed[UNKNOWN])]
        if np.any(applies := np.isin(label, labels)):
            ceilings[option] = np.where(applies, options[option], np.inf)
    return ceilings


def _hockey_stick(now: Situation, rule: HarvestRule, _: AdviceSettings) -> Ceilings:
    def multiple(b: np.ndarray) -> np.ndarray:
        return rule.f_multiple * np.minimum(1, b / rule.trigger) * (b >= rule.limit)

    return {"hockey_stick": _model(now).fmsy_catch(multiple, rule.fractile)}


def _blim_risk(now: Situation, rule: HarvestRule, _: AdviceSettings) -> Ceilings:
    at_fmsy = _model(now).fmsy_catch(lambda b: np.full_like(b, rule.f_multiple), 0.5)
    return {"blim_risk": np.minimum(_model(now).blim_catch(rule.risk), at_fmsy)}


def _rebuild(now: Situation, rule: HarvestRule, _: AdviceSettings) -> Ceilings:
    rebuilt = rule.f_multiple * (_model(now).b_over_bmsy >= 1)
    return {
        "rebuild": np.maximum(
            _model(now).fmsy_catch(lambda _: rebuilt, 0.5), (1 - rule.cut) * now.previous
        )
    }


def _harvest_rate(now: Situation, rule: HarvestRule, _: AdviceSettings) -> Ceilings:
    assert now.survey
    recent = now.survey.recent(now.indices)
    share = np.minimum(1, recent / (rule.index_trigger * now.survey.usual or 1e-300))
    return {"harvest_rate": now.survey.rate(rule.rate) * recent * share}


def _one_over_two(now: Situation, _: HarvestRule, settings: AdviceSettings) -> Ceilings:
    """The safeguard comes after the cap on change. A year with no survey changes nothing."""
    assert now.survey
    last = now.survey.newest(now.indices, 3)
    change = np.clip(last[:, -1] / last[:, :2].mean(axis=1), *_ONE_OVER_TWO)
    change *= np.minimum(1, last[:, -1] / now.survey.low)
    is_first = now.meeting == 0 and settings.previous_catch is None
    is_news = np.isfinite(now.indices[:, -1]) | is_first
    return {"one_over_two": now.previous * np.where(is_news, change, 1)}


def _recent(now: Situation) -> np.ndarray:
    return np.minimum(now.catches[:, -1], now.catches[:, -3:].mean(axis=1))


def _recent_catch(now: Situation, _: HarvestRule, __: AdviceSettings) -> Ceilings:
    """ICES's precautionary buffer, which is not repeated for three years."""
    if now.meeting % _BUFFER_YEARS:
        return {"recent_catch": now.previous}
    recent = _recent(now)
    cut = _BUFFER * (np.minimum(recent, now.previous) if now.meeting else recent)
    return {"recent_catch": np.minimum(cut, now.previous)}


def _highest_step(now: Situation, rule: HarvestRule) -> np.ndarray:
    assert now.survey
    recent = now.survey.recent(now.indices)
    times = np.interp(recent / now.survey.usual, _PHASED_LAPSE, (0, _PHASED_RATE))
    return times * now.survey.rate(rule.rate) * recent


def _phased_cut(now: Situation, rule: HarvestRule) -> np.ndarray:
    """A catch above the harvest rate comes down to it by steps, unless the survey is very low."""
    step = (1 - rule.cut) * np.minimum(now.previous, now.catches[:, -1])
    return np.minimum(step, _highest_step(now, rule))


def _old_survey(now: Situation, rule: HarvestRule, settings: AdviceSettings) -> Ceilings:
    """The most that its last values allowed: to stop surveying must not raise the advice."""
    if not now.stale or rule.name not in ("precautionary", "harvest_rate"):
        return {}
    then = now._replace(survey=now.stale, indices=now.stale.values.to_numpy(float)[None])
    aim = _harvest_rate(then, rule, settings)["harvest_rate"]
    return {"old_survey": np.maximum(aim, _highest_step(then, rule))}


def _precautionary(now: Situation, rule: HarvestRule, settings: AdviceSettings) -> Ceilings:
    """A model may lower the catch that the survey allows, but never raise it."""
    ceilings = _hockey_stick(now, rule, settings) if now.outlook else {}
    if not now.survey:
        return ceilings | {"no_survey": np.minimum(now.previous, _recent(now))}
    aim, step = _harvest_rate(now, rule, settings)["harvest_rate"], _phased_cut(now, rule)
    return ceilings | {
        "harvest_rate": np.where(aim >= step, aim, np.inf),
        "phased_cut": np.where(aim >= step, np.inf, step),
        "falling": np.where(now.survey.is_falling(now.indices), now.previous, np.inf),
    }


_RULES: dict[str, Callable[[Situation, HarvestRule, AdviceSettings], Ceilings]] = {
    "precautionary": _precautionary,
    "by_status": _by_status,
    "hockey_stick": _hockey_stick,
    "blim_risk": _blim_risk,
    "rebuild": _rebuild,
    "harvest_rate": _harvest_rate,
    "one_over_two": _one_over_two,
    "recent_catch": _recent_catch,
    "no_catch": lambda now, *_: {"no_catch": np.zeros(len(now.previous))},
}


def applicable(rule: HarvestRule, has_model: bool, has_survey: bool) -> HarvestRule:
    """The rule, or what it falls back on: the survey's harvest rate, then a cut in the catch."""
    needs_model = rule.name in ("hockey_stick", "blim_risk", "rebuild")
    needs_survey = rule.name in ("harvest_rate", "one_over_two")
    lacks = (needs_model and not has_model) or (needs_survey and not has_survey)
    if not lacks and (rule.name != "precautionary" or has_model or has_survey):
        return rule
    return rule.model_copy(update={"name": "precautionary" if has_survey else "recent_catch"})


def _limited(tonnes: np.ndarray, now: Situation, rule: HarvestRule) -> np.ndarray:
    """The limit on cuts lapses below a trigger, and that on rises after a closure."""
    if rule.max_rise is not None:
        tonnes = np.where(
            now.previous > 0, np.minimum(tonnes, (1 + rule.max_rise) * now.previous), tonnes
        )
    if rule.max_cut is None or rule.name == "no_catch":
        return tonnes
    is_low = now.outlook.b_over_bmsy < rule.trigger if now.outlook else np.zeros(len(tonnes), bool)
    if now.survey:
        is_low = is_low | (now.survey.recent(now.indices) < rule.index_trigger * now.survey.usual)
    return np.where(is_low, tonnes, np.maximum(tonnes, (1 - rule.max_cut) * now.previous))


def apply(
    rule: HarvestRule, now: Situation, settings: AdviceSettings
) -> tuple[np.ndarray, Ceilings]:
    """The advised tonnes, and the ceilings behind them. NaN if there is none."""
    old = _old_survey(now, rule, settings)
    rule = applicable(rule, bool(now.outlook), bool(now.survey))
    ceilings = _RULES[rule.name](now, rule, settings) | old
    if now.hold and ceilings:
        ceilings["disagreement"] = now.previous
    if not ceilings:
        return np.full(len(now.previous), np.nan), ceilings
    return _limited(np.min(list(ceilings.values()), axis=0), now, rule), ceilings
