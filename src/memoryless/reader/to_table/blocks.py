"""A table that is printed as several blocks side by side, each under the same names."""

import re
from dataclasses import replace

import numpy as np

from memoryless.reader.table import Column, Notes, Table
from memoryless.reader.vocabulary import names_time


def stack_blocks(table: Table, notes: Notes) -> Table:
    """One block under the other, with a last column that says where each row came from."""
    if not any(column.name for column in table.columns):
        return table
    columns = [c for c in table.columns if c.name or c.filled.any()]
    # pandas and R tell repeated names apart as time, time.1.
    names = [re.sub(r"\.\d$", "", column.name).casefold() for column in columns]
    if names[0] not in names[1:] or not any(map(names_time, names)):
        return table
    width = names.index(names[0], 1)
    blocks = len(names) // width
    if names != names[:width] * blocks or not any(c.name.casefold() in names for c in columns):
        return table
    stacked = [_stacked(columns[i::width]) for i in range(width)]
    is_blank = [c.values == "" if c.kind == "text" else np.isnan(c.values) for c in stacked]
    block = np.repeat(np.arange(1.0, blocks + 1), len(table))
    stacked.append(Column(stacked[-1].position + 1, "block", block, stacked[0].rows, "number"))
    notes.warn(
        f"The {blocks} blocks of columns with the same names were read as one table. If they are "
        "different groups, give --by block; for one of them alone, --where block=1."
    )
    return replace(table, columns=[column.take(~np.all(is_blank, axis=0)) for column in stacked])


def _stacked(parts: list[Column]) -> Column:
    if len({part.kind for part in parts}) > 1:
        parts = [part.with_texts(part.levels) for part in parts]
    values = np.concatenate([part.values for part in parts])
    return replace(parts[0], values=values, rows=np.tile(parts[0].rows, len(parts)))
