"""allache run"""

import os
import re
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path

from rich.progress import MofNCompleteColumn, Progress, TimeElapsedColumn

import allache
from allache.cli.check import checked
from allache.cli.messages import OTHER_FAULT, USER_FAULT, stop
from allache.cli.status import print_status
from allache.cli.up_to_date import inputs_state, is_finished, mark_finished
from allache.problems import suggest
from allache.study.config import Study
from allache.study.job import FAILURE, REFUSAL
from allache.study.lock import StudyInUseError, lock_study

_TARGETS = ("all", "estimates", "reports")
_LOG = Path("results/logs/snakemake.log")
_TOTAL, _DONE = re.compile(r"total\s+(\d+)\s*$"), re.compile(r"(\d+) of (\d+) steps")


def _snakefile() -> Path:
    """Inside the package if it came from a wheel, and at the checkout's root otherwise."""
    package = Path(allache.__file__).parent
    bundled = package / "bundled" / "Snakefile"
    return bundled if bundled.is_file() else package.parents[1] / "Snakefile"


def _follow(lines: Iterable[str], log: Path) -> list[str]:
    """Show Snakemake's output as a progress bar, keep it in `log`, and return the failures."""
    failures = []
    bar = Progress(
        "{task.description}",
        *Progress.get_default_columns()[1:2],
        MofNCompleteColumn(),
        TimeElapsedColumn(),
        transient=True,
    )
    log.parent.mkdir(parents=True, exist_ok=True)
    with bar, log.open("w", encoding="utf-8", buffering=1) as file:
        task = bar.add_task("Assessing", total=None)
        for line in lines:
            file.write(line)
            if total := _TOTAL.match(line):
                bar.update(task, total=int(total[1]))
            elif done := _DONE.match(line):
                bar.update(task, completed=int(done[1]), total=int(done[2]))
                if not bar.console.is_terminal and int(done[1]) % 10 == 0:
                    print(line, end="", flush=True)
            elif line.startswith((FAILURE, REFUSAL)):
                failures.append(line.strip())
    return list(dict.fromkeys(failures))


def _snakemake(study: Study, targets: list[str], cores: int | None, extra: list[str]) -> None:
    command = [
        *(sys.executable, "-m", "snakemake", *targets),
        *("--snakefile", str(_snakefile()), "--directory", str(study.folder.resolve())),
        *("--cores", str(cores or "all"), *extra),
    ]
    environment = os.environ | {"ALLACHE_SUPERVISED": "1"}
    if extra:  # whoever passes Snakemake arguments wants to read its answer
        if subprocess.run(command, env=environment, check=False).returncode:
            stop("Snakemake stopped with an error.", OTHER_FAULT)
        return
    log = study.folder / _LOG
    with subprocess.Popen(
        command,
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as process:
        failures = _follow(process.stdout or (), log)
    if process.returncode and failures and all(line.startswith(REFUSAL) for line in failures):
        stop("\n".join(failures), USER_FAULT)
    if process.returncode:
        details = failures or log.read_text(encoding="utf-8").splitlines()[-15:]
        stop("\n".join([*details, f"The run did not finish. Its log is {log}."]), OTHER_FAULT)


def run_study(directory: Path, targets: list[str], cores: int | None, extra: list[str]) -> None:
    study = checked(directory)
    known = [*_TARGETS, *study.stocks]
    for target in targets:
        if target not in known and not target.startswith("results/"):
            stop(f"There is no target '{target}'. {suggest(target, known)}", USER_FAULT)
    try:
        with lock_study(directory):
            if extra:
                _snakemake(study, targets, cores, extra)
                return
            inputs = inputs_state(study, _snakefile().parent, targets)
            if not is_finished(study, inputs):
                _snakemake(study, targets, cores, extra)
                mark_finished(study, inputs)
    except (StudyInUseError, OSError) as error:
        stop(str(error), OTHER_FAULT)
    except KeyboardInterrupt:
        stop("Stopped. The next run carries on from here.", OTHER_FAULT)
    print_status(study, targets or ["all"])
