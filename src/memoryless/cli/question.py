"""Read the file that the command names. At a terminal, a question about it can be answered."""

import argparse
import shlex
import sys
from collections.abc import Sequence
from pathlib import Path

from memoryless.cli.reader_flags import READER_FLAGS, reader_options
from memoryless.errors import Choice, InputError
from memoryless.lifedata.lifetime_table import LifetimeTable
from memoryless.reader.options import flag
from memoryless.reader.read import read_lifetimes


def read_or_ask(args: argparse.Namespace) -> LifetimeTable:
    try:
        return read_lifetimes(args.file, **reader_options(args))
    except InputError as error:
        # A pipe cannot be read a second time.
        if not (error.choices and _is_at_a_terminal() and Path(args.file).expanduser().is_file()):
            raise
        print(error, file=sys.stderr)
        choice = _picked(error.choices)
    command = shlex.join(["memoryless", *_without_reader_flags(sys.argv[1:])])
    print(f"To repeat this: {command} {choice.flags}\n", file=sys.stderr)
    return read_lifetimes(args.file, **choice.options)


def _is_at_a_terminal() -> bool:
    """With the output redirected, a script may be running, and nobody watching."""
    return all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout, sys.stderr))


def _picked(choices: Sequence[Choice]) -> Choice:
    by_number = {str(number): choice for number, choice in enumerate(choices, 1)}
    while True:
        print("Type its number, or Enter for none: ", end="", file=sys.stderr, flush=True)
        typed = sys.stdin.readline().strip()
        if not typed:
            raise InputError("No reading was chosen.")
        if typed in by_number:
            return by_number[typed]


def _without_reader_flags(arguments: list[str]) -> list[str]:
    """A choice has all the flags for reading, and may have changed one that was given."""
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    for name in READER_FLAGS:
        parser.add_argument(flag(name))
    return parser.parse_known_args(arguments)[1]
