"""What a check of a study found, remembered until any file of the study or of Allache changes."""

import hashlib
import json
from contextlib import suppress
from dataclasses import asdict, replace
from importlib.metadata import version
from pathlib import Path

import allache
from allache.checksums import checksum
from allache.problems import Findings, InputError, Problem, errors
from allache.study.config import load_study
from allache.study.prose import prose_files
from allache.study.prose_names import prose_problems

_RECORD = Path(".snakemake/allache-checked.json")


def _state(folder: Path) -> str | None:
    """Of all that a check reads but the prose, or None if the config cannot even be loaded."""
    try:
        named = {folder / name for name in load_study(folder).raw_files()}
        present = sorted({*named, *folder.glob("config/**/*"), *folder.glob("data/raw/**/*")})
        prose = {folder / name for name in prose_files(folder)}
        files = [path for path in present if path.is_file() and path not in prose]
        code = sorted(Path(allache.__file__).parent.rglob("*.py"))
        names = [str(path).removeprefix(str(folder)).lstrip("/\\") for path in files]
        state = names, checksum([*files, *code]), version("pandas"), version("python-calamine")
    except (InputError, OSError):
        return None
    return hashlib.sha256(repr(state).encode()).hexdigest()


def findings_of(folder: Path) -> Findings:
    state, record = _state(folder), folder / _RECORD
    with suppress(OSError, ValueError, KeyError, TypeError):
        saved = json.loads(record.read_text(encoding="utf-8"))
        if state and saved["state"] == state:
            problems, notes = ([Problem(**p) for p in saved[key]] for key in ("problems", "notes"))
            # The prose is often edited and quick to check, so it is checked every time.
            of_prose = prose_problems(folder, load_study(folder).stocks)
            return Findings(of_prose + problems, notes, saved["accounts"], saved["simulated"])

    from allache.study.check import check_study

    findings = check_study(folder)
    if state and not errors(findings.problems) and state == _state(folder):
        with suppress(OSError):  # the study may be read-only
            record.parent.mkdir(exist_ok=True)
            of_prose = prose_problems(folder, load_study(folder).stocks)
            kept = replace(findings, problems=[p for p in findings.problems if p not in of_prose])
            record.write_text(json.dumps(asdict(kept) | {"state": state}, default=int))
    return findings
