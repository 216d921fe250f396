"""The report's chapter on published values."""

import math
import re
from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Self

import pandas as pd

from allache.audit import verdicts
from allache.audit.claims import Claim
from allache.audit.printed import is_number
from allache.audit.published import Published
from allache.audit.table import assumptions, notes
from allache.report.markdown import Table, escape
from allache.settings import Text, in_language
from allache.wording import MISSING, Wording

_INTERNAL = (verdicts.INCONSISTENT, verdicts.QUERY)
_FEW = 3  # so many of a formula's numbers are named
Row = dict[Any, str]


def _text(text: Text | None, words: Wording) -> str:
    return escape(in_language(text, words("language")))


def _verdict(verdict: str, words: Wording) -> str:
    return words(f"audit.verdict.{verdict.split()[-1]}")


def _decimals(printed: str) -> int:
    return -int(Decimal(printed).as_tuple().exponent)


def _like(value: str, printed: str, words: Wording, more: int = 1) -> str:
    """With the printed value's decimals and one more, so that the two can be told apart."""
    if not value or not math.isfinite(number := float(value)):
        return MISSING
    if (
        not is_number(printed)
        or "e" in printed.lower()
        or 0 < abs(number) < 10.0 ** -_decimals(printed)
    ):
        return words.number(number, 3 + ("e" in printed.lower()))
    is_whole = _decimals(printed) == 0 and (number.is_integer() or abs(number) >= 1000)
    return words.fixed(number, 0 if is_whole else _decimals(printed) + more)


def _printed(row: Row, words: Wording) -> str:
    printed = row["published"]
    plain = is_number(printed) and "e" not in printed.lower()
    shown = _like(printed, printed, words, 0) if plain else escape(printed)
    if is_number(printed):
        shown = shown.replace(".", words("decimal_mark"))
    return f"{shown}\N{NO-BREAK SPACE}{escape(row['unit'])}" if row["unit"] else shown


def _where(text: Text, words: Wording) -> str:
    """Table, Abstract and the like are put into the report's language."""
    place = in_language(text, words("language"))
    return escape(re.sub(r"^\w+", lambda m: words.get(f"audit.place.{m[0]}", m[0]), place))


def _table_of(row: Row) -> str:
    is_range = row["verdict"] == verdicts.INDICATIVE and len(row["setups"].split()) > 1
    return "ranges" if is_range else row["verdict"]


def _other_print(claim: Claim) -> str:
    """The other printed number, where the formula only names one."""
    named = claim.check and re.fullmatch(r"[A-Za-z][\w.\[\]]*", claim.check.equals or "")
    return claim.sources[0].printed if named and len(claim.sources) == 1 else ""


def _compared(claim: Claim, words: Wording) -> str:
    """In the register's words, or else by the numbers that the formula takes. Never the formula."""
    assert claim.check is not None
    places = ", ".join(dict.fromkeys(_where(item.where, words) for item in claim.sources))
    labels = [escape(item.label(words("language"))) for item in claim.sources]
    named = words("audit.compared.and").join(dict.fromkeys(labels))
    if claim.check.what:
        text = _text(claim.check.what, words)
    elif _other_print(claim):
        text = named
    elif 0 < len(labels) <= _FEW:
        text = words("audit.compared.few", values=named)
    else:
        text = words("audit.compared.many" if labels else "audit.compared.none")
    return f"{text} ({places})" if places else text


