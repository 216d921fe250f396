"""What changed in the data, the settings and the results since the previous run."""

from pathlib import Path
from typing import Any

from allache.audit.data_changes import data_changes
from allache.audit.record import Record
from allache.audit.setting_changes import setting_changes
from allache.audit.shifts import shifts
from allache.study.results import write_csv


def main(job: Any) -> None:
    old, new = Record.open(Path(job.params.previous[0])), Record.under_way(job.params.description)
    write_csv(data_changes(old, new), job.output.data)
    write_csv(setting_changes(old.manifest, new.manifest), job.output.settings)
    write_csv(shifts(old, new), job.output.shifts)
