"""Runs Snakemake for a person: progress on the screen, the detail in a log."""

import contextlib
import errno
import os
import re
import subprocess
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from tqdm import tqdm

from memoryless.errors import InputError
from memoryless.pipeline.config import Changes
from memoryless.pipeline.job import FAILURE
from memoryless.pipeline.lock import WAITING
from memoryless.storage.files import cannot_write, write_json
from memoryless.storage.locations import PROJECT

_STEP = re.compile(r"(\d+) of (\d+) steps")
_DISK_ERRORS = (errno.ENOSPC, errno.EDQUOT, errno.EROFS, errno.EACCES, errno.EFBIG)


def launch(out: Path, changes: Changes, targets: Sequence[str], options: Sequence[str]) -> int:
    """Build `targets` under `out`, and return how many jobs that took."""
    settings, log = out / "results/requested.json", out / "results/logs/snakemake.log"
    write_json(settings, changes)
    command = [
        sys.executable,
        "-m",
        "snakemake",
        *targets,
        "--snakefile",
        str(PROJECT / "Snakefile"),
    ]
    command += ["--directory", str(out), "--configfile", str(settings), *options]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace"
    ) as process:
        assert process.stdout
        try:
            lines, jobs = _follow(process.stdout, log)
        except KeyboardInterrupt:
            process.terminate()
            raise
    if process.returncode:
        raise _failure(lines, out, log)
    return jobs


def _follow(output: Iterable[str], log: Path) -> tuple[list[str], int]:
    lines: list[str] = []
    done = 0
    with tqdm(desc="Building", unit="job", disable=None, leave=False, smoothing=0) as bar:
        for line in output:
            # A full disk must not cost the message that says so.
            with contextlib.suppress(OSError):
                log.parent.mkdir(parents=True, exist_ok=True)
                with log.open("a" if lines else "w", encoding="utf-8") as file:
                    file.write(line)
            lines.append(line.strip())
            if lines[-1] == WAITING:
                bar.write(WAITING, file=sys.stderr)
            if step := _STEP.match(line):
                done, bar.total = map(int, step.groups())
                bar.update(1)
                if bar.disable and done * 10 // bar.total > (done - 1) * 10 // bar.total:
                    print(f"{done} of {bar.total} jobs done", file=sys.stderr, flush=True)
    return lines, done


def _failure(lines: list[str], out: Path, log: Path) -> InputError:
    sentences = [line.removeprefix(FAILURE) for line in lines if line.startswith(FAILURE)]
    if sentences:
        # Jobs that fail for one cause would repeat it.
        by_cause = {re.sub(r"^Cannot write .*?: | Log: .*", "", s): s for s in reversed(sentences)}
        return InputError(f"\n{FAILURE}".join(reversed(by_cause.values())))
    for code in _DISK_ERRORS:
        if any(os.strerror(code) in line for line in lines):
            return cannot_write(out, OSError(code, os.strerror(code)))
    rules = [match[1] for line in lines if (match := re.match(r"Error in rule (\w+)", line))]
    cause = f"A job of the rule {rules[0]} did not finish" if rules else "Snakemake stopped"
    return InputError(f"{cause}; run the same command to carry on. Log: {log}")
