"""Units, and their place in a header."""

import re
from collections.abc import Mapping

from allache.tables.words import by_word, plain

# A spelling, and what to multiply by to get Allache's unit.
Units = Mapping[str, float]


def _thousands_of(units: str) -> str:
    many = "1000 1_000 000 x1000 x_1000 thousand thousands thousands_of milliers_de miles_de"
    return " ".join(
        f"{n}{gap}{unit}" for n in many.split() for gap in ("_", "") for unit in units.split()
    )


_TONNE = "t tonne tonnes ton tons toneladas tm"
TONNES: Units = by_word({1.0: _TONNE, 1e3: f"kt {_thousands_of(_TONNE)}", 1e-3: "kg kilos"})
GRAMS: Units = by_word({1.0: "g gr grams grammes gramos", 1e3: "kg kilos"})
CENTIMETRES: Units = by_word({1.0: "cm", 0.1: "mm"})
YEARS: Units = by_word({1.0: "years ans anos"})
DAYS: Units = by_word({1.0: "days day jours jour dias"})
KILOGRAMS: Units = by_word({1.0: "kg kilos", 1e-3: "g gr grams grammes gramos"})
FISH: Units = by_word(
    {
        1.0: "fish individuals individus individuos numbers",
        1e3: "thousands thousand milliers miles 1000 1_000 000 x1000 x_1000",
        1e6: "millions millones",
    }
)
SHARES: Units = by_word({1.0: "fish numbers proportion", 0.01: "percent pourcentage porcentaje"})
_KNOWN = {*TONNES, *GRAMS, *CENTIMETRES, *YEARS, *FISH, *SHARES}


def unit_key(text: str) -> str:
    return re.sub("^(en|in)_", "", plain(text))


def is_unit(text: str) -> bool:
    return unit_key(text) in _KNOWN


def split_unit(header: str) -> tuple[str, str | None]:
    """'Captures (1000 t)', 'catch_kt' and 'Poids en g' as a name and a unit."""
    if found := re.fullmatch(r"(.*?)\s*[(\[](.+)[)\]]\W*", header, re.DOTALL):
        return found[1], found[2]
    words = re.split(r"([\s_,]+)", header)
    for at in range(2, len(words), 2):
        if is_unit(unit := "".join(words[at:])):
            return "".join(words[: at - 1]), unit
    return header, None


def units_in_title(title: str) -> list[str]:
    """The units that a title states in brackets, or after 'in' or 'en'."""
    candidates = re.findall(r"[(\[]([^)\]]+)[)\]]", title)
    for rest in re.findall(r"\b(?:in|en)\s+(?=(.*))", title):
        words = rest.split()
        candidates += [" ".join(words[:count]) for count in (3, 2, 1)]
    return [text for text in candidates if is_unit(text) and not text.isdigit()]
