"""Keep only the rows that `where` names."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from memoryless.errors import InputError
from memoryless.reading.table import Column, Notes, Table, listed, quoted
from memoryless.reading.to_sample.coding import code_of
from memoryless.reading.to_sample.search import look_up


def select_rows(table: Table, conditions: Sequence[str], notes: Notes) -> Table:
    """Values of one column are alternatives; the conditions on different columns must all hold."""
    values: dict[Column, list[str]] = {}
    for condition in conditions:
        name, equals, value = condition.partition("=")
        if not (name and equals):
            raise InputError(f"Cannot read --where {condition}. Write COL=VALUE, as in arm=A.")
        column = look_up(table.columns, "where", name)
        assert column
        values.setdefault(column, []).append(value.strip())
    if not values:
        return table
    keep = np.ones(len(table.columns[0].rows), dtype=bool)
    for column, wanted in values.items():
        cells = column.cells.tolist()
        code = {cell: code_of(cell) for cell in dict.fromkeys(cells)}
        for value in wanted:
            if code_of(value) not in code.values():
                raise InputError(
                    f"--where: {quoted(value)} never occurs in {column}, which holds "
                    f"{listed(map(quoted, code))}. Give one of those."
                )
        codes = set(map(code_of, wanted))
        keep &= np.array([code[cell] in codes for cell in cells])
    if not keep.any():
        raise InputError("No row meets every --where. Leave one of them out.")
    met = " and ".join(f"{c} is {' or '.join(map(quoted, v))}" for c, v in values.items())
    notes.understood.append(f"Rows: the {keep.sum():,} of {len(keep):,} where {met}.")
    return replace(table, columns=[column.take(keep) for column in table.columns])
