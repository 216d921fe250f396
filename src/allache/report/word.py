"""Word's reference document: Pandoc's own, with the report's styles on numbered A4 pages."""

import io
import re
import subprocess
from pathlib import Path
from zipfile import ZipFile

_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_STYLE = re.compile(r'<w:style [^>]*w:styleId="(\w+)".*?</w:style>', re.DOTALL)
_FOOTER = (
    f'<?xml version="1.0" encoding="UTF-8"?><w:ftr xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main">'
    '<w:p><w:pPr><w:jc w:val="center"/></w:pPr><w:fldSimple w:instr="PAGE">'
    "<w:r><w:t>1</w:t></w:r></w:fldSimple></w:p></w:ftr>"
)
_PAGE = (
    f'<w:sectPr><w:footerReference xmlns:r="{_RELATIONS}" w:type="default" r:id="rId90"/>'
    '<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1134" w:right="1134" w:bottom="1247" '
    'w:left="1134" w:header="567" w:footer="567" w:gutter="0"/></w:sectPr>'
)


def write_reference(pandoc: str, styles: Path, target: Path) -> None:
    command = [pandoc, "--print-default-data-file", "reference.docx"]
    default = subprocess.run(command, capture_output=True, check=True).stdout
    with ZipFile(io.BytesIO(default)) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}

    def edit(name: str, pattern: str, new: str) -> None:
        parts[name] = re.sub(pattern, lambda _: new, parts[name], count=1, flags=re.DOTALL)

    own = {found[1]: found[0] for found in _STYLE.finditer(styles.read_text(encoding="utf-8"))}
    name = "word/styles.xml"
    parts[name] = _STYLE.sub(lambda found: own.pop(found[1], found[0]), parts[name])
    edit(name, "(?=</w:styles>)", "".join(own.values()))
    edit(
        name, r"<w:rFonts .*?/>", '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/>'
    )
    edit(name, r'<w:sz w:val="24" ?/>', '<w:sz w:val="21"/>')
    edit("word/document.xml", "<w:sectPr>.*</w:sectPr>|<w:sectPr ?/>", _PAGE)
    relation = f'<Relationship Id="rId90" Type="{_RELATIONS}/footer" Target="footer1.xml"/>'
    edit("word/_rels/document.xml.rels", "(?=</Relationships>)", relation)
    kind = "application/vnd.openxmlformats-officedocument.wordprocessingml.footer+xml"
    override = f'<Override PartName="/word/footer1.xml" ContentType="{kind}"/>'
    edit("[Content_Types].xml", "(?=</Types>)", override)
    with ZipFile(target, "w") as archive:
        for name, text in (parts | {"word/footer1.xml": _FOOTER}).items():
            archive.writestr(name, text)
