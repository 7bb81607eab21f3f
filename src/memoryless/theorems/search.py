"""The seeded search: the members of a class, and among them a counterexample to a statement."""

import ast
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from memoryless.formulas.inequality import Inequality
from memoryless.papers.claims import LifeClass, ParsedClaim, Statement
from memoryless.theorems import candidates
from memoryless.theorems.grid import Failure, Grid, RoutesDisagree
from memoryless.theorems.lifetimes import Erlang, Lifetime

# Evaluations of an integrand that one list of distributions may take. Counting work instead of
# time keeps the result the same on every machine.
_BUDGET = 5_000_000
_WORK_OF_A_GRID = 20_000


@dataclass
class Outcome:
    """`memberships` are the fine grids on which the counterexample meets the claim's premise."""

    tried: list[Lifetime] = field(default_factory=list)
    undecided: int = 0
    failure: Failure | None = None
    memberships: list[Grid] = field(default_factory=list)
    rescaled: bool = False


class Search:
    """Simple distributions come first and do not depend on the seed, nor does what they show."""

    def __init__(self, seed: int) -> None:
        self.seed = seed
        self.simple = [*candidates.EXPONENTIALS, *candidates.simple_lifetimes()]
        self.random = candidates.random_lifetimes(np.random.default_rng(seed))
        self._membership: dict[LifeClass, dict[Lifetime, bool]] = {}

    def membership(self, life_class: LifeClass) -> dict[Lifetime, bool]:
        """Of each distribution that the budget allows, on the coarse grid."""
        if life_class not in self._membership:
            found = self._membership[life_class] = {}
            for lives in (self.simple, self.random):
                work = 0
                for life in lives:
                    grid = Grid(life_class.definition, life)
                    found[life] = grid.holds
                    if (work := work + grid.evaluator.work) > 8 * _BUDGET:
                        break
        return self._membership[life_class]

    def examine(self, parsed: ParsedClaim) -> Outcome:
        if parsed.among and parsed.claim.kind.startswith("closure"):
            mixed = parsed.claim.kind == "closure-under-mixture"
            simple, random = self._members(parsed.among)
            rng = np.random.default_rng([self.seed, 1])
            pairs = (
                candidates.simple_pairs(simple, mixed),
                candidates.random_pairs(simple + random, mixed, rng),
            )
            return _first_failure(parsed.statements, parsed.among, pairs, of_parts=True)
        if parsed.within or parsed.claim.formula or not _presumes_unit_mean(parsed.statements):
            return self.counterexample(parsed.statements, parsed.among)
        rescaled = [
            dict.fromkeys(candidates.in_unit(life, life.mean) for life in lives)
            for lives in self._members(parsed.among)
        ]
        return replace(_first_failure(parsed.statements, parsed.among, rescaled), rescaled=True)

    def counterexample(self, statements: list[Statement], among: LifeClass | None) -> Outcome:
        """`among` is None for a statement about every distribution."""
        return _first_failure(statements, among, self._members(among))

    def _members(self, life_class: LifeClass | None) -> tuple[list[Lifetime], list[Lifetime]]:
        if life_class is None:
            # A short search is better spent on other distributions than on three exponentials.
            return self.simple[len(candidates.EXPONENTIALS) - 1 :], self.random
        is_member = self.membership(life_class).get
        return list(filter(is_member, self.simple)), list(filter(is_member, self.random))


def _presumes_unit_mean(statements: list[Statement]) -> bool:
    """Whether the measure, on the left, fails to be zero at an exponential of another mean."""
    for statement in statements:
        is_zero = Inequality(statement.inequality.left, ast.Eq(), ast.Constant(0))
        if not Grid(replace(statement, inequality=is_zero), Erlang(1, 2)).holds:
            return True
    return False


def _first_failure(
    statements: list[Statement],
    among: LifeClass | None,
    lists: Sequence[Iterable[Lifetime]],
    of_parts: bool = False,
) -> Outcome:
    outcome = Outcome()
    for lives in lists:
        work = 0
        for life in lives:
            grids = [Grid(statement, life) for statement in statements]
            try:
                failure = next(filter(None, (grid.failure() for grid in grids)), None)
            except RoutesDisagree:
                outcome.undecided += 1
            else:
                if failure is None:
                    outcome.tried.append(life)
                else:
                    assumed = dict.fromkeys(life.parts) if of_parts else [life]
                    fine = [Grid.fine(among.definition, a, failure.point) for a in assumed if among]
                    if all(grid.holds for grid in fine):
                        return Outcome([*outcome.tried, life], outcome.undecided, failure, fine)
            work += sum(grid.evaluator.work + _WORK_OF_A_GRID for grid in grids)
            if work > (3 if of_parts else 1) * _BUDGET:
                break
    return outcome
