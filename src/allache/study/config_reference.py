"""The manual's list of every config key, from the settings classes. `make schemas` writes it."""

import json
import re
from collections.abc import Iterator
from typing import Any

from allache.models.registry import METHODS
from allache.study.schemas import schemas

Schema = dict[str, Any]
_HEAD = """\
# Config reference

Every key, generated from the settings classes by `make schemas`. Start with [Config](config.md).
A link under *Takes* leads to the keys that go inside that one. What the keys mean together is
on the pages of [the data](data.md) and of each method.
"""
_FILES = {
    "config": "config/config.yaml",
    "stock": "config/stocks/STOCK.yaml",
    "bioeconomics": "config/bioeconomics.yaml",
}
# How Pydantic tells apart two classes of one name.
_QUALIFIED = re.compile(r"allache__(?:models__)?([a-z]+)__(?:\w+__)?")
_TYPES = {"string": "text", "integer": "whole number", "boolean": "true or false"}
_LIMITS = {"minimum": "≥", "exclusiveMinimum": ">", "maximum": "≤", "exclusiveMaximum": "<"}


def _takes(field: Schema, classes: Schema) -> str:
    if "$ref" in field:
        name = field["$ref"].rpartition("/")[2]
        inner = classes[name]
        return f"[{name}](#{name.lower()})" if "properties" in inner else _takes(inner, classes)
    if choices := field.get("anyOf") or field.get("oneOf"):
        kinds = (_takes(choice, classes) for choice in choices if choice.get("type") != "null")
        return "; or ".join(dict.fromkeys(kinds))
    if "const" in field or "enum" in field:
        return ", ".join(f"`{value}`" for value in field.get("enum") or [field["const"]])
    if "prefixItems" in field:
        return f"list of {len(field['prefixItems'])}"
    for part, wrapper in (("items", "list of"), ("additionalProperties", "names, each with")):
        if isinstance(field.get(part), dict):
            return f"{wrapper} ({_takes(field[part], classes)})"
    kind = field.get("type", "anything")
    limits = [f"{sign} {field[key]:g}" for key, sign in _LIMITS.items() if key in field]
    return " ".join([_TYPES.get(kind) or kind, " and ".join(limits)]).strip()


def _default(field: Schema) -> str:
    value = field.get("default")
    if value is None or value in ("", []) or isinstance(value, dict):
        return ""
    return f"`{value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)}`"


def _section(heading: str, cls: Schema, classes: Schema) -> Iterator[str]:
    yield f"\n{heading}\n"
    if "description" in cls:
        yield cls["description"] + "\n"
    yield "| Key | Takes | Default | Meaning |\n|---|---|---|---|"
    for key, field in cls["properties"].items():
        default = "required" if key in cls.get("required", ()) else _default(field)
        meaning = " ".join(field.get("description", "").split()).replace("|", r"\|")
        yield f"| `{key}` | {_takes(field, classes)} | {default} | {meaning} |"


def _files_and_classes() -> tuple[dict[str, Schema], Schema]:
    files: dict[str, Schema] = {}
    classes: Schema = {}
    texts = schemas()
    for name, path in _FILES.items():
        text = _QUALIFIED.sub(lambda found: found[1].title(), texts[f"{name}.schema.json"])
        for taken, cls in json.loads(text).get("$defs", {}).items():
            if classes.get(taken, cls) != cls:
                text = re.sub(rf'(?<=["/]){taken}"', f'{name.title()}{taken}"', text)
        files[path] = json.loads(text)
        classes |= files[path].get("$defs", {})
    return files, classes


def config_reference() -> str:
    files, classes = _files_and_classes()
    methods = [method.settings.__name__ for method in METHODS.values()]
    lines = [_HEAD.rstrip()]
    for path, file in files.items():
        lines += _section(f"## `{path}`", file, classes)
    others = sorted(name for name in classes.keys() - methods if "properties" in classes[name])
    for heading, names in (("Models", methods), ("Groups of keys", others)):
        lines.append(f"\n## {heading}")
        for name in names:
            lines += _section(f"### {name}", classes[name], classes)
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    print(config_reference(), end="")
