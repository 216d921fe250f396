"""What the commands that read a finished run share."""

from collections.abc import Iterator
from contextlib import contextmanager

from allache.cli.messages import OTHER_FAULT, report_problems, stop
from allache.problems import InputError


@contextmanager
def plainly() -> Iterator[None]:
    """A fault in a file becomes a message and an exit status."""
    try:
        yield
    except InputError as error:
        report_problems(error.problems)
    except OSError as error:
        stop(f"{error.filename or 'A file'}: {error.strerror}.", OTHER_FAULT)
