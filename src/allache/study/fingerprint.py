"""Checksums that make Snakemake notice what it cannot see: library code and file contents."""

import hashlib
import re
from collections.abc import Iterable
from functools import cache
from importlib.metadata import version
from pathlib import Path

import allache
from allache.models.registry import METHODS

_PACKAGE = Path(allache.__file__).parent
_IMPORT = re.compile(r"^\s*from allache([\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)
_LIBRARY = re.compile(r"^\s*(?:from|import) (\w+)", re.MULTILINE)
# The libraries whose version can change a result.
_NUMERICAL = frozenset(
    "arviz matplotlib numba numpy nutpie pandas pymc pytensor scipy".split()  # noqa: SIM905
)


def checksum(paths: Iterable[Path | str]) -> str:
    """Of the files' contents. Dates mislead: a corrected file may arrive with an old one."""
    digest = hashlib.sha256()
    for path in paths:
        digest.update(hashlib.sha256(Path(path).read_bytes()).digest())
    return digest.hexdigest()[:16]


@cache
def _imports(file: Path) -> tuple[set[Path], set[str]]:
    """The Allache modules and the numerical libraries that a file imports, at any depth of it."""
    text, modules = file.read_text(encoding="utf-8"), set()
    for module, names in _IMPORT.findall(text):
        base = _PACKAGE.joinpath(*module.split("."))
        candidates = [base.with_suffix(".py"), base / "__init__.py"]
        candidates += [base / f"{name}.py" for name in re.findall(r"\w+", names)]
        modules |= {path for path in candidates if path.is_file()}
    if (parent := file.parent / "__init__.py").is_file():
        modules.add(parent)
    for package in re.findall(r'own_module\("(\w+)"', text):
        modules |= {p for name in METHODS if (p := _PACKAGE / package / f"{name}.py").is_file()}
    return modules, set(_LIBRARY.findall(text)) & _NUMERICAL


_version = cache(version)


@cache
def code_fingerprint(script: Path, method: str | None = None) -> str:
    """Of all the code that `script` can reach, leaving out the methods other than `method`."""
    unused = {_PACKAGE / "models" / name for name in METHODS if name != method}
    reached, libraries, todo = set(), set(), [script]
    while todo:
        file = todo.pop()
        if file not in reached and file.parent not in unused:
            reached.add(file)
            modules, named = _imports(file)
            todo += modules
            libraries |= named
    versions = [f"{name} {_version(name)}" for name in sorted(libraries)]
    return " ".join([checksum([script, *sorted(reached - {script})]), *versions])
