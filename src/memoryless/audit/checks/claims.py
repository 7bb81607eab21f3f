"""What the search for counterexamples found, as findings of the audit."""

from collections.abc import Iterator

from memoryless.audit.finding import Consequence, Finding, Topic, passed
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.results import Correction
from memoryless.theorems.results import ClaimResult, ClassResult, Counterexample


def claims(audited: JudgedPaper) -> Iterator[Finding]:
    theorems = audited.evidence.theorems
    if theorems.ageing_class and theorems.ageing_class.holds != "unknown":
        yield _of_class(theorems.ageing_class)
    # A claim that is quoted or ours, or that could not be decided, says nothing of the paper.
    for claim in theorems.claims:
        if claim.whose == "paper" and claim.status != "not decided":
            yield _of_claim(claim)


def _of_class(found: ClassResult) -> Finding:
    text = _joined(found.sentence, found.example, found.remark)
    if not found.leaves_out_ageing:
        return passed("class", found.title, text)
    headline = f"{found.title} ({found.place})." if found.place else f"{found.title}."
    # The remark's first paragraph can say what the search cannot, such as that there is a proof.
    headline = _joined(headline, None, found.remark.partition("\n")[0])
    return Finding("class", Consequence.METHOD, found.title, text, headline=(Topic.CLASS, headline))


def _of_claim(claim: ClaimResult) -> Finding:
    text = _joined(claim.sentence, claim.example, claim.note)
    if not (claim.counts_against_paper and claim.example):
        return passed(claim.id, claim.title, text)
    return Finding(
        claim.id,
        Consequence.METHOD,
        claim.title,
        text,
        headline=(Topic.THEOREM, f"{claim.title}. {claim.should_read}"),
        corrections=[Correction(claim.label, claim.says, claim.should_read, claim.example.text)],
    )


def _joined(sentence: str, example: Counterexample | None, remark: str) -> str:
    evidence = [example.text, example.checks] if example else []
    return " ".join(filter(None, [sentence, *evidence, remark]))
