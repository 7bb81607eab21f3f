"""Count the simulated figures that one build prints with fewer or more digits than another.

Usage: python benchmarks/digits.py OLD NEW, each the folder of a finished build. Both are read from
their CSV files, and rounded by today's rules.
"""

import csv
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

from memoryless.formatting import rounded
from memoryless.reports.edition.figures_in_tables import aligned, powers_aligned
from memoryless.simulation.distribution import Estimate

# By paper, table, quantity and column, and then by row.
Columns = dict[tuple[str, str, str, str], dict[str, Estimate]]
_PAGE_DIGITS = 4


def _rows(path: Path) -> Iterator[dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        yield from csv.DictReader(file)


def simulated_columns(build: Path) -> Columns:
    """Those of the papers' tables, and of the standard study."""
    found: Columns = defaultdict(dict)
    for row in _rows(build / "reports/audit.csv"):
        if row["kind"] not in ("critical-values", "power"):
            continue
        # A recomputed value is a figure of its own only if a variant of the method gives it.
        quantities = {"as_stated": "as_stated", "corrected": "corrected"}
        quantities |= {row["reading"]: "recomputed"} if row["reading"] else {}
        for quantity, field in quantities.items():
            if error := row[f"{field}_error"]:
                key = row["paper"], f"{row['item']} ({row['kind']})", quantity, row["column"]
                found[key][row["row"]] = Estimate(float(row[field]), float(error))
    for path in build.glob("reports/tables/*/corrected-*.csv"):
        for row in _rows(path):
            form, *place, column, value, error = row.values()
            key = path.parent.name, f"study ({path.stem})", "corrected", f"{form} {column}"
            found[key][" ".join(place)] = Estimate(float(value), float(error))
    return found


def _last_place(text: str) -> int:
    return int(Decimal(text).as_tuple().exponent)


def _in_comment(table: str, figures: list[Estimate]) -> list[int]:
    texts = powers_aligned(figures) if "power" in table else aligned(figures)
    return [sum(map(str.isdigit, text.partition(".")[2])) for text in texts]


def _on_page(figures: list[Estimate]) -> list[int]:
    return [-_last_place(rounded(x.estimate, x.standard_error, _PAGE_DIGITS)) for x in figures]


def changes(old: Path, new: Path) -> tuple[Counter[int], Counter[int]]:
    """For the Comments' tables and for the pages', how many figures gain each number of digits."""
    before, after = simulated_columns(old), simulated_columns(new)
    comments: Counter[int] = Counter()
    pages: Counter[int] = Counter()
    for key in before.keys() & after.keys():
        _, table, quantity, _ = key
        rows = [row for row in before[key] if row in after[key]]
        was, now = ([columns[key][row] for row in rows] for columns in (before, after))
        pages.update(b - a for a, b in zip(_on_page(was), _on_page(now), strict=True))
        if quantity == "corrected":
            pairs = zip(_in_comment(table, was), _in_comment(table, now), strict=True)
            comments.update(b - a for a, b in pairs)
    return comments, pages


def report(old: Path, new: Path) -> bool:
    """Whether no figure in a Comment's table has lost a digit."""
    comments, pages = changes(old, new)
    for name, gains in (("Comments", comments), ("pages", pages)):
        fewer = sum(count for gain, count in gains.items() if gain < 0)
        more = sum(count for gain, count in gains.items() if gain > 0)
        print(f"       the {name}: of {gains.total()} figures, {fewer} lose digits and {more} gain")
    return min(comments) >= 0


if __name__ == "__main__":
    sys.exit(not report(*map(Path, sys.argv[1:])))
