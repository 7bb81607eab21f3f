"""The plain sentences that open a paper's report."""

from collections import Counter

from memoryless.audit.case import Case
from memoryless.audit.finding import Consequence, Finding, items_of
from memoryless.audit.judge.rows import CONTRADICTED, EXPLAINED, REPRODUCED, VERDICTS, Judged
from memoryless.formatting import counted, listed


def overall_verdict(judged: Judged) -> str:
    """An item's verdict as a whole; "mixed" if its numbers, judged singly, differ."""
    if judged.fit:
        return EXPLAINED if judged.fit.reading.departs else REPRODUCED
    verdicts = {row.verdict for row in judged.rows if row.verdict}
    decided = verdicts & {REPRODUCED, EXPLAINED, CONTRADICTED}
    if judged.tried and CONTRADICTED in decided:
        return CONTRADICTED
    return "mixed" if len(decided) > 1 else next(iter(decided or verdicts), "")


def summary(case: Case, findings: list[Finding]) -> list[str]:
    sentences = (
        _verdict_sentences(case) if case.rows else ["No printed values were given to audit."]
    )
    if serious := [f.title for f in findings if f.consequence == Consequence.METHOD]:
        sentences.append(f"Reproduced or not, the method needs care. {'. '.join(serious)}.")
    concluded = [e.rows[0] for e in case.examples if e.item.id in case.printed.rejects]
    if changed := [row for row in concluded if row.conclusion_changes]:
        sentences.append(
            f"With a calibrated test, the conclusion changes in {len(changed)} of "
            f"{counted(len(concluded), 'example')}: {items_of(changed)}."
        )
    elif concluded:
        sentences.append("With a calibrated test, every example's conclusion stands.")
    return sentences


def _verdict_sentences(case: Case) -> list[str]:
    counts = Counter(row.verdict for row in case.rows)
    tally = listed(f"{counts[verdict]} {verdict}" for verdict in VERDICTS if counts[verdict])
    sentences = [f"We checked {counted(len(case.rows), 'printed number')}: {tally}."]
    for verdict, sentence in (
        (REPRODUCED, "The paper's stated method gives {}."),
        (EXPLAINED, "A named departure from that method gives {}."),
        ("mixed", "The verdicts differ from cell to cell in {}."),
        (CONTRADICTED, "No reading that we tried gives {}."),
    ):
        names = [
            j.item.label for j in (*case.tables, *case.examples) if overall_verdict(j) == verdict
        ]
        if in_text := sum(overall_verdict(j) == verdict for j in case.statements):
            names.append(f"{in_text} of the {len(case.statements)} values and formulas in the text")
        if names:
            sentences.append(sentence.format(listed(names)))
    return sentences
