"""A paper's tables as files: CSV to compute with, LaTeX to typeset."""

from collections.abc import Iterator
from typing import Any

from memoryless.audit.results import Audit, AuditedNumber, Value
from memoryless.formatting import with_error
from memoryless.reports.tables import to_csv, to_latex
from memoryless.simulation.distribution import Estimate

# A name, a caption, the leading columns and their values, and the figures with their errors.
Table = tuple[str, str, list[str], list[str], list[tuple[list[Any], list[Value | None]]]]

_VALUES = ["as_stated", "by_reading", "corrected"]


def paper_tables(audit: Audit) -> dict[str, str]:
    """Text by file name."""
    files = {}
    for name, caption, keys, figures, rows in (*_audited(audit), *_corrected(audit)):
        header = keys + [column for figure in figures for column in (figure, f"{figure}_error")]
        files[f"{name}.csv"] = to_csv(
            header,
            [
                given
                + [part for v in values for part in ((v.value, v.error) if v else (None, None))]
                for given, values in rows
            ],
        )
        files[f"{name}.tex"] = to_latex(
            f"{audit.name}: {caption}",
            [column.replace("_", " ") for column in keys + figures],
            [given + [value and value.text for value in values] for given, values in rows],
        )
    return files


def _audited(audit: Audit) -> Iterator[Table]:
    keys = ["row", "column", "printed", "verdict"]
    for table in audit.tables:
        rows = [([r.row, r.column, r.printed, r.verdict], _values(r)) for r in table.rows]
        yield table.id, table.label, keys, _VALUES, rows
    for group, items in (("examples", audit.examples), ("statements", audit.statements)):
        rows = [
            ([item.label, r.row, r.printed, r.verdict], _values(r))
            for item in items
            for r in item.rows
        ]
        if rows:
            yield group, group, ["item", "row", "printed", "verdict"], _VALUES, rows


def _values(number: AuditedNumber) -> list[Value | None]:
    return [getattr(number, name) for name in _VALUES]


def _corrected(audit: Audit) -> Iterator[Table]:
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
    return Value(with_error(value, error), value, error)
