"""allache run"""

from pathlib import Path

from allache.api.running import RunError, run_workflow
from allache.cli.check import checked
from allache.cli.messages import OTHER_FAULT, USER_FAULT, stop
from allache.cli.status import print_status
from allache.cli.translation import translated


def run_study(
    directory: Path,
    targets: list[str],
    cores: int | None,
    extra: list[str],
    profile: str = "default",
) -> None:
    study = checked(directory)
    try:
        run_workflow(study, targets, cores, extra, profile, translated)
    except RunError as error:
        stop(str(error), USER_FAULT if error.users_fault else OTHER_FAULT)
    except KeyboardInterrupt:
        stop("Stopped. The next run carries on from here.", OTHER_FAULT)
    if not extra:
        print_status(study, targets or ["all"])