@dataclass
class Section:
    """One publication. `notes` fills as its tables are made."""

    published: Published
    checks: list[tuple[Claim, Row]]
    words: Wording
    notes: list[str] = field(default_factory=list)

    def _setups(self, claim: Claim) -> list[str]:
        known = self.published.publication.setups
        return (
            [_text(known[name].what, self.words) for name in claim.run.setups] if claim.run else []
        )

    def _noted(self, claim: Claim, row: Row) -> str:
        texts = [_text(t, self.words) for t in (*assumptions(claim), *notes(claim, row["verdict"]))]
        if len(setups := self._setups(claim)) > 1:
            texts.append(
                self.words("audit.setups", names=self.words("audit.compared.and").join(setups))
            )
        if row["reason"] in ("fit_failed", "fit_warning"):
            texts.append(self.words(f"audit.reason.{row['reason']}"))
        self.notes += [text for text in texts if text not in self.notes]
        numbers = sorted(self.notes.index(text) + 1 for text in texts)
        return ", ".join(map(str, numbers))

    def _cells(self, claim: Claim, row: Row) -> dict[str, str]:
        words, printed = self.words, row["published"]
        cells = {
            "where": _where(claim.item.where, words),
            "value": escape(claim.item.label(words("language"))),
            "printed": _printed(row, words),
        }
        setups = self._setups(claim)
        if len(setups) > 1:
            ends = {end: _like(row[f"range_{end}"], printed, words) for end in ("lower", "upper")}
            return cells | {
                "range": words("range.lower_upper", **ends) if row["range_lower"] else MISSING,
                "within": words.get(f"audit.within.is_{row['within'].lower()}", MISSING),
                "fitted": f"{row['setups_fitted'] or 0}/{len(setups)}",
                "note": self._noted(claim, row),
            }
        cells["setup"] = "".join(setups)
        if row["verdict"] in _INTERNAL:
            cells["compared"] = _compared(claim, words)
        cells["recomputed"] = _like(row["recomputed"], printed, words)
        if (other := _other_print(claim)) and float(other) == float(row["recomputed"]):
            cells["recomputed"] = _like(other, other, words, 0)
        if row["verdict"] in _INTERNAL and row["basis"] != "limits":
            cells["accepted"] = ""  # the two numbers say it all
        elif row["verdict"] != verdicts.INDICATIVE:
            ends = {
                end: _like(row[f"accepted_{end}"], printed, words) for end in ("lower", "upper")
            }
            limits = (
                ends["lower"] if row["basis"] == "exact" else words("range.lower_upper", **ends)
            )
            cells["accepted"] = f"{limits} ({words('audit.basis.' + row['basis'])})"
        return cells | {"note": self._noted(claim, row)}

    def table(self, name: str) -> Table | None:
        lines = [self._cells(claim, row) for claim, row in self.checks if _table_of(row) == name]
        if not lines:
            return None
        columns = [column for column in lines[0] if any(line[column] for line in lines)]
        return Table(
            [self.words(f"audit.column.{column}") for column in columns],
            [[line[column] for column in columns] for line in lines],
            "".join("r" if column in ("printed", "recomputed") else "l" for column in columns),
        )

    def unavailable(self) -> list[str]:
        """A line for each thing that is missing."""
        missing = Counter[str]()
        for claim, row in self.checks:
            if row["verdict"] == verdicts.UNAVAILABLE:
                files = escape(row["missing"])
                needs = claim.item.needs if row["reason"] in ("needs", "no_run") else None
                reason = "" if needs else self.words(f"audit.reason.{row['reason']}", files=files)
                missing[reason or _text(needs, self.words)] += 1
        return [self.words("audit.missing", what=what, count=n) for what, n in missing.items()]

    def count(self, verdict: str) -> int:
        return sum(row["verdict"] == verdict for _, row in self.checks)


@dataclass(frozen=True)
class AuditChapter:
    sections: list[Section]
    words: Wording

    @classmethod
    def of(cls, register: list[Published], checks: pd.DataFrame, words: Wording) -> Self:
        """`checks` is audit.csv as text, whose rows are in the order of the claims."""
        sections = []
        for published in register:
            rows = checks[checks["publication"] == published.name].to_dict("records")
            sections.append(
                Section(published, list(zip(published.claims, rows, strict=True)), words)
            )
        return cls(sections, words)

    def summary(self) -> Table:
        words = self.words
        header = [
            words("audit.column.publication"),
            *(_verdict(v, words) for v in verdicts.VERDICTS),
        ]
        body = [
            [
                _text(s.published.publication.title, words),
                *(str(s.count(v) or MISSING) for v in verdicts.VERDICTS),
            ]
            for s in self.sections
        ]
        return Table(
            [name[0].upper() + name[1:] for name in header], body, "l".ljust(len(header), "r")
        )
