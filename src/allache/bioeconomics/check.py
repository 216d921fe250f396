"""Find every fault in the bioeconomic stage's tables, and between them and its config."""

from collections.abc import Iterable
from pathlib import Path

from allache.bioeconomics.inputs import Names
from allache.bioeconomics.parameters import CALIBRATED, SPECIES, ZONE
from allache.bioeconomics.reading import read_inputs
from allache.bioeconomics.settings import ALL, CONFIG, READINGS, BioeconomicSettings
from allache.problems import Problem, suggest
from allache.settings.document import Document, Key


def _check_members(
    written: Iterable[str], kind: str, names: Names, document: Document, at: Key
) -> None:
    seen = set()
    for name in written:
        if (found := names.find(kind, name)) is None:
            fault = f"The {kind} '{name}' is not in the table of names."
            document.add((*at, name), fault, suggest(name, names[kind]))
        elif found in seen:
            document.add((*at, name), f"This {kind} is named twice.", "Keep one of the two.")
        seen.add(found)


def check_bioeconomics(settings: BioeconomicSettings, folder: Path) -> list[Problem]:
    inputs, problems = read_inputs(settings, folder)
    document = Document.read(folder, CONFIG)
    if inputs is not None:
        names = inputs.names
        _check_members(settings.life_history, SPECIES, names, document, ("life_history",))
        fished = inputs.arrays(inputs.values)["access"].sum(axis=0) > 0
        for name, scenario in settings.scenarios.items():
            for key, kind in (("closed", ZONE), ("prices", SPECIES)):
                named = [member for member in getattr(scenario, key) if member != ALL]
                _check_members(named, kind, names, document, ("scenarios", name, key))
            for zone in scenario.closed:
                if (at := names.find(ZONE, zone)) is not None and not fished[at]:
                    fault = f"No fleet has access to {zone}, so closing it would change nothing."
                    remedy = "Remove it, or lower the zone's outside_mortality."
                    document.add(("scenarios", name, "closed", zone), fault, remedy)
        choices = list(dict.fromkeys([*READINGS, *inputs.parameters["parameter"]]))
        for name in (name for name in settings.hindsight if name not in choices):
            fault = f"'{name}' is neither a reading of the model nor a parameter in the table."
            document.add(("hindsight",), fault, suggest(name, choices))
        free, targets = sum(inputs.parameters["origin"] == CALIBRATED), settings.targets.given()
        if free > len(targets):
            fault = f"{free} parameters are marked calibrated, with {len(targets)} target(s)."
            document.add(("targets",), fault, "Add a target, or mark one of them assumed.")
    return [*document.problems, *map(document.with_line, problems)]
