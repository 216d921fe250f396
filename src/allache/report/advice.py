"""The sentences and tables on status and advice."""

import math

import numpy as np
import pandas as pd

from allache.advice.rules import LABELS, UNKNOWN
from allache.data.summaries import FLEET
from allache.report.chapter import StockChapter
from allache.report.markdown import Table, escape, labelled
from allache.report.trials import tested_risk
from allache.settings import in_language
from allache.wording import MISSING, Wording

_MATRIX_YEARS = 7


def marked(label: str, words: Wording) -> str:
    name = words(f"status.{label}")
    return f"[{name[0].upper()}{name[1:]}]{{.status-{label}}}"


def option_name(name: str, chapter: StockChapter, words: Wording) -> str:
    if name == "risk" and not chapter.advice_row["risk_met"]:
        name = "risk_unmet"
    return words(f"option.{name}", share=words.percent(1 - chapter.settings.advice.risk))


def basis_in_words(chapter: StockChapter, words: Wording) -> str:
    """The option that binds, to go within a sentence."""
    name = option_name(chapter.advice_row["option"], chapter, words)
    return name[0].lower() + name[1:]


def own_words(chapter: StockChapter, part: str, words: Wording) -> str:
    text = getattr(chapter.settings.advice.override, part, None)
    return escape(in_language(text, words("language")))


def is_replaced(chapter: StockChapter) -> bool:
    override = chapter.settings.advice.override
    return bool(override and (override.catch is not None or override.advice))


def summary_cells(chapter: StockChapter, words: Wording) -> list[str]:
    """The status, the advised catch and its basis, each with what an override replaced."""
    row, model = chapter.advice_row, chapter.results.reference
    notes = []
    if row["group_status"]:
        notes.append(words("note.by_rule", found=words(f"status.{row['status']}")))
    elif pd.notna(share := row.get(f"p_{row['status']}", math.nan)):
        notes.append(words("note.probability", share=words.probability(share)))
    if row["basis"] == "msy" or row["proxy"] is True:
        notes.append(words("note.proxy" if row["proxy"] else "note.msy"))
    if row["basis"] and row["year"] != max(chapter.results.catch.index, default=None):
        notes.append(words("note.year", year=int(row["year"])))
    used = chapter.advice.pool.query("weight > 0")["verdict"]
    if model and used.empty:
        notes.append(words("note.failed" if model.failed else "note.rejected"))
    elif (used.dropna() != "accepted").any():
        notes.append(words("note.reservations"))
    status = marked(row["group_status"] or row["status"], words)
    status += f" [({words('list_mark').join(notes)})]{{.interval}}" if notes else ""

    basis = option_name(row["option"], chapter, words) if row["option"] else words("option.none")
    if is_replaced(chapter):
        found = f"{words.tonnes(row['rule_catch_t'])} t" if row["option"] else MISSING
        basis = own_words(chapter, "advice", words) or words("option.group")
        basis += f" [({words('note.by_rule', found=found)})]{{.interval}}"
    if pd.notna(row["catch_t"]) and (risk := tested_risk(chapter, words)):
        basis += f" [({risk})]{{.interval}}"
    return [status, words.tonnes(row["catch_t"]), basis]


def status_sentences(chapter: StockChapter, words: Wording) -> str:
    row, model = chapter.advice_row, chapter.results.reference
    if not model:
        return words("text.no_model")
    names = row["model"].split()
    if not chapter.advice.pool["weight"].any():
        key = "text.no_status" if model.failed and not names[1:] else "text.none_accepted"
        return words(key, model=", ".join(labelled(name, words) for name in names))
    if not row["basis"]:
        return words("text.no_ratio", model=labelled(model.name, words))
    ratios = [
        words(f"ratio.{row['basis']}.{name}", share=words.percent(row[name]))
        for name in ("b_ratio", "f_ratio")
        if pd.notna(row[name])
    ]
    values = {"model": ", ".join(labelled(name, words) for name in names), "year": int(row["year"])}
    key = "text.pooled_status" if names[1:] else "text.status"
    said = [words(key, ratios=words("and").join(ratios), **values)]
    said += [words("text.proxy")] if row["proxy"] else []
    said += [words("text.msy_basis")] if row["basis"] == "msy" else []
    if row["status"] == UNKNOWN:
        return " ".join([*said, words("text.one_ratio")])
    said.append(words("text.label", label=words(f"status.{row['status']}")))
    if pd.notna(row["p_overexploited"]):
        shares = {label: words.probability(row[f"p_{label}"]) for label in LABELS}
        said.append(words("text.label_shares", **shares))
    return " ".join(said)


