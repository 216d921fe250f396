"""What users build on, read in the same way from a release and from today's code."""

import csv
import json
import re

import typer
from support.fish import simulated_fish, simulated_otoliths
from support.fisheries import add_released_fishery
from support.studies import allache, edit, write

from allache.cli import app
from allache.study.bundle import BUNDLE

STOCK = """\
simulation_test: {replicates: 2}
data:
  otoliths: data/raw/one/otoliths.csv
  catch_at_length: data/raw/one/lengths.csv
  length_weight: {a: 0.006, b: 3.15}
"""
PAPER = """\
title: A paper
runs: {then: {stock: one, model: biodyn, last_year: 2015, assumed: Other data.}}
values:
  r: {printed: 0.60, where: Table 1, checks: {run: then, quantity: r}}
"""


def commands():
    """Each command's arguments in their order, then its flags. `!` marks a needed flag."""
    root, found = typer.main.get_command(app), {}
    for name, command in {"allache": root, **root.commands}.items():
        arguments = [p for p in command.params if p.param_type_name == "argument"]
        flags = [p for p in command.params if p not in arguments]
        found[name] = [
            *(p.name + "..." * (p.nargs < 0) + "?" * (not p.required) for p in arguments),
            *(opt + "=" * (not p.is_flag) + "!" * p.required for p in flags for opt in p.opts),
        ]
    return found


def _choices(node, schema, path):
    """Pairs of a place in the config, and a key or (after `=`) a word that it accepts."""
    if not isinstance(node, dict):
        return
    if "$ref" in node:
        yield from _choices(schema["$defs"][node["$ref"].split("/")[-1]], schema, path)
    for word in node.get("enum", [node["const"]] if "const" in node else []):
        yield path, f"={word}"
    keys = node.get("properties", {})
    if path.endswith("models.*") and "method" in keys:
        path = f"{path[:-1]}<{keys['method']['const']}>"
    for key, child in keys.items():
        yield path, key
        yield from _choices(child, schema, f"{path}.{key}")
    for child in (node.get("additionalProperties"), *node.get("patternProperties", {}).values()):
        yield from _choices(child, schema, f"{path}.*")
    for key in ("anyOf", "oneOf", "allOf", "prefixItems"):
        for child in node.get(key, []):
            yield from _choices(child, schema, path)
    yield from _choices(node.get("items"), schema, path)


def config_keys():
    found = {}
    for file in sorted(BUNDLE.glob("workflow/schemas/*.schema.json")):
        schema = json.loads(file.read_text(encoding="utf-8"))
        for path, key in _choices(schema, schema, file.name.split(".")[0]):
            found.setdefault(path, set()).add(key)
    return found


def widen(study):
    """Takes the small study, archived as 2020.zip, a year on and into every stage."""
    add_released_fishery(study)
    edit(study / "config/bioeconomics.yaml", "sensitivity_draws: 40", "sensitivity_draws: 3")
    edit(study / "config/config.yaml", "2020", "2021\nprevious: 2020.zip")
    edit(study / "config/stocks/one.yaml", "data:\n", STOCK)
    write(study / "config/published/paper.yaml", PAPER)
    write(study / "data/raw/one/catch_2021.csv", "# Simulated\nyear,catch_t\n2021,9000\n")
    fish = simulated_fish(400)
    otoliths = simulated_otoliths(fish)[["fish", "length_cm", "reader", "age"]]
    lengths = fish.assign(year=2020, length_cm=fish["length_cm"] // 1)
    lengths = lengths.groupby(["year", "length_cm"]).size().rename("number").reset_index()
    for name, table in (("otoliths", otoliths), ("lengths", lengths)):
        write(study / f"data/raw/one/{name}.csv", "# Simulated\n" + table.to_csv(index=False))
    return study


def run(study, *arguments):
    done = allache("run", "-d", study, "--cores", 1, *arguments)
    assert done.returncode == 0, done.stderr
    return done.stdout


def rules(study):
    return re.findall(r"^(\w+)(?: \(.*)?$", run(study, "--", "--list-rules"), re.M)


def result_files(study):
    """Each file under results/, logs aside, with its columns if it is a table."""
    found = {}
    for path in sorted((study / "results").rglob("[!.]*.*")):
        name = path.relative_to(study / "results").as_posix()
        if path.is_file() and not name.startswith("logs/"):
            found[name] = []
            if path.suffix == ".csv":
                with path.open(encoding="utf-8-sig", newline="") as file:
                    found[name] = next(csv.reader(file), [])
    return found


def broken(promised, found):
    """The files that are gone, or no longer begin with their promised columns."""
    return {
        name: found.get(name, "missing")
        for name, columns in promised.items()
        if name not in found or found[name][: len(columns)] != columns
    }
