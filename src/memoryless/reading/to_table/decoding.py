"""From a path to bytes, and from bytes to text."""

import codecs
import os
import sys
from pathlib import Path

from memoryless.errors import InputError
from memoryless.reading.table import Notes

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_NOT_TEXT = (b"%PDF", b"\x1f\x8b", b"\x89PNG", b"\xff\xd8\xff", b"{\\rtf", b"PAR1", b"$FL2")


def read_bytes(path: str | Path) -> bytes:
    if not isinstance(path, str | os.PathLike):
        raise InputError(
            f"Give the path of a file, not a {type(path).__name__}. Times that are already loaded "
            "go straight to exponentiality_test."
        )
    if path == "-":
        return sys.stdin.buffer.read()
    try:
        return Path(path).expanduser().read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the path.") from None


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
        notes.understood.append(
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
