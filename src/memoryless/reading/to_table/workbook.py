"""From a spreadsheet to rows of cells, written as they would be in a text file."""

import io
from collections.abc import Iterator
from itertools import islice
from typing import Any

from memoryless.errors import InputError
from memoryless.reading.cells import as_text, is_value
from memoryless.reading.table import SAMPLE_ROWS, Notes, Row, Source, listed, quoted
from memoryless.reading.to_table.archive import cannot_open, inspected
from memoryless.reading.vocabulary import same_name

# The text of each error cell, by row and column.
Errors = dict[int, dict[int, str]]


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def split_workbook(
    data: bytes, sheet: str | int | None, decimal: str | None, notes: Notes
) -> Source:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(inspected(data)))
        names = [s.name for s in book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        name = _only_sheet(book, names) if sheet is None else named_sheet(names, str(sheet))
        cells = book.get_sheet_by_name(name)
    except CalamineError as error:
        raise cannot_open(error) from None
    notes.understood.append(f"Format: workbook, sheet {quoted(name)}.")
    errors = {} if data.startswith(b"PK") else _xls_errors(data, name, notes)
    return Source(_rows(cells, decimal or ".", errors), "", decimal or ".", decimal is None)


def _xls_errors(data: bytes, name: str, notes: Notes) -> Errors:
    """Calamine returns an error as an empty cell, which would pass for a unit that still runs."""
    import xlrd

    try:
        book = xlrd.open_workbook(file_contents=data, on_demand=True, logfile=io.StringIO())
        sheet = book.sheet_by_name(name)
    except Exception:  # xlrd is stricter than calamine, and has many exceptions
        notes.warnings.append(
            "The sheet could not be checked for errors such as #REF!, which pass for empty cells. "
            "Save it as xlsx."
        )
        return {}
    errors: Errors = {}
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind == xlrd.XL_CELL_ERROR:
                text = xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#ERROR!")
                errors.setdefault(row, {})[column] = text
    return errors


def _only_sheet(book: Any, names: list[str]) -> str:
    filled = [name for name in names if _holds_values(book.get_sheet_by_name(name))]
    if len(filled) > 1:
        raise InputError(
            f"Several sheets hold numbers: {listed(map(quoted, filled))}. Choose one with --sheet."
        )
    if not filled:
        raise InputError("The workbook is empty: no sheet holds numbers. Check that it was saved.")
    return filled[0]


def _holds_values(sheet: Any) -> bool:
    rows = islice(_rows(sheet, ".", {}), SAMPLE_ROWS)
    return any(is_value(cell) for row in rows for cell in row.cells)


def named_sheet(names: list[str], wanted: str) -> str:
    for name in names:
        if same_name(name, wanted):
            return name
    if wanted.isdecimal() and 1 <= int(wanted) <= len(names):
        return names[int(wanted) - 1]
    raise InputError(f"--sheet {wanted}: no such sheet. Choose from {listed(map(quoted, names))}.")


def _rows(sheet: Any, decimal: str, errors: Errors) -> Iterator[Row]:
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
        cells = margin + [as_text(value, decimal) for value in values]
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
            yield Row(index + 1, cells)
