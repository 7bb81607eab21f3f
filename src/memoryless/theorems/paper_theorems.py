"""A paper's class and claims: each is proved if it can be, and searched in any case."""

from memoryless.asymptotics.time_limit import Worker
from memoryless.papers.claims import LifeClass, ParsedClaim, own_class, parsed_claims
from memoryless.papers.class_description import AgeingClass, Claim
from memoryless.statistics.base import PlugInStatistic
from memoryless.theorems.attempt import OfferedWeight
from memoryless.theorems.claim_results import claim_result
from memoryless.theorems.class_contents import class_result
from memoryless.theorems.prover import Prover
from memoryless.theorems.results import ClaimResult, ClassResult, Theorems
from memoryless.theorems.search import Search


def paper_theorems(
    description: AgeingClass,
    claims: list[Claim],
    statistic: PlugInStatistic,
    seed: int,
    worker: Worker,
) -> Theorems:
    own = own_class(description)
    parsed = parsed_claims(description, claims, statistic)
    prover = Prover(worker)
    search = Search(seed, prover.exponential_gives_equality)
    contents = None
    if description != AgeingClass():
        contents = class_result(description, own, parsed, search, prover)
    method = (
        "Proofs are symbolic, and hold for every continuous life distribution with a finite mean "
        "that meets their conditions. A numerical search checks each proof, and looks for a "
        "counterexample where there is none. "
        f"It draws on {len(search.simple) + len(search.nearly_exponential)} distributions with "
        f"round numbers and {len(search.random)} random ones: gammas, their mixtures, "
        "piecewise-constant hazards, and LFR, Weibull, uniform and Pareto laws. A search that "
        "finds nothing is no proof."
    )
    results = _claim_results(parsed, own, contents, search, prover)
    return Theorems(contents, results, method if own or claims else "")


def _claim_results(
    claims: list[ParsedClaim],
    own: LifeClass | None,
    contents: ClassResult | None,
    search: Search,
    prover: Prover,
) -> list[ClaimResult]:
    """The weighted integrals are settled first, since other proofs may cite those that hold."""
    only_exponentials = bool(contents and contents.proof and contents.holds == "only exponentials")

    def settled(index: int, weights: list[OfferedWeight]) -> ClaimResult:
        attempt = prover.claim(claims[index], own, weights, only_exponentials)
        return claim_result(f"claim-{index + 1}", claims[index], attempt, search, prover)

    integrals = [i for i, each in enumerate(claims) if each.claim.kind == "weighted-integral"]
    results = {index: settled(index, []) for index in integrals}
    labels = [each.claim.label for each in claims]
    weights = []
    for index in integrals:
        # A label that several claims share could lead the reader to one that is false.
        may_be_cited = results[index].status == "proved" and labels.count(labels[index]) == 1
        first, cited_as = claims[index].assertions[0], labels[index] if may_be_cited else ""
        if first.weighting:
            weights.append(OfferedWeight(first.weighting, cited_as, first.values))
    weights.sort(key=lambda offered: not offered.cited_as)
    return [results.get(index) or settled(index, weights) for index in range(len(claims))]
