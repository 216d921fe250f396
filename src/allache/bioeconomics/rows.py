"""Faults in the rows of a fishery's tables."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from allache.bioeconomics.inputs import Names
from allache.bioeconomics.parameters import CALIBRATED, FLEET, ORIGINS, SPECIES, ZONE
from allache.problems import Problem, suggest
from allache.tables.read import place_of
from allache.tables.words import plain

Row = dict[str, Any]
_NAMING = {SPECIES: SPECIES, FLEET: FLEET, ZONE: ZONE, "from": ZONE, "to": ZONE}


@dataclass
class Faults:
    """`unread` has the tables that lost a row to a fault, so what they lack would be an echo."""

    files: dict[str, str]
    problems: list[Problem] = field(default_factory=list)
    unread: set[str] = field(default_factory=set)

    def add(self, row: Row, fault: str, remedy: str, column: str | None = None) -> None:
        self.problems.append(Problem(place_of(row), fault, remedy, int(row["row"]), column))

    def lacking(self, table: str, fault: str, remedy: str) -> None:
        self.problems.append(Problem(self.files[table], fault, remedy))

    def repeated(self, row: Row, earlier: Row, what: str) -> None:
        elsewhere = f" of {place_of(earlier)}" if place_of(earlier) != place_of(row) else ""
        self.add(row, f"Row {earlier['row']}{elsewhere} also gives {what}.", "Keep one of the two.")

    def with_known_names(self, table: str, rows: list[Row], names: Names) -> Iterator[Row]:
        """The rows whose names and origin are known, with each in its one spelling."""
        origins = [
            o for o in dict.fromkeys(ORIGINS.values()) if o != CALIBRATED or table == "parameters"
        ]
        for row in rows:
            before, spelt = len(self.problems), {"origin": ORIGINS.get(plain(row["origin"]))}
            if spelt["origin"] not in origins:
                fault = f"'{row['origin']}' is not a possible origin here."
                self.add(row, fault, suggest(row["origin"], origins), "origin")
            elif spelt["origin"] == "literature" and not row["source"]:
                self.add(row, "A value from the literature has no source.", "Cite it.", "source")
            for column, kind in _NAMING.items():
                if not row.get(column):
                    continue
                if (at := names.find(kind, row[column])) is None:
                    fault = f"The {kind} '{row[column]}' is not in {self.files['names']}."
                    self.add(row, fault, suggest(row[column], names[kind]), column)
                else:
                    spelt[column] = names[kind][at]
            if len(self.problems) == before:
                yield row | spelt
            else:
                self.unread.add(table)
