"""Importing, and the made-up files of each tool. No figure in them is real."""

from pathlib import Path

from support.runs import command

from allache.problems import errors
from allache.study.check import check_stock
from allache.study.config import load_study

YEARS = range(2001, 2015)
_TONNES = (310, 420, 560, 690, 815, 905, 870, 760, 640, 585, 530, 575, 610, 655)
CATCH = dict(zip(YEARS, _TONNES, strict=True))
MADE_UP = "# Simulated: made up for the tests\n"


def put(folder, **files):
    """cn_dat="..." writes cn.dat."""
    folder.mkdir(parents=True, exist_ok=True)
    paths = [folder / ".".join(name.rsplit("_", 1)) for name in files]
    for path, text in zip(paths, files.values(), strict=True):
        path.write_text(text, encoding="utf-8")
    return paths


def rows(lines, mark=","):
    return "".join(mark.join(map(str, line)) + "\n" for line in lines)


def run(study, tool, *arguments, status=0):
    result = command("import", tool, *arguments, "-d", study)
    assert result.exit_code == status, result.output
    return " ".join(result.output.split())


def fitted_to(folder, name):
    """The data and the settings that a run would give the stock's one model."""
    study = load_study(Path(folder))
    stock = study.stocks[name]
    cleaned = check_stock(stock, study.settings.last_year, study.folder)
    assert errors([*cleaned.problems, *stock.document.problems]) == []
    return cleaned.stock(), next(iter(stock.models.values()), None)


def lowestoft(title, code, years, ages, form, lines):
    head = [[title], [1, code], [years[0], years[-1]], [ages[0], ages[-1]], [form]]
    return rows([*head, *lines], "\t")


def tuning(fleets):
    """Each fleet is a name, its years, its start and end, its ages and its rows."""
    lines = [["Simulated tuning data"], [100 + len(fleets)]]
    for name, years, when, ages, values in fleets:
        lines += [[name], [years[0], years[-1]], [1, 1, *when], [ages[0], ages[-1]], *values]
    return rows(lines, " ")
