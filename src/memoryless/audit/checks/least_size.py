"""Whether the test can reject the most regular sample at every size that the paper tabulates."""

from collections.abc import Iterator
from functools import partial

from memoryless.audit.catalogue import Check
from memoryless.audit.finding import Consequence, Finding, Place, Subject
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.quoting import figures, whole_table
from memoryless.papers.results import LEVEL
from memoryless.simulation.least_size import largest_size_tried

_TEST = f"the scale-free {LEVEL:.0%} test against ageing"
_WHY = "Lifetimes that are all equal show ageing as strongly as any sample can."


def equal_lifetimes(audited: JudgedPaper) -> Iterator[Finding]:
    least = audited.rejects_from
    finding = partial(Finding, check=Check.LEAST_SIZE, subject=Subject.POWER)
    statistic = Place(audited.paper.description.stated.complete_at)
    if least is None:
        largest = largest_size_tried(audited.paper.statistic)
        yield finding(
            consequence=Consequence.DETAIL,
            place=statistic,
            title="The test does not reject equal lifetimes",
            headline=f"The scale-free test does not reject {largest:,} equal lifetimes, the most "
            "that we tried.",
            detail=_WHY,
            figures=figures(largest_tried=largest),
        )
        return
    tables = [table.item for table in audited.tables_of("critical-values")]
    early = [table for table in tables if not table.censoring and min(table.sizes) < least]
    if not early:
        yield finding(
            consequence=Consequence.NONE,
            place=statistic,
            title=f"The test rejects equal lifetimes from n = {least}",
            headline=f"From n = {least} on, {_TEST} rejects equal lifetimes.",
            detail=_WHY,
            figures=figures(n=least),
        )
        return
    table = early[0]
    yield finding(
        consequence=Consequence.DETAIL,
        place=whole_table(table),
        title=f"The test needs at least {least} lifetimes",
        headline=f"{table.label} starts at n = {min(table.sizes)}, but the test rejects equal "
        f"lifetimes only from n = {least}.",
        detail=f"{_WHY} At n = {least - 1}, {_TEST} does not reject them.",
        figures=figures(n=least),
    )
