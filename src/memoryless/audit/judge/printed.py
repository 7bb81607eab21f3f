"""The one place that reads what a paper printed. Values stay text, to keep their digits."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from memoryless.audit.number import ILLEGIBLE, completions
from memoryless.errors import InputError
from memoryless.formulas.expression import Expression
from memoryless.papers.cells import OWN_ROW, cells, level_label, power_row
from memoryless.papers.description import Item, PaperTable
from memoryless.papers.paper import NOT_TABLES, SIMULATED, Paper

_PART_LEGIBLE = re.compile(r"(?=.*\d)(?!(.*\?){4})-?[\d?]+(\.[\d?]+)?")
LITERAL = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,4})?")

# By kind of file: an example of its header, and the pattern that a header must fit.
_HEADERS = {
    "examples": ("example,printed,conclusion", r"[^,]*,printed(,conclusion)?"),
    "statements": ("statement,printed", r"[^,]*,printed"),
    "critical-values": ("n,0.90,0.95", r"(?!\d)[^,]*,.+"),
    "power": ("family,theta,10,20", r"[^,]*,(?![\d.])[^,]*,.+"),
    "efficiency": ("test,lfr,weibull", r"[^,]*,.+"),
    "relative-efficiency": ("test,lfr,weibull", r"[^,]*,.+"),
}

Place = tuple[str, str]
ItemT = TypeVar("ItemT", bound=Item)


@dataclass(frozen=True)
class Printed:
    tables: dict[str, dict[Place, str]]
    examples: dict[str, str]
    rejects: dict[str, bool]  # whether the paper rejects exponentiality in an example
    statements: dict[str, str]


def printed_files(paper: Paper) -> list[Path]:
    folder = paper.path.parent
    ids = [*NOT_TABLES, *(table.id for table in paper.tables)]
    found = sorted(p for p in folder.glob("printed/[!.]*") if p.suffix.lower() == ".csv")
    for path in (*folder.glob("*.*"), *folder.glob("printed/*.*")):
        tabular = path.suffix.lower() in (".csv", ".tsv", ".txt", ".xlsx", ".xls")
        if tabular and path.stem in ids and path.stem not in [p.stem for p in found]:
            raise InputError(f"{path} would not be read. Save it as printed/{path.stem}.csv.")
    return found


def load_printed(paper: Paper) -> Printed:
    printed = Printed({table.id: {} for table in paper.tables}, {}, {}, {})
    tables = {table.id: table for table in paper.tables}
    designs = {t.id: [(cell.row, cell.column) for cell in cells(t)] for t in paper.tables}
    for path in printed_files(paper):
        if path.stem not in (*tables, *NOT_TABLES):
            raise InputError(
                f"{path}: paper.yaml has no table {path.stem!r}. Add its design under tables, "
                "or name the file after a table's id."
            )
        kind = tables[path.stem].kind if path.stem in tables else path.stem
        for line, header, fields in _records(path, kind):
            try:
                if path.stem == "examples":
                    _add_example(printed, paper, fields)
                elif path.stem == "statements":
                    _add_statement(printed, paper, fields)
                else:
                    table, designed = tables[path.stem], designs[path.stem]
                    _add_row(printed.tables[table.id], table, designed, header, fields)
            except ValueError as error:
                raise InputError(f"{path}, line {line}: {str(error).rstrip('.')}.") from None
        _check_table(path, kind, printed.tables.get(path.stem, {}))
    for statement in paper.statements:
        quoted = statement.quotes
        places = designs[quoted.table] if quoted else []
        if quoted and (quoted.row, quoted.column) not in places:
            raise InputError(
                f"{paper.path}, statement {statement.id}: {quoted.table} has no such cell. "
                f"Give a row and a column as the ledger names them, such as {places[:1]}."
            )
        if quoted and statement.id in printed.statements:
            _literal(printed.statements[statement.id])
    return printed


def _check_table(path: Path, kind: str, table: dict[Place, str]) -> None:
    if kind == "efficiency" and table and OWN_ROW not in [row for row, _ in table]:
        raise InputError(f"{path}: no row is the paper's own. Name that row {OWN_ROW!r}.")
    above_one = sum(text != ILLEGIBLE and min(completions(text)) > 1 for text in table.values())
    if kind == "power" and above_one > len(table) / 2:
        raise InputError(f"{path}: the powers look like percentages. Write 75.3 as 0.753.")


def _check_header(path: Path, kind: str, header: list[str]) -> None:
    example, fits = _HEADERS[kind]
    if not re.fullmatch(fits, ",".join(header)):
        raise InputError(f"{path}: the first line must be a header of the form {example}.")


def _records(path: Path, kind: str) -> Iterator[tuple[int, list[str], list[str]]]:
    try:
        text = path.read_bytes().decode("utf-8-sig")
    except UnicodeDecodeError:
        raise InputError(f"{path} is not UTF-8. Save it as CSV UTF-8.") from None
    reader = csv.reader(io.StringIO(text.replace("−", "-"), newline=""))
    header: list[str] = []
    for record in reader:
        fields = [field.strip() for field in record]
        if not any(fields):
            continue
        if not header:
            header = [name.lower() for name in fields]
            _check_header(path, kind, header)
        elif len(fields) != len(header):
            raise InputError(
                f"{path}, line {reader.line_num}: expected one field for each heading. Separate "
                "fields by commas, write decimals with a point, and quote a field with a comma."
            )
        else:
            yield reader.line_num, header, fields


def _add_row(
    table: dict[Place, str],
    item: PaperTable,
    designed: list[Place],
    header: list[str],
    fields: list[str],
) -> None:
    labels = 2 if item.kind == "power" else 1
    for heading, value in zip(header[labels:], fields[labels:], strict=True):
        if item.kind == "critical-values":
            place = fields[0], level_label(_heading_number(heading))
        elif item.kind == "power":
            row = power_row(fields[0].lower(), _heading_number(fields[1]))
            place = row, f"n={heading.removeprefix('n=')}"
        else:
            place = OWN_ROW if fields[0].lower() == OWN_ROW else fields[0], heading
        known = place in designed if item.kind in SIMULATED else heading in item.families
        if not known:
            raise InputError(
                f"the design of {item.id} has no row {place[0]!r} with a column {place[1]!r}; "
                "make the file and paper.yaml agree"
            )
        if place in table:
            raise InputError(f"row {place[0]!r}, column {place[1]!r} occurs twice; keep one")
        if value:
            is_part_legible = item.kind in SIMULATED and _PART_LEGIBLE.fullmatch(value)
            table[place] = value if is_part_legible else _literal(value)


def _add_example(printed: Printed, paper: Paper, fields: list[str]) -> None:
    name = _new_item(fields[0], paper.examples, printed.examples).id
    if fields[1]:
        printed.examples[name] = _literal(fields[1])
    conclusion = fields[2].lower() if len(fields) > 2 else ""
    if conclusion not in ("", "rejects", "accepts"):
        raise InputError(f"the conclusion is {conclusion!r}; write rejects or accepts")
    if conclusion:
        printed.rejects[name] = conclusion == "rejects"


def _add_statement(printed: Printed, paper: Paper, fields: list[str]) -> None:
    item = _new_item(fields[0], paper.statements, printed.statements)
    if fields[1] != ILLEGIBLE:
        names = [*paper.statistic.parameters, *item.parameters]
        Expression(fields[1], names)
    printed.statements[item.id] = fields[1]


def _new_item(name: str, items: list[ItemT], seen: dict[str, str]) -> ItemT:
    if name in seen:
        raise InputError(f"{name!r} occurs twice; keep one")
    for item in items:
        if item.id == name:
            return item
    raise InputError(f"paper.yaml has no {name!r}; use one of {[item.id for item in items]}")


def _heading_number(text: str) -> float:
    if not LITERAL.fullmatch(text.removesuffix("%")):
        raise InputError(f"{text!r} should be a level or a theta; write a number such as 0.95")
    return round(float(text[:-1]) / 100, 10) if text.endswith("%") else float(text)


def _literal(text: str) -> str:
    if text != ILLEGIBLE and not LITERAL.fullmatch(text):
        raise InputError(
            f"{text!r} is not a number; write it as 0.6930, 1.91e337 or {ILLEGIBLE}. In a "
            "simulated table, ? may stand for each of up to three lost digits"
        )
    return text
