"""What `allache check` finds in config/published/ and in `previous:`."""

from pathlib import Path

from allache.audit.open_settings import trials
from allache.audit.previous import previous_run
from allache.audit.published import read_published, unknown_runs
from allache.problems import InputError, Problem
from allache.study.config import CONFIG, load_study


def audit_problems(folder: Path) -> list[Problem]:
    register, problems = read_published(folder)
    try:
        study = load_study(folder)
    except InputError:  # the check of the study lists these
        return problems
    trials(register, study)
    problems += dict.fromkeys(p for published in register for p in published.document.problems)
    problems += unknown_runs(register, study)
    try:
        previous = previous_run(study, verified=True)
    except InputError as error:
        return problems + error.problems
    if previous and (year := previous.manifest.last_year) > study.settings.last_year:
        fault = f"That run has data to {year}, which is later than this study's last_year."
        problems.append(Problem(CONFIG, fault, "Name an earlier run.", key="previous"))
    return problems
