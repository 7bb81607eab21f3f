"""What the formats with types are read into, and from that the table."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.dtypes import StringDType
from numpy.typing import NDArray

from memoryless.errors import InputError
from memoryless.reader.cells import as_text
from memoryless.reader.limits import check_cells, check_size
from memoryless.reader.table import Column, Table

# Beyond this a float loses digits, and two serial numbers could become one.
_LARGEST_EXACT_INTEGER = 2**53
_NUMBERS = (int, float, Decimal, np.number)
_WRITTEN_AS_TEXT = (*_NUMBERS, str, bytes, np.bool_, dt.date, dt.time, dt.timedelta)


def typed_column(name: str, values: NDArray[Any], **described: Any) -> Column:
    """By the array's type. In an array of objects, None is a missing value."""
    return replace(
        Column(0, name, rows=np.arange(1, len(values) + 1), **_by_type(values)), **described
    )


def unknown_column(name: str, rows: int, type_name: str) -> Column:
    return typed_column(name, np.zeros(rows, StringDType()), unknown_type=type_name)


def _by_type(values: NDArray[Any]) -> dict[str, Any]:
    match values.dtype.kind:
        case "f" if values.itemsize < 8:  # 0.1, not 0.10000000149
            return {"values": values.astype(str).astype(float), "kind": "number"}
        case "f":  # R's NA is a NaN that NumPy would warn of in every sum
            return {
                "values": np.where(np.isnan(values), np.nan, values.astype(float)),
                "kind": "number",
            }
        case "i" | "u" if np.abs(values).max(initial=0) < _LARGEST_EXACT_INTEGER:
            return {"values": values.astype(float), "kind": "number"}
        case "m":
            return {
                "values": values / np.timedelta64(1, "h"),
                "kind": "number",
                "time_unit": "hours",
            }
        case "M":
            since_1970 = values.astype("datetime64[us]") - np.datetime64(0, "us")
            return {"values": since_1970 / np.timedelta64(1, "s"), "kind": "date"}
        case "b":
            return {"values": np.where(values, b"True", b"False").astype(StringDType())}
    return _objects(values.tolist())


def _objects(values: list[Any]) -> dict[str, Any]:
    types = set(map(type, values)) - {type(None)}
    if unknown := sorted(kind.__name__ for kind in types if not issubclass(kind, _WRITTEN_AS_TEXT)):
        return {"values": np.zeros(len(values), StringDType()), "unknown_type": unknown[0]}
    if types & {float, Decimal} and types <= {int, float, Decimal}:
        return _by_type(np.array(values, dtype=float))
    text = {value: "" if value is None else as_text(value, ".") for value in set(values)}
    return {"values": np.array(list(map(text.__getitem__, values)), StringDType())}


def with_value_labels(
    column: Column, labels: Mapping[Any, str], missing: Sequence[tuple[Any, Any]] = ()
) -> Column:
    """Labels take the place of their codes. `missing` holds the ranges of the missing codes."""
    is_missing = np.zeros(len(column), dtype=bool)
    for low, high in missing:
        is_missing |= (column.values >= low) & (column.values <= high)
    label_of = {as_text(code, "."): label.strip() for code, label in labels.items()}
    if column.kind == "date" or (column.kind == "number" and not label_of):
        return replace(column, values=np.where(is_missing, np.nan, column.values))
    labelled = column.with_texts([label_of.get(code, code) for code in column.levels])
    return replace(
        labelled,
        codes={label: code for code, label in label_of.items()},
        missing_codes=frozenset(labelled.values[is_missing].tolist()),
    )


def typed_table(columns: Sequence[Column], outcomes: Sequence[Mapping[str, int]] = ()) -> Table:
    if not columns or not len(columns[0]):
        raise InputError("The table is empty. Check that it is the right one.")
    check_size(len(columns[0]))
    check_cells(len(columns[0]) * len(columns), len(columns))
    numbered = [replace(column, position=place) for place, column in enumerate(columns, 1)]
    return Table(numbered, ".", decimal_is_assumed=True, outcomes=outcomes)
