"""Look inside a zipped workbook before it is parsed: its size, its errors and its hidden rows."""

import io
import re
import zipfile
import zlib

from memoryless.errors import InputError
from memoryless.reader.cells import NOT_COMPUTED
from memoryless.reader.limits import MAX_SHEET_CELLS, MAX_UNITS, check_unpacked

_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]+)(\d+)"[^>]*(?<!/)>')
_ODS_TAG = re.compile(rb"<table:(table|table-row|(?:covered-)?table-cell)(?=[ />])([^>]*)>")
# The parser returns an error, or a formula that was never computed, as an empty cell, which would
# pass for a unit that still runs. So each is turned into a text such as #REF!.
_REWRITES = [
    (rb"""(<(?:\w+:)?c [^>]*?\bt=["'])e(?=["'])""", rb"\1str"),
    # The tag is written anew, since some versions of the parser go by its mark of an error.
    (
        rb'<table:table-cell(?=[^>]* calcext:value-type="error")'
        rb'(?=[^>]*( table:number-columns-repeated="\d+")|)[^>]*?(/?)>',
        rb'<table:table-cell\1 office:value-type="string" office:string-value="#ERROR!"\2>',
    ),
    (
        rb'<c (r="\w+")(?![^>]*t="str"[^>]*><f[^<]*(?:</f>)?<v)[^>]*>'
        rb"<f(?: [^>]*/>|\b[^>]*>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>",
        rb'<c \1 t="str"><v>' + NOT_COMPUTED.encode() + rb"</v></c>",
    ),
    (
        rb'(<table:table-cell)(?![^>]*value-type)(?=[^>]* table:formula=")',
        rb'\1 office:value-type="string" office:string-value="' + NOT_COMPUTED.encode() + rb'"',
    ),
    # The parser refuses an extent that gives only rows, and has no need of it.
    (rb'<(?:\w+:)?dimension ref="\d+:\d+" ?/>', rb""),
]
_HIDDEN_ROW = re.compile(rb'<(?:\w+:)?row (?=[^>]*\bhidden="(?:1|true)")[^>]*?\br="(\d+)"')
# Without one of these, a part needs no rewriting, and a large one is not searched five times.
_SIGNS = re.compile(rb"""t=["']e["']|"error"|<f\b|:formula=|ref="\d""")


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
    changes = 0
    for name, xml in parts.items():
        if "worksheets/" in name:
            _check_xlsx_extent(xml)
        elif name == "content.xml":
            _check_ods_extent(xml)
        if _SIGNS.search(xml):
            for pattern, text in _REWRITES:
                parts[name], found = re.subn(pattern, text, parts[name])
                changes += found
    if not changes:
        return data
    rewritten = io.BytesIO()
    with zipfile.ZipFile(rewritten, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(name, xml)
    return rewritten.getvalue()


def hidden_rows(data: bytes, sheet: int) -> list[int]:
    """The numbers of the rows that the sheet at this place hides or filters out."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if "content.xml" in archive.namelist():
            return _hidden_ods_rows(archive.read("content.xml"), sheet)
        try:
            book = archive.read("xl/workbook.xml")
            link = re.findall(rb'<(?:\w+:)?sheet [^>]*?:id=("[^"]*")', book)[sheet]
            links = archive.read("xl/_rels/workbook.xml.rels").split(b"<")
            target = next(tag for tag in links if b"Id=" + link in tag)
            part = re.findall(rb'Target="/?(?:xl/)?([^"]*)"', target)[0]
            return list(map(int, _HIDDEN_ROW.findall(archive.read("xl/" + part.decode()))))
        except (LookupError, StopIteration):  # a binary workbook has other parts
            return []


def _hidden_ods_rows(xml: bytes, sheet: int) -> list[int]:
    hidden: list[int] = []
    place, row = -1, 0
    for tag in _ODS_TAG.finditer(xml if b":visibility=" in xml else b""):
        place += tag[1] == b"table"
        if place == sheet and tag[1] == b"table-row":
            first, row = row + 1, row + _repeats(tag[2])
            if re.search(rb'visibility="(?:collapse|filter)"', tag[2]):
                hidden += range(first, min(row, MAX_UNITS) + 1)
    return hidden


def _repeats(attributes: bytes) -> int:
    stated = re.search(rb'-repeated="(\d{1,12})', attributes)
    return int(stated[1]) if stated else 1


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
        repeats = _repeats(tag[2])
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
