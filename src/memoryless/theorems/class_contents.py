"""What a paper's class holds. One that is tested against as ageing should hold rising hazards."""

from dataclasses import replace

from memoryless.formatting import capitalised, listed
from memoryless.papers.claims import LifeClass, ParsedClaim, standard_class
from memoryless.papers.class_description import AgeingClass
from memoryless.theorems.counterexamples import described
from memoryless.theorems.results import ClassResult, Definition
from memoryless.theorems.search import Search
from memoryless.theorems.typesetting import definition_latex, notation


def class_result(
    description: AgeingClass, own: LifeClass | None, claims: list[ParsedClaim], search: Search
) -> ClassResult:
    named = dict.fromkeys(each for claim in claims for each in (claim.among, claim.within))
    others = [each for each in named if each and each != own]
    formulas = [each.inequality for each in (own, *others) if each]
    formulas += [claim.statements[0].inequality for claim in claims]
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
    return _with_contents(result, own, search) if own else result


def _with_contents(result: ClassResult, own: LifeClass, search: Search) -> ClassResult:
    is_member = search.membership(own)
    rising, falling = (search.membership(standard_class(name)) for name in ("IFR", "DFR"))
    kinds: dict[tuple[bool, bool], list[bool]] = {}
    for life, found in is_member.items():
        kinds.setdefault((rising[life], falling[life]), []).append(found)
    nouns = {
        (True, True): "exponentials",
        (True, False): "distributions with a rising hazard",
        (False, True): "with a falling hazard",
        (False, False): "others",
    }
    counts = [_share(kinds[kind], noun) for kind, noun in nouns.items() if kind in kinds]
    result = replace(
        result,
        sentence=f"On a grid, the definition holds for {listed(counts)}.",
        holds_falling_hazards=all(kinds.get((False, True), [False])),
    )
    name, ageing = capitalised(own.name), kinds.get((True, False), [])
    if all(ageing):
        title = f"{name} holds every rising hazard tried"
        return replace(result, holds="every rising hazard", title=title)
    failure = search.counterexample([own.definition], standard_class("IFR")).failure
    if failure is None:
        return replace(result, title=f"What {own.name} holds could not be confirmed")
    result = replace(result, example=described(failure, "the definition", "its hazard rises"))
    if any(ageing):
        title = f"{name} holds some rising hazards, and leaves out others"
        return replace(result, holds="some rising hazards", title=title)
    members = [life for life, found in is_member.items() if found]
    if members and all(life.is_exponential for life in members):
        title = f"{name}, as defined, holds only exponentials among the distributions tried"
        return replace(result, holds="only exponentials", title=title)
    title = f"{name}, as defined, holds none of the rising hazards tried"
    return replace(result, holds="no rising hazard", title=title)


def _share(found: list[bool], noun: str) -> str:
    held = "all" if all(found) else f"{sum(found) or 'none'} of"
    return f"{held} {len(found)} {noun}"
