"""Put messages into the user's language as they are shown, a sentence at a time.

terminal_messages.yaml lists the sentences. Any other stays in English.
"""

import re
from functools import cache
from string import Formatter

from allache.cli.language import language
from allache.study.bundle import BUNDLE
from allache.wording import Wording

_BETWEEN_SENTENCES = re.compile(r"((?<=[.?]) +(?=[A-Z\d']))")
_PROBLEM = re.compile(r"(error|warning|note): (.+?): (.*)")
_PLACE = re.compile(r", (?=(?:sheet|row|line|column|key) )")
_OUR_WORDS = ("phrase", "term")  # any other placeholder holds the user's, which must not change


def catalogue(language: str) -> dict[str, str]:
    file = BUNDLE / "reports/wording" / language / "terminal_messages.yaml"
    return Wording.read(file).phrases["message"]


@cache
def _patterns(language: str) -> list[tuple[re.Pattern[str], str]]:
    """Those with the most words of their own come first, being the most particular."""
    found, theirs = [], catalogue(language)
    for key, english in catalogue("en").items():
        parts = [(text, name) for text, name, _, _ in Formatter().parse(english)]
        pattern = "".join(re.escape(t) + (f"(?P<{name}>.*?)" if name else "") for t, name in parts)
        found.append((-sum(len(text) for text, _ in parts), pattern, theirs[key]))
    return [(re.compile(pattern), text) for _, pattern, text in sorted(found)]


def _phrase(text: str) -> str:
    for pattern, template in _patterns(language()):
        if match := pattern.fullmatch(text):
            values = match.groupdict()
            ours = {name: _phrase(values[name]) for name in _OUR_WORDS if name in values}
            return template.format(**values | ours)
    return text


def _line(text: str) -> str:
    if problem := _PROBLEM.fullmatch(text):
        file, *place = _PLACE.split(problem[2])
        where = ", ".join([file, *map(_phrase, place)])
        return f"{_phrase(problem[1])} : {where} : {_line(problem[3])}"
    return "".join(map(_phrase, _BETWEEN_SENTENCES.split(text)))


def translated(text: str) -> str:
    return text if language() == "en" else "\n".join(map(_line, text.split("\n")))
