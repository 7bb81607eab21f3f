"""Which proof to try for each kind of claim, and for what a class holds.

The public functions here are the tasks of `prover.Prover`, and run in its worker process.
"""

import ast
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from memoryless.formulas.exact.means import is_zero
from memoryless.formulas.exact.terms import NoClosedFormError
from memoryless.formulas.exact.translation import Exponential, parameter, variables
from memoryless.formulas.inequality import AGES, CONSTANTS, read_inequality
from memoryless.papers.claims import Assertion, LifeClass, ParsedClaim, Weighting, standard_class
from memoryless.theorems.attempt import ClaimAttempt, ClassAttempt, OfferedWeight
from memoryless.theorems.implications import implication
from memoryless.theorems.known_inclusions import TEXTBOOK_CLASSES, quoted_steps, textbook_name
from memoryless.theorems.results import Contents, Proof, ProofStep
from memoryless.theorems.weighted_proofs import by_weight

_NWUE = LifeClass("NWUE", read_inequality("S(t) <= W(t)"))
_ABSURD = read_inequality("1 <= 0")
_TRANSFORM_BOUNDS = [
    LifeClass(name, read_inequality(f"E(exp(-s*X)) {sign} 1/(1 + mu*s)"))
    for name, sign in (("a lower bound", ">="), ("an upper bound", "<="))
]


def exponential_gives_equality(assertion: Assertion) -> bool:
    """For every mean, and all values of the variables and parameters."""
    symbols = variables(assertion.inequality.variables)
    symbols |= {name: parameter(name, values) for name, values in assertion.values.items()}
    try:
        return is_zero(Exponential().exact(assertion.inequality.slack, symbols))
    except NoClosedFormError:
        return False


def is_empty(life_class: LifeClass) -> bool:
    """Whether its definition can be shown to imply that 1 <= 0."""
    return implication(life_class, _ABSURD, "a contradiction") is not None


def prove_contents(own: LifeClass, plausible: Collection[Contents]) -> ClassAttempt:
    """Tries only the `plausible` answers, which a few distributions have not already ruled out."""
    provers = {
        "every rising hazard": _every_rising_hazard,
        "only exponentials": _only_exponentials,
        "no rising hazard": _no_rising_hazard,
    }
    attempts = (prove(own) for holds, prove in provers.items() if holds in plausible)
    return next(filter(None, attempts), ClassAttempt())


def _every_rising_hazard(own: LifeClass) -> ClassAttempt | None:
    if name := textbook_name(own):
        steps = quoted_steps("IFR", name) or [ProofStep("That is the definition of IFR.")]
        return ClassAttempt("every rising hazard", Proof(steps, []), [(standard_class("IFR"), own)])
    for name in TEXTBOOK_CLASSES:
        if proof := _in_one_move(standard_class(name), own):
            says = f"A distribution with a rising hazard is {name}, and has all its moments."
            proof = _then(replace(proof, conditions=[]), says)
            return ClassAttempt("every rising hazard", proof, [(standard_class(name), own)])
    return None


def _only_exponentials(own: LifeClass) -> ClassAttempt | None:
    lower, upper = (implication(own, each.inequality, each.name) for each in _TRANSFORM_BOUNDS)
    if not (lower and upper):
        return None
    proof = _then(
        replace(lower, steps=[*lower.steps, upper.steps[-1]]),
        "So the Laplace transform is that of the exponential with the same mean.",
    )
    return ClassAttempt("only exponentials", proof, [(own, bound) for bound in _TRANSFORM_BOUNDS])


def _no_rising_hazard(own: LifeClass) -> ClassAttempt | None:
    proof = implication(own, _NWUE.inequality, "a bound on the life that is left")
    if proof is None:
        return None
    proof = _then(
        proof,
        "So at every age a used unit can expect at least as long a life as a new one. A rising "
        "hazard gives the opposite inequality, and only the exponential meets both.",
    )
    return ClassAttempt("no rising hazard", proof, [(own, _NWUE)])


def prove_claim(
    parsed: ParsedClaim,
    own: LifeClass | None,
    weights: Sequence[OfferedWeight],
    only_exponentials: bool,
    mean_is_one: bool,
) -> ClaimAttempt:
    """A proof straight from the class that the claim assumes.

    `weights` are those of the paper's weighted integrals. `only_exponentials` says that the `own`
    class has been proved to hold nothing else.
    """
    kind, among, within = parsed.claim.kind, parsed.among, parsed.within
    if "inclusion" in kind and among and within:
        proof = prove_inclusion(among, within)
        return ClaimAttempt(proof, is_whole=proof is not None)
    premise = own if kind == "weighted-integral" else among
    if premise is None or within:
        return ClaimAttempt()
    is_own = own is not None and premise.inequality is own.inequality
    attempt = _joined(
        [
            _attempt(each, premise, weights if is_own else [], mean_is_one)
            for each in parsed.assertions
        ]
    )
    if attempt.is_whole or kind != "inequality" or not (is_own and only_exponentials):
        return attempt
    if not all(map(exponential_gives_equality, parsed.assertions)):
        return attempt
    says = (
        f"The claim holds for all parameters, since {premise.name} has only exponentials, for "
        "which the two sides are equal."
    )
    return ClaimAttempt(_then(attempt.proof or Proof([], []), says), is_whole=True)


