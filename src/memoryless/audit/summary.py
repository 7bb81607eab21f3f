"""The plain sentences that open a paper's report."""

from collections import Counter

from memoryless.audit.finding import items_of
from memoryless.audit.judge.rows import CONTRADICTED, EXPLAINED, REPRODUCED, VERDICTS, JudgedItem
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.formatting import counted, listed


def overall_verdict(judged: JudgedItem) -> str:
    """An item's verdict as a whole; "mixed" if its numbers, judged singly, differ."""
    if judged.fit:
        return EXPLAINED if judged.fit.reading.departs else REPRODUCED
    verdicts = {row.verdict for row in judged.rows if row.verdict}
    decided = verdicts & {REPRODUCED, EXPLAINED, CONTRADICTED}
    if judged.tried and CONTRADICTED in decided:
        return CONTRADICTED
    return "mixed" if len(decided) > 1 else next(iter(decided or verdicts), "")


def summary(audited: JudgedPaper) -> list[str]:
    sentences = (
        _verdict_sentences(audited) if audited.rows else ["No printed values were given to audit."]
    )
    used = audited.paper.statistic.parameters
    if left_open := audited.paper.description.open_choices.parameters:
        ours = listed(f"{name} = {used.get(name)}" for name in left_open)
        sentences.append(f"The findings use {ours}, which are our choices: the paper gives none.")
    concluded = [e.rows[0] for e in audited.examples if e.item.id in audited.printed.rejects]
    if changed := [row for row in concluded if row.conclusion_changes]:
        sentences.append(
            f"With a calibrated test, the conclusion changes in {len(changed)} of "
            f"{counted(len(concluded), 'example')}: {items_of(changed)}."
        )
    elif concluded:
        sentences.append("With a calibrated test, every example's conclusion stands.")
    return sentences


def _verdict_sentences(audited: JudgedPaper) -> list[str]:
    tally = _tally(Counter(row.verdict for row in audited.rows))
    sentences = [f"We checked {counted(len(audited.rows), 'printed number')}: {tally}."]
    for verdict, sentence in (
        (REPRODUCED, "The paper's stated method gives {}."),
        (EXPLAINED, "A named departure from the stated method gives {}."),
        ("mixed", "The verdicts differ from cell to cell in {}."),
        (CONTRADICTED, "No reading that we tried gives {}."),
    ):
        names = [
            j.item.label
            for j in audited.items
            if j.item.kind != "statement" and overall_verdict(j) == verdict
        ]
        if names:
            sentences.append(sentence.format(listed(names)))
    if in_text := Counter(row.verdict for row in audited.rows if row.item.kind == "statement"):
        sentences.append(f"Of the values and formulas in the text: {_tally(in_text)}.")
    return [sentences[0], " ".join(sentences[1:])] if sentences[1:] else sentences


def _tally(counts: Counter[str]) -> str:
    return listed(f"{counts[verdict]} {verdict}" for verdict in VERDICTS if counts[verdict])
