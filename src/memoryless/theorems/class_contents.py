"""What a paper's class holds. One that is tested against as ageing should hold rising hazards."""

import itertools
from dataclasses import replace

from memoryless.formatting import capitalised, counted
from memoryless.papers.claims import LifeClass, ParsedClaim, standard_class
from memoryless.papers.class_description import AgeingClass
from memoryless.theorems.candidates import EXPONENTIALS
from memoryless.theorems.counterexamples import described
from memoryless.theorems.prover import Prover
from memoryless.theorems.results import ClassResult, Contents, Definition
from memoryless.theorems.search import ProofRefutedError, Search
from memoryless.theorems.typesetting import definition_latex, notation

_PROVED: dict[Contents, str] = {
    "only exponentials": "every distribution in {} is exponential",
    "no rising hazard": "no distribution in {} has a rising hazard, except the exponential",
    "every rising hazard": "every distribution with a rising hazard is in {}",
}
_SEARCHED: dict[Contents, str] = {
    "only exponentials": "we found no member of {} but the exponential",
    "no rising hazard": "we found no member of {} with a rising hazard",
    "some rising hazards": "{} holds some rising hazards, and leaves out others",
    "every rising hazard": "we found no rising hazard outside {}",
    "unknown": "what {} holds could not be confirmed",
}
# So many rising hazards are tried first, to see which proofs are worth attempting.
_FIRST_RISING_HAZARDS = 4


def class_result(
    description: AgeingClass,
    own: LifeClass | None,
    claims: list[ParsedClaim],
    search: Search,
    prover: Prover,
) -> ClassResult:
    named = dict.fromkeys(each for claim in claims for each in (claim.among, claim.within))
    others = [each for each in named if each and each != own]
    formulas = [each.inequality for each in (own, *others) if each]
    formulas += [claim.assertions[0].inequality for claim in claims]
    result = ClassResult(
        name=description.name or "",
        abbreviation=description.abbreviation or "",
        place=description.place or "",
        summary=description.summary or "",
        definition=description.definition or (definition_latex(own.inequality) if own else ""),
        notation=notation(formulas),
        others=[Definition(each.name, definition_latex(each.inequality)) for each in others],
        holds="unknown",
        title="",
        sentence="",
        remark=description.remark or "",
        example=None,
        meant_as_ageing=description.ageing,
    )
    return _with_contents(result, own, search, prover) if own else result


def _plausible_contents(own: LifeClass, search: Search) -> list[Contents]:
    """A failed proof is slow, so none is attempted of what a simple distribution contradicts."""
    lives = [life for life in search.simple if not life.is_exponential]
    rising = itertools.islice(search.members([standard_class("IFR")], lives), _FIRST_RISING_HAZARDS)
    are_members = [is_member for _, is_member in search.membership([own], rising)]
    if any(are_members):
        return ["every rising hazard"] if all(are_members) else []
    if any(search.members([own], lives)):
        return ["no rising hazard"]
    return ["only exponentials", "no rising hazard"]


def _with_contents(
    result: ClassResult, own: LifeClass, search: Search, prover: Prover
) -> ClassResult:
    attempt = prover.contents(own, _plausible_contents(own, search))
    ifr, dfr = standard_class("IFR"), standard_class("DFR")
    lives = [life for life in (*search.simple, *search.random) if not life.is_exponential]
    checked = 0
    for smaller, larger in attempt.inclusions:
        outcome = search.counterexample([larger.definition], [smaller], is_proved=True)
        if outcome.failure:
            raise ProofRefutedError(f"That {smaller.name} implies {larger.name}", outcome.failure)
        checked = len(outcome.tried)
    left_out = None
    if attempt.holds != "every rising hazard":
        left_out = search.counterexample([own.definition], [ifr]).failure
    if attempt.proof:
        holds, titles = attempt.holds, _PROVED
        evidence = f"The proof's inequalities hold numerically for {counted(checked, 'member')}."
    else:
        rising = [found for _, found in search.membership([own], search.members([ifr], lives))]
        titles = _SEARCHED
        evidence = f"On a grid, it holds for {sum(rising)} of {len(rising)} rising hazards."
        if left_out is None:
            holds = "every rising hazard" if all(rising) else "unknown"
        elif any(rising):
            holds = "some rising hazards"
        elif any(search.members([own], lives)) or not any(search.members([own], EXPONENTIALS)):
            holds = "no rising hazard"
        else:
            holds = "only exponentials"
    falling = search.membership([own], search.members([dfr], lives))
    title = capitalised(titles[holds].format(own.name))
    proof = attempt.proof
    if not search.has_member([own]):
        is_empty = prover.is_empty(own)
        title = (
            f"No distribution is in {own.name}" if is_empty else f"We found no member of {own.name}"
        )
        holds, proof, evidence = "no rising hazard", None, ""
    example = None
    if left_out:
        premise = "" if left_out.route == "no limiting hazard" else "its hazard rises"
        example = described(left_out, "the definition", premise)
    return replace(
        result,
        holds=holds,
        title=title,
        sentence=f"{title}.",
        example=example,
        holds_falling_hazards=all(found for _, found in falling),
        proof=proof,
        evidence=evidence,
        exponential_meets_with_equality=prover.exponential_gives_equality(own),
    )
