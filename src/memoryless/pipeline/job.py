"""Runs one script of the workflow."""

import contextlib
import inspect
import sys
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

from memoryless.errors import InputError
from memoryless.pipeline.lock import current_token, own_token
from memoryless.pipeline.startup import collect_garbage_rarely
from memoryless.storage.files import CHECKS_BEFORE_RENAMING

# These start the lines that a job has for the user, so that the launcher can pick them out.
FAILURE, NOTICE = "memoryless: ", "memoryless warning: "

_notices: list[str] = []

# Most of the gain is in a job's imports, so every script imports this module first.
if "snakemake" in vars(sys.modules["__main__"]):
    collect_garbage_rarely()


def notify(sentence: str) -> None:
    """Tells the user of something that does not stop the job."""
    _notices.append(f"{NOTICE}{' '.join(sentence.split())}\n")
    print(_notices[-1], end="", file=sys.stderr)


def run(main: Callable[..., None]) -> None:
    """Calls `main` with those of the rule's params, files and wildcards that it names.

    A failure leaves one sentence on the screen. The log has that too, and the traceback.
    """
    snakemake = main.__globals__["snakemake"]  # which Snakemake defines at the top of the script
    log = Path(snakemake.log[0])
    _write_log(log, "")
    _stop_once_superseded()
    try:
        main(**_arguments(main, snakemake))
    except Exception as error:
        script = Path(main.__globals__["__file__"]).stem
        cause = str(error) if isinstance(error, InputError) else f"{script} failed with {error!r}."
        first_line, _, more = cause.partition("\n")  # such as a table of a file's columns
        advice = " The log says what to do." if more else ""
        sentence = f"{FAILURE}{first_line}{advice} Log: {log.resolve()}"
        _write_log(log, f"{sentence}\n\n{traceback.format_exc()}\n{dict(snakemake.params)}\n")
        sys.exit(sentence)
    _write_log(log, "".join(_notices))


def _arguments(main: Callable[..., None], snakemake: Any) -> dict[str, Any]:
    """Params are passed as they are. Files and wildcards are text, and take `main`'s types."""
    params = dict(snakemake.params.items())
    texts = dict(
        [*snakemake.wildcards.items(), *snakemake.input.items(), *snakemake.output.items()]
    )
    return {
        name: params[name] if name in params else _converted(texts[name], parameter.annotation)
        for name, parameter in inspect.signature(main).parameters.items()
    }


def _converted(text: str | list[str], kind: Any) -> Any:
    if kind == list[Path]:
        return [Path(each) for each in ([text] if isinstance(text, str) else text)]
    return kind(text)


def _stop_once_superseded() -> None:
    """A job that outlives its killed build must not overwrite the results of the next build."""
    token = own_token()

    def check() -> None:
        if current_token() != token:
            sys.exit(f"{FAILURE}Another build has started in this folder, so this job stopped.")

    CHECKS_BEFORE_RENAMING.append(check)


def _write_log(log: Path, text: str) -> None:
    # A full disk must not hide the sentence on the screen.
    with contextlib.suppress(OSError):
        log.write_text(text, encoding="utf-8", errors="replace")
