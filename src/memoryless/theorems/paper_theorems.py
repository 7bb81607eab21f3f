"""A paper's class and claims: each is proved if it can be, and searched in any case."""

from typing import Any

from memoryless.asymptotics.time_limit import Worker
from memoryless.papers.claims import own_class, parsed_claims
from memoryless.papers.class_description import AgeingClass, Claim
from memoryless.statistics.base import PlugInStatistic
from memoryless.theorems.attempt import ClaimAttempt, ClassAttempt
from memoryless.theorems.claim_results import claim_result
from memoryless.theorems.class_contents import class_result
from memoryless.theorems.results import Theorems
from memoryless.theorems.search import Search, presumes_mean_of_one

_GAVE_UP = ClaimAttempt(obstacle="the symbolic calculation did not finish")


def paper_theorems(
    description: AgeingClass,
    claims: list[Claim],
    statistic: PlugInStatistic,
    seed: int,
    worker: Worker,
) -> Theorems:
    own = own_class(description)
    parsed = parsed_claims(description, claims, statistic)
    classes = dict.fromkeys([own, *(each for claim in parsed for each in claim.premises)])
    classes |= dict.fromkeys(c.within for c in parsed if c.claim.kind == "strict-inclusion")
    with_equality = [
        each
        for each in classes
        if each and worker.call(_prover, "exponential_gives_equality", each.definition)
    ]
    search = Search(seed, with_equality)
    contents = (own and worker.call(_prover, "prove_contents", own)) or ClassAttempt()
    weights = {
        each.claim.label: weighting
        for each in parsed
        if each.claim.kind == "weighted-integral" and (weighting := each.assertions[0].weighting)
    }
    results = []
    for index, claim in enumerate(parsed, 1):
        known = contents.holds == "only exponentials", presumes_mean_of_one(claim)
        attempt = worker.call(_prover, "prove_claim", claim, own, weights, *known) or _GAVE_UP
        results.append(claim_result(f"claim-{index}", claim, attempt, search))
    method = (
        "Proofs are symbolic, and hold for every continuous life distribution with a finite mean "
        "that meets their conditions. A numerical search checks each proof, and looks for a "
        "counterexample where there is none. "
        f"It draws on {len(search.simple)} distributions with round numbers and "
        f"{len(search.random)} random ones: gammas, their mixtures, piecewise-constant hazards, "
        "and LFR, Weibull, uniform and Pareto laws. A search that finds nothing is no proof."
    )
    described = description != AgeingClass()
    return Theorems(
        class_result(description, own, contents, parsed, search) if described else None,
        results,
        method if own or claims else "",
    )


def _prover(task: str, *arguments: Any) -> Any:
    from memoryless.theorems import proofs  # so that only the worker loads SymPy

    return getattr(proofs, task)(*arguments)
