"""Expand a model's `vary` into ordinary models, one for each combination of the listed values."""

import copy
import hashlib
import itertools
import math
import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from allache.models.method import ModelSettings
from allache.settings.document import Document, Key

MOST = 48
DEFAULT = "default"  # stands for a setting that is left out
_LONGEST_NAME = 100
_NOT_VARIED = ("method", "label", "enabled", "vary", "retrospective")


class Choice(NamedTuple):
    """One of a setting's listed values, and its position in the list."""

    key: tuple[str, ...]
    position: int
    value: Any


@dataclass(frozen=True)
class Variant:
    of: str
    choices: tuple[Choice, ...]
    instead_of: dict[str, str]  # the model's own values of those settings

    @property
    def values(self) -> dict[str, str]:
        """Each varied setting's dotted key, and its value as one would write it."""
        return {".".join(choice.key): _written(choice.value) for choice in self.choices}

    @property
    def name(self) -> str:
        """Made of the settings alone, so that other values in the lists change no name or seed."""
        values = sorted(self.values.items())
        name = "__".join([self.of, *(f"{_slug(key)}-{_slug(value)}" for key, value in values)])
        if len(name) <= _LONGEST_NAME:
            return name
        return f"{name[: _LONGEST_NAME - 9]}-{hashlib.sha256(name.encode()).hexdigest()[:8]}"

    def add(
        self, document: Document, key: Key, fault: str, remedy: str, warning: bool = False
    ) -> None:
        """Report a fault at `key` of its settings once, on the line under `vary` that causes it."""
        named = tuple(part for part in key if isinstance(part, str))
        model, at = ("models", self.of), ("models", self.of, "vary")
        if any(p.fault == fault and p.key == ".".join(model + named) for p in document.problems):
            return  # the model itself has it
        causes = [c for c in self.choices if named and named[: len(c.key)] == c.key[: len(named)]]
        if len(causes) == 1:
            document.add((*at, *causes[0].key, causes[0].position), fault, remedy, warning)
        else:
            values = " and ".join(f"'{key}: {value}'" for key, value in self.values.items())
            document.add(at, f"With {values}: {fault}", remedy, warning)
        document.problems[:] = dict.fromkeys(document.problems)


def _written(value: Any) -> str:
    if isinstance(value, dict):
        items = sorted((str(key), _written(item)) for key, item in value.items())
        return "{" + ", ".join(f"{key}: {item}" for key, item in items) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_written, value))}]"
    if isinstance(value, bool):
        return str(value).lower()
    return DEFAULT if value is None else f"{value:.12g}" if type(value) is float else str(value)


def _slug(text: str) -> str:
    text = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    text = re.sub(r"(?<!\w)-(?=\d)", "minus", re.sub(r"(?<=\d)\.(?=\d)", "p", text))
    return re.sub(r"\W+", "_", text).strip("_")


def _lists(document: Document, at: Key, vary: Any, key: tuple[str, ...]) -> Iterator[list[Choice]]:
    for name, values in vary.items():
        here = (*key, str(name))
        if here[0] in _NOT_VARIED:
            document.add((*at, *here), f"'{name}' cannot be varied.", "Write another model.")
        elif "." in here[0]:
            outer, inner = here[0].split(".", 1)
            remedy = f"Nest it as in the model: '{outer}: {{{inner}: [...]}}'."
            document.add((*at, *here), "A key cannot have a dot.", remedy)
        elif isinstance(values, dict) and values:
            yield from _lists(document, at, values, here)
        elif isinstance(values, list) and values:
            yield [Choice(here, position, value) for position, value in enumerate(values)]
        else:
            remedy = "List them in brackets: [first, second]."
            document.add((*at, *here), "This needs a list of the values to try.", remedy)


def _content(base: dict[str, Any], variant: Variant) -> dict[str, Any]:
    content = copy.deepcopy(base) | {"vary": None, "retrospective": 0}
    for (*parents, name), _, value in variant.choices:
        holder: Any = content
        for parent in parents:
            # A copy of its own, since YAML's anchors make several keys share one mapping.
            inner = holder.get(parent)
            holder[parent] = dict(inner) if isinstance(inner, dict) else {}
            holder = holder[parent]
        holder[name] = value
        if value is None:
            del holder[name]
    return content


def _settings(
    document: Document, variant: Variant, content: dict[str, Any], cls: type[ModelSettings]
) -> ModelSettings | None:
    before = len(document.problems)
    settings = document.settings(cls, content)
    faults, document.problems[before:] = document.problems[before:], []
    for problem in faults:
        key = tuple(filter(None, (problem.key or "").split(".")))
        variant.add(document, key, problem.fault, problem.remedy)
    return None if faults else settings


def _own_values(content: Any, base: ModelSettings, lists: list[list[Choice]]) -> dict[str, str]:
    def find(value: Any, key: tuple[str, ...]) -> Any:
        for part in key:
            value = value.get(part) if isinstance(value, dict) else None
        return value

    defaults = base.model_dump(mode="json", exclude_none=True)
    found = {choices[0].key: find(content, choices[0].key) for choices in lists}
    return {
        ".".join(key): _written(find(defaults, key) if value is None else value)
        for key, value in found.items()
    }


def expand(
    document: Document, name: str, content: dict[str, Any], base: ModelSettings
) -> Iterator[tuple[Variant, ModelSettings]]:
    """The variants of a faultless model, less those that repeat it or each other."""
    at = ("models", name, "vary")
    lists = list(_lists(document, at, base.vary or {}, ()))
    if (count := math.prod(map(len, lists))) > MOST:
        made = count if count <= 10**6 else "over a million"
        fault = f"These lists make {made} combinations, and the limit is {MOST}."
        document.add(at, fault, "Shorten them, or vary some settings in a second model.")
        return
    own, seen = _own_values(content, base, lists), [base.model_dump(exclude={"retrospective"})]
    for choices in itertools.product(*lists) if lists else ():
        variant = Variant(name, choices, own)
        settings = _settings(document, variant, _content(content, variant), type(base))
        if settings and (stated := settings.model_dump(exclude={"retrospective"})) not in seen:
            seen.append(stated)
            yield variant, settings


def outline(variants: Mapping[str, Variant]) -> dict[str, dict[str, dict[str, str]]]:
    """For each varied model, the values of itself and of each variant, by name."""
    varied: dict[str, dict[str, dict[str, str]]] = {}
    for name, variant in variants.items():
        varied.setdefault(variant.of, {variant.of: variant.instead_of})[name] = variant.values
    return varied