def prove_inclusion(smaller: LifeClass, larger: LifeClass) -> Proof | None:
    """From the table if both classes are in it, and otherwise by one move."""
    first, last = textbook_name(smaller), textbook_name(larger)
    if first and last and first != last:
        steps = quoted_steps(first, last)
        return Proof(steps, []) if steps else None
    return _in_one_move(smaller, larger)


def prove_through_textbook_class(parsed: ParsedClaim, mean_is_one: bool) -> ClaimAttempt | None:
    """A proof that the class assumed lies within a textbook class, for which the claim is proved.

    It takes many attempts, so it is worth trying only when the search has found no counterexample.
    """
    kind, among, within = parsed.claim.kind, parsed.among, parsed.within
    if among is None or kind not in ("inequality", "inclusion", "strict-inclusion"):
        return None
    for name, start in _textbook_classes_around(among):
        middle = standard_class(name)
        if within:
            rest = Proof([], []) if textbook_name(within) == name else _in_one_move(middle, within)
        else:
            # The claim's own weight was meant for the definition of the class that it assumes.
            unweighted = (replace(each, weighting=None) for each in parsed.assertions)
            attempt = _joined([_attempt(each, middle, [], mean_is_one) for each in unweighted])
            rest = attempt.proof if attempt.is_whole else None
        if rest:
            steps = [*start.steps, *rest.steps]
            conditions = [*dict.fromkeys([*start.conditions, *rest.conditions])]
            return ClaimAttempt(replace(rest, steps=steps, conditions=conditions), is_whole=True)
    return None


def _textbook_classes_around(premise: LifeClass) -> Iterator[tuple[str, Proof]]:
    """Each class of the table that is proved to contain the premise, with that proof."""
    own_name = textbook_name(premise)
    reached = {own_name}
    for entry in [own_name] if own_name else TEXTBOOK_CLASSES:
        if entry == own_name:
            start: Proof | None = Proof([], [])
        else:
            start = None if entry in reached else _in_one_move(premise, standard_class(entry))
        for name in TEXTBOOK_CLASSES:
            steps = quoted_steps(entry, name)
            if start and steps is not None and name not in reached:
                reached.add(name)
                yield name, replace(start, steps=[*start.steps, *steps])


def _in_one_move(smaller: LifeClass, larger: LifeClass) -> Proof | None:
    return implication(smaller, larger.inequality, f"the definition of {larger.name}")


def _attempt(
    assertion: Assertion, premise: LifeClass, weights: Sequence[OfferedWeight], mean_is_one: bool
) -> ClaimAttempt:
    if assertion.weighting:
        return by_weight(assertion, premise, assertion.weighting, mean_is_one)
    if not assertion.values and (proof := implication(premise, assertion.inequality, "the claim")):
        return ClaimAttempt(proof, is_whole=True)
    for offered in _weights_to_try(assertion, premise, weights):
        with_its_values = replace(assertion, values=offered.values)
        attempt = by_weight(with_its_values, premise, offered.weighting, mean_is_one)
        if attempt.proof:
            return replace(attempt, proof=replace(attempt.proof, rests_on=offered.cited_as))
    return ClaimAttempt()


def _weights_to_try(
    assertion: Assertion, premise: LifeClass, weights: Sequence[OfferedWeight]
) -> Iterator[OfferedWeight]:
    """The paper's weights and then the weight 1, each with all the values that it needs.

    A weight may have a parameter that the assertion lacks, if the paper gives it a single value.
    """
    condition = premise.inequality
    if assertion.values.keys() & condition.names & {*CONSTANTS}:
        return
    over = tuple(n for n in condition.variables if n in AGES or n not in assertion.values)
    for offered in [*weights, OfferedWeight(Weighting(ast.Constant(1), over))]:
        needed = offered.weighting.parameters(condition)
        spare = needed - assertion.inequality.names
        single = {k: v for k, v in offered.values.items() if k in spare and len(v) == 1}
        values = {**single, **assertion.values}
        if needed <= values.keys():
            yield replace(offered, values=values)


def _joined(attempts: list[ClaimAttempt]) -> ClaimAttempt:
    """One attempt for the whole claim, from those at each setting of its parameters."""
    for attempt in attempts:
        if attempt.proof is None:
            return attempt
    # One proof is shown, so its conditions must be those of all.
    conditions = {tuple(attempt.proof.conditions) for attempt in attempts if attempt.proof}
    is_whole = len(conditions) == 1 and all(attempt.is_whole for attempt in attempts)
    return replace(attempts[0], is_whole=is_whole)


def _then(proof: Proof, sentence: str) -> Proof:
    return replace(proof, steps=[*proof.steps, ProofStep(sentence)])
