"""How the report words a claim."""

import pytest
from support.stocks import ROOT
from support.studies import write

from allache.audit.published import load_published
from allache.audit.recomputed import Results
from allache.audit.table import audit, read_as_text
from allache.report.audit import AuditChapter
from allache.report.markdown import plain
from allache.results.files import write_csv
from allache.wording import Wording

HEAD = """\
title: A paper
values:
  r: {printed: 0.33, where: Table 1, what: {en: Growth, fr: Croissance}, input: true}
  K: {printed: 1450, where: Table 2, input: true}
"""


def section(folder, value, language):
    write(folder / "config/published/paper.yaml", f"{HEAD}  x: {{where: p. 3, {value}}}\n")
    register = load_published(folder)
    write_csv(audit(register, Results(folder, frozenset())), folder / "audit.csv")
    words = Wording.read(*(ROOT / "reports/wording" / language).glob("*.yaml"))
    return AuditChapter.of(register, read_as_text(folder / "audit.csv"), words).sections[0]


@pytest.mark.parametrize(
    ("check", "language", "compared"),
    [
        ("equals: r", "fr", "Croissance (Tableau 1)"),
        ("equals: r * K / 4", "en", "Worked out from: Growth; K (Table 1, Table 2)"),
        ("equals: r * K / 4, what: MSY", "fr", "MSY (Tableau 1, Tableau 2)"),
        ("between: [0, 2 * 2]", "en", "Figures given in the register"),
    ],
)
def test_a_formula_is_put_in_words(tmp_path, check, language, compared):
    table = section(tmp_path, f"printed: 5, checks: {{{check}}}", language).table("inconsistent")
    assert plain(table.rows[0][3]) == compared


def test_a_query_stands_apart_with_its_reason(tmp_path):
    found = section(tmp_path, "printed: 5, checks: {near: r, query: It may be meant}", "en")
    assert found.table("inconsistent") is None
    assert (found.table("query").rows[0][-1], found.notes) == ("1", ["It may be meant"])
