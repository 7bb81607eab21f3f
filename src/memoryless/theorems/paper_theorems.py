"""Everything that the search has to say about one paper."""

from memoryless.papers.claims import own_class, parsed_claims
from memoryless.papers.class_description import AgeingClass, Claim
from memoryless.statistics.base import PlugInStatistic
from memoryless.theorems.claim_results import claim_result
from memoryless.theorems.class_contents import class_result
from memoryless.theorems.results import Theorems
from memoryless.theorems.search import Search


def paper_theorems(
    description: AgeingClass, claims: list[Claim], statistic: PlugInStatistic, seed: int
) -> Theorems:
    search, own = Search(seed), own_class(description)
    parsed = parsed_claims(description, claims, statistic)
    method = (
        f"The search draws on {len(search.simple)} distributions with round numbers and "
        f"{len(search.random)} random ones: gammas, their mixtures, and piecewise-constant "
        "hazards. Each has a finite hazard that tends to a positive limit. Membership of a class "
        "is judged on a grid, and a search that finds no counterexample is no proof."
    )
    return Theorems(
        class_result(description, own, parsed, search) if description != AgeingClass() else None,
        [claim_result(f"claim-{index}", claim, search) for index, claim in enumerate(parsed, 1)],
        method if own or claims else "",
    )
