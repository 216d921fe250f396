"""Windows refuses a path of 260 characters, unless long paths have been turned on."""

import math
import sys

from allache.study.config import Study

# Beside the names of a stock and a model, in the longest name of a result.
_RESULT = len("results/simulation_test///round_sardinella/1000-1000.csv")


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
    names = (len(s) + max(map(len, stock.models), default=0) for s, stock in study.stocks.items())
    record = 4 * math.ceil((_RESULT + max(names, default=0)) / 3)
    return len(f"{study.folder.resolve()}/.snakemake/incomplete/") + record
