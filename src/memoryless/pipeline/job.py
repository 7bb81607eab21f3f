"""Runs one script of the workflow."""

import argparse
import contextlib
import inspect
import sys
import traceback
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from memoryless.errors import InputError
from memoryless.storage.files import from_json

# Starts the one line that a failed job prints, so that the launcher can pick it out.
FAILURE = "memoryless: "


def run(main: Callable[..., None]) -> None:
    """Call `main` with a command-line flag for each of its parameters, plus `--log`.

    A parameter annotated `Path`, `list[Path]` or `str` is taken as it stands; any other is JSON
    of the annotated type.
    A failure leaves its traceback in the log and one sentence on the screen.
    """
    parser = argparse.ArgumentParser(description=sys.modules[main.__module__].__doc__)
    parser.add_argument("--log", type=Path, required=True)
    for name, parameter in inspect.signature(main).parameters.items():
        parser.add_argument(f"--{name}", required=True, **_reading(parameter.annotation))
    arguments = vars(parser.parse_args())
    log = arguments.pop("log")
    with contextlib.suppress(OSError):
        log.write_text("")
    try:
        main(**arguments)
    except Exception as error:
        # A full disk must not hide the sentence below.
        with contextlib.suppress(OSError):
            log.write_text(traceback.format_exc(), encoding="utf-8")
        script = Path(sys.argv[0]).stem
        cause = str(error) if isinstance(error, InputError) else f"{script} failed with {error!r}."
        sys.exit(f"{FAILURE}{' '.join(cause.split())} Log: {log.resolve()}")


def _reading(annotation: Any) -> dict[str, Any]:
    if annotation == list[Path]:
        return {"type": Path, "nargs": "*"}
    return {
        "type": annotation if annotation in (Path, str) else partial(from_json, kind=annotation)
    }
