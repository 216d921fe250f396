"""Snakemake's own command, made to start on a machine with no POSIX tools.

python -m allache.jobs.launch ARGUMENTS
"""

import pkgutil
import shutil
from collections.abc import Iterator
from typing import Any

_iter_modules = pkgutil.iter_modules


def _all_but_slurm(*arguments: Any, **options: Any) -> Iterator[pkgutil.ModuleInfo]:
    found = _iter_modules(*arguments, **options)
    return (each for each in found if not each.name.startswith("snakemake_executor_plugin_slurm"))


if __name__ == "__main__":
    # Snakemake imports every plugin that it finds, and Slurm's runs `which` as it is imported.
    if not shutil.which("which"):
        pkgutil.iter_modules = _all_but_slurm
    from snakemake.cli import main

    main()
