"""A diagnostic's name as the reports give it."""

from collections.abc import Iterable

from allache.wording import Wording


def check_name(check: str, words: Wording, subjects: Iterable[str] = ()) -> str:
    if check not in words.phrases["check"]:
        return check.replace("_", " ")
    named = ", ".join(words.get(f"quantity.{name}", name) for name in subjects if name)
    text = words(f"check.{check}", subject=named or "\0").replace(" (\0)", "")
    return text.replace("\0", words("terminal.an_estimate"))
