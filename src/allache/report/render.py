"""Render a .qmd document with Quarto, or with the bundled Pandoc and Typst."""

import re
import shutil
import subprocess
import sys
from base64 import b64encode
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import quote

import pypandoc

from allache.report import typeset
from allache.report.document import Document
from allache.report.spreadsheet import csv_bytes
from allache.report.word import write_reference
from allache.results.files import whole
from allache.wording import Wording

# Not pypandoc's own choice, which is the newest that it can find on the machine.
PANDOC = str(Path(pypandoc.__file__).with_name("files") / "pandoc") + ".exe" * (
    sys.platform == "win32"
)
# It reads the report's tables several times faster than Pandoc's own Markdown does.
READER = "commonmark_x-tex_math_dollars-emoji-implicit_header_references"
_TYPST = (sys.executable, "-P", "-m", typeset.__name__)
_SUPPORT = (".yml", ".css", ".lua", ".typ", ".html", ".js")
_WRITERS = {"html": "html", "docx": "docx", "pdf": "typst"}
_COLOURS = re.compile(r"\x1b\[[\d;]*m")


class RenderError(RuntimeError):
    """Its text is one line, since `allache run` shows no more of a failure."""


def _cause(output: str) -> str:
    """A program's complaint, without the settings and progress that it printed first."""
    lines = [" ".join(line.split()) for line in _COLOURS.sub("", output).splitlines()]
    lines = [line for line in lines if re.search(r"[^\W\d]", line)]
    first = next((at for at, line in enumerate(lines) if re.search(r"(?i)\berror\b", line)), -4)
    return " ".join(line[:300] for line in lines[first:][:4])


def _run(folder: Path | None, program: str, *command: str) -> str:
    done = subprocess.run(
        command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace", check=False
    )
    if done.returncode:
        print(_COLOURS.sub("", done.stderr), file=sys.stderr)  # to the job's log
        cause = _cause(done.stderr) or f"exit status {done.returncode}"
        raise RenderError(f"{program} stopped: {cause}")
    return done.stdout


def renderer_name(quarto: str | None) -> str:
    if quarto:
        return f"Quarto {_run(None, 'Quarto', quarto, '--version').strip()}".strip()
    pandoc = _run(None, "Pandoc", PANDOC, "--version").split()[1]
    return f"Pandoc {pandoc}, Typst {version('typst')}"


def _with_quarto(folder: Path, text: str, extension: str, quarto: str) -> None:
    """reports/body.lua says why the text is in two files."""
    front, body = re.split(r"(?m)^---\n", text, maxsplit=2)[1:]
    (folder / "report.qmd").write_text(f"---\n{front}body-reader: {READER}\n---\n", "utf-8")
    (folder / "body.md").write_text(body, "utf-8")
    _run(folder, "Quarto", quarto, "render", "report.qmd", "--to", _WRITERS[extension])


def _with_pandoc(folder: Path, text: str, extension: str) -> None:
    """Pandoc's equivalent of the options in _quarto.yml."""
    (folder / "report.qmd").write_text(text, "utf-8")
    # The folder as its data directory keeps out any templates of the user's own.
    pandoc = (PANDOC, "+RTS", "-A64m", "-RTS", "--data-dir=.", "--wrap=none", f"--from={READER}")
    options = {
        "html": ("--template=page.html", "--section-divs", "--toc", "--toc-depth=2"),
        "docx": ("--reference-doc=reference.docx",),
        "pdf": ("--template=page.typ",),
    }[extension]
    output = "report.typ" if extension == "pdf" else f"report.{extension}"
    writer = (f"--to={_WRITERS[extension]}", f"--output={output}", "--lua-filter=layout.lua")
    _run(folder, "Pandoc", *pandoc, "report.qmd", *writer, *options)


def _address(picture: Path) -> str:
    """A figure as a data URI, in the shorter of its forms."""
    forms = [f"data:image/png;base64,{b64encode(picture.read_bytes()).decode()}"]
    if (vector := picture.with_suffix(".svg")).is_file():
        # Single quotes need no escape in the page's attribute.
        drawing = re.sub(
            r"<[^<>]*>",
            lambda tag: tag[0].replace("'", "&apos;").replace('"', "'"),
            vector.read_text(encoding="utf-8"),
        )
        forms.append("data:image/svg+xml," + quote(drawing, safe=" '/:;=,()"))
    return min(forms, key=len)


def _embed(page: Path, document: Document, words: Wording) -> None:
    """Put into the page the figures and downloads that it names."""
    tables = {table.file: table for table in document.tables}

    def embedded(found: re.Match[str]) -> str:
        if (name := found[2]) in tables:
            content = b64encode(csv_bytes(tables[name], words)).decode()
            return f'{found[1]}download="{name}" href="data:text/csv;base64,{content}"'
        if name in document.files:
            return f'{found[1]}src="{_address(document.files[name])}"'
        return found[0]

    pattern = r'(<(?:a|img) (?:[^<>]*? )?)(?:href|src)="([\w.-]+)"'
    page.write_text(re.sub(pattern, embedded, page.read_text(encoding="utf-8")), encoding="utf-8")


def render(
    document: Document, words: Wording, sources: Path, target: Path, quarto: str | None
) -> None:
    """Write `target`, in the format that its name ends with."""
    extension = target.suffix[1:]
    # Quarto writes beside its input, so each render has a folder of its own.
    with TemporaryDirectory(prefix="allache-") as name:
        folder = Path(name)
        support = {path.name: path for path in sources.iterdir() if path.suffix in _SUPPORT}
        for file, origin in (support | document.files).items():
            shutil.copyfile(origin, folder / file)
            if (vector := origin.with_suffix(".svg")).is_file():
                shutil.copyfile(vector, (folder / file).with_suffix(".svg"))
        write_reference(PANDOC, sources / "word.xml", folder / "reference.docx")
        try:
            if quarto:
                _with_quarto(folder, document.text, extension, quarto)
            else:
                _with_pandoc(folder, document.text, extension)
            if extension == "pdf":
                _run(folder, "Typst", *_TYPST, "report.typ", "report.pdf")
        except RenderError as error:
            raise RenderError(f"{target.name} was not made. {error}") from None
        if extension == "html":
            _embed(folder / "report.html", document, words)
        with whole(target) as scratch:
            shutil.copyfile(folder / f"report.{extension}", scratch)
