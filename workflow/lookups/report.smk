from allache.jobs.fingerprint import declarations
from allache.study.outline import Named, Outline, Reported
from allache.study.prose import prose_files
from allache.study.volumes import main_stocks
from allache.settings import in_language

SOURCES = BUNDLE / "reports"
TEMPLATES = sorted([*SOURCES.rglob("*.qmd"), SOURCES / "references.yaml"])
MAIN_STOCKS = main_stocks(STUDY.stocks, SIMULATED_STOCKS)
# The volumes for scientists, each with its stocks.
CHAPTERS = {name: [] for name in VOLUMES[1:]} | {"report": MAIN_STOCKS}
if "simulated" in CHAPTERS:
    CHAPTERS["simulated"] = [name for name in STUDY.stocks if name not in MAIN_STOCKS]
LANGUAGES = STUDY.settings.languages
OVERVIEW = "results/figures/{language}/all.stocks"
DOCUMENT = "results/logs/report/{volume}.{language}.document"
FIGURE_WORDING = [file for language in LANGUAGES for file in wording_files(language, "figures")]


def stock_results(stocks):
    assessed = model_files(MODEL_RESULTS, stocks) + advice_files(stocks) + tests_of_advice(stocks)
    return clean_files(stocks) + assessed


def each_stock(told, names=STUDY.stocks):
    return lambda wildcards: {n: told.of(STUDY.stocks[n]).model_dump_json() for n in names}


def figure_folders(folder, caption, category):
    """One job draws every language, since starting it and reading the fits take seconds."""
    shown = {"patterns": ["{figure}.png"], "labels": {"figure": "{figure}"}, "category": category}
    shown["caption"] = f"../report/{caption}.rst"
    folders = {name: directory(folder.replace("{language}", name)) for name in LANGUAGES}
    return [report(path, subcategory=language, **shown) for language, path in folders.items()]


def documents(volumes):
    return [DOCUMENT.replace("{volume}", name) for name in volumes]


def documents_of(wildcards):
    volumes = CHAPTERS if wildcards.volume == "tables" else [wildcards.volume]
    return expand(documents(volumes), language=wildcards.language)


def reported(file, kind):
    labels = {"language": "{language}", "file": kind}
    return report(file, caption="../report/report.rst", category="Reports", labels=labels)
