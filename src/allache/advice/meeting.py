"""From a stock's fits and data to what a harvest rule is told."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from allache.advice.harvest import Situation, applicable
from allache.advice.labels import Classification
from allache.advice.pool import Assessed, Pool
from allache.advice.rules import UNKNOWN, HarvestRule
from allache.advice.strategy import Member, Strategies
from allache.advice.survey import OLDEST, STALE, Survey
from allache.advice.terms import Terms
from allache.data.stock import StockData


def survey_of(
    data: StockData, models: Sequence[Assessed], terms: Terms, oldest: int = OLDEST
) -> Survey | None:
    """The index that the settings name, or else one that the reference models fit."""
    reference = [m for m in models if m.name in terms.weights and "index" in m.method.needs]
    fitted = [name for m in reference for name in (m.settings.series or data.series)]
    rows = data.observed
    scales = dict.fromkeys(rows.loc[rows["unit"] == "t", "series"], 1.0)
    for model in reference:
        stated = model.method.stated_scales(model.settings, data.series)
        # A stated q makes a relative index usable, but never lifts a survey above its own tonnes.
        scales |= {name: min(x, scales.get(name, x)) for name, x in stated.items()}
    known = {name: scale for name, scale in scales.items() if not np.isnan(scale)}
    if terms.advice.series:
        return Survey.of(data, [terms.advice.series], known, oldest)
    return Survey.of(data, fitted, known, oldest) or Survey.of(data, data.series, known, oldest)


@dataclass(frozen=True)
class Meeting:
    """`models` are all of the stock's, and not only the reference."""

    data: StockData
    models: Sequence[Assessed]
    terms: Terms

    @property
    def rule(self) -> HarvestRule:
        return self.terms.advice.rule

    @property
    def strictly(self) -> bool:
        """`by_status` keeps its meaning, under which only a failed fit is set aside."""
        return self.rule.name != "by_status"

    def with_rule(self, rule: HarvestRule) -> "Meeting":
        advice = self.terms.advice.model_copy(update={"rule": rule})
        return replace(self, terms=self.terms.model_copy(update={"advice": advice}))

    def for_rule(self, rule: HarvestRule) -> "Meeting":
        """With the pool that another rule would have, if it were in force."""
        return self if (rule.name != "by_status") == self.strictly else self.with_rule(rule)

    @cached_property
    def pool(self) -> Pool:
        by_skill = self.terms.advice.weights == "skill"
        return Pool.of(self.models, self.terms.weights, by_skill, self.strictly)

    @cached_property
    def found(self) -> Classification:
        return self.pool.classified(self.terms.thresholds)

    @cached_property
    def future(self) -> Strategies | None:
        members = [
            Member(weight, stock, model.seed)
            for weight, model in self.pool.members
            if (stock := model.method.dynamics(model.fit)) and len(self.data.catch)
        ]
        return (
            Strategies(members, self.data.catch, self.terms.projections, self.found.status)
            if members
            else None
        )

    @cached_property
    def survey(self) -> Survey | None:
        return survey_of(self.data, self.models, self.terms)

    @cached_property
    def disagree(self) -> bool:
        """Whether, among the accepted models, some find the stock overexploited and some do not."""
        heard = self.models if self.strictly else [member for _, member in self.pool.members]
        labels = {
            m.classified(self.terms.thresholds).status for m in heard if m.is_used(self.strictly)
        }
        return "overexploited" in labels and len(labels - {UNKNOWN}) > 1

    @property
    def applied(self) -> HarvestRule:
        return applicable(self.rule, bool(self.future), bool(self.survey))

    @property
    def fallback(self) -> str:
        """What the advice rests on for want of what the rule asks: the index, or the catches."""
        if self.applied.name == "recent_catch" != self.rule.name:
            return "catch"
        return "index" if self.applied.name == "precautionary" and not self.future else ""

    @cached_property
    def situation(self) -> Situation:
        catches, decided = self.data.catch.to_numpy(float), self.terms.decision.status
        previous = self.terms.advice.previous_catch
        return Situation(
            catches[None],
            self.survey.values.to_numpy(float)[None] if self.survey else np.empty((1, 0)),
            self.survey,
            catches[-1:] if previous is None else np.array([previous]),
            self.future,
            np.array([decided or self.found.status]),
            self.disagree or (self.strictly and decided == "overexploited"),
            stale=None if self.survey else survey_of(self.data, self.models, self.terms, STALE),
        )
