"""A table that is printed as several blocks side by side, each under the same names."""

import re
from dataclasses import replace

import numpy as np
from numpy.dtypes import StringDType

from memoryless.reading.table import Column, Notes, Table
from memoryless.reading.vocabulary import names_time


def stack_blocks(table: Table, notes: Notes) -> Table:
    """One block under the other, with a last column that says where each row came from."""
    columns = [c for c in table.columns if c.name or (c.cells != "").any()]
    # pandas and R tell repeated names apart as time, time.1.
    names = [re.sub(r"\.\d$", "", column.name).casefold() for column in columns]
    if not names or names[0] not in names[1:] or not any(map(names_time, names)):
        return table
    width = names.index(names[0], 1)
    blocks = len(names) // width
    if names != names[:width] * blocks or not any(c.name.casefold() in names for c in columns):
        return table
    cells = [np.concatenate([c.cells for c in columns[i::width]]) for i in range(width)]
    filled = np.any([part != "" for part in cells], axis=0)
    cells.append(np.repeat(np.arange(1, blocks + 1), len(columns[0].rows)).astype(StringDType()))
    rows = np.tile(columns[0].rows, blocks)[filled]
    heads = [(c.position, c.name) for c in columns[:width]]
    heads.append((heads[-1][0] + 1, "block"))
    notes.warnings.append(
        f"The {blocks} blocks of columns with the same names were read as one table. If they are "
        "different groups, give --by block; for one of them alone, --where block=1."
    )
    stacked = [Column(*head, part[filled], rows) for head, part in zip(heads, cells, strict=True)]
    return replace(table, columns=stacked)
