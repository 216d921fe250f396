"""Settle the jobs that Slurm has forgotten, for which Snakemake's plugin would wait for ever.

The plugin asks up to three minutes apart, and a site may list a finished job for less than that.
"""

from collections.abc import AsyncIterator, Iterable
from functools import cache, partial
from pathlib import Path
from typing import Any

from allache.jobs.workers import has_finished


def _outcome(logs: Iterable[str]) -> str:
    """By its logs, which go before a job starts. Outputs may be a folder that is half written."""
    ends = [has_finished(Path(log)) for log in logs]
    return "COMPLETED" if ends and all(ends) else "FAILED"


@cache
def watch_for_forgotten_jobs() -> None:
    import snakemake_executor_plugin_slurm as plugin

    check, query = plugin.Executor.check_active_jobs, plugin.query_job_status

    async def answer(run: str, jobs: list[Any], _command: str, logger: Any) -> tuple[dict, float]:
        # Not the plugin's command: for a short memory it turns to sacct, even with no database.
        command = f"{plugin.query_job_status_squeue(run)} --all --array"
        states, seconds = await query(command, logger)
        if states is None:  # Slurm is busy. With no answer the plugin would drop every job.
            return {}, 0.0
        gone = (each for each in jobs if each.external_jobid not in states)
        return states | {each.external_jobid: _outcome(each.job.log) for each in gone}, seconds

    async def check_active_jobs(self: Any, jobs: list[Any]) -> AsyncIterator[Any]:
        by_squeue = self.get_status_command() == "squeue"
        plugin.query_job_status = partial(answer, self.run_uuid, jobs) if by_squeue else query
        async for running in check(self, jobs):
            yield running

    plugin.Executor.check_active_jobs = check_active_jobs
