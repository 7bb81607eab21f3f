"""From text to rows of cells: find what separates the columns."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice, takewhile

import numpy as np

from memoryless.errors import InputError
from memoryless.reader.cells import INTERVAL, NUMBER, is_missing, is_mistyped_value, is_value
from memoryless.reader.limits import MAX_LINE, check_cells, check_size
from memoryless.reader.question import Question
from memoryless.reader.table import SAMPLE_ROWS, FileRow, Notes, quoted
from memoryless.reader.to_table.rows import RowBatch, Source, split_at_once
from memoryless.reader.vocabulary import names_any_role, names_time

_FORMATS = {
    "\t": "separated by tabs",
    ";": "separated by semicolons",
    "|": "separated by bars",
    ",": "separated by commas",
    " ": "separated by spaces",
    "": "with one value a row",
}
# A date keeps its time of day, a number its plus sign and a name its unit in brackets.
_WORD = re.compile(r'"[^"]*"|(?:# )?[^ \t]+(?: \d\d?:\d\d\S*| \+(?!\S)| \([^)]*\)| \[[^\]]*\])?')
_PHRASE = re.compile(r"[^ \t]+(?: [^ \t]+)*")
# A list pasted from Python or R. A mere pair in brackets is an interval.
_BRACKETED = re.compile(r"\s*(?:\[|c\()((?:[^,()\[\]{]*,){2}[^()\[\]]*)[\])]\s*")
# R's write.table quotes its names and row numbers, but no other number, and names no first column.
_R_TABLE = re.compile(r'".{0,9999}"\n"\d+".{0,9999}?[ \t,;]\d')
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?\+?")
# The lines at the top and at the foot of a long file, where titles and totals may stand.
_TOP = re.compile(rf"(?:\n*.+\n){{{SAMPLE_ROWS}}}")
_FOOT_LINES = 200


def split_text(text: str, decimal: str | None, notes: Notes) -> Source:
    lines = text.count("\n")
    check_size(lines - SAMPLE_ROWS)  # now, without splitting five million rows first
    if len(text) <= MAX_LINE and (bracketed := _BRACKETED.fullmatch(text)):
        text = bracketed[1]
    if text.lstrip().startswith("[1] "):  # a vector as R prints it
        text = re.sub(r"(?m)^ *\[\d+\] +", "", text)
    sample = list(islice(filter(str.strip, _lines(text)), SAMPLE_ROWS))
    sample = [line[:10_000] for line in sample]
    if sample and re.match(r"\s*<[?!a-zA-Z]", sample[0]):
        raise InputError("The file looks like XML or HTML. Save the table as CSV or xlsx.")
    delimiter = _find_delimiter(sample, decimal)
    if delimiter:
        check_cells(lines * len(_split(sample[-1], delimiter)))
    if delimiter and _R_TABLE.match(text):
        names, first_row = (len(_split(line, delimiter)) for line in sample[:2])
        text = f'"rownames"{delimiter}{text}' if first_row == names + 1 else text
    notes.say(f"Format: text {_FORMATS[delimiter]}.")
    rows = _spaced(_lines(text), sample) if delimiter == " " else _separated(text, delimiter)
    return Source((x for x in rows if isinstance(x, RowBatch) or any(x.cells)), delimiter, decimal)


def _separated(text: str, delimiter: str) -> Iterator[FileRow | RowBatch]:
    """The middle of a long file comes in batches, for as long as its lines are simple."""
    start, number = 0, 1
    top = _TOP.match(text) if text.count("\n", 0, MAX_LINE) > SAMPLE_ROWS else None
    if top and not any(line.count('"') % 2 for line in top[0].split("\n")):
        yield from _singly(top[0], delimiter, number)
        start, number = top.end(), top[0].count("\n") + 1
        for piece in _pieces(text[start : _start_of_foot(text, delimiter)], number):
            if (columns := split_at_once(piece, delimiter)) is None:
                break
            lines = len(columns[0])
            batch = RowBatch(np.arange(number, number + lines), columns)
            yield batch.take(np.any([cells != "" for cells in columns], axis=0))
            start, number = start + len(piece), number + lines
    yield from _singly(text[start:], delimiter, number)


def _start_of_foot(text: str, delimiter: str) -> int:
    """Where the last lines begin. Rows of empty cells, as spreadsheets leave them, do not count."""
    padding = f' \t\n"{delimiter}'
    end, lines = len(text.rstrip(padding)), 0
    while end > 0 and lines < _FOOT_LINES:
        line_break = text.rfind("\n", 0, end)
        lines += bool(text[line_break + 1 : end].strip(padding))
        end = line_break
    return end + 1


def _singly(text: str, delimiter: str, first: int) -> Iterator[FileRow]:
    lines = _lines(text, first)
    if delimiter:
        return _delimited(lines, delimiter, first)
    return (FileRow(number, [_unquote(line)]) for number, line in enumerate(lines, first))


def _lines(text: str, first: int = 1) -> Iterator[str]:
    """A piece at a time, since StringIO takes four bytes a character."""
    for piece in _pieces(text, first):
        yield from io.StringIO(piece)


def _pieces(text: str, first: int) -> Iterator[str]:
    """Runs of whole lines. `first` is the number of the first line."""
    start = 0
    while start < len(text):
        end = start + MAX_LINE
        if end < len(text) and not (end := text.rfind("\n", start, end) + 1):
            number = text.count("\n", 0, start) + first
            raise InputError(
                f"Row {number} is longer than {MAX_LINE:,} characters, which is the limit. Put "
                "each unit on a line of its own."
            )
        yield text[start:end]
        start = end


def _unquote(text: str) -> str:
    return text.strip().strip('"').strip()


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return [_unquote(word) for word in _WORD.findall(line.strip())]
    cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    return [cell.strip() for cell in cells]


def _is_data(cells: list[str]) -> bool:
    return any(map(is_value, cells))


def _find_delimiter(sample: list[str], decimal: str | None) -> str:
    lines = [line for line in sample if not line.startswith("# ")] or sample
    scores = {
        mark: sum(len(cells) > 1 and _is_data(cells) for cells in (_split(x, mark) for x in lines))
        for mark in "\t;|, "
    }
    whole = [line for line in lines if is_value(_unquote(line))]
    best = max(*scores.values(), len(whole))
    if whole and all(INTERVAL.fullmatch(_unquote(line)) for line in whole[-3:]):
        # But 0-100,5 is a class and its count, if the header has two names.
        has_two_names = "," in _line_above(lines, whole[0]) or decimal == "."
        is_a_pair = re.fullmatch(r"[^,(\[]+,\d+\s*", whole[-1])
        return "," if has_two_names and is_a_pair else ""
    for mark in "\t;|":
        if scores[mark] > best / 2:
            return " " if mark == "\t" and _is_padded_with_tabs(lines) else mark
    if not best:
        return next((mark for mark in "\t;," if lines and mark in lines[-1]), "")
    # Commas in a title alone do not separate the rows below it.
    on_enough_rows = scores[","] and scores[","] + len(whole) > best / 4
    if on_enough_rows and _commas_separate(lines, decimal, scores[","] > best / 2):
        return ","
    first = _split(lines[0], " ")
    if len(whole) == 1 and len(first) > 2 and all(map(is_value, first)) and lines[0] not in whole:
        return " "  # a list whose last value has a line to itself
    if len(whole) >= scores[" "] and _spaces_are_inside_values(lines, whole, decimal):
        return ""
    return " "


def _is_padded_with_tabs(lines: list[str]) -> bool:
    """Tabs repeated to line up columns give rows of unequal length but equally many values."""
    rows = [_split(line, "\t") for line in lines]
    first = next(index for index, cells in enumerate(rows) if _is_data(cells))
    rows = rows[max(first - 1, 0) :]
    filled = {sum(map(bool, cells)) for cells in rows}
    return len(filled) == 1 and len({len(cells) for cells in rows}) > 1


def _line_above(lines: list[str], first: str) -> str:
    return lines[lines.index(first) - 1] if lines[0] != first else ""


def _commas_separate(lines: list[str], decimal: str | None, on_most_rows: bool) -> bool:
    """Tell 12,5 the number from 12,5 the pair of columns."""
    data = [x for x in lines if _is_data(_split(x, ",")) or is_value(_unquote(x))]
    tokens = [word for line in data for word in _split(line, " ") if "," in word]
    inside = [t for t in tokens if NUMBER.fullmatch(t.rstrip("+")) and "," not in (t[0], t[-1])]
    if len(inside) <= 0.8 * len(tokens) or not tokens:
        return on_most_rows or all("," in line for line in data[:-1])
    header = _line_above(lines, data[0])
    if any("," in word and NUMBER.fullmatch(word) for word in header.split()):
        header = ""
    names = [name for name in _split(header, ",") if name] if header else []
    has_columns = len(names) > 1 and any(map(names_any_role, names))
    if decimal == ",":
        return False
    if has_columns or (len(names) > 1 and len(names) == len(_split(data[0], ","))):
        return True
    pairs = [_split(line, ",") for line in data]
    if len(data) > 2 and all(len(pair) == 2 for pair in pairs) and " " not in data[0].strip():
        seconds = {pair[1] for pair in pairs}
        if seconds == {"0", "1"} and not (names_time(header) and len(header.split()) == 1):
            return True
    if all(_THOUSANDS.fullmatch(token) for token in tokens):
        return not header and len(pairs[0]) > 2 and all(len(pair) > 1 for pair in pairs)
    if decimal == "." or all(re.search(r"\.\d*,\d\d?$", token) for token in tokens):
        return True
    if any(len(_split(line, " ")) > 1 for line in data):
        return False
    could_be_status = all(pair[-1] in ("0", "1", "2") for pair in pairs)
    if header and not could_be_status and (names_time(header) or len(header.split()) == 1):
        return False
    raise Question(
        f"{quoted(inside[0])} may be one number with a decimal comma, or two values.",
        [{"decimal": ","}, {"decimal": "."}],
    )


def _spaces_are_inside_values(lines: list[str], whole: list[str], decimal: str | None) -> bool:
    """Tell 1 234 the number from 1 234 the pair of columns."""
    grouped = [x for x in whole if NUMBER.fullmatch(x.strip()) and " " in x.strip()]
    if not grouped or decimal:
        return True
    header = _line_above(lines, whole[0])
    if header:
        return len(_split(header, " ")) == 1 or len(grouped) < len(whole)
    raise Question(
        f"{quoted(grouped[0].strip())} may be one number or several.",
        [{"decimal": "."}],
        "That takes it as one. If they are several, separate them with semicolons.",
    )


def _delimited(lines: Iterable[str], delimiter: str, first: int) -> Iterator[FileRow]:
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    number, last_line = first - 1, 0
    try:
        for number, cells in enumerate(reader, first):
            if reader.line_num > last_line + 1 and _swallows_rows(cells, delimiter):
                raise _open_quote(number)
            last_line = reader.line_num
            yield FileRow(number, list(map(str.strip, cells)))
    except csv.Error:
        raise _open_quote(number + 1) from None


def _swallows_rows(cells: list[str], delimiter: str) -> bool:
    """Whether a line within a quoted cell is as wide as its row, and has numbers where that has."""
    before = takewhile(lambda cell: "\n" not in cell, cells)
    numeric = [place for place, cell in enumerate(before) if is_value(cell.strip())]
    inner = [_split(line, delimiter) for cell in cells for line in cell.split("\n")[1:] if line]
    rows = [row for row in inner if len(row) >= max(len(cells), 2) and _is_data(row)]
    return any(all(is_value(row[x]) or is_missing(row[x]) for x in numeric) for row in rows)


def _open_quote(number: int) -> InputError:
    return InputError(f'Row {number} opens a quotation mark (") and does not close it. Remove it.')


def _spaced(lines: Iterable[str], sample: list[str]) -> Iterator[FileRow]:
    """Cells are words or, where columns stand two spaces apart or more, phrases."""
    data = [line.rstrip() for line in sample if _is_data(_split(line, " "))]
    phrases = [_PHRASE.findall(line) for line in data]
    width = Counter(map(len, phrases)).most_common(1)[0][0]
    full = [row for row in phrases if len(row) == width]
    joined = sum(any(map(_is_several_values, row)) for row in full)
    aligned = width > 1 and joined <= len(full) / 2
    if aligned:
        spans = _spans([line for line in data if len(_PHRASE.findall(line)) == width][-50:])
    else:
        width = Counter(len(_split(line, " ")) for line in data).most_common(1)[0][0]
    for number, line in enumerate(lines, 1):
        line = line.rstrip()
        cells = [_unquote(phrase) for phrase in _PHRASE.findall(line)]
        if len(cells) != width:
            split = _split(line, " ")
            by_place = aligned and (len(split) != width or not _is_data(split))
            cells = (by_place and _place(line, spans)) or split
        yield FileRow(number, cells)


def _is_several_values(phrase: str) -> bool:
    first, *rest = phrase.split(" ")
    if is_value(phrase) or not rest:
        return False
    return is_value(first) or is_missing(first) or is_mistyped_value(first)


def _spans(lines: list[str]) -> list[tuple[int, int]]:
    places = [[match.span() for match in _PHRASE.finditer(line)] for line in lines]
    return [
        (min(start for start, _ in column), max(end for _, end in column))
        for column in zip(*places, strict=True)
    ]


def _place(line: str, spans: list[tuple[int, int]]) -> list[str] | None:
    """Put each phrase of a row with gaps in the one column that it overlaps."""
    cells = [""] * len(spans)
    for match in _PHRASE.finditer(line):
        under = [i for i, (a, b) in enumerate(spans) if match.start() < b and a < match.end()]
        if len(under) != 1 or cells[under[0]]:
            return None
        cells[under[0]] = match[0]
    return cells
