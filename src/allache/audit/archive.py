"""A run as one RO-Crate zip."""

import datetime
import hashlib
import json
import os
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import quote

from allache.audit.files import MANIFEST, is_inside
from allache.audit.manifest import Manifest
from allache.audit.previous import CARRIED, STANDS_FOR, compared_tables, previous_of
from allache.audit.record import RunRecord
from allache.problems import refuse
from allache.settings import in_language

METADATA = "ro-crate-metadata.json"
# What an archive without data keeps of results/. Any other file may repeat rows of the raw data.
_SUMMARIES = re.compile(
    r"results/(reports/(?!tables\.)[^/]+|figures/.+|audit/.+|bioeconomics/.+"
    r"|(estimates|audit)\.csv|changes/(settings|shifts|bridge/[^/]+)\.csv"
    r"|[^/]+/advice/(advice|options|strategy)\.csv|[^/]+/(?!clean/)[^/]+/"
    r"(estimates|status|diagnostics|retrospective|projections|parameters|tests)\.csv)"
)
_CREDITS = re.compile(r"data/raw/(.+/)?(readme|licen[cs]e|sources)(\.md|\.txt)?", re.IGNORECASE)


def confidential(manifest: Manifest) -> list[str]:
    raw = [name for name in manifest.raw if not _CREDITS.fullmatch(name)]
    return raw + [name for name in manifest.results if not _SUMMARIES.fullmatch(name)]


def _requirements(manifest: Manifest) -> str:
    source = f", commit {manifest.commit}" if manifest.commit else ""
    head = f"# For Allache {manifest.stack.allache}{source}, on Python {manifest.stack.python}.\n"
    return head + "".join(f"{name}=={version}\n" for name, version in manifest.packages.items())


def _contents(record: RunRecord, withheld: list[str]) -> Iterator[tuple[str, bytes]]:
    """The files as recorded, with a manifest that says which are left out."""
    manifest = record.manifest
    for name in sorted(manifest.files.keys() - set(withheld)):
        yield name, record.content(name) or b""
    yield MANIFEST, _manifest(record, withheld)
    yield "requirements.txt", _requirements(manifest).encode()


def _manifest(record: RunRecord, withheld: list[str]) -> bytes:
    if set(withheld) == set(record.manifest.withheld):
        return record.store.read(MANIFEST) or b""
    return record.manifest.model_copy(update={"withheld": withheld}).text().encode()


def carried(record: RunRecord, with_data: bool) -> Iterator[tuple[str, bytes]]:
    """Of the previous run, only what a rerun reads, so that archives do not nest year on year."""
    if not (named := record.manifest.settings.get("previous")):
        return
    previous = previous_of(record, named)
    if previous.identity != record.manifest.previous:
        refuse(previous.name, "This is not the previous run that was used.", "Run the study again.")
    withheld = sorted(
        {*previous.manifest.withheld, *([] if with_data else confidential(previous.manifest))}
    )
    for name in (name for name in compared_tables(previous) if name not in withheld):
        yield f"{CARRIED}/{name}", previous.content(name) or b""
    yield f"{CARRIED}/{MANIFEST}", _manifest(previous, withheld)
    yield STANDS_FOR, named.encode()


def _crate(manifest: Manifest, files: list[dict[str, Any]], withheld: list[str]) -> bytes:
    def linked(names: Any) -> list[dict[str, str]]:
        return [{"@id": ("#withheld/" if n in withheld else "") + quote(n)} for n in names]

    title = in_language(manifest.settings.get("title"), "en", "Stock assessment")
    graph = [
        {
            "@id": METADATA,
            "@type": "CreativeWork",
            "conformsTo": {"@id": "https://w3id.org/ro/crate/1.1"},
            "about": {"@id": "./"},
        },
        {
            "@id": "./",
            "@type": "Dataset",
            "name": f"{title}, data to {manifest.last_year}",
            "description": "The inputs, settings and results of one run of Allache.",
            "identifier": manifest.fingerprint,
            "datePublished": datetime.date.today().isoformat(),
            "license": "Not stated. The data remain under the terms of those who supplied them.",
            "hasPart": [{"@id": file["@id"]} for file in files],
            "mentions": {"@id": "#run"},
        },
        {
            "@id": "#run",
            "@type": "CreateAction",
            "name": "allache run",
            "instrument": {"@id": "#allache"},
            "object": linked(manifest.raw | manifest.config),
            "result": linked(manifest.results),
        },
        {
            "@id": "#allache",
            "@type": "SoftwareApplication",
            "name": "Allache",
            "version": manifest.stack.allache,
        },
        *files,
        *(
            link | {"@type": "CreativeWork", "name": name, "sha256": manifest.files[name]}
            for name, link in zip(withheld, linked(withheld), strict=True)
        ),
    ]
    context = ["https://w3id.org/ro/crate/1.1/context", {"sha256": "http://schema.org/sha256"}]
    return json.dumps({"@context": context, "@graph": graph}, indent=1).encode()


def write_archive(record: RunRecord, target: Path, with_data: bool) -> list[str]:
    """Returns the files that were left out. An existing file is never replaced."""
    manifest = record.manifest
    withheld = sorted({*manifest.withheld, *([] if with_data else confidential(manifest))})
    for name in (name for name in manifest.raw if not is_inside(name) and name not in withheld):
        remedy = "Copy it under data/raw/ and run again, or archive --without-data."
        refuse(name, "The file lies outside the study, so an archive cannot hold it.", remedy)
    target.parent.mkdir(parents=True, exist_ok=True)
    scratch, files = target.with_name(f".{target.name}.{os.getpid()}.part"), []
    try:
        with zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED) as archive:
            for part in (_contents(record, withheld), carried(record, with_data)):
                for name, content in part:
                    archive.writestr(_entry(name), content)
                    described = {"@id": quote(name), "@type": "File", "name": name}
                    checksum = hashlib.sha256(content).hexdigest()
                    files.append(described | {"contentSize": str(len(content)), "sha256": checksum})
            archive.writestr(_entry(METADATA), _crate(manifest, files, withheld))
        target.touch(exist_ok=False)
        scratch.replace(target)
    finally:
        scratch.unlink(missing_ok=True)
    return withheld


def _entry(name: str) -> zipfile.ZipInfo:
    entry = zipfile.ZipInfo(name)
    entry.external_attr = 0o100644 << 16
    entry.compress_type = zipfile.ZIP_DEFLATED
    return entry
