"""A paper's tables as files: CSV to compute with, LaTeX to typeset."""

from collections.abc import Iterator
from typing import Any

from memoryless.formatting import with_error
from memoryless.reports.tables import to_csv, to_latex

Data = dict[str, Any]
# A name, a caption, the leading columns and their values, and the figures with their errors.
Table = tuple[str, str, list[str], list[str], list[tuple[list[Any], list[Data | None]]]]

_VALUES = ["as_stated", "by_reading", "corrected"]


def paper_tables(audit: Data) -> dict[str, str]:
    """Text by file name."""
    files = {}
    for name, caption, keys, figures, rows in (*_audited(audit), *_corrected(audit)):
        header = keys + [column for figure in figures for column in (figure, f"{figure}_error")]
        files[f"{name}.csv"] = to_csv(
            header,
            [
                given
                + [
                    value[part] if value else None
                    for value in values
                    for part in ("value", "error")
                ]
                for given, values in rows
            ],
        )
        files[f"{name}.tex"] = to_latex(
            f"{audit['name']}: {caption}",
            [column.replace("_", " ") for column in keys + figures],
            [given + [value and value["text"] for value in values] for given, values in rows],
        )
    return files


def _audited(audit: Data) -> Iterator[Table]:
    keys = ["row", "column", "printed", "verdict"]
    for table in audit["tables"]:
        rows = [([r[key] for key in keys], [r[key] for key in _VALUES]) for r in table["rows"]]
        yield table["id"], table["label"], keys, _VALUES, rows
    for group in ("examples", "statements"):
        rows = [
            ([item["label"], r["row"], r["printed"], r["verdict"]], [r[key] for key in _VALUES])
            for item in audit[group]
            for r in item["rows"]
        ]
        if rows:
            yield group, group, ["item", "row", "printed", "verdict"], _VALUES, rows


def _corrected(audit: Data) -> Iterator[Table]:
    study, forms = audit["study"], audit["corrected"].items()
    yield (
        "corrected-critical-values",
        "critical values of the scale-free statistic",
        ["form", "n", "level"],
        ["value"],
        [
            ([form, n, level], [_figure(point)])
            for form, numbers in forms
            for n, points in numbers["critical"].items()
            for level, point in zip(study["levels"], points, strict=True)
        ],
    )
    yield (
        "corrected-power",
        "power of the scale-free statistic at the 5% level",
        ["form", "family", "theta", "n"],
        ["power"],
        [
            ([form, family, study["power_theta"], n], [_figure(power)])
            for form, numbers in forms
            for family, powers in numbers["power"].items()
            for n, power in zip(study["power_sizes"], powers, strict=True)
        ],
    )


def _figure(estimate: Data) -> Data:
    value, error = estimate["estimate"], estimate["standard_error"]
    return {"value": value, "error": error, "text": with_error(value, error)}
