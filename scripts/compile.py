"""Fill a method's compile cache."""

from typing import Any

from allache.models.registry import METHODS


def main(job: Any) -> None:
    METHODS[job.wildcards.method].compile()
