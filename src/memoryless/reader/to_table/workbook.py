"""From a spreadsheet to rows of cells, written as they would be in a text file."""

import datetime as dt
import io
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

from memoryless.reader.cells import as_text, is_value
from memoryless.reader.question import LONGEST_MENU
from memoryless.reader.table import SAMPLE_ROWS, FileRow, Notes, quoted, rows_named
from memoryless.reader.to_table.archive import cannot_open, hidden_rows, inspected
from memoryless.reader.to_table.rows import Source
from memoryless.reader.to_table.sheets import chosen_sheet

# The text of each error cell, by row and column.
Errors = dict[int, dict[int, str]]
# The library leaves an ods duration of a day or more as it is stored.
_STORED_DURATION = re.compile(r"PT(\d{1,9})H(\d\d?)M(\d\d?(?:\.\d+)?)S")


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def split_workbook(
    data: bytes, sheet: str | int | None, decimal: str | None, notes: Notes
) -> Source:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(inspected(data)))
        names = [s.name for s in book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        filled = _filled_sheets(book, names) if sheet is None else []
        name = names[chosen_sheet(names, sheet, filled)]
        cells = book.get_sheet_by_name(name)
    except CalamineError as error:
        raise cannot_open(error) from None
    notes.say(f"Format: workbook, sheet {quoted(name)}.")
    if data.startswith(b"PK"):
        errors: Errors = {}
        hidden = hidden_rows(data, book.sheet_names.index(name))
    else:
        errors, hidden = _inspected_xls(data, name, notes)
    if hidden := [row for row in hidden if cells.end and row <= cells.end[0] + 1]:
        notes.warn(
            f"The sheet hides {rows_named(hidden)}. Hidden rows were read like the others; to "
            "leave them out, delete them or give --where."
        )
    return Source(_rows(cells, decimal or ".", errors), "", decimal or ".", decimal is None)


def _inspected_xls(data: bytes, name: str, notes: Notes) -> tuple[Errors, list[int]]:
    """Its errors and hidden rows. Calamine returns an error as an empty cell, like a survivor's."""
    import xlrd

    try:
        book = xlrd.open_workbook(
            file_contents=data, on_demand=True, formatting_info=True, logfile=io.StringIO()
        )
        sheet = book.sheet_by_name(name)
    except Exception:  # xlrd is stricter than calamine, and has many exceptions
        notes.warn(
            "The sheet could not be checked for errors such as #REF!, which pass for empty cells. "
            "Save it as xlsx."
        )
        return {}, []
    errors: Errors = {}
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind == xlrd.XL_CELL_ERROR:
                text = xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#ERROR!")
                errors.setdefault(row, {})[column] = text
    return errors, sorted(row + 1 for row, about in sheet.rowinfo_map.items() if about.hidden)


def _filled_sheets(book: Any, names: list[str]) -> list[str]:
    """Once too many for a menu are found, the rest are listed without the cost of parsing them."""
    filled: list[str] = []
    for name in names:
        if len(filled) > LONGEST_MENU or _holds_values(book.get_sheet_by_name(name)):
            filled.append(name)
    return filled


def _holds_values(sheet: Any) -> bool:
    rows = islice(_rows(sheet, ".", {}), SAMPLE_ROWS)
    return any(is_value(cell) for row in rows for cell in row.cells)


def _cell(value: Any, decimal: str) -> str:
    if isinstance(value, str) and (stored := _STORED_DURATION.fullmatch(value)):
        hours, minutes, seconds = map(float, stored.groups())
        value = dt.timedelta(hours=hours, minutes=minutes, seconds=seconds)
    return as_text(value, decimal)


def _rows(sheet: Any, decimal: str, errors: Errors) -> Iterator[FileRow]:
    if sheet.start is None:
        return
    # The iterator starts at row 1 but at the first column in use.
    margin = [""] * sheet.start[1]
    merged = sorted(sheet.merged_cell_ranges or [], reverse=True)
    # A cell that is merged downwards holds for each of its rows: its last row, and its text.
    carried: dict[int, tuple[int, str]] = {}
    for index, values in enumerate(sheet.iter_rows()):
        if values.count("") == len(values) and index not in errors:
            continue
        cells = margin + [_cell(value, decimal) for value in values]
        if index in errors:
            cells = [errors[index].get(column, cell) for column, cell in enumerate(cells)]
        while merged and merged[-1][0][0] <= index:
            (top, left), (bottom, _) = merged.pop()
            if top == index < bottom and left < len(cells):
                carried[left] = (bottom, cells[left])
        for left, (bottom, text) in carried.items():
            if index <= bottom:
                cells[left] = text
        if any(cells):
            yield FileRow(index + 1, cells)
