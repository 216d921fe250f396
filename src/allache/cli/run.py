"""allache run"""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path

from rich.progress import MofNCompleteColumn, Progress, TimeElapsedColumn

from allache.cli.check import checked
from allache.cli.messages import OTHER_FAULT, USER_FAULT, stop
from allache.cli.status import print_status
from allache.cli.up_to_date import inputs_state, is_finished, mark_finished
from allache.problems import suggest
from allache.study.bundle import BUNDLE
from allache.study.caches import cache_variables
from allache.study.config import Study
from allache.study.lock import StudyInUseError, lock_study
from allache.study.workers import FAILURE, REFUSAL

_TARGETS = ("all", "estimates", "audit", "reports", "simulation_test")
_LOG = Path("results/logs/snakemake.log")
_FULL = ("no space left", "disk quota exceeded")
_TOTAL, _DONE = re.compile(r"total\s+(\d+)\s*$"), re.compile(r"(\d+) of (\d+) steps")


def _profile(name: str) -> list[str]:
    """Snakemake's arguments for a profile: the user's folder, or one of Allache's by name."""
    folder = next((f for f in (Path(name), BUNDLE / "profiles" / name) if f.is_dir()), None)
    if folder is None:
        known = [path.name for path in (BUNDLE / "profiles").iterdir()]
        stop(f"There is no profile or folder '{name}'. {suggest(name, known)}", USER_FAULT)
    if name == "slurm" and not shutil.which("sbatch"):
        stop("Slurm's sbatch is not here. Run this on the cluster's login node.", USER_FAULT)
    return ["--workflow-profile", str(folder.resolve())]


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


def _with_remedy(message: str, folder: Path) -> str:
    if any(sign in message.lower() for sign in _FULL) or shutil.disk_usage(folder).free < 1e6:
        return f"The disk is full. Free some space in {folder}; the next run carries on from here."
    return message


def _snakemake(study: Study, targets: list[str], options: list[str], extra: list[str]) -> None:
    command = [
        *(sys.executable, "-m", "snakemake", *targets),
        *("--snakefile", str(BUNDLE / "Snakefile"), "--directory", str(study.folder.resolve())),
        *options,
        *extra,
    ]
    environment = os.environ | cache_variables(study.folder) | {"ALLACHE_SUPERVISED": "1"}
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
        message = "\n".join([*details, f"The run did not finish. Its log is {log}."])
        stop(_with_remedy(message, study.folder), OTHER_FAULT)


def run_study(
    directory: Path,
    targets: list[str],
    cores: int | None,
    extra: list[str],
    profile: str = "default",
) -> None:
    options = [*_profile(profile), *(["--cores", str(cores)] if cores else [])]
    study = checked(directory)
    known = [*_TARGETS, *study.stocks, *(["bioeconomics"] if study.bioeconomics else [])]
    for target in targets:
        if target not in known and not target.startswith("results/"):
            stop(f"There is no target '{target}'. {suggest(target, known)}", USER_FAULT)
    try:
        with lock_study(directory):
            if extra:
                _snakemake(study, targets, options, extra)
                return
            inputs = inputs_state(study, targets)
            if not is_finished(study, inputs):
                _snakemake(study, targets, options, extra)
                mark_finished(study, inputs)
    except (StudyInUseError, OSError) as error:
        stop(_with_remedy(str(error), directory), OTHER_FAULT)
    except KeyboardInterrupt:
        stop("Stopped. The next run carries on from here.", OTHER_FAULT)
    print_status(study, targets or ["all"])
