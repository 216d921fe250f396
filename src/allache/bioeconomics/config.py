"""Load config/bioeconomics.yaml, if the study has one. This imports nothing heavy."""

import re
from collections.abc import Mapping
from pathlib import Path

from allache.bioeconomics.settings import CONFIG, SMALLEST_CAPACITY, STATUS_QUO, BioeconomicSettings
from allache.data.settings import DataSettings
from allache.problems import InputError, Problem, suggest
from allache.settings.document import Document


def _check_scenarios(settings: BioeconomicSettings, document: Document) -> None:
    for name, scenario in settings.scenarios.items():
        at, others = ("scenarios", name), [n for n in settings.all_scenarios() if n != name]
        if name == STATUS_QUO:
            document.add(at, "The status quo is always run, and cannot be redefined.", "Rename it.")
        elif not re.fullmatch(r"[\w-]+", name):
            document.add(at, f"'{name}' cannot name a scenario.", "Use letters, digits, _ and -.")
        elif scenario.against not in others:
            fault = f"No other scenario is called '{scenario.against}'."
            document.add((*at, "against"), fault, suggest(scenario.against, others))
        if scenario.months and not scenario.closed:
            fault = "Months are given, but nothing is closed in them."
            document.add((*at, "months"), fault, "Add 'closed:', such as {all: 1}.")
        if scenario.from_year > settings.years:
            fault = f"The run has only {settings.years} years."
            document.add((*at, "from_year"), fault, "Count from 1, the first year of the run.")


def _check_targets(settings: BioeconomicSettings, document: Document) -> None:
    for name, wanted in settings.targets.capacities().items():
        if not SMALLEST_CAPACITY < wanted < settings.largest_capacity:
            fault = f"{wanted:g} is outside the sweep, from 1/8 to {settings.largest_capacity:g}."
            remedy = "Write a multiple of the present capacity, or raise largest_capacity."
            document.add(("targets", name), fault, remedy)


def read_bioeconomics(
    folder: Path, stocks: Mapping[str, DataSettings]
) -> tuple[BioeconomicSettings | None, list[Problem]]:
    if not (folder / CONFIG).is_file():
        return None, []
    try:
        document = Document.read(folder, CONFIG)
    except InputError as error:
        return None, error.problems
    if settings := document.settings(BioeconomicSettings, document.content):
        _check_scenarios(settings, document)
        _check_targets(settings, document)
        for species, link in settings.life_history.items():
            at = ("life_history", species, "stock")
            if link.stock not in stocks:
                fault = f"There is no stock '{link.stock}'."
                document.add(at, fault, suggest(link.stock, stocks))
            elif not stocks[link.stock].has_biology:
                fault = f"'{link.stock}' has no fish, otoliths, key or lengths for a life history."
                document.add(at, fault, "Name such files in its config, or remove this line.")
    return settings, document.problems
