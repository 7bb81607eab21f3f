"""Compares a finished build with the committed reference results. Nothing computed reads them."""

import csv
import shutil
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from statistics import NormalDist

from memoryless.errors import InputError
from memoryless.pipeline.names import key
from memoryless.reports.edition.results import PaperSummary
from memoryless.storage.files import read_json
from memoryless.storage.locations import PROJECT

REFERENCE = PROJECT / "reports/reference"
LEDGER, ERRATA = "audit.csv", "errata.csv"
# The chance that Monte Carlo error alone makes any number differ.
FALSE_ALARM = 0.001
_PLACE = ("paper", "item", "row", "column")
_SAME_TEXT = ("printed", "verdict", "reading", "conclusion_changes", "tentative", "reason")
_NUMBERS = ("recomputed", "as_stated", "corrected", "pvalue", "lowest", "highest")
# Values with no simulation in them differ by this share between processors and libraries.
_ARITHMETIC = Decimal("1e-6")

Line = dict[str, str]


@dataclass(frozen=True)
class ReferenceCheck:
    compared: int
    differences: list[str]
    without_reference: list[str]  # papers


def check(out: Path, papers: Collection[str] = ()) -> ReferenceCheck:
    """The build under `out`, for `papers` or else for all.

    Of the errata only the places are compared, since their numbers are the ledger's.
    """
    folders = [out / "reports/tables" / paper for paper in papers] or [out / "reports"]
    ledger = [line for folder in folders for line in _lines(folder / LEDGER)]
    errata = [line for folder in folders for line in _lines(folder / ERRATA)]
    their_ledger, their_errata = _lines(REFERENCE / LEDGER), _lines(REFERENCE / ERRATA)
    known = {line["paper"] for line in their_ledger if not papers or line["paper"] in papers}
    ours, theirs = ([x for x in lines if x["paper"] in known] for lines in (ledger, their_ledger))
    found = list(_ledger_differences(ours, theirs))
    listed, expected = (
        Counter((x["paper"], x["place"]) for x in lines if x["paper"] in known)
        for lines in (errata, their_errata)
    )
    for side, only in (("here", listed - expected), ("in the reference", expected - listed)):
        found += [f"{paper}, {place}: a correction only {side}" for paper, place in only]
    further = dict.fromkeys(line["paper"] for line in ledger if line["paper"] not in known)
    return ReferenceCheck(len(theirs), found, list(further))


def refresh(reports: Path) -> None:
    """Make a default build the reference."""
    papers = {line["paper"] for line in _lines(reports / LEDGER)}
    if replaced := _replaced_passages(reports.parent, papers):
        raise SystemExit("\n".join(["Rewrite these passages first:", *replaced]))
    shutil.rmtree(REFERENCE, ignore_errors=True)
    REFERENCE.mkdir()
    for name in (LEDGER, ERRATA, "overview.pdf", *(f"{paper}.pdf" for paper in papers)):
        shutil.copyfile(reports / name, REFERENCE / name)
    shutil.copyfile(reports / "figures/overview.svg", REFERENCE / "audit.svg")  # for the README


def _replaced_passages(out: Path, papers: Collection[str]) -> list[str]:
    """The reports were written for the reference results, so those support every passage."""
    summaries = (out / "results/papers" / key(paper) / "summary.json" for paper in sorted(papers))
    of_comments = [line for path in summaries for line in read_json(path, PaperSummary).replaced]
    return of_comments + read_json(out / "results/overview/left_out.json", list[str])


def _lines(path: Path) -> list[Line]:
    try:
        with path.open(encoding="utf-8", newline="") as file:
            table = csv.DictReader(file)
            if "paper" in (table.fieldnames or ()):
                return list(table)
    except (OSError, UnicodeDecodeError):
        pass
    raise InputError(f"{path} is missing, or is not as it was written. Restore or rebuild it.")


def _ledger_differences(ours: list[Line], theirs: list[Line]) -> Iterator[str]:
    here, there = ({_place(line): line for line in lines} for lines in (ours, theirs))
    simulated = sum(bool(line[f"{name}_error"]) for line in theirs for name in _NUMBERS)
    errors = Decimal(-NormalDist().inv_cdf(FALSE_ALARM / 2 / max(simulated, 1)))
    for place in there | here:
        if place not in here or place not in there:
            yield f"{place}: only {'here' if place in here else 'in the reference'}"
            continue
        a, b = here[place], there[place]
        columns = [name for name in _SAME_TEXT if not _same(a[name], b[name])]
        columns += [name for name in _NUMBERS if not _agree(a, b, name, errors)]
        for name in columns:
            own, other = _shown(a, name), _shown(b, name)
            yield f"{place}: {name} is {own} here, and {other} in the reference"


def _place(line: Line) -> str:
    return ", ".join(filter(None, (line[name] for name in _PLACE)))


def _same(a: str, b: str, slack: Decimal = Decimal(0)) -> bool:
    """As Decimals, since some values are beyond the largest double."""
    try:
        return a == b or abs(Decimal(a) - Decimal(b)) <= slack + _ARITHMETIC * abs(Decimal(b))
    except ArithmeticError:  # text, a gap, or no finite number
        return False


def _agree(a: Line, b: Line, name: str, errors: Decimal) -> bool:
    variance = sum((Decimal(line[f"{name}_error"] or 0) ** 2 for line in (a, b)), Decimal(0))
    return _same(a[name], b[name], errors * variance.sqrt())


def _shown(line: Line, name: str) -> str:
    error = line.get(f"{name}_error")
    return (line[name] or "empty") + (f" ± {error}" if error else "")


if __name__ == "__main__":
    refresh(PROJECT / "reports")
