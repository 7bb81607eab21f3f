"""Runs Snakemake for a person: progress on the screen, the detail in a log."""

import contextlib
import errno
import hashlib
import os
import re
import signal
import subprocess
import sys
import threading
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from memoryless.pipeline.job import FAILURE, NOTICE
from memoryless.errors import InputError
from memoryless.pipeline import slurm, startup
from memoryless.pipeline.lock import HELD, acquire, open_lock
from memoryless.pipeline.names import REQUESTED
from memoryless.storage.files import cannot_write, to_json, write_json
from memoryless.storage.locations import PROJECT

# Some of the settings, as a user wrote them.
Changes = dict[str, Any]

_STEP = re.compile(r"(\d+) of (\d+) steps")
_DISK_ERRORS = (errno.ENOSPC, errno.EDQUOT, errno.EROFS, errno.EACCES, errno.EFBIG)
# Snakemake cancels its Slurm jobs at once, but then idles for up to three minutes.
_SLURM_SECONDS = 5
_UNKNOWN_FATE = (
    "ended with no message. It may have failed to start, been cancelled, or been killed for its "
    "use of memory or time."
)


def launch(out: Path, changes: Changes, targets: Sequence[str], options: Sequence[str]) -> int:
    """Build `targets` under `out`, and return how many jobs that took."""
    lock = open_lock(out)
    try:
        if not acquire(lock, wait=False):
            print("Waiting for another build in this folder to end.", file=sys.stderr, flush=True)
            acquire(lock, wait=True)
        command = [*_command(out, changes, targets), *options]
        return _run(command, _environment(out, targets), out, lock)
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
    return [*command, *(f"--{flag}={path}" for flag, path in flags.items())]


def _environment(out: Path, targets: Sequence[str]) -> dict[str, str]:
    # Caches would otherwise go to the home folder, which may be read-only.
    cache = out / ".snakemake/cache"
    return os.environ | {
        HELD: str(out),
        REQUESTED: to_json([Path(page).stem for page in targets]),
        "XDG_CACHE_HOME": str(cache),
        "MPLCONFIGDIR": str(cache / "matplotlib"),
        # The figures use matplotlib's own font, and listing the others can take a minute.
        "MPL_IGNORE_SYSTEM_FONTS": "1",
        # A module in the current folder must not take the place of a library.
        "PYTHONSAFEPATH": "1",
    }


def _run(command: list[str], environment: dict[str, str], out: Path, lock: int) -> int:
    log = _Log(out / "results/logs/snakemake.log")
    with (
        _ending_as_interrupt(),
        subprocess.Popen(
            command,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
            env=environment,
            pass_fds=[lock],
        ) as process,
    ):
        assert process.stdout
        try:
            jobs = _follow(process.stdout, log)
            process.wait()
        except KeyboardInterrupt:
            _stop(process, log)
            raise
        finally:
            if process.returncode and (name := slurm.job_name(log.lines)):
                slurm.cancel(name)
    said = [*log.lines, *_logged_by_jobs(log.lines, out)]
    for notice in dict.fromkeys(line for line in said if line.startswith(NOTICE)):
        print(notice, file=sys.stderr)
    if process.returncode:
        raise _failure(said, process.returncode, out, log.path)
    return jobs


@dataclass
class _Log:
    path: Path
    lines: list[str] = field(default_factory=list)

    def add(self, text: str) -> None:
        # A full disk must not cost the message that says so.
        with contextlib.suppress(OSError):
            self.path.parent.mkdir(parents=True, exist_ok=True)
            with self.path.open("a" if self.lines else "w", encoding="utf-8") as file:
                file.write(text)
        self.lines += [line.strip() for line in text.splitlines()]


@contextlib.contextmanager
def _ending_as_interrupt() -> Iterator[None]:
    """`kill` and a closed terminal stop the jobs as Ctrl-C does, unless `nohup` says otherwise."""
    is_main = threading.current_thread() is threading.main_thread()
    endings = (signal.SIGTERM, signal.SIGHUP) if is_main else ()
    caught = [ending for ending in endings if signal.getsignal(ending) == signal.SIG_DFL]
    for ending in caught:
        signal.signal(ending, signal.default_int_handler)
    try:
        yield
    finally:
        for ending in caught:
            signal.signal(ending, signal.SIG_DFL)


def _stop(process: subprocess.Popen[str], log: _Log) -> None:
    """Gives Snakemake time to cancel its jobs."""
    process.send_signal(signal.SIGINT)
    with contextlib.suppress(OSError):
        print("Stopping the jobs. Press Ctrl-C again not to wait.", file=sys.stderr, flush=True)
    try:
        said, _ = process.communicate(timeout=_SLURM_SECONDS if slurm.job_name(log.lines) else None)
        log.add(said)
    except (subprocess.TimeoutExpired, KeyboardInterrupt):
        process.kill()
        process.wait()


def _follow(output: Iterable[str], log: _Log) -> int:
    """Shows the progress, and returns how many jobs were done."""
    from tqdm import tqdm  # slow to import, so done while Snakemake starts

    done = 0
    with tqdm(desc="Building", unit="job", disable=None, leave=False, smoothing=0) as bar:
        for line in output:
            log.add(line)
            if step := _STEP.match(line):
                done, bar.total = map(int, step.groups())
                bar.update(1)
                if bar.disable and done * 10 // bar.total > (done - 1) * 10 // bar.total:
                    print(f"{done} of {bar.total} jobs done", file=sys.stderr, flush=True)
    return done


def _failure(lines: list[str], status: int, out: Path, log: Path) -> InputError:
    if sentences := [line.removeprefix(FAILURE) for line in lines if line.startswith(FAILURE)]:
        # Jobs that fail for one cause would repeat it.
        by_cause = {re.sub(r"^Cannot write .*?: | Log: .*", "", s): s for s in reversed(sentences)}
        return InputError(f"\n{FAILURE}".join(reversed(by_cause.values())))
    for code in _DISK_ERRORS:
        if any(os.strerror(code) in line for line in lines):
            return cannot_write(out, OSError(code, os.strerror(code)))
    if status < 0:
        cause = "The build was killed. Run the same command to carry on."
    elif failed := re.search(r"^Error in rule (.+):\n(.*)", "\n".join(lines), re.MULTILINE):
        rule, report = failed.groups()
        cause = f"A job of the rule {rule} {slurm.fate(report) or _UNKNOWN_FATE}"
    else:
        # From Snakemake's first complaint, or else its last words.
        first = next((i for i, x in enumerate(lines) if re.search("[Ee]rror|Exception", x)), -2)
        cause = f"Snakemake stopped: {' '.join(lines[first:][:2])[:400].rstrip('. ')}."
    return InputError(f"{cause} Log: {log}")


def _logged_by_jobs(lines: list[str], out: Path) -> Iterator[str]:
    """What a job prints on a cluster does not come back, but its log does."""
    for line in lines:
        if found := re.match(r"log: (results/logs/\S+\.log)", line):
            with contextlib.suppress(OSError):
                logged = (out / found[1]).read_text(encoding="utf-8").splitlines()
                yield from (each for each in logged if each.startswith((FAILURE, NOTICE)))
