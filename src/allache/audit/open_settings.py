"""The set-ups that a register tries where a publication leaves settings open."""

import json
from typing import Any, NamedTuple

from allache.audit.printed import is_number
from allache.audit.published import Published, can_run
from allache.audit.register import Run
from allache.models.links import sources_of
from allache.models.method import ModelSettings
from allache.study.config import Study


class Trial(NamedTuple):
    """One refit. With no `setup`, it is of the model as the study has it."""

    last_year: int
    seed: int
    setup: str = ""
    settings: str = ""  # as JSON
    first_year: int | None = None
    levels: dict[int, float] | None = None


def setup_names(publication: str, run: Run) -> list[str]:
    """As in the refits' table."""
    return [f"{publication}/{name}" for name in run.setups] or [""]


def _as_config(value: Any) -> Any:
    """A register keeps its numbers as text."""
    if isinstance(value, dict):
        return {key: _as_config(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_as_config(item) for item in value]
    if isinstance(value, str) and is_number(value):
        return int(value) if value.lstrip("+-").isdecimal() else float(value)
    return value


def _settings(published: Published, name: str, own: ModelSettings) -> ModelSettings | None:
    given, at = published.publication.setups[name].settings, ("setups", name, "settings")
    if fixed := sorted({"method", "enabled", "vary"} & set(given)):
        published.document.add((*at, fixed[0]), "A set-up cannot change this.", "Remove it.")
        return None
    content = json.loads(own.model_dump_json()) | _as_config(given)
    content = {k: value for k, value in content.items() if value is not None or k not in given}
    settings = published.document.settings(type(own), content, at)
    if settings and set(sources_of(settings)) - set(sources_of(own)):
        published.document.add(at, "A set-up cannot link to another result.", "Give a number.")
    return settings


def trials(register: list[Published], study: Study) -> dict[tuple[str, str], list[Trial]]:
    """By stock and model. The faults of a set-up go to its register's document."""
    found: dict[tuple[str, str], dict[tuple[int, str], Trial]] = {}
    for published in register:
        for run in (claim.run for claim in published.claims):
            if not (run and (year := run.last_year) and can_run(run, study)):
                continue
            known, job = found.setdefault((run.stock, run.model), {}), (run.stock, run.model)
            own = study.stocks[run.stock].models[run.model]
            if not run.setups:
                known[year, ""] = Trial(year, study.seed(*job, "audit", str(year)))
            for name, full in zip(run.setups, setup_names(published.name, run), strict=False):
                if (year, full) not in known and (settings := _settings(published, name, own)):
                    setup = published.publication.setups[name]
                    seed, stated = (
                        study.seed(*job, "audit", str(year), full),
                        settings.model_dump_json(),
                    )
                    known[year, full] = Trial(
                        year, seed, full, stated, setup.first_year, setup.levels
                    )
    return {job: [known[key] for key in sorted(known)] for job, known in found.items()}
