"""Which proof to try for each kind of claim, and for what a class holds."""

import ast
from collections.abc import Iterator, Mapping
from dataclasses import replace

from memoryless.formulas.exact.means import is_zero
from memoryless.formulas.exact.terms import NoClosedFormError
from memoryless.formulas.exact.translation import Exponential, parameter, variables
from memoryless.formulas.inequality import AGES, CONSTANTS, read_inequality
from memoryless.papers.claims import Assertion, LifeClass, ParsedClaim, Weighting, standard_class
from memoryless.theorems.attempt import ClaimAttempt, ClassAttempt
from memoryless.theorems.implications import implication
from memoryless.theorems.results import Proof, ProofStep
from memoryless.theorems.weighted_proofs import by_weight

_NWUE = LifeClass("NWUE", read_inequality("S(t) <= W(t)"))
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


def prove_contents(own: LifeClass) -> ClassAttempt:
    for name in ("NBUE", "NBU"):
        if proof := _inclusion(standard_class(name), own):
            says = f"A distribution with a rising hazard is {name}, and has all its moments."
            proof = _then(replace(proof, conditions=[]), says)
            return ClassAttempt("every rising hazard", proof, [(standard_class(name), own)])
    lower, upper = (implication(own, each.inequality, each.name) for each in _TRANSFORM_BOUNDS)
    if lower and upper:
        proof = _then(
            replace(lower, steps=[*lower.steps, upper.steps[-1]]),
            "So the Laplace transform is that of the exponential with the same mean.",
        )
        return ClassAttempt("only exponentials", proof, [(own, b) for b in _TRANSFORM_BOUNDS])
    if proof := implication(own, _NWUE.inequality, "a bound on the life that is left"):
        proof = _then(
            proof,
            "So at every age a used unit can expect at least as long a life as a new one. A rising "
            "hazard gives the opposite inequality, and only the exponential meets both.",
        )
        return ClassAttempt("no rising hazard", proof, [(own, _NWUE)])
    return ClassAttempt()


def prove_claim(
    parsed: ParsedClaim,
    own: LifeClass | None,
    weights: Mapping[str, Weighting],
    only_exponentials: bool,
    mean_is_one: bool,
) -> ClaimAttempt:
    """`weights` are those of the paper's weighted integrals, by label.

    `only_exponentials` says that the `own` class has been proved to hold nothing else.
    """
    kind, among, within = parsed.claim.kind, parsed.among, parsed.within
    if "inclusion" in kind and among and within:
        proof = _inclusion(among, within)
        converse = _inclusion(within, among) if kind == "strict-inclusion" else None
        return ClaimAttempt(proof, is_whole=proof is not None, converse=converse)
    premise = own if kind == "weighted-integral" else among
    if premise is None or within:
        return ClaimAttempt()
    is_own = own is not None and premise.inequality is own.inequality
    attempt = _joined(
        [
            _attempt(each, premise, weights if is_own else {}, mean_is_one)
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


def _inclusion(smaller: LifeClass, larger: LifeClass) -> Proof | None:
    return implication(smaller, larger.inequality, f"the definition of {larger.name}")


def _attempt(
    assertion: Assertion, premise: LifeClass, weights: Mapping[str, Weighting], mean_is_one: bool
) -> ClaimAttempt:
    if assertion.weighting:
        return by_weight(assertion, premise, assertion.weighting, mean_is_one)
    if not assertion.values and (proof := implication(premise, assertion.inequality, "the claim")):
        return ClaimAttempt(proof, is_whole=True)
    for label, weighting in _weights_to_try(assertion, premise, weights):
        attempt = by_weight(assertion, premise, weighting, mean_is_one)
        if attempt.proof:
            return replace(attempt, proof=replace(attempt.proof, rests_on=label))
    return ClaimAttempt()


def _weights_to_try(
    assertion: Assertion, premise: LifeClass, weights: Mapping[str, Weighting]
) -> Iterator[tuple[str, Weighting]]:
    """Those that need no parameter which the assertion lacks, and then the weight 1."""
    condition = premise.inequality
    if assertion.values.keys() & condition.names & {*CONSTANTS}:
        return
    over = tuple(n for n in condition.variables if n in AGES or n not in assertion.values)
    for label, weighting in {**weights, "": Weighting(ast.Constant(1), over)}.items():
        if weighting.parameters(condition) <= assertion.values.keys():
            yield label, weighting


def _joined(attempts: list[ClaimAttempt]) -> ClaimAttempt:
    """Of one claim at several settings of its parameters."""
    for attempt in attempts:
        if attempt.proof is None:
            return attempt
    # One proof is shown, so its conditions must be those of all.
    conditions = {tuple(attempt.proof.conditions) for attempt in attempts if attempt.proof}
    is_whole = len(conditions) == 1 and all(attempt.is_whole for attempt in attempts)
    return replace(attempts[0], is_whole=is_whole)


def _then(proof: Proof, sentence: str) -> Proof:
    return replace(proof, steps=[*proof.steps, ProofStep(sentence)])
