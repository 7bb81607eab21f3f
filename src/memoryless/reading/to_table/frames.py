"""From a pandas DataFrame to a table of text cells."""

import sys
from typing import Any

import numpy as np
from numpy.dtypes import StringDType
from numpy.typing import NDArray

from memoryless.errors import InputError
from memoryless.reading.cells import as_text
from memoryless.reading.limits import check_cells, check_size
from memoryless.reading.table import Column, Table


def is_frame(source: Any) -> bool:
    pandas = sys.modules.get("pandas")  # whoever has a frame has imported it
    return pandas is not None and isinstance(source, pandas.DataFrame | pandas.Series)


def frame_table(frame: Any, decimal: str | None) -> Table:
    """A named index follows the columns, so that their positions hold."""
    if frame.ndim == 1:
        frame = frame.to_frame()
    if frame.empty:
        raise InputError("The table is empty. Check that it is the right one.")
    check_size(len(frame))
    check_cells(frame.size, frame.shape[1])
    named = list(frame.items())
    named += [
        (name, frame.index.get_level_values(level).to_series())
        for level, name in enumerate(frame.index.names)
        if name is not None and name not in frame.columns
    ]
    rows = np.arange(1, len(frame) + 1)
    columns = [
        Column(position, _name(name), _cells(values, decimal or "."), rows)
        for position, (name, values) in enumerate(named, 1)
    ]
    return Table(columns, decimal or ".", decimal_is_assumed=decimal is None)


def _name(label: Any) -> str:
    parts = label if isinstance(label, tuple) else (label,)
    return " ".join(" ".join(part for part in parts if isinstance(part, str)).split())


def _cells(values: Any, decimal: str) -> NDArray[Any]:
    if values.dtype == np.float32:  # 0.1, not 0.10000000149
        values = values.astype(str).astype(float)
    pairs = zip(values.tolist(), values.isna().tolist(), strict=True)
    texts = ["" if missing else as_text(value, decimal) for value, missing in pairs]
    return np.array(texts, dtype=StringDType())
