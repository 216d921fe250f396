"""The tables and sentences of the chapter on management scenarios."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from allache.bioeconomics.indicators import BILLION, CHANGES
from allache.bioeconomics.parameters import SPECIES
from allache.bioeconomics.settings import ALL, CAPACITY_TARGETS, READINGS, STATUS_QUO
from allache.figures.bioeconomic_labels import Labels
from allache.report.markdown import Table, escape
from allache.results.bioeconomics import BioeconomicResults
from allache.wording import MISSING, Wording


@dataclass(frozen=True)
class BioeconomicChapter:
    results: BioeconomicResults
    words: Wording
    figure_folder: Path

    @cached_property
    def _labels(self) -> Labels:
        return Labels(self.results, self.words)

    def say(self, key: str, /, **values: object) -> str:
        settings = self.results.settings
        common = {"currency": escape(settings.currency), "years": settings.years}
        return self.words(f"bioeconomics.{key}", **common, **values)

    def figure(self, name: str) -> Path | None:
        return path if (path := self.figure_folder / f"{name}.png").is_file() else None

    def _table(self, columns: str, rows: list[list[str]], align: str) -> Table:
        return Table([self.say(f"column.{name}") for name in columns.split()], rows, align)

    def _money(self, value: float) -> str:
        return self.words.number(value / BILLION)

    def _change(self, fraction: float) -> str:
        return ("+" if fraction >= 0.005 else "") + self.words.percent(fraction)

    def _scenario(self, name: str) -> str:
        return escape(self._labels.scenario(name))

    def fishery(self) -> str:
        listed: dict[str, list[str]] = {}
        for row in self.results.rows("names"):
            name = escape(self._labels.member(row["kind"], row["name"]))
            listed.setdefault(row["kind"], []).append(name)
        return self.say("text.fishery", **{kind: ", ".join(n) for kind, n in listed.items()})

    def lacking(self) -> list[str]:
        """The life-history estimates that were asked for in vain."""
        return [escape(r["target"]) for r in self.results.rows("calibration") if "/" in r["target"]]

    def hindsight(self) -> list[str]:
        """What was chosen after seeing the results."""
        settings = self.results.settings

        def described(name: str) -> str:
            if name == "targets":
                return self.say("reading.targets")
            if name in READINGS:
                return self.say(f"reading.{getattr(settings, name)}")
            rows = (row for row in self.results.rows("parameters") if row["parameter"] == name)
            values = self.say("reading.between").join(
                dict.fromkeys(
                    f"{self._value(row, 'value')} {self._unit(row)}".strip() for row in rows
                )
            )
            key = "steady" if name == "activity_response" and values == "0" else "parameter"
            return self.say(f"reading.{key}", name=self.say(f"parameter.{name}"), values=values)

        return [described(name) for name in settings.hindsight]

    def calibration(self) -> Table | None:
        forms: dict[str, Callable[[float], str]] = {"catch_t": self.words.fixed}
        forms |= dict.fromkeys(CAPACITY_TARGETS, self._multiplier)
        rows = []
        for row in (r for r in self.results.rows("calibration") if "/" not in r["target"]):
            form = forms.get(row["target"], self._money)
            met = self.say("answer.is_so" if row["met"] else "answer.is_not")
            rows.append(
                [
                    self.say(f"target.{row['target']}"),
                    form(row["wanted"]),
                    form(row["obtained"]),
                    met,
                ]
            )
        return self._table("target wanted obtained met", rows, "lrrl") if rows else None

    def _value(self, row: dict[str, Any], name: str) -> str:
        fitted = name == "value" and row["origin"] in ("calibrated", "estimated")
        return self.words.number(row[name], 4) if fitted else self._labels.written(row[name])

    def _unit(self, row: dict[str, Any]) -> str:
        words = row["unit"].split()
        return " ".join(self.words.get(f"bioeconomics.unit.{w}", escape(w)) for w in words)

    def parameters(self) -> Table:
        value = self._value
        rows = [
            [
                escape(self._labels.parameter(row)),
                value(row, "value"),
                self._unit(row),
                self.say(f"origin.{row['origin']}"),
                ""
                if math.isnan(row["lower"])
                else self.say("range", lower=value(row, "lower"), upper=value(row, "upper")),
            ]
            for row in self.results.rows("parameters")
        ]
        return self._table("parameter value unit origin range", rows, "lrllr")

    def origins(self) -> list[str]:
        return [
            self.say(
                f"origins.{table}",
                counts=", ".join(
                    f"{self.say(f'origin.{origin}')} ({count})"
                    for origin, count in zip(rows["origin"], rows["count"], strict=True)
                ),
            )
            for table, rows in self.results["origins"].groupby("table", sort=False)
        ]

    def status_quo(self) -> str:
        stock = self.results["biomass"].query(f"scenario == '{STATUS_QUO}'")
        yearly = stock.groupby((stock["month"] - 1) // 12)["biomass_t"].sum() / 12
        accounts = self.results["accounts"].query(f"scenario == '{STATUS_QUO}'")
        sums = accounts.groupby("year")[["units", "catch_t"]].sum()
        return self.say(
            "text.status_quo",
            change=self._change(yearly.iloc[-1] / yearly.iloc[0] - 1),
            first=self.words.fixed(sums["units"].iloc[0]),
            last=self.words.fixed(sums["units"].iloc[-1]),
            harvest=self.words.percent(sums["catch_t"].iloc[0] / yearly.iloc[0]),
            biomass=self.words.number(yearly.iloc[0]),
        )

    def species_trends(self) -> str:
        """A total can hide the collapse of one species."""
        stock = self.results["biomass"].query(f"scenario == '{STATUS_QUO}'")
        changes = [
            f"{escape(self._labels.member(SPECIES, str(species)))} "
            + self._change(months.iloc[-12:].sum() / months.iloc[:12].sum() - 1)
            for species, months in stock.groupby(SPECIES, sort=False)["biomass_t"]
        ]
        return self.say("text.by_species", changes=", ".join(changes)) if len(changes) > 1 else ""

    def rent_lost(self) -> str:
        rent = self.results.rows("scenarios")[0]["rent"]
        return self.say("text.rent_lost", loss=self._money(-rent)) if rent < 0 else ""

    def _multiplier(self, value: float) -> str:
        return self.words.fixed(value, 2 if value < 2 else 1)

    def overcapacity(self) -> str:
        """Said only if rent has a true peak below the present capacity."""
        rent = self.results["optima"].set_index("indicator").to_dict("index")["rent"]
        if rent["at_edge"] or round(rent["optimum"], 2) >= 1:
            return ""
        return self.say(
            "text.overcapacity",
            cut=self.words.percent(1 - rent["optimum"]),
            present=self._money(rent["present"]),
            maximum=self._money(rent["maximum"]),
        )

    def negative_wages(self) -> str:
        zero = self.results["optima"].set_index("indicator").to_dict("index")["labour"]["zero"]
        return self.say("text.negative_wages", capacity=self._multiplier(zero)) if zero > 0 else ""

    def optima(self) -> Table:
        rows = [
            [
                self.say(f"indicator.{row['indicator']}"),
                self._money(row["present"]),
                MISSING if row["at_edge"] else self._money(row["maximum"]),
                ("≤ " if row["optimum"] < 1 else "≥ ") * row["at_edge"]
                + self._multiplier(row["optimum"]),
                self._multiplier(row["zero"]),
            ]
            for row in self.results.rows("optima")
        ]
        return self._table("indicator present maximum optimum zero", rows, "lrrrr")

    def scenarios(self) -> Table:
        rows = [
            [
                self._scenario(row["scenario"]),
                *(self.words.number(row[name] / 1000) for name in ("biomass_t", "catch_t")),
                self.words.fixed(row["units"]),
                *(self._money(row[name]) for name in ("profit", "rent", "labour", "value_added")),
            ]
            for row in self.results.rows("scenarios")
        ]
        columns = "scenario biomass_t catch_t units profit rent labour value_added"
        return self._table(columns, rows, "lrrrrrrr")

    def changes(self) -> Table | None:
        """With the share of draws in which each is a rise, if there are draws."""
        shares = self.results["sensitivity"].set_index("outcome")["share_positive"]

        def cell(row: dict[str, Any], change: str) -> str:
            share = shares[f"{row['scenario']}_{change}"]
            doubt = "" if math.isnan(share) else f" ({self.words.probability(share)})"
            return self._change(row[change]) + doubt

        rows = [
            [self._scenario(row["scenario"]), self._scenario(row["against"])]
            + [cell(row, change) for change in CHANGES]
            for row in self.results.rows("scenarios")[1:]
        ]
        return self._table("scenario against biomass rent labour", rows, "llrrr") if rows else None

    def closure_effects(self) -> Table | None:
        rows = [
            [self._scenario(row["scenario"]), self.say(f"effect.{row['closure_effect']}")]
            + [self._change(row[change]) for change in CHANGES]
            for row in self.results.closures
        ]
        return self._table("scenario effect biomass rent labour", rows, "llrrr") if rows else None

    def widest_closure(self) -> list[str]:
        """Under each effect, the closure of the status quo that covers most."""
        every, rows = self.results.settings.scenarios, self.results.closures
        areas = self.results.settings.protected_areas()
        rows = [r for r in rows if r["scenario"] in areas and r["against"] == STATUS_QUO]

        def extent(row: dict[str, Any]) -> tuple[float, float]:
            closed = every[row["scenario"]].closed
            return closed.get(ALL, 0), sum(closed.values())

        return [
            self.say(
                "text.widest_closure",
                scenario=self._scenario(row["scenario"]),
                effect=self.say(f"effect.{row['closure_effect']}").lower(),
                **{change: self._change(row[change]) for change in CHANGES},
            )
            for row in rows
            if row["scenario"] == max(rows, key=extent)["scenario"]
        ]

    @property
    def draws(self) -> tuple[int, int]:
        """How many were made, and how many of those met the targets."""
        return len(self.results["draws"]) - 1, len(self.results.kept_draws)

    def optimum_doubt(self) -> str:
        row = self.results["sensitivity"].set_index("outcome").to_dict("index")["optimum_rent"]
        values = {name: self.words.number(row[name], 2) for name in ("central", "lower", "upper")}
        sentences = [self.say("text.optimum_range", **values)]
        if not row["lower"] <= row["central"] <= row["upper"]:
            sentences.append(self.say("text.outlying"))
        if row["lower"] < 1 < row["upper"]:
            sentences.append(self.say("text.undecided"))
        if row["driver"]:
            sentences.append(
                self.say("text.driver", driver=escape(self._labels.driver(row["driver"])))
            )
        return " ".join(sentences)

    def conclusions(self) -> Table:
        rows = []
        for row in self.results.rows("conclusions"):
            share, depends = row["share"], ""
            if row["driver"]:
                depends = self.say(
                    "text.split",
                    driver=escape(self._labels.driver(row["driver"])),
                    split=self.words.number(row["split"], 2),
                    below=self.words.probability(row["share_below"]),
                    above=self.words.probability(row["share_above"]),
                )
            rows.append(
                [
                    self.say(f"conclusion.{row['conclusion']}"),
                    self.say("answer.is_so" if row["central"] else "answer.is_not"),
                    self.words.probability(share),
                    self.say(f"verdict.{row['verdict']}"),
                    depends,
                ]
            )
        return self._table("conclusion central share verdict depends", rows, "llrll")
