"""Tell the user of problems."""

import sys
from collections.abc import Sequence
from typing import NoReturn

import typer

from allache.cli.translation import translated
from allache.problems import Problem, errors, grouped

USER_FAULT, OTHER_FAULT = 2, 1


def stop(message: str, status: int) -> NoReturn:
    print(translated(message), file=sys.stderr)
    raise typer.Exit(status)


def report_problems(problems: Sequence[Problem]) -> None:
    """List them, and stop if any is more than a warning."""
    problems = grouped(problems)
    for problem in problems:
        level = "warning" if problem.warning else "error"
        print(translated(f"{level}: {problem}"), file=sys.stderr)
    if count := len(errors(problems)):
        stop("\n1 problem to mend." if count == 1 else f"\n{count} problems to mend.", USER_FAULT)
