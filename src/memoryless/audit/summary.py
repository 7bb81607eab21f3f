"""What a report's first page says, computed from the ledger's rows and the findings alone.

Two rules hold for every paper. Each item with a contradicted number, and each failed check, is
named. An item is said to hold only if every one of its checked numbers is reproduced.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from memoryless.audit.catalogue import Check
from memoryless.audit.finding import Consequence, Finding, Subject
from memoryless.audit.number import CONTRADICTED, EXPLAINED, REPRODUCED, UNVERIFIABLE, VERDICTS
from memoryless.audit.phrases import with_ours, with_ties
from memoryless.audit.results import Audit, AuditedItem, Counts
from memoryless.formatting import counted, listed

# These findings give the worst case among an item's contradicted numbers. Every contradicted
# number has one of them.
_OF_CONTRADICTIONS = (Check.UNEXPLAINED, Check.STRAYS, Check.QUOTED_CEILING, Check.QUOTES)
# These are no checks that a paper can fail. Unless they are major, `_remarks` sums them up.
_NOT_CHECKS = (
    Check.READING,
    Check.UNEXPLAINED,
    Check.STRAYS,
    Check.RULED_OUT,
    Check.CONCLUSION,
    Check.DATA,
    Check.MISPRINT,
)
# More values in the text than this are not named one by one.
_MOST_STATEMENTS_NAMED = 3
_NUMBERED = re.compile(r"(Table|Example|Censored example) ([\d.]+)")


@dataclass(frozen=True)
class AuditSummary:
    """`major` has the weighty findings and then those on contradicted numbers, and `minor` the
    other failed checks. `remarks` and `holds` are sentences.
    """

    major: list[Finding]
    minor: list[Finding]
    remarks: list[str]
    holds: list[str]

    @property
    def faults(self) -> list[Finding]:
        return [*self.major, *self.minor]


def summarise(audit: Audit) -> AuditSummary:
    failed = sorted((f for f in audit.findings if not f.passed), key=_by_subject)
    contradicted = {row.key for row in audit.ledger if row.verdict == CONTRADICTED}
    major = audit.headlines + [
        finding
        for finding in failed
        if not finding.is_weighty
        and finding.check in _OF_CONTRADICTIONS
        and not contradicted.isdisjoint(finding.place.cells)
        and not any(_repeats(finding, headline) for headline in audit.headlines)
    ]
    minor = [f for f in failed if f not in major and f.check not in _NOT_CHECKS]
    return AuditSummary(major, minor, list(_remarks(audit)), list(_holds(audit, major + minor)))


def tally(counts: Counts) -> str:
    if not counts.checked + counts.illegible:
        return "No printed values were given to audit."
    found = listed(f"{getattr(counts, v):,} {v}" for v in VERDICTS if getattr(counts, v))
    sentence = f"We checked {counted(counts.checked, 'printed number')}"
    sentence += f": {found}." if found else "."
    if counts.illegible:
        sentence += f" We could not read {counts.illegible:,} more in our copy."
    return sentence


def _repeats(finding: Finding, headline: Finding) -> bool:
    """The headline on efficiencies above the ceiling already gives their correct value."""
    is_covered = set(finding.place.cells) <= set(headline.place.cells)
    return is_covered and headline.check == Check.CEILING


def _by_subject(finding: Finding) -> int:
    return list(Subject).index(finding.subject)


def _remarks(audit: Audit) -> Iterator[str]:
    """What is neither a failed check nor a clean result."""
    if explained := [item for item in audit.items if EXPLAINED in _verdicts(item)]:
        yield f"It takes a variant of the method to reproduce numbers in {_names(explained)}."
    if undecided := [item for item in audit.items if UNVERIFIABLE in _verdicts(item)]:
        yield f"We cannot verify some numbers in {_names(undecided)}."
    choices = [f.place.label for f in audit.findings if f.consequence == Consequence.CHOICE]
    if choices:
        yield f"The conclusion depends on our choices in {listed(_gathered(choices))}."
    yield from (f.headline for f in audit.findings if f.check == Check.DATA and not f.passed)
    if misprints := sum(finding.check == Check.MISPRINT for finding in audit.findings):
        yield f"The errata also list {counted(misprints, 'misprint')}."


def _holds(audit: Audit, faults: list[Finding]) -> Iterator[str]:
    """A faulty method can be applied correctly, so a reproduced item may still have a fault."""
    reproduced = [item for item in audit.items if _is_reproduced(item)]
    at_fault = {id for finding in faults for id in finding.place.items}
    if sound := [item for item in reproduced if item.id not in at_fault]:
        yield f"The stated method reproduces {_names(sound, with_reservations=True)}."
    if flawed := [item for item in reproduced if item.id in at_fault]:
        yield (
            f"{'It also' if sound else 'The stated method'} reproduces "
            f"{_names(flawed, with_reservations=True)}, but the findings above apply to "
            f"{'them' if flawed[1:] else 'it'}."
        )


def _verdicts(item: AuditedItem) -> set[str]:
    return {row.verdict for row in item.rows if row.verdict and not row.illegible}


def _is_reproduced(item: AuditedItem) -> bool:
    """Every legible number must be, apart from those of other tests that we cannot check."""
    checked = {
        row.verdict
        for row in item.rows
        if row.verdict and not row.illegible and not (row.is_rivals and row.verdict == UNVERIFIABLE)
    }
    return checked == {REPRODUCED}


def _names(items: list[AuditedItem], *, with_reservations: bool = False) -> str:
    in_text = [item for item in items if item.kind == "statement"]
    are_many = len(in_text) > _MOST_STATEMENTS_NAMED
    names = _gathered(
        item.label + (_reservations(item) if with_reservations else "")
        for item in items
        if not (are_many and item.kind == "statement")
    )
    if are_many:
        names.append("several values or formulas in the text")
    if names[1:] and any(" and " in name for name in names):
        return f"{', '.join(names[:-1])}, and {names[-1]}"
    return listed(names)


def _gathered(labels: Iterable[str]) -> list[str]:
    """Writes "Table 2" and "Table 3" as "Tables 2 and 3"."""
    numbers: dict[str, list[str]] = {}
    for label in labels:
        found = _NUMBERED.fullmatch(label)
        noun, number = found.groups() if found else (label, "")
        numbers.setdefault(noun, []).append(number)
    return [
        f"{noun}{'s' if each[1:] else ''} {listed(each)}".strip() for noun, each in numbers.items()
    ]


def _reservations(item: AuditedItem) -> str:
    """What a reproduction rests on, or leaves out."""
    notes = [with_ours(item.assumptions), *dict.fromkeys(map(with_ties, item.rows))]
    if any(row.tentative for row in item.rows):
        notes.append("tentatively")
    if any(row.is_rivals and row.verdict == UNVERIFIABLE for row in item.rows):
        notes.append("apart from values quoted for other tests")
    if any(row.illegible for row in item.rows):
        notes.append("where legible")
    if item.kind == "relative-efficiency":
        is_squared = any(row.exponent > 1 for row in item.rows)
        notes.append("from the efficiencies as printed" + ", and squared" * is_squared)
    text = "; ".join(note.removeprefix(", ") for note in notes if note)
    return f" ({text})" if text else ""
