"""Read the file that the command names. At a terminal, a question about it can be answered."""

import argparse
import shlex
import sys
from pathlib import Path

from memoryless.cli.dialogue import answer_to
from memoryless.cli.reader_flags import READER_FLAGS, reader_options
from memoryless.lifedata.lifetime_table import LifetimeTable
from memoryless.reader.doubts.policy import Caller
from memoryless.reader.options import as_flags, checked, flag
from memoryless.reader.read import read_or_query, with_warnings


def read_or_ask(args: argparse.Namespace) -> LifetimeTable:
    given = options = checked(reader_options(args))
    table, queries = read_or_query(args.file, options, Caller.USER)
    while table is None:
        # A pipe cannot be read a second time.
        can_ask = _is_at_a_terminal() and Path(args.file).expanduser().is_file()
        answered = answer_to(queries[0], options) if can_ask else None
        if answered is None:
            raise queries[0].as_error()
        options = answered
        table, queries = read_or_query(args.file, options, Caller.USER)
    if options != given:
        command = shlex.join(["memoryless", *_without_reader_flags(sys.argv[1:])])
        print(f"To repeat this: {command} {as_flags(options)}\n", file=sys.stderr)
    return with_warnings(table, [query.as_warning() for query in queries])


def _is_at_a_terminal() -> bool:
    """With the output redirected, a script may be running, and nobody watching."""
    return all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout, sys.stderr))


def _without_reader_flags(arguments: list[str]) -> list[str]:
    """The answers have all the flags for reading, and may have changed one that was given."""
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    for name in READER_FLAGS:
        parser.add_argument(flag(name))
    return parser.parse_known_args(arguments)[1]
