"""R's files. The library parses them, and what each class means is decided here."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from memoryless.errors import InputError
from memoryless.reader.table import Column, Table
from memoryless.reader.to_table.sheets import chosen_sheet
from memoryless.reader.to_table.typed import (
    typed_column,
    typed_table,
    unknown_column,
    with_value_labels,
)

# Classes that leave the meaning of the values as it is.
_PLAIN = {"AsIs", "labelled", "haven_labelled", "numeric", "integer", "character", "ts", "matrix"}
# The classes of dates: the seconds in a tick, and the ticks from its origin to 1970.
_CALENDARS = {"Date": (86_400, 0), "POSIXct": (1, 0), "date": (86_400, 3653)}
_MISSING_INTEGER64 = np.iinfo(np.int64).min
# For each type of Surv object: the roles of its columns of times, and its codes from 0 up.
_SURV = {
    "right": (["time"], ["censored", "failed"]),
    "left": (["time"], ["left censored", "failed"]),
    "counting": (["entry", "time"], ["censored", "failed"]),
    "interval": (["last_working", "time"], ["censored", "failed", "left censored", "interval"]),
}


@dataclass(frozen=True)
class _Object:
    """`values` is an array, a list of objects, or None for a function and the like."""

    values: Any
    attributes: dict[str, "_Object"]

    def get(self, name: str) -> list[Any]:
        found = self.attributes.get(name)
        return [] if found is None or found.values is None else list(found.values)

    @property
    def classes(self) -> list[str]:
        return self.get("class")


def r_table(data: bytes, sheet: Any, encoding: str | None) -> Table:
    import rdata

    is_workspace = data.startswith(b"RD")
    parsed = rdata.parser.parse_data(data, extension=".rda" if is_workspace else ".rds").object
    encoding = encoding or "utf-8"
    objects = _pairs(parsed, encoding) if is_workspace else {"": _object(parsed, encoding)}
    frames = [name for name, found in objects.items() if "data.frame" in found.classes]
    with_data = frames or [name for name, found in objects.items() if found.values is not None]
    return _table(list(objects.values())[chosen_sheet(list(objects), sheet, with_data)])


def _pairs(node: Any, encoding: str) -> dict[str, _Object]:
    pairs = {}
    while node is not None and node.info.type.name == "LIST":
        symbol = node.tag.referenced_object or node.tag
        value, node = node.value
        pairs[_string(symbol.value, encoding)] = _object(value, encoding)
    return pairs


def _string(node: Any, encoding: str) -> Any:
    from rdata.conversion import convert_char

    return convert_char(node, default_encoding=encoding)


def _object(node: Any, encoding: str) -> _Object:
    values: Any
    match node.info.type.name:
        case "VEC":
            values = [_object(item, encoding) for item in node.value]
        case "STR":
            values = np.array([_string(item, encoding) for item in node.value], dtype=object)
        case "LGL":
            values = np.array(node.value.tolist(), dtype=object)
        case "INT" | "REAL":
            values = np.ma.filled(node.value.astype(float), np.nan)
        case _:
            return _Object(None, {})
    return _Object(values, _pairs(node.attributes, encoding))


def _table(whole: _Object) -> Table:
    if "table" in whole.classes and len(whole.get("dim")) == 1:
        [levels] = whole.get("dimnames")
        [name] = whole.attributes["dimnames"].get("names") or [""]
        return typed_table([typed_column(name, levels.values), typed_column("count", whole.values)])

    parts = _parts(whole)
    lengths = [int((part.get("dim") or [np.size(part.values)])[0]) for _, part in parts]
    rows = max(lengths, default=0)
    columns, further, outcomes = [], [], []
    for (name, part), length in zip(parts, lengths, strict=True):
        if "Surv" in part.classes and part.get("type")[0] in _SURV:
            # Its times take its place, and the rest follows the table, so that positions hold.
            surv = _surv_columns(name or "time", part)
            columns.append(surv.pop("time"))
            roles = {"time": len(columns)}
            for role, column in surv.items():
                further.append(column)
                roles[role] = len(parts) + len(further)
            outcomes.append(roles)
        elif length == rows:
            columns.append(_column(name, part, rows))
        else:
            columns.append(unknown_column(name, rows, "vector of another length"))
    return typed_table(columns + further, outcomes)


def _parts(whole: _Object) -> list[tuple[str, _Object]]:
    """The named columns of a frame, a list or a matrix. Anything else is one column."""
    if whole.values is None:
        raise InputError("The R object is not a table or a vector. Save a data frame.")
    if isinstance(whole.values, list):
        return list(zip(whole.get("names") or [""] * len(whole.values), whole.values, strict=True))
    if len(whole.get("dim")) != 2 or not set(whole.classes) <= _PLAIN:
        return [("", whole)]
    matrix = whole.values.reshape(int(whole.get("dim")[1]), -1)
    names = whole.get("dimnames")[1].values if whole.get("dimnames") else None
    names = [""] * len(matrix) if names is None else names
    return [(name, _Object(values, {})) for name, values in zip(names, matrix, strict=True)]


def _column(name: str, vector: _Object, rows: int) -> Column:
    classes, values = set(vector.classes), vector.values
    if not isinstance(values, np.ndarray) or len(values) != rows:
        return unknown_column(name, rows, " ".join(vector.classes) or "list or matrix")
    column = typed_column(name, values, label=" ".join(map(str, vector.get("label"))))
    if "factor" in classes:
        levels = {str(code): level or "" for code, level in enumerate(vector.get("levels"), 1)}
        return column.with_texts([levels.get(code, "") for code in column.levels])
    if dated := classes & set(_CALENDARS):
        tick, to_1970 = _CALENDARS[dated.pop()]
        return replace(column, values=(values - to_1970) * tick, kind="date")
    if classes & {"difftime", "labelled"} and vector.get("units"):
        return replace(column, time_unit=vector.get("units")[0])
    if "integer64" in classes:  # its bits are stored as if they were a float's
        whole = np.ma.masked_equal(values.view(np.int64), _MISSING_INTEGER64)
        return typed_column(name, np.array(whole.tolist(), dtype=object))
    if classes and not classes & _PLAIN:
        return unknown_column(name, rows, vector.classes[0])
    return _labelled(column, vector)


def _labelled(column: Column, vector: _Object) -> Column:
    """As the package haven keeps the labels and missing codes of SPSS and Stata."""
    names = vector.attributes["labels"].get("names") if "labels" in vector.attributes else []
    labels = dict(zip(vector.get("labels"), names, strict=False))
    missing = [(code, code) for code in vector.get("na_values")]
    if limits := vector.get("na_range"):
        missing.append((limits[0], limits[1]))
    return with_value_labels(column, labels, missing) if labels or missing else column


def _surv_columns(name: str, surv: _Object) -> dict[str, Column]:
    roles, words = _SURV[surv.get("type")[0]]
    *times, codes = surv.values.reshape(len(roles) + 1, -1)
    if "interval" in words:  # the second time counts only where there is an interval
        times[1] = np.where(codes == words.index("interval"), times[1], times[0])
    word_of = dict(enumerate(words))
    status: NDArray[Any] = np.array([word_of.get(code) for code in codes.tolist()], dtype=object)
    return {
        role: typed_column(name if role == "time" else f"{name}.{role}", values)
        for role, values in zip([*roles, "event"], [*times, status], strict=True)
    }
