"""The `memoryless` command.

A subcommand is a module with `add_parser(subparsers)`, which returns its parser, and `run(args)`,
which may return an exit status. It imports NumPy inside `run`, so that help is instant.
"""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from memoryless import __version__
from memoryless.cli import derive, new_paper, reproduce, test
from memoryless.errors import InputError
from memoryless.pipeline.startup import collect_garbage_rarely

COMMANDS = (reproduce, new_paper, derive, test)

BAD_INPUT = 2
# As a shell reports death by SIGINT and SIGPIPE.
INTERRUPTED = 130
BROKEN_PIPE = 141


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="memoryless",
        description="Reproduce and audit five papers that test whether lifetimes are exponential, "
        "and apply their tests to your own data.",
        epilog="For a command's options, run: memoryless COMMAND --help",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"memoryless {__version__}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in COMMANDS:
        command.add_parser(subparsers).set_defaults(run=command.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    if argv is None:  # the process is ours
        collect_garbage_rarely()
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A column name that the terminal cannot show must not cost the result.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        args = build_parser().parse_args(argv)
        status = args.run(args)
        sys.stdout.flush()
    except InputError as error:
        print(f"memoryless: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("memoryless: interrupted.", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes once more on exit, and would complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE
    return status or 0
