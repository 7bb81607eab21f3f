"""What became of the class and the claims, as findings of the audit."""

from collections.abc import Iterator
from functools import partial

from memoryless.audit.catalogue import Check
from memoryless.audit.finding import Consequence, Correction, Finding, Place, Subject
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.theorems.results import ClaimResult, ClassResult, Counterexample


def claims(audited: JudgedPaper) -> Iterator[Finding]:
    theorems = audited.evidence.theorems
    if theorems.ageing_class and theorems.ageing_class.holds != "unknown":
        yield _of_class(theorems.ageing_class)
    # A claim that is quoted or ours, or that could not be decided, says nothing of the paper.
    for number, claim in enumerate(theorems.claims, start=1):
        if claim.whose == "paper" and claim.status != "not decided":
            yield _of_claim(claim, number)


def _of_class(found: ClassResult) -> Finding:
    finding = partial(
        Finding,
        check=Check.CLASS,
        subject=Subject.CLASS,
        place=Place(found.place or ""),
        title=found.title,
        headline=f"{found.title} ({found.place})." if found.place else f"{found.title}.",
        detail=_joined(found.sentence, found.example, found.remark),
    )
    return finding(consequence=Consequence.METHOD if found.leaves_out_ageing else Consequence.NONE)


def _of_claim(claim: ClaimResult, number: int) -> Finding:
    finding = partial(
        Finding,
        check=Check.CLAIM,
        of=str(number),
        subject=Subject.THEOREM,
        place=Place(claim.label),
        title=claim.title,
        detail=_joined(claim.sentence, claim.example, claim.note),
    )
    if not claim.counts_against_paper:
        return finding(consequence=Consequence.NONE, headline=f"{claim.title}.")
    why = claim.example.text if claim.example else claim.sentence
    return finding(
        consequence=Consequence.METHOD,
        headline=f"{claim.title}. {claim.should_read}".strip(),
        corrections=[Correction(claim.label, claim.says, claim.should_read, why)],
    )


def _joined(sentence: str, example: Counterexample | None, remark: str) -> str:
    return " ".join(filter(None, [sentence, example.text if example else "", remark]))
