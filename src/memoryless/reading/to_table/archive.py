"""Look inside a zipped workbook before it is parsed: its size, its extent and its error cells."""

import io
import re
import zipfile
import zlib

from memoryless.errors import InputError
from memoryless.reading.limits import MAX_SHEET_CELLS, check_unpacked

_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!/)>')
_ODS_TAG = re.compile(rb"<table:(table|table-row|(?:covered-)?table-cell)(?=[ />])([^>]*)>")
# The parser returns an error as an empty cell, so each is turned into its text, such as #REF!.
_ERRORS = {
    rb"""(<(?:\w+:)?c [^>]*?\bt=["'])e(?=["'])""": rb"\1str",
    rb'office:string-value=""( calcext:value-type="error")': rb'office:string-value="#ERROR!"\1',
}


def inspected(data: bytes) -> bytes:
    """The same workbook, with its errors as text. Refuses one that would exhaust the memory."""
    if not data.startswith(b"PK"):
        return data
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check_unpacked(sum(member.file_size for member in archive.infolist()))
            parts = {name: archive.read(name) for name in archive.namelist()}
    except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError) as error:
        raise cannot_open(error) from None
    errors = 0
    for name, xml in parts.items():
        if "worksheets/" in name:
            _check_xlsx_extent(xml)
        elif name == "content.xml":
            _check_ods_extent(xml)
        if re.search(rb"""t=["']e["']|"error\"""", xml):
            for pattern, text in _ERRORS.items():
                parts[name], found = re.subn(pattern, text, parts[name])
                errors += found
    if not errors:
        return data
    rewritten = io.BytesIO()
    with zipfile.ZipFile(rewritten, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(name, xml)
    return rewritten.getvalue()


def cannot_open(error: Exception) -> InputError:
    return InputError(
        f"The workbook cannot be opened ({error}). Save it again as xlsx or CSV, without a "
        "password. If it is a zip archive, unpack it."
    )


def _check_xlsx_extent(xml: bytes) -> None:
    last_row = {match[1]: match[2] for match in _FILLED_CELL.finditer(xml)}
    if not last_row:
        return
    right = max(last_row, key=lambda letters: (len(letters), letters))
    lowest = max(last_row, key=lambda letters: int(last_row[letters]))
    width = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(right)))
    if width * int(last_row[lowest]) > MAX_SHEET_CELLS:
        cells = dict.fromkeys((column + last_row[column]).decode() for column in (right, lowest))
        raise _too_far(" and ".join(cells))


def _check_ods_extent(xml: bytes) -> None:
    """Its cells have no addresses, only numbers of repeats."""
    row = column = width = 0
    for tag in _ODS_TAG.finditer(xml):
        repeats = int(m[1]) if (m := re.search(rb'-repeated="(\d{1,12})', tag[2])) else 1
        if tag[1] == b"table":
            row = width = 0
        elif tag[1] == b"table-row":
            row, column = row + repeats, 0
        else:
            column += repeats
            if b"value-type" in tag[2] and row * (width := max(width, column)) > MAX_SHEET_CELLS:
                raise _too_far(f"row {row:,} and column {width:,}")


def _too_far(place: str) -> InputError:
    return InputError(
        f"A sheet reaches as far as {place}, so it spans more than {MAX_SHEET_CELLS:,} cells, "
        "which is the limit. Delete what lies far from the table, or save the table as CSV."
    )
