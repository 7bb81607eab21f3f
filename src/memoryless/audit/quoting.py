"""Turns judged numbers and computed numbers into a finding's place, subject and figures."""

from collections.abc import Sequence
from decimal import Decimal

from memoryless.audit.expected import Expected
from memoryless.audit.finding import Place, Subject, Value
from memoryless.audit.number import AuditedNumber, ItemName
from memoryless.formatting import listed
from memoryless.papers.description import Item, PaperTable
from memoryless.simulation.distribution import Estimate

_SUBJECTS = {
    "critical-values": Subject.CRITICAL_VALUES,
    "power": Subject.POWER,
    "efficiency": Subject.EFFICIENCY,
    "relative-efficiency": Subject.EFFICIENCY,
    "example": Subject.EXAMPLE,
    "statement": Subject.THEORY,
}

# Text is a number as the paper prints it.
Quotable = Expected | Estimate | Decimal | float | str | None


def subject_of(item: Item | ItemName) -> Subject:
    return _SUBJECTS[item.kind]


def items_of(rows: Sequence[AuditedNumber]) -> str:
    labels = [row.item.label for row in rows if row.item.kind != "statement"]
    in_text = [row.item.label for row in rows if row.item.kind == "statement"]
    if len(in_text) > 1:
        in_text = ["the text"]
    return listed(dict.fromkeys(labels + in_text))


def place_of(
    rows: Sequence[AuditedNumber], label: str = "", *, shown: AuditedNumber | None = None
) -> Place:
    """`label` is by default that of the rows' items. `shown` is the row that stands for all."""
    return Place(
        label or items_of(rows),
        {row.item.id: row.item.label for row in rows},
        list(dict.fromkeys(row.key for row in rows)),
        shown.place if shown else "",
        bool(rows) and all(row.is_censored for row in rows),
    )


def whole_table(table: PaperTable, label: str = "") -> Place:
    """For what bears on a table, but on no single cell of it."""
    return Place(label or table.label, {table.id: table.label}, censored=bool(table.censoring))


def figures(**numbers: Quotable) -> dict[str, Value]:
    """Those that are None or empty are left out."""
    return {name: value for name, number in numbers.items() if (value := value_of(number))}


def of_cell(row: AuditedNumber) -> dict[str, Value]:
    return figures(printed=row.printed, as_stated=row.as_stated, corrected=row.corrected)


def value_of(number: Quotable) -> Value | None:
    match number:
        case None | "":
            return None
        case str():
            return Value(number, float(number), None)
        case Expected():
            return Value(number.text, number.value, number.error)
        case Estimate():
            return value_of(Expected.simulated(number))
    return value_of(Expected.exactly(number))
