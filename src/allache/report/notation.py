"""Turn a scientist's Markdown into Markdown that shows what was typed.

Signs such as * ^ ~ # > are markup only where they are plainly meant so. Elsewhere they become
character references: 10^3 and 10^6 holds no superscript, and q*E*B no emphasis.
"""

import re
from collections.abc import Callable

from allache.report.markdown import escape
from allache.study.prose import CODE, LINK, REFERENCE, WEB

_LIST_ITEM = re.compile(r"\s*(?:[-+*]|\(?\w{1,4}[.)]) +")
_CAPTION = re.compile(r": +(.*?) *(?:\{#(tbl-[\w-]+)\})?\s*", re.DOTALL)
_HEADING = re.compile(r"^###+ +(.*)$", re.MULTILINE)
# At the start of a line: a rule or an underline, a definition, [1]: a work, S. aurita.
_OPENING = re.compile(
    r"^[ \t]*(?:=(?==*\s*$)|-(?=-*\s*$)|:|\[(?!\^)(?=[^\]]*\]:)|[A-Z](?=\. +[a-z]))",
    re.MULTILINE,
)
_SIGN = re.compile(
    rf"(?P<kept>&#?\w+;|~~(?=[^\s~])[^~]*[^\s~]~~)|\\(?P<escaped>[!-/:-@\[-`{{-~])"
    rf"|(?P<code>{CODE.pattern})|(?P<link>{LINK.pattern})|(?P<reference>{REFERENCE.pattern})"
    r"|\[\^(?P<note>\w+)\]|(?P<stars>\*+)"
    r"|(?P<script>(?P<mark>[~^])(?P<index>(?:(?!(?P=mark))\S)+)(?P=mark))"
    r"|[<${}@#`~^\\]|>(?=\s*[=\d])|:(?=::)|(?<=\])[(\[]|[\x00-\x08\x0b-\x1f]"
)
_SIMPLE_INDEX = re.compile(r"[-+\u2212\u2013]?[^\W_]+(?:[.,]\d+)?|\(.*\)|[-+]")
_NEXT_INDEX = re.compile(r"[-+\u2212\u2013]?[\w({]")


def _literal(text: str) -> str:
    return "".join(f"&#{ord(sign)};" for sign in text if sign >= " ")


def _is_script(index: str, after: str) -> bool:
    """Whether the second mark closes the first, as in ^14^C, and opens nothing, as in e^a+e^b."""
    if after[:1].isdigit():
        return False
    return bool(_SIMPLE_INDEX.fullmatch(index)) or not _NEXT_INDEX.match(after)


def _inline(text: str, own: Callable[[str], str]) -> str:
    open_stars: list[int] = []

    def stars(found: re.Match[str]) -> str:
        before, after = text[: found.start()][-1:], text[found.end() :][:1]
        in_word, count = bool(re.match(r"[\w)\]]", before)), len(found[0])
        if before.strip() and open_stars and (count == open_stars[-1] or not after.isalnum()):
            while open_stars and count > 0:
                count -= open_stars.pop()
        elif in_word or after.strip() in ".,;:?!)=":
            is_bullet = not after.strip() and not text[: found.start()].split("\n")[-1].strip()
            return found[0] if is_bullet else _literal(found[0])
        else:
            open_stars.append(count)
        return found[0]

    def sign(found: re.Match[str]) -> str:
        match found.lastgroup:
            case "kept":
                return found[0] if found[0][0] == "&" else f"~~{_inline(found[0][2:-2], own)}~~"
            case "escaped":
                return _literal(found["escaped"])
            case "code":
                return f"[{escape(found[0].strip('`'))}]{{.code}}"
            case "reference":
                return "@" + own(found[0][1:])
            case "note":
                return f"[^{own('note-' + found['note'])}]"
            case "stars":
                return stars(found)
            case "link":
                shown, target = _inline(found["shown"], own), found["target"]
                if target.startswith("#"):
                    return f"[{shown}](#{own('text-' + target[1:])})"
                if WEB.match(target):
                    return f"[{shown}]({escape(target)})"
                return f"&#91;{shown}&#93;&#40;{_inline(found['rest'], own)})"
            case "script" if _is_script(found["index"], text[found.end() :]):
                return found["mark"] + _inline(found["index"], own) + found["mark"]
        return _literal(found[0][0])

    # Not re.sub: a sign that opens nothing gives back the text after it.
    parts, at = [], 0
    while found := _SIGN.search(text, at):
        parts += [text[at : found.start()], shown := sign(found)]
        lone = found.lastgroup == "script" and shown[0] == "&"
        at = found.start() + 1 if lone else found.end()
    return "".join(parts) + text[at:]


def as_typed(text: str, own: Callable[[str], str]) -> str:
    """`own` gives the whole document's name for a label of this text, such as tbl-catch."""
    blocks: list[str] = []
    in_list = False
    text = re.sub(r"(?m)(?<=\|\n)(?=: )", "\n", _HEADING.sub(r"\n\g<0>\n", text))
    for block in re.split(r"\n\s*\n", text.strip("\n")):
        lines = block.split("\n")
        in_list = any(map(_LIST_ITEM.match, lines)) or (in_list and block[:1].isspace())
        if not in_list:  # an indented paragraph would be taken for code
            block = "\n".join(line.lstrip(" \t") for line in lines)
        if heading := _HEADING.fullmatch(block):
            block = f"#### {_inline(heading[1], own)} {{#{own('text-' + heading[1])}}}"
        elif (caption := _CAPTION.fullmatch(block)) and blocks and blocks[-1].rstrip()[-1:] == "|":
            label = f" {{#{own(caption[2])}}}" if caption[2] else ""
            block = f": {_inline(caption[1], own)}{label}"
        else:
            block = _OPENING.sub(lambda sign: sign[0][:-1] + _literal(sign[0][-1]), block)
            block = _inline(block, own)
        blocks.append(block)
    return "\n\n".join(blocks)
