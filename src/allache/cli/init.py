"""allache init"""

import shutil
from pathlib import Path

from allache.cli.messages import OTHER_FAULT, USER_FAULT, stop
from allache.cli.translation import translated
from allache.study.bundle import BUNDLE
from allache.tables.source import is_litter

# Each folder of the new study, and where it comes from. Editors read the schemas.
_EMBEDDED = {"config": "config", "data/raw": "data/raw", "workflow/schemas": "workflow/schemas"}
_EMPTY = {
    "": "workflow/empty",
    "templates": "docs/templates",
    "workflow/schemas": "workflow/schemas",
}


def init_study(folder: Path, empty: bool) -> None:
    if folder.is_file() or (folder.is_dir() and not all(map(is_litter, folder.iterdir()))):
        stop(f"{folder} is not empty. Name a new folder, so that nothing is lost.", USER_FAULT)
    try:
        for part, origin in (_EMPTY if empty else _EMBEDDED).items():
            for file in (BUNDLE / origin).rglob("*"):
                if file.is_file():
                    copy = folder / part / file.relative_to(BUNDLE / origin)
                    copy.parent.mkdir(parents=True, exist_ok=True)
                    shutil.copyfile(file, copy)  # not its mode: the install may be read-only
    except OSError as error:
        stop(f"The study cannot be written: {error}", OTHER_FAULT)
    if empty:
        raw, config = folder / "data/raw", folder / "config"
        print(translated(f"Put your files in {raw}, and edit those in {config}."))
    print(translated(f'Next: allache {"check" if empty else "run"} -d "{folder}"'))
