"""Run Snakemake on a study that has been checked."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from rich.progress import MofNCompleteColumn, Progress, TimeElapsedColumn

from allache.api.open_files import REPORTS, open_reports
from allache.api.up_to_date import inputs_state, is_finished, mark_finished
from allache.audit.files import MANIFEST
from allache.jobs.caches import cache_variables
from allache.jobs.lock import StudyInUseError, lock_study
from allache.jobs.long_paths import longest_path, path_limit
from allache.jobs.workers import FAILURE, REFUSAL
from allache.problems import suggest
from allache.study.bundle import BUNDLE
from allache.study.config import Study

_TARGETS = ("all", "estimates", "audit", "reports", "simulation_test", "mse")
_LOG = Path("results/logs/snakemake.log")
_FULL = ("no space left", "disk quota exceeded")
# By their numbers, since Windows words its errors in the user's language.
_HELD = re.compile(r"\[WinError (?:32|33)\].*?: (['\"])(.+?)\1")
_TOO_LONG = ("[WinError 206]", "File name too long")
_SHORTEN = "Move the study to a folder with a shorter path, or turn on long paths in Windows."
_TOTAL, _DONE = re.compile(r"total\s+(\d+)\s*$"), re.compile(r"(\d+) of (\d+) steps")


class RunError(RuntimeError):
    """Its text is all that the user needs."""

    def __init__(self, message: str, users_fault: bool = False) -> None:
        super().__init__(message)
        self.users_fault = users_fault


def _profile(name: str) -> list[str]:
    """Snakemake's arguments for a profile: the user's folder, or one of Allache's by name."""
    folder = next((f for f in (Path(name), BUNDLE / "profiles" / name) if f.is_dir()), None)
    if folder is None:
        known = [path.name for path in (BUNDLE / "profiles").iterdir()]
        raise RunError(
            f"There is no profile or folder '{name}'. {suggest(name, known)}", users_fault=True
        )
    if name == "slurm" and not shutil.which("sbatch"):
        raise RunError(
            "Slurm's sbatch is not here. Run this on the cluster's login node.", users_fault=True
        )
    return ["--workflow-profile", str(folder.resolve())]


def _follow(lines: Iterable[str], log: Path, say: Callable[[str], str]) -> list[str]:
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
        task = bar.add_task(say("Assessing"), total=None)
        for line in lines:
            file.write(line)
            if total := _TOTAL.match(line):
                bar.update(task, total=int(total[1]))
            elif done := _DONE.match(line):
                bar.update(task, completed=int(done[1]), total=int(done[2]))
                if not bar.console.is_terminal and int(done[1]) % 10 == 0:
                    print(say(f"{done[1]} of {done[2]} steps done"), flush=True)
            elif line.startswith((FAILURE, REFUSAL)):
                failures.append(line.strip())
    return list(dict.fromkeys(failures))


def _with_remedy(message: str, folder: Path) -> str:
    if any(sign in message.lower() for sign in _FULL) or shutil.disk_usage(folder).free < 1e6:
        return f"The disk is full. Free some space in {folder}; the next run carries on from here."
    if held := _HELD.search(message):
        file = held[2].replace("\\\\", "\\")
        return f"{file} is open in another program. Close this file, and run again."
    if "Bad CPU type" in message:
        return (
            "Pandoc, which writes the reports, needs Rosetta on this Mac. "
            "Run 'softwareupdate --install-rosetta'; the next run carries on from here."
        )
    return f"{message}\n{_SHORTEN}" if any(sign in message for sign in _TOO_LONG) else message


def _refuse_long_paths(study: Study) -> None:
    if (excess := longest_path(study) - path_limit()) > 0:
        fault = (
            f"The paths of this study's files would be {excess} characters too long for Windows."
        )
        raise RunError(f"{fault} {_SHORTEN}", users_fault=True)


def _refuse_open_reports(study: Study, targets: list[str], extra: Sequence[str]) -> None:
    """Snakemake deletes a job's files before it starts, and cannot replace one that is open."""
    elsewhere = [
        target in ("estimates", "simulation_test", *study.stocks)
        or (target.startswith("results/") and not target.startswith((REPORTS, MANIFEST)))
        for target in targets
    ]
    if (elsewhere and all(elsewhere)) or {"-n", "--dry-run", "--dryrun"} & set(extra):
        return
    if problems := [f"{REFUSAL}{problem}" for problem in open_reports(study.folder)]:
        raise RunError("\n".join(problems), users_fault=True)


def _snakemake(
    study: Study,
    targets: list[str],
    options: list[str],
    extra: Sequence[str],
    say: Callable[[str], str],
) -> None:
    _refuse_long_paths(study)
    _refuse_open_reports(study, targets, extra)
    command = [
        *(sys.executable, "-m", "allache.jobs.launch", *targets),
        *("--snakefile", str(BUNDLE / "Snakefile"), "--directory", str(study.folder.resolve())),
        *options,
        *extra,
    ]
    environment = os.environ | cache_variables(study.folder) | {"ALLACHE_SUPERVISED": "1"}
    # Python on Windows would write to a pipe, and read files, in the system's code page.
    environment |= {"PYTHONIOENCODING": "utf-8"} | ({"PYTHONUTF8": "1"} if os.name == "nt" else {})
    if extra:  # whoever passes Snakemake arguments wants to read its answer
        if subprocess.run(command, env=environment, check=False).returncode:
            raise RunError("Snakemake stopped with an error.")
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
        failures = _follow(process.stdout or (), log, say)
    if process.returncode and failures and all(line.startswith(REFUSAL) for line in failures):
        raise RunError("\n".join(failures), users_fault=True)
    if process.returncode:
        details = failures or log.read_text(encoding="utf-8").splitlines()[-15:]
        message = "\n".join([*details, f"The run did not finish. Its log is {log}."])
        raise RunError(_with_remedy(message, study.folder))


def run_workflow(
    study: Study,
    targets: list[str],
    cores: int | None,
    extra: Sequence[str] = (),
    profile: str = "default",
    say: Callable[[str], str] = str,
) -> None:
    """`say` puts the progress into the user's language."""
    options = [*_profile(profile), *(["--cores", str(cores)] if cores else [])]
    known = [*_TARGETS, *study.stocks, *(["bioeconomics"] if study.bioeconomics else [])]
    for target in targets:
        if target not in known and not target.startswith("results/"):
            raise RunError(
                f"There is no target '{target}'. {suggest(target, known)}", users_fault=True
            )
    try:
        with lock_study(study.folder):
            if extra:
                _snakemake(study, targets, options, extra, say)
                return
            inputs = inputs_state(study, targets)
            if not is_finished(study, inputs):
                _snakemake(study, targets, options, extra, say)
                mark_finished(study, inputs)
    except (StudyInUseError, OSError) as error:
        raise RunError(_with_remedy(str(error), study.folder)) from None
