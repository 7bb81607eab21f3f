"""The sentences that go with a table of tests: how it was computed, and the notes on its rows."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from importlib.metadata import version
from string import ascii_lowercase

from memoryless.applications.results import (
    AppliedTest,
    Basis,
    DatasetTests,
    NullKind,
    RejectionMeaning,
)
from memoryless.formatting import counted, listed, number
from memoryless.papers.own_code import in_words
from memoryless.papers.results import LEVEL

NOT_MEMBERSHIP = (
    "Rejecting the exponential distribution does not show that the data belong to a test's ageing "
    "class, although some of the papers that propose the tests conclude so."
)
AS_STATED = "“As stated” is the paper's own formula, uncorrected, on the data as given."
MEANINGS: dict[RejectionMeaning, str] = {
    "ageing": "A rejection points to ageing (wear-out).",
    "anti-ageing": "A rejection points to a falling hazard, and not to wear-out.",
    "any departure": "A rejection does not tell in which direction the hazard changes.",
}
_BASES: dict[Basis, str] = {
    "our choices": "The paper leaves part of its formula open, so the value as stated rests on "
    "choices made in this software.",
    "kaplan-meier": "The paper's description has no formula for censored data, so the value as "
    "stated is the Kaplan-Meier form of its measure.",
}
_NULL_SAMPLES: dict[NullKind, str] = {
    "complete": "simulated exponential samples of the same size",
    "same failures": "simulated exponential samples of the same size, each stopped at the same "
    "number of failures",
    "bootstrap": "bootstrap samples from the fitted exponential distribution, under the censoring "
    "estimated from the data",
    "spacings": "simulated exponential samples of the size of that sample",
}


@dataclass(frozen=True)
class Footnotes:
    """`marks` has, for each row, the letters of its notes. `texts` has each letter's note."""

    marks: list[str]
    texts: dict[str, str]


def footnotes(by_row: Sequence[Sequence[str]]) -> Footnotes:
    """A note that several rows share gets one letter."""
    distinct = dict.fromkeys(note for notes in by_row for note in notes)
    letters = {note: _letter(index) for index, note in enumerate(distinct)}
    marks = [",".join(sorted(letters[note] for note in notes)) for notes in by_row]
    return Footnotes(marks, {letter: note for note, letter in letters.items()})


def _letter(index: int) -> str:
    """a to z, then aa, bb and so on."""
    rounds, place = divmod(index, len(ascii_lowercase))
    return ascii_lowercase[place] * (rounds + 1)


def row_notes(row: AppliedTest, usual: RejectionMeaning | None = None) -> list[str]:
    """What a rejection means is left out if it is the `usual` meaning, given in the caption."""
    notes = [MEANINGS[row.departure]] if row.outcome and row.departure != usual else []
    notes += row.notes
    if row.as_stated and row.as_stated.depends_on_time_unit:
        notes.append("The value as stated depends on the unit of time.")
    if row.as_stated and row.as_stated.basis != "paper":
        notes.append(_BASES[row.as_stated.basis])
    return notes


def sizes(tests: DatasetTests) -> str:
    """As in "n = 81, 46 failures"."""
    if tests.n is None or tests.failures is None:
        return ""
    return f"n = {tests.n:,}" + f", {counted(tests.failures, 'failure')}" * (
        tests.failures != tests.n
    )


def how_computed(tests: DatasetTests) -> list[str]:
    """Sentences for a caption. There are none if no test was run."""
    if not (null := tests.null):
        return []
    sentences = ["Each statistic is scale-free: it does not depend on the unit of time."]
    if null.kind != "complete":
        sentences.append(
            "Except for the likelihood ratio, it is computed on the time-on-test sample, the "
            "complete sample with the same total times at risk between failures."
        )
    samples = _NULL_SAMPLES[null.kind]
    if null.simulated_size:
        samples = (
            f"simulated exponential samples of size {null.simulated_size:,}, extrapolated to the "
            "size of the data"
        )
    usual, others = _replications(tests.rows)
    sentences.append(
        f"A test's {LEVEL:.0%} critical value and one-sided p-value come from the same {usual:,} "
        f"{samples} ({others}memoryless {version('memoryless')}, seed {null.seed})."
    )
    if null.is_interval_censored:
        sentences.append(
            "Interval-censored failures enter the likelihood ratio as intervals, and the other "
            "statistics at ages spread over those intervals, so the p-values are approximate."
        )
    if null.rounding_step:
        sentences.append(
            f"The times are rounded to steps of {number(null.rounding_step)}. The p-values are for "
            "failures spread over their steps, and each critical value is shifted by the amount "
            "that this spreading changes its statistic."
        )
    return sentences


def how_to_read(tests: DatasetTests) -> list[str]:
    """Sentences to go under a dataset's table. There are none if no test was run."""
    if not tests.null:
        return []
    decision = (
        "A test rejects if its statistic is beyond the critical value in the tail shown. "
        "Unless a note says otherwise, a rejection points to ageing (wear-out)."
    )
    parameters = "; ".join(
        f"{row.label}: {', '.join(_parameter(*each) for each in row.parameters.items())}"
        for row in tests.rows
        if row.parameters
    )
    return [decision, NOT_MEMBERSHIP, AS_STATED, *[f"Parameters. {parameters}."] * bool(parameters)]


def _parameter(name: str, value: float | str) -> str:
    return f"{in_words(name)} = {in_words(value) if isinstance(value, str) else number(value, 10)}"


def _replications(rows: Sequence[AppliedTest]) -> tuple[int, str]:
    """The commonest number of null samples, and the exceptions, as in "999 for UBACT; "."""
    counts = [(row.outcome.replications, row.label) for row in rows if row.outcome]
    usual, *others = (count for count, _ in Counter(count for count, _ in counts).most_common())
    exceptions = (
        f"{other:,} for {listed(label for count, label in counts if count == other)}; "
        for other in others
    )
    return usual, "".join(exceptions)
