"""The seeded search: the members of a class, and among them a counterexample to an assertion."""

import ast
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from memoryless.errors import InputError
from memoryless.formatting import listed
from memoryless.formulas.inequality import Inequality
from memoryless.papers.claims import Assertion, LifeClass, ParsedClaim
from memoryless.theorems import candidates
from memoryless.theorems.failures import Failure, Suspect, Undecided, has_converged, suspect
from memoryless.theorems.grid import Grid
from memoryless.theorems.lifetimes import Erlang, Lifetime
from memoryless.theorems.premises import Membership, confirmed

# Evaluations of an integrand that one list of distributions may take. Counting work instead of
# time keeps the result the same on every machine.
_BUDGET = 5_000_000
_BUDGET_FOR_MEMBERS = 8 * _BUDGET
_BUDGET_FOR_PAIRS = 3 * _BUDGET
_WORK_OF_A_GRID = 20_000
_WORK_OF_CONFIRMING = 200_000
# A proof is checked on the simple distributions alone, with this share of the work.
_SHARE_FOR_A_PROOF = 0.3


class ProofRefutedError(InputError):
    """The prover and the search disagree, so one of them has a fault and there is no result."""

    def __init__(self, what: str, failure: Failure) -> None:
        at = listed(f"{name} = {value:g}" for name, value in failure.point.items())
        super().__init__(
            f"{what} was proved, yet fails for {failure.life.label}{at and f' at {at}'}. That is a "
            "fault in memoryless, not in the paper; please report it with the paper.yaml. To go "
            "on meanwhile, leave out that claim or class, or write its formula in another way."
        )


@dataclass
class Outcome:
    """What a search found. The claim holds for the distributions in `tried`.

    For those in `undecided`, its formula diverges or cannot be computed. `memberships` confirm that
    the distribution of the `failure` meets the premises. `rescaled` says that each had mean 1.
    """

    tried: list[Lifetime] = field(default_factory=list)
    undecided: list[Lifetime] = field(default_factory=list)
    failure: Failure | None = None
    memberships: list[Membership] = field(default_factory=list)
    rescaled: bool = False


class Search:
    """The simple distributions come first, so a counterexample among them is the same for any seed.

    `gives_equality` says whether the exponential is proved to meet a class's definition with
    equality. If so, its membership needs no numerical confirmation.
    """

    def __init__(
        self, seed: int, gives_equality: Callable[[LifeClass], bool] = lambda _: False
    ) -> None:
        self.seed, self._gives_equality = seed, gives_equality
        self.simple = [*candidates.EXPONENTIALS, *candidates.simple_lifetimes()]
        self.random = candidates.random_lifetimes(np.random.default_rng(seed))
        self.nearly_exponential = candidates.nearly_exponential_lifetimes()
        self._class_grids: dict[tuple[Inequality, Lifetime], Grid] = {}

    def membership(
        self, classes: Sequence[LifeClass], lives: Iterable[Lifetime]
    ) -> Iterator[tuple[Lifetime, bool]]:
        """Whether each is in all the classes, on the coarse grid, while the budget lasts."""
        work = 0
        for life in lives:
            grids = [self._grid(each.definition, life) for each in classes]
            yield life, all(grid.holds for grid in grids)
            work += sum(grid.evaluator.work for grid in grids)
            if work > _BUDGET_FOR_MEMBERS:
                return

    def _grid(self, assertion: Assertion, life: Lifetime) -> Grid:
        """A class's grids are kept, since one claim assumes the class and the next concludes it."""
        if not assertion.defines_class or assertion.where:
            return Grid(assertion, life)
        if (assertion.inequality, life) not in self._class_grids:
            self._class_grids[assertion.inequality, life] = Grid(assertion, life)
        return self._class_grids[assertion.inequality, life]

    def members(
        self, classes: Sequence[LifeClass], lives: Iterable[Lifetime]
    ) -> Iterator[Lifetime]:
        return (life for life, is_member in self.membership(classes, lives) if is_member)

    def has_member(self, classes: Sequence[LifeClass]) -> bool:
        return any(self.members(classes, [*self.simple, *self.random]))

    def examine(self, parsed: ParsedClaim, is_proved: bool = False) -> Outcome:
        premises = parsed.premises
        if parsed.claim.kind.startswith("closure"):
            mixed = parsed.claim.kind == "closure-under-mixture"
            pairs = self._pairs(premises, mixed)
            return self._first_failure(parsed.assertions, premises, pairs, of_parts=True)
        mean_is_one = presumes_mean_of_one(parsed)
        outcome = self.counterexample(parsed.assertions, premises, is_proved, mean_is_one)
        if is_proved and outcome.failure:
            raise ProofRefutedError(parsed.claim.label, outcome.failure)
        return outcome

    def counterexample(
        self,
        assertions: list[Assertion],
        premises: Sequence[LifeClass],
        is_proved: bool = False,
        mean_is_one: bool = False,
    ) -> Outcome:
        lists = [self.simple] if is_proved else [self.simple, self.random, self.nearly_exponential]
        if not premises:
            # A short search is better spent on other distributions than on three exponentials.
            lists[0] = lists[0][len(candidates.EXPONENTIALS) - 1 :]
        if mean_is_one:
            lists = [[*dict.fromkeys(candidates.in_time_unit(a, a.mean) for a in b)] for b in lists]
        members = (self.members(premises, lives) for lives in lists)
        outcome = self._first_failure(assertions, premises, members, is_proved=is_proved)
        if not is_proved:
            # Next to the exponential, a finite integral may converge too slowly to be computed.
            outcome.undecided = [life for life in outcome.undecided if life not in lists[-1]]
        return replace(outcome, rescaled=mean_is_one)

    def _pairs(self, premises: Sequence[LifeClass], mixed: bool) -> Iterator[Iterable[Lifetime]]:
        def parts(lives: list[Lifetime]) -> Iterator[Lifetime]:
            # Only piecewise distributions have sums in closed form.
            return self.members(premises, (life for life in lives if mixed or life.is_piecewise))

        yield candidates.simple_pairs(parts(self.simple), mixed)
        rng = np.random.default_rng([self.seed, 1])
        yield candidates.random_pairs([*parts(self.simple), *parts(self.random)], mixed, rng)

    def _first_failure(
        self,
        assertions: list[Assertion],
        premises: Sequence[LifeClass],
        lists: Iterable[Iterable[Lifetime]],
        of_parts: bool = False,
        is_proved: bool = False,
    ) -> Outcome:
        outcome, share = Outcome(), _SHARE_FOR_A_PROOF if is_proved else 1
        for lives in lists:
            budget = _BUDGET_FOR_PAIRS if of_parts else _BUDGET * share
            cases = ([self._grid(each, life) for each in assertions] for life in lives)
            for found in _plain_ones_first(_suspects(cases, budget, is_proved, outcome)):
                life = found.grid.life
                shown = self._memberships(premises, life.parts if of_parts else [life], found)
                if shown is None:
                    continue
                try:
                    if failure := found.confirmed():
                        return replace(outcome, failure=failure, memberships=shown)
                    outcome.tried.append(life)
                except Undecided:
                    outcome.undecided.append(life)
        return outcome

    def _memberships(
        self, premises: Sequence[LifeClass], lives: Iterable[Lifetime], failure: Suspect
    ) -> list[Membership] | None:
        """That each distribution meets each premise, or None unless all of that is confirmed."""
        shown = []
        for life in dict.fromkeys(lives):
            for premise in premises:
                if life.is_exponential and self._gives_equality(premise):
                    shown.append(Membership(life, premise))
                elif membership := confirmed(premise, life, failure):
                    shown.append(membership)
                else:
                    return None
        return shown


