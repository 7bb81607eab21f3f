"""From a path or a data frame to a table, by what the first bytes say."""

import os
from dataclasses import replace
from typing import Any

from memoryless.errors import InputError
from memoryless.reader.table import Notes, Table
from memoryless.reader.to_table.blocks import stack_blocks
from memoryless.reader.to_table.body import find_columns
from memoryless.reader.to_table.decoding import decode, read_bytes, unpack
from memoryless.reader.to_table.formats import (
    MAY_HOLD_SEVERAL_TABLES,
    binary_format,
    format_table,
    text_format,
)
from memoryless.reader.to_table.frames import frame_table, is_frame
from memoryless.reader.to_table.splitting import split_text
from memoryless.reader.to_table.workbook import is_workbook, split_workbook


def contents(source: Any) -> Any:
    """A file's bytes, or the frame itself. Standard input can be read only once."""
    if isinstance(source, str | os.PathLike):
        return unpack(read_bytes(source))
    if is_frame(source):
        return source
    raise InputError(
        f"Give the path of a file, or a pandas or polars DataFrame, not a {type(source).__name__}. "
        "Times that are already loaded go straight to exponentiality_test."
    )


def load_table(
    content: Any, sheet: str | int | None, decimal: str | None, encoding: str | None, notes: Notes
) -> Table:
    if isinstance(content, bytes):
        table = _file_table(content, sheet, decimal, encoding, notes)
    else:
        _refuse_sheet(sheet, "a data frame")
        notes.say("Format: data frame, with rows counted from 1.")
        table = frame_table(content)
    if decimal:
        table = replace(table, decimal=decimal, decimal_is_assumed=False)
    return stack_blocks(table, notes)


def _file_table(
    data: bytes, sheet: str | int | None, decimal: str | None, encoding: str | None, notes: Notes
) -> Table:
    if is_workbook(data):
        return find_columns(split_workbook(data, sheet, decimal, notes), notes)
    if not (name := binary_format(data)):
        text = decode(data, encoding, notes)
        if not (name := text_format(text)):
            _refuse_sheet(sheet, "text")
            return find_columns(split_text(text, decimal, notes), notes)
        data = text.encode()
    if name not in MAY_HOLD_SEVERAL_TABLES:
        _refuse_sheet(sheet, name)
    notes.say(f"Format: {name}, with rows counted from 1.")
    return format_table(name, data, sheet, encoding)


def _refuse_sheet(sheet: str | int | None, kind: str) -> None:
    if sheet is not None:
        raise InputError(f"--sheet applies to workbooks, and this is {kind}. Leave it out.")
