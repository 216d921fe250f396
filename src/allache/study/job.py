"""What every script of the workflow does around its work."""

import sys
import traceback
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import Any

from allache.problems import InputError

FAILURE, REFUSAL = "A step failed with ", "error: "


def run(main: Callable[[Any], None], job: Any) -> None:
    """Send all output to the job's log. A failure ends the job with one plain message."""
    with Path(job.log[0]).open("w", encoding="utf-8") as log:
        try:
            with redirect_stdout(log), redirect_stderr(log):
                main(job)
        except InputError as error:
            print(error, file=log)
            sys.exit("\n".join(f"{REFUSAL}{problem}" for problem in error.problems))
        except Exception as error:
            traceback.print_exc(file=log)
            sys.exit(f"{FAILURE}{type(error).__name__}: {error} (details in {job.log[0]})")
