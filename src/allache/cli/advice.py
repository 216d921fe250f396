"""Each stock's status and advice, on which `allache run` ends."""

from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from allache.advice.rules import UNKNOWN
from allache.results.files import read_csv
from allache.results.trials import long_term_risks
from allache.settings import in_language
from allache.study.config import Study
from allache.wording import Wording


def advice_row(study: Study, stock: str) -> Mapping[Any, Any]:
    (row,) = read_csv(study.folder / "results" / stock / "advice/advice.csv").to_dict("records")
    return row


def _status(row: Mapping[Any, Any], words: Wording) -> str:
    found = words(f"status.{row['status']}")
    if isinstance(row["group_status"], str):
        note = words("note.by_rule", found=found)
        return f"{words('status.' + row['group_status'])} ({note})"
    if row["status"] == UNKNOWN or pd.isna(row["year"]):
        return found
    return f"{found} {words('note.year', year=int(row['year']))}"


def _advice(study: Study, stock: str, row: Mapping[Any, Any], words: Wording) -> Iterator[str]:
    override = study.stocks[stock].settings.advice.override
    own_words = in_language(override.advice if override else None, words("language"))
    said = [own_words] if own_words else []
    if pd.notna(tonnes := row["catch_t"]):
        catch = words(f"terminal.{'at_most' if tonnes else 'no_catch'}", t=words.exact(tonnes))
        if pd.notna(row["advice_year"]):
            catch += f" {words('note.year', year=int(row['advice_year']))}"
        said.insert(0, f"{catch}.")
    is_the_groups = bool(own_words) or pd.notna(row["group_catch_t"])
    if not said:
        yield f"{words('option.none')}."
        return
    yield words(f"terminal.{'decision' if is_the_groups else 'advice'}", text=" ".join(said))
    performance = read_csv(study.folder / "results" / stock / "mse/performance.csv")
    # The test is of the rule, and says nothing of a catch that the group set in its place.
    if not is_the_groups and (risks := long_term_risks(performance)):
        own, none = map(words.percent, risks)
        yield words("terminal.risk", own=own, none=none)


def print_advice(study: Study, stocks: list[str], words: Wording) -> None:
    print(f"\n{words('terminal.status_and_advice')}")
    for stock in stocks:
        row = advice_row(study, stock)
        name = in_language(study.stocks[stock].settings.name, words("language"), stock)
        name += f" [{stock}]" * (name != stock)
        print(f"\n{name}" + f" ({words('simulated')})" * bool(row["simulated"]))
        status = words("terminal.status", status=_status(row, words))
        for line in (status, *_advice(study, stock, row, words)):
            print(f"  {line}")
