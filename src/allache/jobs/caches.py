"""The environment of a job: its threads, and where compiled code and fonts are cached."""

import os
from pathlib import Path
from tempfile import TemporaryFile

# Every job has one thread. More would also make sums depend on the machine.
_THREADS = ("OMP", "OPENBLAS", "MKL", "NUMBA", "NUMEXPR", "RAYON")


def _is_writable(folder: Path) -> bool:
    try:
        with TemporaryFile(dir=folder):
            return True
    except OSError:
        return False


def cache_variables(study: Path) -> dict[str, str]:
    """On many clusters the home folder is read-only or absent, and the study's folder then serves.

    Numba keeps a cache for each processor type and renames whole files into place, so nodes can
    share one.
    """
    if _is_writable(Path("~").expanduser()):
        return {}
    cache = study.absolute() / ".snakemake" / "allache-cache"
    folders = {"XDG_CACHE_HOME": "", "NUMBA_CACHE_DIR": "numba", "MPLCONFIGDIR": "matplotlib"}
    variables = {name: os.environ.get(name) or str(cache / part) for name, part in folders.items()}
    flags = os.environ.get("PYTENSOR_FLAGS", "")
    if "compiledir" not in flags:  # quoted, since the path may have spaces or commas
        variables["PYTENSOR_FLAGS"] = f'{flags},base_compiledir="{(cache / "pytensor").as_posix()}"'
    return variables


def job_variables(study: Path) -> dict[str, str]:
    variables = {f"{name}_NUM_THREADS": "1" for name in _THREADS} | cache_variables(study)
    # Numba compiles everything, so PyTensor need not even look for a C compiler.
    flags = variables.get("PYTENSOR_FLAGS", os.environ.get("PYTENSOR_FLAGS", ""))
    return variables | {"PYTENSOR_FLAGS": f"cxx=,blas__ldflags=,{flags}"}
