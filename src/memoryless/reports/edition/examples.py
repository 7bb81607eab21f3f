"""A paper's examples, recomputed, as one table."""

from collections.abc import Sequence
from urllib.parse import quote

from memoryless.audit.finding import Value
from memoryless.audit.results import AuditedExample, AuditedNumber, CalibratedTest
from memoryless.formatting import listed, p_value, rounded
from memoryless.reports.document.model import Inline, Line, Link, Tabular, small, strong
from memoryless.reports.document.print_style import in_print
from memoryless.reports.edition.material import Material

_HEADER = ["Example", "Printed", "As stated", "Scale-free", "Our test", "Exponential rejected?"]
_DIGITS, _MOST_DIGITS = 3, 6


def recomputed_examples(material: Material, items: Sequence[AuditedExample]) -> Tabular:
    rows = [_row(material, item) for item in items]
    filled = [index for index in range(len(_HEADER)) if any(row[index] for row in rows)]
    return Tabular(
        [strong("The examples. "), " ".join(_notes(material, items))],
        "".join("xrrrlx"[index] for index in filled),
        [_HEADER[index] for index in filled],
        [[row[index] for index in filled] for row in rows],
    )


def _notes(material: Material, items: Sequence[AuditedExample]) -> list[str]:
    notes = []
    if any(item.rows[0].printed for item in items):
        notes.append(
            "Under each printed value is our verdict on that number; the last column judges the "
            "conclusion, which is a separate question."
        )
    tests = {_is_censored(item): material.test_of(item).label for item in items}
    notes += [
        f"For {'censored' if is_censored else 'complete'} data, our test is {label}."
        for is_censored, label in tests.items()
    ]
    if True in tests:
        notes.append("The scale-free value of a censored sample is its Kaplan-Meier form.")
    printings = {item.label: material.paper.printing(item.dataset) for item in items}
    if differing := listed(label for label, each in printings.items() if each.differences):
        notes.append(
            f"In {differing} the paper's list differs from our copy, and only “As stated” uses it."
        )
    if unlisted := listed(label for label, each in printings.items() if not each.is_listed):
        notes.append(f"The paper lists no data for {unlisted}, so we use our copy.")
    if tied := listed(item.label for item in items if _needs_other_ties(item.rows[0])):
        notes.append(f"For {tied}, “As stated” puts censored times first among ties.")
    return notes


def _row(material: Material, item: AuditedExample) -> list[Line]:
    row, test = item.rows[0], material.test_of(item)
    name = Link(material.datasets[item.dataset].title, f"datasets/{quote(item.dataset)}.html")
    label = [] if item.label == item.dataset else [f"{item.label}. "]
    censored = f", {item.test.n - item.test.failures} censored" * _is_censored(item)
    as_stated = row.by_reading if _needs_other_ties(row) else row.as_stated
    return [
        [*label, name, in_print(f" (n = {item.test.n}{censored})")],
        [in_print(row.printed), small(row.verdict)] if row.printed else "",
        _short(as_stated, _digits_to_compare(row.printed)) if row.printed else "",
        _short(row.corrected),
        in_print(p_value(test.pvalue.estimate, test.pvalue.standard_error)),
        _conclusion(item, test),
    ]


def _needs_other_ties(row: AuditedNumber) -> bool:
    """Whether the stated method gives the printed value only with censored times first."""
    is_other_value = row.by_reading is not None and row.by_reading != row.as_stated
    return row.verdict == "reproduced" and is_other_value and "ties" in row.choices


def _conclusion(item: AuditedExample, test: CalibratedTest) -> list[Inline]:
    """The paper's decision and ours, and whether the paper's is thereby overturned."""
    if not item.conclusion:
        return []
    paper, ours = ("yes" if rejects else "no" for rejects in (item.paper_rejects, test.rejects))
    outcomes: dict[str, Inline] = {
        "stands": "",
        "changes": strong("The conclusion changes."),
        "depends": f"Not counted as a change, since it depends on our {listed(item.depends_on)}.",
    }
    if paper == ours:
        outcomes["depends"] = f"The agreement depends on our {listed(item.depends_on)}."
    return [f"Paper: {paper}. Our test: {ours}. ", outcomes[item.conclusion]]


def _digits_to_compare(printed: str) -> int:
    """One more than are printed, so that a reader can see whether the two values agree."""
    digits = printed.lower().partition("e")[0].replace(".", "").lstrip("+-0")
    return min(max(len(digits) + 1, _DIGITS), _MOST_DIGITS)


def _short(value: Value | None, digits: int = _DIGITS) -> str:
    """A value beyond the largest double survives only as text."""
    if not value:
        return ""
    is_too_large = abs(value.value) == float("inf")
    return in_print(value.text if is_too_large else rounded(value.value, digits=digits))


def _is_censored(item: AuditedExample) -> bool:
    return item.test.failures < item.test.n
