"""What is found before anything is fitted or deleted: faults in prose, and open reports."""

from pathlib import Path

import pytest
from support.chapters import chapter_of
from support.stocks import ROOT, made_up_fit
from support.studies import write

from allache.api.open_files import open_reports
from allache.api.running import RunError, run_workflow
from allache.report.quotes import quotes
from allache.study.config import load_study
from allache.study.findings import findings_of
from allache.study.prose_names import prose_problems
from allache.wording import Wording

EN = Wording.read(*(ROOT / "reports/wording/en").glob("**/*.yaml"))


def faults(study, text, owner="one"):
    section = "Summary" if owner == "report" else "Discussion"
    write(study / f"config/text/{owner}.en.md", f"## {section}\n\n{text}\n")
    return prose_problems(study, load_study(study).stocks)


@pytest.mark.parametrize(
    ("text", "message", "warning"),
    [
        ("A\n{{ msyy }}", "line 4: No result is called 'msyy'. Did you mean 'msy'?", False),
        ("{{ sam.msy }}", "No result is called 'sam.msy'.", False),
        ("{{ msy.lowr }}", "then lower or upper", False),
        ("{{ advice.cach }}", "Did you mean 'advice.catch'?", False),
        ("{{ life_history.linf }}", "No result is called", False),
        ("@fig-kobee", "line 3: The report has no @fig-kobee. Did you mean '@fig-kobe'?", False),
        ("[here](#nowhere)", "line 3: The link to '#nowhere' leads nowhere", True),
        ("[data](counts.csv)", "The link to 'counts.csv' leads nowhere", True),
    ],
)
def test_an_unknown_name_or_link_is_placed(study, text, message, warning):
    (problem,) = faults(study, text)
    assert (problem.file, problem.warning) == ("config/text/one.en.md", warning)
    assert message in str(problem)


def test_the_reports_own_text_must_name_the_stock(study):
    (problem,) = faults(study, "{{ one.msy }} {{ msy }} @tbl-1-catch @sec-rules", "report")
    assert "'msy'. Start with the stock" in str(problem)


def test_all_that_a_report_can_resolve_passes(study):
    known = quotes(chapter_of(made_up_fit(600, 100, draws=2)), EN)
    names = [f"{{{{ {name} }}}}" for name in known if not name.startswith(("main.", "sigma_"))]
    figures = "catch effort indices trajectories kobe projections 1-sam-summary"
    tables = "summary catch effort sampling status parameters strategy options allocation own"
    labels = [f"@fig-{n}" for n in figures.split()] + [f"@tbl-{n}" for n in tables.split()]
    rest = "\n\n### Été 2019\n\n[a](#été-2019) [b](https://fao.org) E[B](t) `[c](#d)`\n\n"
    assert len(names) > 50
    assert faults(study, " ".join(names + labels) + rest + "|a|\n|-|\n\n: Own {#tbl-own}") == []


def test_check_finds_a_name_that_was_added_since_the_last_check(study):
    assert [p for p in findings_of(study).problems if not p.warning] == []
    faults(study, "{{ msyy }}")
    assert "No result is called 'msyy'" in str(findings_of(study).problems[0])


@pytest.mark.parametrize(
    ("name", "lock"),
    [
        ("report.en.docx", "~$port.en.docx"),
        ("tables.fr.xlsx", "~$tables.fr.xlsx"),
        ("advice.fr.docx", ".~lock.advice.fr.docx#"),
        ("audit.en.docx", "~$dit.en.docx"),
    ],
)
def test_an_open_report_stops_the_run_before_anything_is_made_or_deleted(study, name, lock):
    for file in (name, lock, "other.en.docx"):
        write(study / "results/reports" / file, "old")
    with pytest.raises(RunError, match=f"results/reports/{name}: .* Close this file") as stop:
        run_workflow(load_study(study), [], 1)
    assert stop.value.users_fault
    assert "other" not in str(stop.value)
    assert (study / "results/reports" / name).read_text() == "old"
    assert [path.name for path in (study / "results").iterdir()] == ["reports"]


def test_a_file_that_windows_holds_is_open(tmp_path, monkeypatch):
    write(tmp_path / "results/reports/advice.en.pdf", "old")
    assert list(open_reports(tmp_path)) == []

    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(Path, "open", refuse)
    assert [p.file for p in open_reports(tmp_path)] == ["results/reports/advice.en.pdf"]
