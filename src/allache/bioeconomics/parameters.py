"""The model's parameters: what each varies by, its units and its possible values.

The model counts in months, grams, centimetres and tonnes.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from allache.tables.words import by_word, plain

SPECIES, FLEET, ZONE, MONTH = KEYS = ("species", "fleet", "zone", "month")
CALIBRATED = "calibrated"
ORIGINS = by_word(
    {
        "published": "published publie publiee publicado",
        "literature": "literature from_the_literature litterature literatura",
        CALIBRATED: "calibrated calibre calibree cale calibrado",
        "assumed": "assumed suppose supposee hypothese supuesto",
    }
)
_UNIT_WORDS = by_word(
    {
        "": "per par por a",
        "month": "month months mois mes meses",
        "year": "year years yr an ans annee annees ano anos",
        "t": "t tonne tonnes tonelada",
        "millions": "million millions millones",
    }
)

# Each unit, as the messages spell it, and the factor that converts it. MONEY is the currency.
Units = Mapping[str, float]
_PLAIN: Units = {"": 1}
_FRACTION: Units = {"": 1, "%": 0.01}
_RATE: Units = {"per month": 1, "per year": 1 / 12}
_COST: Units = {"MONEY per month": 1, "MONEY per year": 1 / 12}
_PRICE: Units = {"MONEY per t": 1, "MONEY per kg": 1000}
_RECRUITS: Units = {"millions per month": 1e6, "millions per year": 1e6 / 12}
_TINY = 1e-300


@dataclass(frozen=True)
class Parameter:
    """One with a `default` may be left out of the table."""

    by: tuple[str, ...]
    units: Units = field(default_factory=lambda: _PLAIN)
    least: float = 0
    most: float = math.inf
    default: float | None = None

    def factor(self, unit: str, currency: str) -> float | None:
        known = {_words(u.replace("MONEY", currency)): f for u, f in self.units.items()}
        return known.get(_words(unit))

    def spellings(self, currency: str) -> str:
        names = (f"'{u.replace('MONEY', currency)}'" if u else "no unit" for u in self.units)
        return " or ".join(names)

    def refusal(self, value: float, factor: float) -> str | None:
        """Why a value, in the unit that `factor` converts, is not possible."""
        if value * factor > self.most:
            return f"is above {self.most / factor:g}"
        if value * factor < self.least:
            bound = f"is below {self.least / factor:g}" if self.least else "is negative"
            return "is not above zero" if self.least == _TINY else bound
        return None


def _words(unit: str) -> str:
    words = (_UNIT_WORDS.get(word, word) for word in plain(unit).split("_"))
    return re.sub(" +", " ", " ".join(words)).strip()


PARAMETERS = {
    "linf": Parameter((SPECIES,), {"cm": 1, "mm": 0.1}, _TINY),
    "growth_k": Parameter((SPECIES,), _RATE, _TINY),
    "t0": Parameter((SPECIES,), {"months": 1, "years": 12}, -math.inf, 24),
    "lw_a": Parameter((SPECIES,), least=_TINY),
    "lw_b": Parameter((SPECIES,), least=1, most=5),
    "natural_mortality": Parameter((SPECIES,), _RATE, _TINY, 1),
    "recruits": Parameter((SPECIES,), _RECRUITS, _TINY),
    "nursery": Parameter((SPECIES, ZONE, MONTH), default=0),
    "recruitment_threshold": Parameter((SPECIES,), _FRACTION, most=1),
    "mobility": Parameter((SPECIES,), _FRACTION, most=1, default=1),
    "outside_mortality": Parameter((SPECIES, ZONE), _RATE, default=0),
    "units": Parameter((FLEET,), least=_TINY),
    "access": Parameter((FLEET, ZONE), most=1, default=0),
    "effort": Parameter((), least=_TINY, default=1),
    "fishing_power": Parameter((FLEET, SPECIES), default=1),
    "power_growth": Parameter((FLEET,), _FRACTION, -0.5, 0.5),
    "activity": Parameter((FLEET,), _FRACTION, _TINY, 1, default=1),
    "activity_response": Parameter((FLEET,), _FRACTION, most=1, default=1),
    "full_activity_margin": Parameter((FLEET,), _FRACTION, _TINY, 1),
    "price": Parameter((SPECIES,), _PRICE, _TINY),
    "bycatch": Parameter((FLEET,), _FRACTION, most=10),
    "variable_cost": Parameter((FLEET,), _COST),
    "landing_cost": Parameter((FLEET,), _PRICE),
    "fixed_cost": Parameter((FLEET,), _COST),
    "fixed_inputs": Parameter((FLEET,), _COST),
    "licence": Parameter((FLEET,), _COST),
    "fuel_subsidy": Parameter((FLEET,), _COST),
    "engine_exemption": Parameter((FLEET,), _COST),
    "gear_exemption": Parameter((FLEET,), _COST),
    "crew_share": Parameter((FLEET,), _FRACTION, most=1),
    "crew": Parameter((FLEET,)),
    "unit_price": Parameter((FLEET,), {"MONEY": 1}, _TINY),
    "investment_rate": Parameter((FLEET,), _FRACTION, most=1),
    "exit_rate": Parameter((FLEET,), _FRACTION, most=1),
    "discount_rate": Parameter((), _FRACTION, most=0.5),
}
