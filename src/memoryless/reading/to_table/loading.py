"""From a path or a data frame to a table, by what the first bytes say."""

import os
from typing import Any

from memoryless.errors import InputError
from memoryless.reading.table import Notes, Table
from memoryless.reading.to_table.blocks import stack_blocks
from memoryless.reading.to_table.decoding import decode, read_bytes, unpack
from memoryless.reading.to_table.formats import binary_format, load_frame, text_format
from memoryless.reading.to_table.frames import frame_table, is_frame
from memoryless.reading.to_table.layout import find_columns
from memoryless.reading.to_table.splitting import split_text
from memoryless.reading.to_table.workbook import is_workbook, split_workbook


def load_table(
    source: Any, sheet: str | int | None, decimal: str | None, encoding: str | None, notes: Notes
) -> Table:
    if isinstance(source, str | os.PathLike):
        table = _file_table(unpack(read_bytes(source)), sheet, decimal, encoding, notes)
    elif is_frame(source):
        _refuse_sheet(sheet, "a data frame")
        notes.understood.append("Format: data frame, with rows counted from 1.")
        table = frame_table(source, decimal)
    else:
        raise InputError(
            f"Give the path of a file or a pandas DataFrame, not a {type(source).__name__}. Times "
            "that are already loaded go straight to exponentiality_test."
        )
    return stack_blocks(table, notes)


def _file_table(
    data: bytes, sheet: str | int | None, decimal: str | None, encoding: str | None, notes: Notes
) -> Table:
    if is_workbook(data):
        return find_columns(split_workbook(data, sheet, decimal, notes), notes)
    name = binary_format(data)
    if name != "R":
        _refuse_sheet(sheet, name or "text")
    if not name:
        text = decode(data, encoding, notes)
        if not (name := text_format(text)):
            return find_columns(split_text(text, decimal, notes), notes)
        data = text.encode()
    notes.understood.append(f"Format: {name}, with rows counted from 1.")
    return frame_table(load_frame(name, data, sheet, encoding), decimal)


def _refuse_sheet(sheet: str | int | None, kind: str) -> None:
    if sheet is not None:
        raise InputError(f"--sheet applies to workbooks, and this is {kind}. Leave it out.")
