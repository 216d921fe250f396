"""Words and number formats in one language. No figure or table holds words of its own."""

import gettext
import math
import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Self

import yaml

from allache.units import KILO

MISSING = "\N{EN DASH}"
_INKILOTONNES = re.compile(r"\(1\s000\st\)")  # with any kind of space
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def _merge(phrases: dict[str, Any], more: dict[str, Any]) -> None:
    for key, value in more.items():
        if isinstance(value, dict):
            _merge(phrases.setdefault(key, {}), value)
        else:
            phrases[key] = value


@dataclass(frozen=True)
class Wording:
    phrases: dict[str, Any]
    scale: int = KILO  # the tonnes in the unit of a heading or an axis marked (1 000 t)
    labels: dict[str, str] = field(default_factory=dict)  # of one stock's models and indices

    @classmethod
    def read(cls, *files: Path | str) -> Self:
        phrases: dict[str, Any] = {}
        for file in files:
            _merge(phrases, yaml.load(Path(file).read_text(encoding="utf-8"), _LOADER))
        return cls(phrases)

    def sized(self, tonnage: float) -> Self:
        """For a stock of this size: a small one is shown in tonnes, not thousands of them."""
        return replace(self, scale=1 if 0 < tonnage < KILO else KILO)

    def label(self, key: object) -> str:
        """What the study calls a model or an index."""
        for ending in ("_biomass", "_at_age"):  # of the series that are made from an index
            base = str(key).removesuffix(ending)
            if key not in self.labels and base in self.labels:
                return self(f"made_from.{ending[1:]}", series=self.labels[base])
        return self.labels.get(str(key), str(key))

    def get(self, key: str, default: str) -> str:
        """The phrase at a dotted key, for a name that may be the user's own."""
        try:
            return self(key)
        except (KeyError, TypeError):
            return default

    def __call__(self, key: str, /, **values: object) -> str:
        """The phrase at a dotted key, with its {placeholders} filled."""
        phrase: Any = self.phrases
        for part in key.split("."):
            phrase = phrase[part]
        text = str(phrase).format(**values)
        return _INKILOTONNES.sub("(t)", text) if self.scale == 1 else text

    def country(self, code: str) -> str:
        """The name of an ISO 3166 code. Anything else stays as the file had it."""
        import pycountry

        if code in self.phrases["country"]:
            return self.phrases["country"][code]
        if not (country := code.isupper() and pycountry.countries.get(alpha_3=code)):
            return code or self("not_stated")
        names = gettext.translation(
            "iso3166-1", pycountry.LOCALES_DIR, [self("language")], fallback=True
        )
        return names.gettext(getattr(country, "common_name", country.name))

    def fleet(self, country: str, fleet: str) -> str:
        names = [self.country(country) if country else "", fleet]
        return ", ".join(filter(None, names)) or self("not_stated")

    def effort_unit(self, unit: str) -> str:
        return self.phrases["effort_unit"].get(unit or "none", unit)

    def fixed(self, value: float, decimals: int = 0) -> str:
        if not math.isfinite(value):
            return MISSING
        marks = {",": self("thousands_mark"), ".": self("decimal_mark"), "-": "\N{MINUS SIGN}"}
        return f"{value:z,.{decimals}f}".translate(str.maketrans(marks))

    def number(self, value: float, digits: int = 3) -> str:
        """To so many significant digits."""
        if value == 0 or not math.isfinite(value):
            return self.fixed(value)
        value = float(f"{value:.{digits}g}")
        decimals = digits - 1 - math.floor(math.log10(abs(value)))
        if decimals > digits + 3:
            return f"{value:.{digits - 1}e}".replace(".", self("decimal_mark"))
        return self.fixed(value, max(decimals, 0))

    def exact(self, value: float) -> str:
        """With the decimals that it has, as a setting or a tick needs."""
        if 0 < abs(value) < 1e-6:
            return self.number(value)
        return self.fixed(value, len(f"{value:.8f}".rstrip("0").partition(".")[2]))

    def tonnes(self, value: float) -> str:
        """Whole tonnes, or up to three significant digits where those would be fewer."""
        return self.exact(float(f"{value:.3g}")) if abs(value) < 100 else self.fixed(value)

    def percent(self, fraction: float) -> str:
        return self("percent", n=self.fixed(100 * fraction)) if math.isfinite(fraction) else MISSING

    def probability(self, share: float) -> str:
        """Never rounded to a certainty that the draws do not show."""
        if 0 < share < 0.005:
            return "< " + self.percent(0.01)
        return "> " + self.percent(0.99) if 0.995 <= share < 1 else self.percent(share)
