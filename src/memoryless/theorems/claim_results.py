"""Each claim of a paper: its status, from the prover and the search, put into words."""

import ast
from dataclasses import replace

from memoryless.errors import InputError
from memoryless.formatting import capitalised, counted, listed
from memoryless.formulas.inequality import Inequality, read_formula
from memoryless.papers.claims import Assertion, ParsedClaim
from memoryless.papers.class_description import Claim
from memoryless.papers.standard_classes import standard_name
from memoryless.theorems.attempt import ClaimAttempt
from memoryless.theorems.counterexamples import described
from memoryless.theorems.known_inclusions import sources_sentence
from memoryless.theorems.prover import Prover
from memoryless.theorems.results import ClaimResult, Status
from memoryless.theorems.search import Outcome, Search
from memoryless.theorems.typesetting import in_symbols, inequality_latex

_TITLES: dict[Status, str] = {
    "proved": "{} is proved",
    "refuted": "{} has a counterexample",
    "no counterexample": "{}: no counterexample found",
    "shown": "{}: an example sets the two classes apart",
    "not decided": "{} could not be decided",
}
# For each kind: the claim, its denial, and what one case of the search is.
_WORDS = {
    "inequality": (
        "the inequality holds for every distribution{in_among}",
        "the inequality does not hold for every distribution{in_among}",
        "distribution",
    ),
    "closure-under-convolution": (
        "the sum of two independent lifetimes in {among} is in {within}",
        "the sum of two independent lifetimes in {among} need not be in {within}",
        "sum",
    ),
    "closure-under-mixture": (
        "a mixture of distributions in {among} is in {within}",
        "a mixture of distributions in {among} need not be in {within}",
        "mixture",
    ),
    "inclusion": ("{among} lies within {within}", "{among} is not within {within}", "distribution"),
    "strict-inclusion": (
        "{within} is strictly larger than {among}",
        "{among} is not within {within}",
        "distribution",
    ),
    "weighted-integral": (
        "the measure is a weighted integral of the slack in the class's inequality",
        "the measure is not this weighted integral of the slack in the class's inequality",
        "distribution",
    ),
}


def claim_result(
    id: str, parsed: ParsedClaim, attempt: ClaimAttempt, search: Search, prover: Prover
) -> ClaimResult:
    """`attempt` is the direct proof. Longer ones are tried if the search finds nothing."""
    claim, among, within = parsed.claim, parsed.among, parsed.within
    names = {"among": among and among.name, "within": within and within.name}
    names["in_among"] = f" in {among.name}" if among else ""
    says, denial, case = (text.format(**names) for text in _WORDS[claim.kind])
    if proviso := _proviso(parsed):
        # A strict inclusion has the further premise on its smaller class alone.
        says += (
            f" where {proviso}"
            if claim.kind == "strict-inclusion"
            else f", provided that {proviso}"
        )
        denial += f", even if {proviso}"
    outcome = search.examine(parsed, attempt.is_whole)
    if attempt.difference and not outcome.failure:
        outcome = _with_difference(attempt.difference.text, parsed, outcome, search)
    if not (attempt.is_whole or outcome.failure):
        attempt = prover.through_textbook_class(parsed) or attempt
    status, sentence = _status(parsed, attempt, outcome, search)
    result = ClaimResult(
        id=id,
        label=claim.label,
        place=claim.place or "",
        kind=claim.kind,
        whose=claim.whose,
        attribution=_attribution(claim),
        says=claim.says or f"{capitalised(says)}.",
        statement="" if within else inequality_latex(parsed.assertions[0].inequality),
        status=status,
        title="",
        sentence=sentence or f"{capitalised(denial if outcome.failure else says)}.",
        note=claim.note or "",
        example=None,
        proof=attempt.proof,
        difference=attempt.difference if outcome.failure else None,
        evidence=_evidence(parsed, outcome, case),
    )
    if outcome.failure:
        premise = "it is" if case == "distribution" else "both parts are"
        subject = f"the definition of {within.name}" if within else "the claim"
        premise = f"{premise} in {among.name}" if among else ""
        example = described(outcome.failure, subject, premise, outcome.memberships)
        result = replace(result, example=example)
    elif result.stands and not outcome.tried and not search.has_member(parsed.premises):
        sentence = f"{result.sentence} {_vacuous(parsed, prover)}"
        result = replace(result, sentence=sentence, is_vacuous=True)
    elif result.stands and not within and parsed.assertions[0].inequality.is_strict:
        result = replace(result, sentence=f"{result.sentence} The two sides may be equal.")
    elif claim.kind == "strict-inclusion" and result.stands:
        result = _with_strictness(result, parsed, search, prover)
    if result.proof and result.stands:
        sentence = f"{result.sentence} {sources_sentence(result.proof)}"
        result = replace(result, sentence=sentence.rstrip())
    label = claim.label + {"quoted": " (quoted)", "ours": " (our remark)"}.get(claim.whose, "")
    if result.is_vacuous:
        return replace(result, title=f"{label} is proved, but we found nothing to which it applies")
    if result.status != "refuted":
        return replace(result, title=_TITLES[result.status].format(label))
    title = _TITLES["refuted"].format(label) if result.example else f"{label} is false"
    return replace(result, title=title, should_read=claim.should_read or result.sentence)


