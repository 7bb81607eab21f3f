"""From a path to bytes, and from bytes to text."""

import bz2
import codecs
import gzip
import io
import lzma
import os
import re
import sys
import zlib
from pathlib import Path

from memoryless.errors import InputError
from memoryless.reader.limits import MAX_UNPACKED, check_unpacked
from memoryless.reader.table import Notes

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_NOT_TEXT = (b"%PDF", b"\x1f\x8b", b"\x89PNG", b"\xff\xd8\xff", b"{\\rtf")
_PACKED = {rb"\x1f\x8b": gzip, rb"BZh\d1AY": bz2, rb"\xfd7zXZ": lzma}


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    if path == "-":
        return sys.stdin.buffer.read()
    try:
        return Path(path).expanduser().read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the path.") from None


def unpack(data: bytes) -> bytes:
    for signature, library in _PACKED.items():
        if re.match(signature, data):
            try:
                with library.open(io.BytesIO(data)) as file:
                    data = file.read(MAX_UNPACKED + 1)
            except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
                raise InputError(f"The file cannot be unpacked ({error}). Copy it again.") from None
            check_unpacked(len(data))
    return data


def decode(data: bytes, encoding: str | None, notes: Notes) -> str:
    """Text with Unix line ends."""
    not_text = InputError("The file is neither text nor a workbook. Save it as CSV or xlsx.")
    if data.startswith(_NOT_TEXT):
        raise not_text
    encoding = encoding or _evident_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(
            f"--encoding {encoding} is not known. Try utf-8, utf-16 or a code page such as cp1250."
        ) from None
    except UnicodeError:
        if encoding:
            raise InputError(
                f"The file is not valid {encoding}. Name its encoding with --encoding, or save it "
                "as CSV in UTF-8."
            ) from None
        # Code pages agree on digits and punctuation, so the choice can only affect names.
        text = data.decode("cp1252", errors="replace")
        notes.say(
            "Encoding: not UTF-8, so read as Windows-1252. If names look wrong, give --encoding."
        )
    text = text.rstrip("\x00\x1a")
    if "\x00" in text:
        raise not_text
    for invisible in "\ufeff\u200b\u200e\u200f":
        text = text.replace(invisible, "")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    head = data[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 > 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None
