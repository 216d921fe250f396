from allache.study.prose import prose_files

SOURCES = BUNDLE / "reports"
LANGUAGES = STUDY.settings.languages
OVERVIEW = "results/figures/{language}/all.stocks"
REPORT_CONFIG = {
    name: {
        "outline": stock_outline(name),
        "config": stock.settings.model_dump(mode="json")
        | {
            "models": {
                m: s.model_dump(mode="json")
                for m, s in stock.models.items()
                if m not in stock.variants
            }
        },
    }
    for name, stock in STUDY.stocks.items()
}
OVERVIEW_CONFIG = {
    name: {
        "name": stock.settings.name,
        "tables": stock.settings.data.tables(),
        "status": reference_files(name, "status.csv"),
        "proxies": (
            METHODS[stock.models[stock.reference_model].method].proxies if stock.models else ()
        ),
    }
    for name, stock in STUDY.stocks.items()
}


def wording_files(language, *parts):
    folder = SOURCES / "wording" / language
    return [path for part in parts for path in sorted(folder.glob(f"{part}*.yaml"))]


def wording(*parts):
    return lambda wildcards: wording_files(wildcards.language, *parts)


def figure_folders(folder, caption, category):
    """One job draws every language, since starting it and reading the fits take seconds."""
    return {
        language: report(
            directory(folder.replace("{language}", language)),
            patterns=["{figure}.png"],
            caption=f"../report/{caption}.rst",
            category=category,
            subcategory=language,
            labels={"figure": "{figure}"},
        )
        for language in LANGUAGES
    }


def reported(file, kind):
    labels = {"language": "{language}", "file": kind}
    return report(file, caption="../report/report.rst", category="Reports", labels=labels)


FIGURE_WORDING = {language: wording_files(language, "terms", "figures") for language in LANGUAGES}
