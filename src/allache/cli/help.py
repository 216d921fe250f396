"""The command's help, in the user's language."""

from typing import Any

from typer import Context, rich_utils

from allache.cli.translation import translated

_HEADINGS = (
    "COMMANDS_PANEL_TITLE",
    "ERRORS_PANEL_TITLE",
    "REQUIRED_LONG_STRING",
    "DEFAULT_STRING",
    "RICH_HELP",
)


def translate_help(root: Any) -> None:
    for command in (root, *root.commands.values()):
        for part in (command, *command.get_params(Context(command))):
            part.help = part.help and translated(part.help)
    for name in _HEADINGS:
        if english := getattr(rich_utils, name, None):
            setattr(rich_utils, name, translated(english))
