"""Everything that the search has to say about one paper."""

import os
from numbers import Integral
from pathlib import Path

from memoryless.errors import InputError
from memoryless.papers.claims import own_class, parsed_claims
from memoryless.papers.class_description import AgeingClass, Claim
from memoryless.papers.paper import load_paper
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


def search_theorems(path: str | os.PathLike[str], *, seed: int = 1) -> Theorems:
    """Search for counterexamples to the claims in a paper's description, without a build.

    Parameters
    ----------
    path : str or path-like
        A `paper.yaml` with `ageing_class` and `claims`.
    seed : int, optional
        Of the random distributions, which are tried after those with round numbers.

    Returns
    -------
    Theorems
        Each of its `claims` has a `label`, a `status`, a `sentence` of evidence and, if it is
        refuted, an `example` whose `text` can be checked by hand.

    Raises
    ------
    InputError
        If the file has a mistake. The message names the field and the fix.

    Examples
    --------
    >>> import pathlib, tempfile
    >>> import memoryless as ml
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "paper.yaml")
    ...     _ = path.write_text(
    ...         "citation: A manuscript\\n"
    ...         "measure: 2*E(X)**2 - E(X**2)\\n"
    ...         "claims: [{label: Theorem 1, kind: closure-under-mixture, among: IFR}]"
    ...     )
    ...     ml.search_theorems(path).claims[0].status
    'refuted'
    """
    if not isinstance(seed, Integral) or seed < 0:
        raise InputError(f"seed is {seed!r}; give a whole number from 0 up.")
    paper = load_paper(Path(path))
    description = paper.description
    return paper_theorems(description.ageing_class, description.claims, paper.statistic, seed)
