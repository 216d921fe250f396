"""The list of the reports that a run made."""

from allache.audit.published import published_files
from allache.study.config import Study
from allache.study.volumes import VOLUMES
from allache.wording import Wording

_VOLUMES = (*VOLUMES, "tables")


def print_reports(study: Study, words: Wording, has_simulated: bool) -> None:
    """Less what an earlier config has left in the folder."""
    folder, lines = study.folder / "results/reports", {}
    languages = sorted(study.settings.languages, key=lambda each: each != words("language"))
    wanted = {
        "simulated": has_simulated,
        "bioeconomics": bool(study.bioeconomics),
        "audit": bool(published_files(study.folder)),
    }
    for volume in (volume for volume in _VOLUMES if wanted.get(volume, True)):
        formats, names = ("xlsx",) if volume == "tables" else study.settings.formats, []
        for stem in (f"{volume}.{language}" for language in languages):
            if made := [f".{each}" for each in formats if (folder / f"{stem}.{each}").is_file()]:
                names.append(stem + " ".join(made))
        if names:
            lines[words(f"terminal.volume.{volume}")] = ", ".join(names)
    print(words("terminal.reports", folder=folder))
    for title, files in lines.items():
        print(f"  {title:<{max(map(len, lines))}}  {files}")
