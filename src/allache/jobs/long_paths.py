"""Windows refuses a path of 260 characters, unless long paths have been turned on."""

import math
import sys

from allache.study.config import Study

# The longest names of results, of a variant and of any other model.
_OF_VARIANT = "results/{}/{}/retrospective.csv"
_OF_MODEL = "results/simulation_test/{}/{}/round_sardinella/1000-1000.csv"


def path_limit() -> float:
    if sys.platform == "win32":
        import winreg

        name = r"SYSTEM\CurrentControlSet\Control\FileSystem"
        try:
            with winreg.OpenKey(winreg.HKEY_LOCAL_MACHINE, name) as key:
                return math.inf if winreg.QueryValueEx(key, "LongPathsEnabled")[0] else 259
        except OSError:
            return 259
    return math.inf


def longest_path(study: Study) -> int:
    """That of Snakemake's record of a result, which is named by the result's path in base 64."""
    names = [
        (_OF_VARIANT if model in stock.variants else _OF_MODEL).format(name, model)
        for name, stock in study.stocks.items()
        for model in ("", *stock.models)
    ]
    record = 4 * math.ceil(max(map(len, names), default=0) / 3)
    return len(f"{study.folder.resolve()}/.snakemake/incomplete/") + record
