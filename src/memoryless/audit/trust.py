"""Whether a paper's test can be trusted, from the findings' subjects and consequences."""

from dataclasses import dataclass
from enum import StrEnum

from memoryless.audit.finding import Finding, Subject
from memoryless.papers.results import CorrectedForm, is_below_level

# A test can be sound though its class, a theorem or the conclusion of an example is not.
_BESIDE_THE_TEST = (Subject.CLASS, Subject.THEOREM, Subject.CONCLUSION)
# What a reader who applies the test relies on. The rest is what the paper claims for it.
PROCEDURE = (Subject.TAIL, Subject.TIME_UNIT, Subject.CRITICAL_VALUES, Subject.FORMULA)


class Answer(StrEnum):
    YES = "yes"
    COMPLETE_DATA_ONLY = "complete-data-only"  # for censored data, once corrected
    ONCE_CORRECTED = "once-corrected"
    TAIL_REVERSED = "tail-reversed"  # once corrected, and rejecting in the other tail
    NO = "no"  # even corrected, it is blind to ageing


@dataclass(frozen=True)
class Trust:
    """`flaws` are the ids of the findings behind the answer.

    `blind_to` has the families against which the corrected test's power, with complete data and at
    the study's largest n, is below its level. `tail_reversed` says that the corrected test rejects
    in the tail opposite to the paper's.
    """

    answer: Answer
    flaws: list[str]
    blind_to: list[str]
    tail_reversed: bool


def trust(findings: list[Finding], corrected: CorrectedForm, *, tail_reversed: bool) -> Trust:
    flaws = [finding for finding in findings if _is_flaw(finding)]
    in_procedure = [flaw for flaw in flaws if flaw.subject in PROCEDURE]
    blind_to = [family for family, powers in corrected.power.items() if is_below_level(powers[-1])]
    if blind_to:
        answer = Answer.NO
    elif tail_reversed:
        answer = Answer.TAIL_REVERSED
    elif in_procedure and all(flaw.place.censored for flaw in in_procedure):
        answer = Answer.COMPLETE_DATA_ONLY
    else:
        answer = Answer.ONCE_CORRECTED if flaws else Answer.YES
    return Trust(answer, [flaw.id for flaw in flaws], blind_to, tail_reversed)


def _is_flaw(finding: Finding) -> bool:
    return finding.is_weighty and finding.subject not in _BESIDE_THE_TEST
