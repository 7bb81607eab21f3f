"""Runs Snakemake for a person: progress on the screen, the detail in a log."""

import contextlib
import errno
import hashlib
import os
import re
import subprocess
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from memoryless.errors import InputError
from memoryless.pipeline import startup
from memoryless.pipeline.job import FAILURE
from memoryless.pipeline.lock import HELD, acquire, open_lock
from memoryless.storage.files import cannot_write, to_json, write_json
from memoryless.storage.locations import PROJECT

# Some of the settings, as a user wrote them.
Changes = dict[str, Any]

_STEP = re.compile(r"(\d+) of (\d+) steps")
_DISK_ERRORS = (errno.ENOSPC, errno.EDQUOT, errno.EROFS, errno.EACCES, errno.EFBIG)


def launch(out: Path, changes: Changes, targets: Sequence[str], options: Sequence[str]) -> int:
    """Build `targets` under `out`, and return how many jobs that took."""
    lock = open_lock(out)
    try:
        if not acquire(lock, wait=False):
            print("Waiting for another build in this folder to end.", file=sys.stderr, flush=True)
            acquire(lock, wait=True)
        return _run([*_command(out, changes, targets), *options], out, lock)
    finally:
        os.close(lock)


def _command(out: Path, changes: Changes, targets: Sequence[str]) -> list[str]:
    # Cluster jobs read this file when they start, so no other settings may ever take its name.
    name = hashlib.sha256(to_json(changes).encode()).hexdigest()[:16]
    settings = out / f"results/requested/{name}.json"
    write_json(settings, changes)
    flags = {
        "snakefile": PROJECT / "Snakefile",
        "workflow-profile": PROJECT / "profiles/default",
        "directory": out,
        "configfile": settings,
    }
    command = [sys.executable, "-m", startup.__name__, *targets]
    command += [f"--{flag}={path}" for flag, path in flags.items()]
    # Without its records Snakemake cannot tell what an existing file was made from.
    return command if (out / ".snakemake/metadata").is_dir() else [*command, "--forceall"]


def _run(command: list[str], out: Path, lock: int) -> int:
    log = out / "results/logs/snakemake.log"
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        errors="replace",
        # A module in the current folder must not take the place of a library.
        env=os.environ | {HELD: str(out), "PYTHONSAFEPATH": "1"},
        pass_fds=[lock],
    ) as process:
        assert process.stdout
        try:
            lines, jobs = _follow(process.stdout, log)
        except KeyboardInterrupt:
            process.terminate()
            raise
    if process.returncode:
        raise _failure(lines, process.returncode, out, log)
    return jobs


def _follow(output: Iterable[str], log: Path) -> tuple[list[str], int]:
    from tqdm import tqdm  # slow to import, so done while Snakemake starts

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
            if step := _STEP.match(line):
                done, bar.total = map(int, step.groups())
                bar.update(1)
                if bar.disable and done * 10 // bar.total > (done - 1) * 10 // bar.total:
                    print(f"{done} of {bar.total} jobs done", file=sys.stderr, flush=True)
    return lines, done


def _failure(lines: list[str], status: int, out: Path, log: Path) -> InputError:
    said = [*lines, *_logged_by_failed_jobs(lines, out)]
    if sentences := [line.removeprefix(FAILURE) for line in said if line.startswith(FAILURE)]:
        # Jobs that fail for one cause would repeat it.
        by_cause = {re.sub(r"^Cannot write .*?: | Log: .*", "", s): s for s in reversed(sentences)}
        return InputError(f"\n{FAILURE}".join(reversed(by_cause.values())))
    for code in _DISK_ERRORS:
        if any(os.strerror(code) in line for line in lines):
            return cannot_write(out, OSError(code, os.strerror(code)))
    if status < 0:
        cause = "The build was killed. Run the same command to carry on."
    elif rules := [match[1] for line in lines if (match := re.match(r"Error in rule (.+):", line))]:
        cause = (
            f"A job of the rule {rules[0]} ended with no message. It may have failed to start, or "
            "have been killed for its use of memory or time."
        )
    else:
        # From Snakemake's first complaint, or else its last words.
        first = next((i for i, x in enumerate(lines) if re.search("[Ee]rror|Exception", x)), -2)
        cause = f"Snakemake stopped: {' '.join(lines[first:][:2])[:400].rstrip('. ')}."
    return InputError(f"{cause} Log: {log}")


def _logged_by_failed_jobs(lines: list[str], out: Path) -> Iterator[str]:
    """What a job prints on a cluster does not come back, but its log does."""
    for line in lines:
        if found := re.match(r"log: (results/logs/\S+\.log).*check log file", line):
            with contextlib.suppress(OSError):
                yield (out / found[1]).read_text(encoding="utf-8").partition("\n")[0]
