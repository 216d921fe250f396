"""What each column of a sheet holds."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from allache.problems import Problem, suggest
from allache.tables.kinds import INDEX, Kind
from allache.tables.layout import Layout, column_named, is_unit_row
from allache.tables.names import country_of, species_of
from allache.tables.numbers import is_number
from allache.tables.source import Source
from allache.tables.units import is_unit, split_unit
from allache.tables.words import MONTHS, age_of, plain, quarter_of, total_of, year_of

IGNORE, UNIT = "ignore", "unit"
_ZONE = re.compile("zon[ae]_")
_FLEETS = (
    "artisan",
    "industri",
    "coastal",
    "cotier",
    "costera",
    "trawl",
    "chalut",
    "seine",
    "senne",
)
# Columns that stand beside an index, and must not be taken for another.
_NO_SERIES = {
    *("cv", "se", "sd", "error", "variance", "lower", "upper", "min", "max", "lci", "uci", "n"),
    *("catch", "captures", "capturas", "effort", "esfuerzo", "month", "mois", "mes"),
}
# What labels in a header may be, by the column that they would fill.
_LABELS: dict[str, Callable[[str], object]] = {
    "year": year_of,
    "quarter": quarter_of,
    "month": lambda text: MONTHS.get(plain(text)),
    "age": age_of,
    "species": species_of,
    "country": country_of,
    "zone": lambda text: country_of(text) or _ZONE.match(plain(text)),
    "length_cm": lambda text: is_number(text) or None,
    "series": lambda text: _NO_SERIES.isdisjoint(plain(text).split("_")) or None,
    "fleet": lambda text: any(word in plain(text) for word in _FLEETS) or None,
}


@dataclass
class Heading:
    """A column holds `name`, or, in a wide table, the measure for the stratum in `labels`."""

    at: int
    text: str
    name: str | None = None
    unit: str | None = None
    parts: dict[int, str] = field(default_factory=dict)  # by header row, until they are understood
    labels: dict[str, str] = field(default_factory=dict)


def _heading(at: int, parts: list[str], kind: Kind, source: Source) -> Heading:
    heading = Heading(at, " ".join(dict.fromkeys(filter(None, parts))))
    heading.name, unit = column_named(heading.text, kind, source)
    if heading.name or plain(heading.text) in ("unit", "units", "unite", "unidad"):
        heading.name, heading.unit = heading.name or UNIT, unit
        return heading
    for level, part in enumerate(parts):
        name, unit = column_named(part, kind, source)
        if is_unit(part) and not part.isdigit():
            heading.unit = part
        elif name:
            heading.name, heading.unit = name, unit or heading.unit
        elif part:
            # Brackets after a label hold its unit or, in '2019 (a)', a footnote's mark.
            label = split_unit(part)[0] if unit and (is_unit(unit) or kind.any_unit) else part
            heading.parts[level] = label
            heading.unit = unit if label != part else heading.unit
    return heading


def _dimension(labels: list[str], free: list[str], stated: list[str]) -> tuple[str | None, bool]:
    """The column that a header row's labels belong to, and whether any text may be one of them."""
    if chosen := [name for name in stated if name in free]:
        return chosen[0], True
    if "month" in free and set(labels) == {str(month) for month in range(1, 13)}:
        return "month", True
    if "series" in free and "year" not in free:
        return "series", False
    # Whole numbers across the top are ages in a key, and lengths where the kind has no age.
    free = [name for name in free if name != "length_cm" or "age" not in free]
    scores = {
        n: sum(_LABELS[n](label) is not None for label in labels)
        for n in _LABELS
        if n in free and n != "series"
    }
    if scores and max(scores.values()):
        return max(scores, key=scores.__getitem__), False
    return None, False


def _spread(headings: list[Heading], kind: Kind, source: Source, levels: int) -> None:
    """Read the labels of a wide table. A column whose label is not understood keeps its parts."""
    spread = [h for h in headings if h.parts and h.name in (None, kind.measure)]
    free = [name for name in kind.key if name not in {h.name for h in headings}]
    for level in range(levels):
        here = [h for h in spread if level in h.parts]
        is_total = {h.at: kind.additive and total_of(h.parts[level]) is not None for h in here}
        labels = [h.parts[level] for h in here if not is_total[h.at]]
        name, takes_any = _dimension(labels, free, list(source.across)) if labels else (None, False)
        for heading in here:
            label = heading.parts[level]
            if name and (takes_any or is_total[heading.at] or _LABELS[name](label) is not None):
                heading.labels[name] = heading.parts.pop(level)
            elif is_total[heading.at]:  # a lone 'Total' is simply the measure
                del heading.parts[level]
        free = [other for other in free if other != name]
    for heading in spread:
        heading.name = None if heading.parts else kind.measure


def read_headings(
    layout: Layout, kind: Kind, source: Source, place: str
) -> tuple[list[Heading], list[Problem]]:
    rows = [list(row) for row in layout.header]
    if is_unit_row(rows[-1]):
        rows[-1] = [cell if is_unit(cell) else "" for cell in rows[-1]]
    elif len(rows) == 2:
        for at in range(1, len(rows[0])):  # a merged cell's text is in its first column only
            if not rows[0][at] and rows[1][at] and rows[1][at - 1]:
                rows[0][at] = rows[0][at - 1]
    headings = [
        _heading(at, list(parts), kind, source) for at, parts in enumerate(zip(*rows, strict=True))
    ]
    selectors = {plain(name) for name in source.select}
    for heading in headings:
        if heading.name is None and plain(heading.text) in selectors:
            heading.name = plain(heading.text)
    wide = bool(kind.measure) and not any(h.name == kind.measure and not h.parts for h in headings)
    if wide:
        _spread(headings, kind, source, len(rows))
        wide = any(h.name == kind.measure for h in headings)

    problems, seen = [], set()

    def add(heading: Heading, fault: str, remedy: str, warning: bool = False) -> None:
        problems.append(
            Problem(place, fault, remedy, layout.header_row, heading.text, warning=warning)
        )

    for heading in headings:
        identity = heading.name, *sorted(heading.labels.items())
        ignoring = f"If it holds nothing of use, write 'columns: {{{heading.text}: ignore}}'."
        if heading.name == kind.measure and heading.parts:
            heading.name = None
        if not heading.text:
            continue
        if heading.name is None and wide:
            example = "series" if kind is INDEX else "fleet"
            remedy = f"Say what the columns are in the file's mapping, such as 'across: {example}'."
            add(heading, "It is not clear what this column holds.", f"{remedy} {ignoring}")
        elif heading.name is None:
            nearest = suggest(plain(heading.text), (column.name for column in kind.columns))
            add(heading, "This column is not used.", f"If it should be, map it. {nearest}", True)
        elif identity in seen and heading.name != IGNORE:
            add(heading, "An earlier column holds the same thing.", ignoring)
        seen.add(identity)
    return headings, problems
