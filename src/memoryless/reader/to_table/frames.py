"""From a pandas or polars frame to a table. Neither library is imported here."""

import sys
from typing import Any

import numpy as np
from numpy.typing import NDArray

from memoryless.reader.limits import check_cells, check_size
from memoryless.reader.table import Column, Table
from memoryless.reader.to_table.typed import typed_column, typed_table


def is_frame(source: Any) -> bool:
    return _is_from("pandas", source) or _is_from("polars", source)


def _is_from(name: str, source: Any) -> bool:
    library = sys.modules.get(name)  # whoever has a frame has imported it
    return library is not None and isinstance(source, library.DataFrame | library.Series)


def frame_table(frame: Any) -> Table:
    if len(frame.shape) == 1:
        frame = frame.to_frame()
    rows, width = frame.shape
    check_size(rows)
    check_cells(rows * width, width)
    if _is_from("polars", frame):
        return typed_table([typed_column(x.name, _polars_values(x)) for x in frame.get_columns()])
    return typed_table(pandas_columns(frame))


def pandas_columns(frame: Any) -> list[Column]:
    """A named index follows the columns, so that their positions hold."""
    named = list(frame.items())
    named += [
        (name, frame.index.get_level_values(level).to_series())
        for level, name in enumerate(frame.index.names)
        if name is not None and name not in frame.columns
    ]
    return [typed_column(_name(name), _pandas_values(series)) for name, series in named]


def _name(label: Any) -> str:
    parts = label if isinstance(label, tuple) else (label,)
    return " ".join(" ".join(part for part in parts if isinstance(part, str)).split())


def _pandas_values(series: Any) -> NDArray[Any]:
    if isinstance(series.dtype, np.dtype) and series.dtype != object:
        return series.to_numpy()
    pandas = sys.modules["pandas"]
    values = series.astype(object).to_numpy(copy=True)
    values[series.isna().to_numpy()] = None
    # These are understood as they print: (3, 5] and 2024-03-31.
    printed = (pandas.Interval, pandas.Period)
    if not set(map(type, values)).isdisjoint(printed):
        return np.array([str(x) if isinstance(x, printed) else x for x in values], dtype=object)
    return values


def _polars_values(series: Any) -> NDArray[Any]:
    # NumPy has no integers of 128 bits.
    fits_numpy = not series.dtype.is_nested() and "Int128" not in str(series.dtype)
    if series.dtype.is_float() or (fits_numpy and not series.null_count()):
        return series.to_numpy()
    return np.fromiter(series.to_list(), dtype=object, count=len(series))
