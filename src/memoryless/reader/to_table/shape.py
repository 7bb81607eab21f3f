"""What kind of row this is: data, a comment, a rule or prose."""

import re
from collections import Counter

from memoryless.errors import InputError
from memoryless.reader.cells import OPEN_LIMIT, is_missing, is_mistyped_value, is_value
from memoryless.reader.table import FileRow
from memoryless.reader.vocabulary import CENSORED_WORDS, FAILED_WORDS, names_any_role

_RULE = re.compile(r"[-=_+:*~ ]*[-=_]{3}[-=_+:*~ ]*|```\w*")


class Shape:
    """What a typical row of data looks like: its width, and which cells hold numbers or dates."""

    def __init__(self, rows: list[FileRow]) -> None:
        patterns = [
            (len(row.cells), frozenset(i for i, cell in enumerate(row.cells) if is_value(cell)))
            for row in rows
            if not is_comment(row)
        ]
        tally = Counter(pattern for pattern in reversed(patterns) if pattern[1])
        if not tally:
            raise InputError(
                "The file holds no numbers or dates, so it has no lifetimes. Put one time a row "
                "under the header."
            )
        self.width, self.numeric = max(tally, key=lambda p: (tally[p], len(p[1])))
        self.status_words = {
            (i, cell)
            for row in filter(self.fits, rows)
            for i, cell in enumerate(row.cells)
            if i not in self.numeric and cell.lower() in FAILED_WORDS | CENSORED_WORDS
        }

    def numeric_cells(self, row: FileRow) -> list[str]:
        return [row.cells[i] for i in self.numeric if i < len(row.cells)]

    def fits(self, row: FileRow) -> bool:
        cells = [cell for cell in self.numeric_cells(row) if not is_missing(cell)]
        return bool(cells) and all(map(is_value, cells)) and not is_comment(row)

    def resembles(self, row: FileRow) -> bool:
        """True also for a row of data with a slip in it."""
        if is_comment(row) or is_rule(row) or len(row.cells) > self.width + 1:
            return False
        if all(map(is_missing, row.cells)):
            return True
        if len(row.cells) == self.width and self.status_words.intersection(enumerate(row.cells)):
            return True
        return any(is_value(c) or is_mistyped_value(c) for c in self.numeric_cells(row))

    def could_be_header(self, row: FileRow) -> bool:
        filled = [cell for cell in row.cells if cell]
        if is_rule(row) or len(filled) < min(2, self.width, len(self.numeric)):
            return False
        if len(filled) > 1 and not any(map(str.isdecimal, row.text)):
            # Among words, INF is a name and not infinity.
            row = FileRow(row.number, ["x" if OPEN_LIMIT.fullmatch(c) else c for c in row.cells])
            filled = [cell for cell in row.cells if cell]
        # "12-15 years" is a value, though it speaks of time.
        names = [c for c in self.numeric_cells(row) if not (is_value(c) or c[:1].isdecimal())]
        named = any(map(names_any_role, names))
        if named:
            return 2 * sum(map(is_value, filled)) < len(filled)
        return not self.resembles(row) and any(self.numeric_cells(row) + row.cells[1:])


def is_comment(row: FileRow) -> bool:
    first = row.cells[0]
    if not first.startswith("#") or is_missing(first) or is_mistyped_value(first):
        return False
    return first.startswith(("# ", "##")) or not any(row.cells[1:])


def repeats_header(row: FileRow, header: FileRow) -> bool:
    """Also if it names a column that the header left blank, as a second export may."""
    pairs = zip(header.cells, row.cells, strict=False)
    same_names = all(name in ("", cell) for name, cell in pairs)
    return same_names and len(row.cells) == len(header.cells)


def is_rule(row: FileRow) -> bool:
    if set(row.cells) <= {"-", "--", ""}:
        return filled_cells(row) > 1  # a lone dash is a missing time
    return bool(_RULE.fullmatch("".join(row.cells)))


def is_prose(row: FileRow) -> bool:
    text = " ".join(row.cells)
    return len(re.findall(r"[^\W\d]{2,}", text)) > 2 or bool(
        re.match(r"\W*[^\W\d][\w ]* ?[:=]", text)
    )


def filled_cells(row: FileRow) -> int:
    return sum(map(bool, row.cells))
