"""`memoryless test`: is the hazard of these lifetimes constant?"""

import argparse
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from memoryless.cli.options import parse_parameters, whole_number
from memoryless.cli.reader_flags import add_reader_flags
from memoryless.errors import InputError

_PAPER_FILE = "paper.yaml"
_TREATMENTS = ("time-on-test", "kaplan-meier")


def add_parser(subparsers: Any) -> argparse.ArgumentParser:
    parser = subparsers.add_parser(
        "test",
        help="test your own lifetimes for a constant hazard",
        description="Test whether lifetimes have a constant hazard, wear out or fail early.",
        epilog="Exit status: 0 for any verdict, 2 for bad input.",
        usage="%(prog)s FILE [options]",
        allow_abbrev=False,
    )
    add_reader_flags(parser)
    _add_testing(parser.add_argument_group("testing"))
    output = parser.add_argument_group("output")
    output.add_argument("--json", action="store_true", help="print one JSON object")
    output.add_argument(
        "--all-tests", action="store_true", help="print every test, with its statistic"
    )
    output.add_argument(
        "--report", type=Path, metavar="OUT.html", help="also write a web page with plots"
    )
    return parser


class _MethodNames:
    """Listed only when the help is shown, since loading the tests would slow every command."""

    def __str__(self) -> str:
        from memoryless.statistics.registry import STATISTICS

        return ", ".join(STATISTICS)


def _add_testing(group: Any) -> None:
    method = group.add_argument("--method", default="combined", metavar="M")
    method.names = _MethodNames()
    method.help = (
        "the test: combined (default), %(names)s, a formula such as '2*E(X)**2 - E(X**2)', or "
        "the folder of a paper"
    )
    group.add_argument(
        "--parameter",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="a parameter of the method, such as s=0.3; may be repeated",
    )
    group.add_argument(
        "--alternative",
        default="two-sided",
        choices=("two-sided", "ageing", "anti-ageing"),
        metavar="A",
        help="two-sided (default), ageing (a rising hazard) or anti-ageing (a falling one)",
    )
    group.add_argument(
        "--gaps",
        action="store_true",
        help="for recurrent events: test whether the times between events are exponential, "
        "instead of testing for a trend",
    )
    group.add_argument(
        "--survivors",
        choices=("whole-step", "part-step"),
        metavar="HOW",
        help="for rounded times: whole-step if censored units were observed to the end of their "
        "last rounding interval, or part-step if they were lost during it (default: reject only "
        "if the test rejects in both cases)",
    )
    group.add_argument(
        "--censoring",
        default=_TREATMENTS[0],
        choices=_TREATMENTS,
        metavar="HOW",
        help="how the statistic treats censored times: time-on-test (default) or kaplan-meier",
    )
    group.add_argument(
        "--replications",
        type=whole_number,
        default=9999,
        metavar="B",
        help="the number of samples simulated for the p-value (default 9999)",
    )
    group.add_argument(
        "--seed", type=whole_number, default=0, metavar="N", help="random seed (default 0)"
    )


def run(args: argparse.Namespace) -> None:
    from tqdm import tqdm

    from memoryless.cli import summary
    from memoryless.cli.question import read_or_ask
    from memoryless.inference.analysis import analyse, between_repairs
    from memoryless.inference.request import Request

    if args.report:
        _check_report(args.report, args.file)
    if mistaken := set(args.censored or ()) & set(_TREATMENTS):
        raise InputError(f"--censored names a status value. Use --censoring {mistaken.pop()}.")
    method, parameters = _method(args.method, parse_parameters(args.parameter))
    request = Request.checked(
        method,
        parameters,
        args.alternative,
        args.censoring,
        args.replications,
        None,
        args.survivors,
    )
    table = read_or_ask(args)
    if args.gaps:
        table = between_repairs(table)
    total = args.replications * (1 + len(table.groups))
    with tqdm(total=total, unit=" samples", delay=2, leave=False, disable=None) as bar:
        analysis = analyse(table, request, args.seed, bar.update)
    try:
        text = summary.as_json(analysis) if args.json else summary.as_text(analysis, args.all_tests)
        print(text, flush=True)
    finally:
        # Neither output is lost because the other cannot be written.
        if args.report:
            _write_report(analysis, args.report, args.file)


def _write_report(analysis: Any, report: Path, source: str) -> None:
    from memoryless.reports.sample import sample_page
    from memoryless.storage.files import write_text

    name = "Standard input" if source == "-" else Path(source).name
    # A file name need not be valid text.
    write_text(report, sample_page(analysis, title=name.encode(errors="replace").decode()))
    print(f"Report written to {report}", file=sys.stderr)


def _check_report(report: Path, source: str) -> None:
    with suppress(OSError):
        origin = os.fstat(sys.stdin.fileno()) if source == "-" else Path(source).expanduser().stat()
        if os.path.samestat(report.stat(), origin):
            raise InputError(f"--report {report} is the input file. Give another name.")
    # This protects the data when they come through a pipe, and other files from a slip.
    with suppress(OSError):
        if report.is_dir() or (report.exists() and report.suffix.lower() not in (".html", ".htm")):
            raise InputError(f"--report {report} exists and is not a page. Give a new .html name.")


def _method(text: str, parameters: dict[str, Any]) -> tuple[Any, dict[str, Any]]:
    """A built-in name, a paper's folder or a formula, with the parameters that it still needs."""
    from memoryless.inference.combined import COMBINED
    from memoryless.statistics.measure import Measure
    from memoryless.statistics.registry import STATISTICS

    if not text or text.lower() in (COMBINED, *STATISTICS):
        return text, parameters
    if _is_path(text):
        return _test_of_paper(Path(text), parameters), {}
    return (Measure(text, **parameters), {}) if "(" in text else (text, parameters)


def _is_path(text: str) -> bool:
    """A formula may hold a slash too, but it always holds a bracket."""
    with suppress(OSError):  # a formula can be too long for a file name
        if Path(text).is_dir():
            return True
    return text.endswith(_PAPER_FILE) or ("/" in text and "(" not in text)


def _test_of_paper(path: Path, changes: dict[str, Any]) -> Any:
    from memoryless.papers.definition import load_definition
    from memoryless.papers.measure_text import MeasureText

    file = path if path.name == _PAPER_FILE else path / _PAPER_FILE
    if not os.path.isfile(file):  # noqa: PTH113 (unlike Path, it never raises)
        raise InputError(
            f"--method: there is no file {file}. Give the folder of one paper, the name of a "
            "built-in test, or a formula."
        )
    description, statistic = load_definition(file)
    if unknown := [name for name in changes if name not in statistic.parameters]:
        known = ", ".join(statistic.parameters)
        fix = f"Its parameters are: {known}." if known else "Leave it out."
        raise InputError(f"The test in {file} has no parameter {unknown[0]!r}. {fix}")
    if changes:
        statistic = MeasureText(description.measure, description.parameters).statistic(changes)
    statistic.label = description.name or file.resolve().parent.name
    return statistic