def _status(
    parsed: ParsedClaim, attempt: ClaimAttempt, outcome: Outcome, search: Search
) -> tuple[Status, str]:
    """The status, and a sentence for it unless the claim or its denial says it all."""
    if outcome.failure:
        return "refuted", ""
    # If the formula has no value for any member, the proof's conditions may never be met.
    if attempt.is_whole and (outcome.tried or not outcome.undecided):
        return "proved", ""
    # A paper may fairly presume that moments exist, but no more than that.
    for life in outcome.undecided:
        if life.has_all_moments or not outcome.tried:
            return "not decided", f"The formula diverges or cannot be computed for {life.label}."
    if not outcome.tried and parsed.assertions[0].where and search.has_member(parsed.premises):
        return (
            "not decided",
            f"We found no case in which {_proviso(parsed)}.",
        )
    if not outcome.tried:
        return "not decided", "We found no distribution that meets the claim's premise."
    if attempt.difference:
        return "not decided", "The two sides differ in form, but we found no case where they do."
    finite = " with finite moments" if outcome.undecided else ""
    unproved = f" It is not proved, since {attempt.obstacle}." if attempt.obstacle else ""
    return "no counterexample", f"A numerical search found no counterexample{finite}.{unproved}"


def _with_difference(text: str, parsed: ParsedClaim, outcome: Outcome, search: Search) -> Outcome:
    """Searches the difference that the prover found between the two sides of an identity.

    It may be too small to see beside the sides themselves.
    """
    values = parsed.assertions[0].values
    try:
        is_zero = Inequality(read_formula(text, values), ast.Eq(), ast.Constant(0))
    except InputError:  # it is too long for the language
        return outcome
    assertions = [Assertion(is_zero, each.values, where=each.where) for each in parsed.assertions]
    found = search.counterexample(assertions, parsed.premises, mean_is_one=outcome.rescaled)
    return found if found.failure else outcome


def _proviso(parsed: ParsedClaim) -> str:
    """The claim's `provided` as a clause, or nothing."""
    text = parsed.claim.provided or ""
    if name := standard_name(text):
        return f"the distribution is {name}"
    return in_symbols(text).replace("<=", "≤").replace(">=", "≥")


def _vacuous(parsed: ParsedClaim, prover: Prover) -> str:
    """For a claim that is proved, though no distribution of the search meets its premises."""
    if parsed.among and prover.is_empty(parsed.among):
        return f"But {parsed.among.name} has no member, so the claim says nothing."
    return "But we found no distribution that meets its premise, so the claim may say nothing."


def _with_strictness(
    result: ClaimResult, parsed: ParsedClaim, search: Search, prover: Prover
) -> ClaimResult:
    """The inclusion stands. It is strict if a member of the larger class fails some premise.

    An example makes the claim "shown" only if the inclusion itself is proved.
    """
    smaller, larger, provided = parsed.among, parsed.within, parsed.provided
    assert smaller and larger
    is_proved, inclusion = result.status == "proved", result.sentence
    if is_proved:
        inclusion = f"{capitalised(smaller.name)} lies within {larger.name}"
        inclusion += f", provided that {_proviso(parsed)}." if parsed.claim.provided else "."
    # An example that meets the further premise is preferred: it shows the most.
    tasks = [(smaller, f"the definition of {smaller.name}", [larger, *parsed.premises[1:]])]
    if provided:
        tasks.append((provided, f"the condition {in_symbols(provided.name)}", [larger]))
    for premise, subject, classes in tasks:
        apart = search.counterexample([premise.definition], classes)
        if apart.failure:
            example = described(
                apart.failure, subject, f"it is in {larger.name}", apart.memberships
            )
            if is_proved:
                return replace(result, status="shown", sentence=inclusion, example=example)
            sentence = f"{inclusion} An example shows that the two classes differ."
            return replace(result, sentence=sentence, example=example)
    # A restriction of the ages enlarges the class concluded, and the converse says nothing of that.
    if not parsed.assertions[0].where:
        converses = [prover.inclusion(larger, premise) for premise in parsed.premises]
        if all(converses):
            sentence = f"{capitalised(larger.name)} is no larger than {smaller.name}."
            return replace(result, status="refuted", sentence=sentence, proof=converses[0])
    sentence = f"{inclusion} But we found no member of {larger.name} outside {smaller.name}."
    return replace(result, status="not decided", sentence=sentence)


def _attribution(claim: Claim) -> str:
    if claim.whose == "quoted":
        return f"The paper quotes this from {claim.source or 'other authors'}."
    return "This is a remark of ours, not a claim of the paper." if claim.whose == "ours" else ""


def _evidence(parsed: ParsedClaim, outcome: Outcome, case: str) -> str:
    """What a search that found nothing has tried."""
    if outcome.failure:
        return ""
    sentences = []
    if tried := outcome.tried:
        among = f" from {parsed.among.name}" if parsed.among else ""
        ranges = _ranges(parsed.assertions)
        sentences.append(f"It holds numerically for {counted(len(tried), case)}{among}{ranges}.")
        if parsed.among and all(life.is_exponential for life in tried):
            sentences.append("All are exponentials.")
        if outcome.rescaled:
            sentences.append("Each was rescaled to mean 1, which the measure presumes.")
    if outcome.undecided:
        undecided = counted(len(outcome.undecided), case)
        sentences.append(f"The formula diverges or cannot be computed for {undecided}.")
    return " ".join(sentences)


def _ranges(assertions: list[Assertion]) -> str:
    values: dict[str, set[float]] = {}
    for assertion in assertions:
        for name, given in assertion.values.items():
            values.setdefault(name, set()).update(given)
    shown = [
        f"{name} = {min(given):g}"
        if len(given) == 1
        else f"{len(given)} values of {name} from {min(given):g} to {max(given):g}"
        for name, given in values.items()
    ]
    return f", at {listed(shown)}" if shown else ""