def advice_sentences(chapter: StockChapter, words: Wording) -> str:
    row, options = chapter.advice_row, chapter.advice.options
    if not row["option"]:
        return words("text.no_advice")
    values = {"year": int(row["advice_year"]), "catch": words.tonnes(row["rule_catch_t"])}
    key = "text.replaced_advice" if is_replaced(chapter) else "text.advice"
    key = "text.closure" if key == "text.advice" and row["rule_catch_t"] == 0 else key
    said = [words(key, basis=basis_in_words(chapter, words), **values)]
    catch = chapter.results.catch
    if key == "text.advice" and row["option"] != "last" and catch.iloc[-1] > 0:
        share = words.percent(row["rule_catch_t"] / catch.iloc[-1])
        said.append(words("text.of_last_catch", share=share, year=catch.index[-1]))
    by_status = row["harvest_rule"] == "by_status"
    if row["fallback"] == "catch" or (by_status and row["rule"] == UNKNOWN):
        said.append(words("text.precaution"))
    elif by_status and options["in_rule"].sum() > 1:
        said.append(words("text.lowest", label=words(f"status.{row['rule']}")))
    matrix = chapter.advice.strategy
    if len(path := matrix[matrix["catch_t"] == row["catch_t"]]):
        end = path.iloc[-1]
        shares = {name: words.probability(end[name]) for name in ("p_green", "p_collapse")}
        tonnes = words.tonnes(row["catch_t"])
        said.append(words("text.outcome", catch=tonnes, year=int(end["year"]), **shares))
    in_force = row["group_status"] or row["status"]
    if in_force == "overexploited" and "f01" not in set(options["option"]):
        said.append(words("text.ceiling"))
    return " ".join(said)


def override_sentences(chapter: StockChapter, words: Wording) -> list[str]:
    row, said = chapter.advice_row, []
    if row["group_status"]:
        group, rule = (words(f"status.{row[name]}") for name in ("group_status", "status"))
        said.append(words("text.group_status", label=group, rule=rule))
    if pd.notna(row["group_catch_t"]):
        said.append(words("text.group_catch", catch=words.tonnes(row["group_catch_t"])))
    if own := own_words(chapter, "advice", words):
        said.append(words("text.group_advice", advice=own))
    return [*said, words("text.reason", reason=own_words(chapter, "reason", words))]


def option_table(chapter: StockChapter, words: Wording) -> Table | None:
    options, row, body = chapter.advice.options, chapter.advice_row, []
    if options.empty:
        return None
    chosen = "group" if is_replaced(chapter) else row["option"]
    for option in options.to_dict("records"):
        name, year = option_name(option["option"], chapter, words), option["rebuilding_year"]
        body.append(
            [
                f"**{name}**" if option["option"] == chosen else name,
                words.tonnes(option["catch_t"]),
                words("yes" if option["in_rule"] else "no"),
                *(words.probability(option[column]) for column in ("p_green", "p_collapse")),
                words("note.not_rebuilt") if pd.isna(year) else str(int(year)),
            ]
        )
    names = ("option", "catch_t", "in_rule", "p_green", "p_collapse", "rebuilding_year")
    table = Table([words(f"column.{name}") for name in names], body, "lrlrrr")
    risks = [3, 4] if options["p_green"].notna().any() else []
    return table.columns([0, 1, 2, *risks, *([5] if options["depleted"].any() else [])])


def strategy_table(chapter: StockChapter, words: Wording) -> Table | None:
    if chapter.advice.strategy.empty:
        return None
    matrix = chapter.advice.strategy.pivot(index="catch_t", columns="year", values="p_green")
    years = np.unique(np.linspace(0, matrix.shape[1] - 1, _MATRIX_YEARS).round().astype(int))
    matrix, enough = matrix.iloc[:, years], 1 - chapter.settings.advice.risk - 1e-12
    last = chapter.results.catch.iloc[-1] or math.nan
    body = [
        [
            *(words.tonnes(tonnes), words.percent(tonnes / last)),
            *(f"**{words.probability(p)}**" if p >= enough else words.probability(p) for p in row),
        ]
        for tonnes, *row in matrix.itertuples()
    ]
    header = [words("column.catch_t"), words("column.of_last_catch"), *map(str, matrix.columns)]
    return Table(header, body, "r" * len(header))


def allocation_table(chapter: StockChapter, words: Wording) -> Table | None:
    rows, body = chapter.advice.allocation, []
    if rows.empty:
        return None

    def line(country: str, fleet: str, part: pd.DataFrame) -> list[str]:
        shares = (words.fixed(100 * part[name].sum(), 1) for name in ("past_share", "share"))
        return [country, fleet, *shares, words.tonnes(part["catch_t"].sum())]

    for country, fleets in rows.groupby("country", sort=False):
        name = escape(words.country(str(country)))
        body += [line(name, escape(fleet), part) for fleet, part in fleets.groupby("fleet")]
        body += [line(name, f"*{words('column.all_fleets')}*", fleets)] if len(fleets) > 1 else []
    body.append(line(f"**{words('column.total')}**", "", rows))
    header = [words(f"column.{name}") for name in (*FLEET, "past_share", "share", "catch_t")]
    table = Table(header, body, "llrrr")
    return table if chapter.settings.advice.shares else table.columns([0, 1, 3, 4])
