"""Where Snakemake needs help. Tests pin each case, since they rest on how it works inside."""

import base64
import contextlib
import json
import os
import shlex
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from memoryless.storage.files import write_text

_RECORDS = Path(".snakemake/metadata")
# Snakemake compares a job's params with those in the record, from this version of its format on.
_UNKNOWN_ORIGIN = json.dumps({"record_format_version": 6, "params": ["no record"]})
# Snakemake cuts a record's name into folders, to keep within the file system's limit.
_LONGEST_NAME = 254
_NO_OUTPUTS = ("results/logs", "results/requested", "reports/reference")
_INTERPRETER = Path(".snakemake/python")
# Snakemake's default for --max-jobs-per-timespan, as jobs and seconds. No build comes near it.
_DEFAULT_JOB_RATE = 100, 1


def rebuild_unrecorded_outputs(below: Path) -> None:
    """Snakemake takes an output of which it has no record to be up to date, whatever made it.

    That happens when results are copied without .snakemake. Each such file is given a record whose
    params match no job, so that it is rebuilt when it is next needed. Nothing is deleted.
    """
    for path in _possible_outputs(below):
        record = _record_of(path)
        if record.exists():
            continue
        # Without this folder, Snakemake would take the records for those of an old version.
        _RECORDS.with_name("incomplete").mkdir(parents=True, exist_ok=True)
        record.parent.mkdir(parents=True, exist_ok=True)
        # A build that is at work may just have written the true record.
        with contextlib.suppress(FileExistsError), record.open("x", encoding="utf-8") as file:
            file.write(_UNKNOWN_ORIGIN)


def _possible_outputs(below: Path) -> Iterator[str]:
    for top in ("results", "reports"):
        for folder, subfolders, files in os.walk(below / top):
            if folder.endswith(_NO_OUTPUTS):
                subfolders.clear()
            else:
                yield from (f"{folder}/{name}" for name in (*subfolders, *files))


def _record_of(path: str) -> Path:
    name = base64.urlsafe_b64encode(os.fsencode(path)).decode()
    *folders, last = (name[at : at + _LONGEST_NAME] for at in range(0, len(name), _LONGEST_NAME))
    return _RECORDS.joinpath(*(f"@{folder}" for folder in folders), last)


def allow_spaces_in_interpreter() -> None:
    """Snakemake runs a script with `sys.executable` unquoted, so give it a path that needs none."""
    quoted = shlex.quote(sys.executable)
    if quoted == sys.executable:
        return
    script = f'#!/bin/sh\nexec {quoted} "$@"\n'
    if not _INTERPRETER.exists() or _INTERPRETER.read_text(encoding="utf-8") != script:
        write_text(_INTERPRETER, script)
    _INTERPRETER.chmod(0o755)
    sys.executable = str(_INTERPRETER)


def drop_default_job_rate(scheduler: Any) -> None:
    """Under a limit on the rate of jobs, each job starts a timer that goes on firing every second.

    The scheduler's work then grows with the square of the number of jobs, and no flag turns the
    limit off. A limit that the user has set is kept.
    """
    limit = scheduler.job_rate_limiter
    if limit and (limit.max_jobs, limit.timespan) == _DEFAULT_JOB_RATE:
        scheduler.job_rate_limiter = None
