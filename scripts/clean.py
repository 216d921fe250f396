"""One group of a stock's raw files to tidy tables."""

from pathlib import Path
from typing import Any

from allache.data.clean import clean_group
from allache.data.groups import GROUPS
from allache.data.settings import DataSettings
from allache.problems import InputError, errors
from allache.study.results import read_csv, write_csv


def main(job: Any) -> None:
    group, settings = GROUPS[job.params.group], DataSettings.model_validate_json(job.params.data)
    catch = read_csv(job.input.catch[0]) if group.needs_catch else None
    cleaned = clean_group(group, settings, job.params.last_year, Path(), job.params.config, catch)
    if errors(cleaned.problems):
        raise InputError(cleaned.problems)
    print(*cleaned.problems, *cleaned.notes, cleaned.account.to_string(index=False), sep="\n")
    *names, _, _ = group.tables
    tables = [*(cleaned.tables[name] for name in names), cleaned.account, cleaned.quality]
    for table, path in zip(tables, job.output, strict=True):
        write_csv(table, path)