def _suspects(
    cases: Iterable[list[Grid]],
    budget: float,
    is_proved: bool,
    outcome: Outcome,
) -> Iterator[Suspect]:
    """The apparent failures. Each case is one distribution's grids, one for each assertion.

    The distributions that pass, or for which nothing can be said, are entered in the `outcome`.
    A proof presumes that its moments exist, so divergence does not refute what `is_proved`.
    """
    is_first = not (is_proved or outcome.tried)
    for grids in cases:
        life = grids[0].life
        # A formula in the limiting hazard says nothing of a distribution that has none.
        if not all(grid.has_meaning or grid.assertion.defines_class for grid in grids):
            continue
        grids = [grid for grid in grids if grid.is_claimed.any()]
        if not grids:
            continue
        try:
            found = next(filter(None, (suspect(grid, is_proved) for grid in grids)), None)
            # A pole is the formula's own, so the first distribution that passes will show it.
            if is_first and not found:
                is_first = False
                if not all(map(has_converged, grids)):
                    raise Undecided
        except Undecided:
            outcome.undecided.append(life)
        else:
            if found:
                budget -= _WORK_OF_CONFIRMING
                yield found
            else:
                outcome.tried.append(life)
        budget -= sum(grid.evaluator.work + _WORK_OF_A_GRID for grid in grids)
        if budget < 0:
            return


def _plain_ones_first(suspects: Iterable[Suspect]) -> Iterator[Suspect]:
    """Failures that a reader sees at a glance come as they are found; then the rest, by size."""
    others = []
    for each in suspects:
        if each.is_plain:
            yield each
        else:
            others.append(each)
    # Rounded, so that of equal failures the simplest comes first, whatever the rounding error.
    yield from sorted(others, key=lambda each: -float(f"{each.share:.4g}"))


def presumes_mean_of_one(parsed: ParsedClaim) -> bool:
    """Whether the claim is of a measure that is not zero at an exponential of another mean."""
    if parsed.within or parsed.claim.formula:
        return False
    for assertion in parsed.assertions:
        is_zero = Inequality(assertion.inequality.left, ast.Eq(), ast.Constant(0))
        if not Grid(replace(assertion, inequality=is_zero), Erlang(1, 2)).holds:
            return True
    return False
