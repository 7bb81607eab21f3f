"""A paper's tables as files: CSV to compute with, LaTeX to typeset."""

import math
import re
from collections.abc import Iterable, Iterator
from typing import Any

from memoryless.audit.results import Audit, AuditedNumber, AuditedTable, Value
from memoryless.formatting import number, rounded
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.cells import power_row_label
from memoryless.reports.tables import to_csv, to_latex
from memoryless.simulation.distribution import Estimate

# A name, a caption, the leading columns and their values, and the figures with their errors.
_Export = tuple[str, str, list[str], list[str], list[tuple[list[Any], list[Value | None]]]]

_VALUES = ["as_stated", "by_reading", "corrected"]
_SUBJECTS = {
    "critical-values": "critical values",
    "power": "power",
    "efficiency": "Pitman efficiency",
    "relative-efficiency": "ratios of efficiencies",
}


def paper_tables(audit: Audit) -> dict[str, str]:
    """Text by file name."""
    files = {}
    for name, caption, keys, figures, rows in (*_audited(audit), *_corrected(audit)):
        header = keys + [column for figure in figures for column in (figure, f"{figure}_error")]
        files[f"{name}.csv"] = to_csv(
            header,
            [given + [part for v in values for part in _parts(v)] for given, values in rows],
        )
        lines = [[column.replace("_", " ") for column in keys + figures]] + [
            [*map(_short, given), *(value and value.text for value in values)]
            for given, values in rows
        ]
        if filled := [column for column in zip(*lines, strict=True) if any(column[1:])]:
            titles, *cells = zip(*filled, strict=True)
            caption = f"{audit.name}: {caption}{_errors(values for _, values in rows)}"
            files[f"{name}.tex"] = to_latex(caption, titles, cells)
    for table in audit.tables:
        header, grid = corrected_grid(table)
        body = [
            [label, *(v.text if v else "–" for v in values)]
            for label, values in grid
            if any(values)
        ]
        if body:
            caption = f"{audit.name}: {table.label}, recomputed for {table.corrected_is}"
            caption += _errors(values for _, values in grid)
            files[f"{table.id}-corrected.tex"] = to_latex(caption, header, body)
    return files


def _errors(rows: Iterable[list[Value | None]]) -> str:
    is_simulated = any(value and value.error for values in rows for value in values)
    return ". Each simulated value has only the digits that its error supports" * is_simulated


def corrected_grid(table: AuditedTable) -> tuple[list[str], list[tuple[str, list[Value | None]]]]:
    """The header, and each row's label and values. Any lower points come first."""
    columns, (corner, *titles) = columns_of(table), header_of(table)
    lower = columns[::-1] if any(cell.corrected_lower for cell in table.rows) else []
    rows: list[tuple[str, list[Value | None]]] = [
        (
            row_label(table, name),
            [
                *(cells[column].corrected_lower for column in lower),
                *(cells[column].corrected if column in cells else None for column in columns),
            ],
        )
        for name, cells in cells_by_row(table).items()
    ]
    return [corner, *(f"{100 - 100 * float(level):g}%" for level in lower), *titles], rows


def cells_by_row(table: AuditedTable) -> dict[str, dict[str, AuditedNumber]]:
    rows: dict[str, dict[str, AuditedNumber]] = {}
    for cell in table.rows:
        rows.setdefault(cell.row, {})[cell.column] = cell
    return rows


def columns_of(table: AuditedTable) -> list[str]:
    return list(dict.fromkeys(cell.column for cell in table.rows))


def header_of(table: AuditedTable) -> list[str]:
    """The heading of the rows' labels, and then of each column."""
    columns = columns_of(table)
    if table.kind == "critical-values":
        return ["n", *(f"{100 * float(level):g}%" for level in columns)]
    if table.kind == "power":
        return ["Family", *(column.replace("=", " = ") for column in columns)]
    corner = "Test" if table.kind == "efficiency" else "Relative to"
    return [corner, *(AGEING_FAMILIES[family].label for family in columns)]


def row_label(table: AuditedTable, row: str) -> str:
    return power_row_label(row) if table.kind == "power" else row


def subject(table: AuditedTable) -> str:
    return _SUBJECTS[table.kind] + (", censored data" if table.design.censoring else "")


def _short(cell: object) -> object:
    """A printed formula's value is held to more digits than a column has room for."""
    is_long = re.fullmatch(r"-?\d+\.\d{9,}(e.*)?", str(cell))
    return number(float(str(cell)), 6) if is_long else cell


def _parts(value: Value | None) -> tuple[float | str | None, float | None]:
    """A number beyond the largest double survives only as text."""
    if value is None:
        return None, None
    return value.value if math.isfinite(value.value) else value.text, value.error


def _audited(audit: Audit) -> Iterator[_Export]:
    keys = ["row", "column", "printed", "verdict"]
    for table in audit.tables:
        rows = [
            ([r.row, r.column, r.printed or r.surviving_digits, r.verdict], _values(r))
            for r in table.rows
        ]
        yield table.id, table.label, keys, _VALUES, rows
    for group, items in (("examples", audit.examples), ("statements", audit.statements)):
        rows = [
            ([item.label, r.row, r.printed, r.verdict], _values(r))
            for item in items
            for r in item.rows
        ]
        if rows:
            yield group, group, ["item", "row", "printed", "verdict"], _VALUES, rows


def _values(row: AuditedNumber) -> list[Value | None]:
    return [getattr(row, name) for name in _VALUES]


def _corrected(audit: Audit) -> Iterator[_Export]:
    study, forms = audit.study, audit.corrected.items()
    yield (
        "corrected-critical-values",
        "critical values of the scale-free statistic",
        ["form", "n", "level"],
        ["value"],
        [
            ([form, n, level], [_figure(point)])
            for form, numbers in forms
            for n, points in numbers.critical.items()
            for level, point in zip(study.levels, points, strict=True)
        ],
    )
    yield (
        "corrected-power",
        "power of the scale-free statistic at the 5% level",
        ["form", "family", "theta", "n"],
        ["power"],
        [
            ([form, family, study.power_theta, n], [_figure(power)])
            for form, numbers in forms
            for family, powers in numbers.power.items()
            for n, power in zip(study.power_sizes, powers, strict=True)
        ],
    )


def _figure(estimate: Estimate) -> Value:
    value, error = estimate.estimate, estimate.standard_error
    return Value(rounded(value, error, 4), value, error)
