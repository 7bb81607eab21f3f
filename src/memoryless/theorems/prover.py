"""The prover, as the rest of the package calls it. Each task runs in a worker with a time limit."""

from collections.abc import Collection, Sequence
from typing import Any

from memoryless.asymptotics.time_limit import Worker
from memoryless.papers.claims import LifeClass, ParsedClaim
from memoryless.theorems.attempt import ClaimAttempt, ClassAttempt, OfferedWeight
from memoryless.theorems.results import Contents, Proof
from memoryless.theorems.search import presumes_mean_of_one

_GAVE_UP = ClaimAttempt(obstacle="the symbolic calculation did not finish")


class Prover:
    """The tasks are in `proofs.py`. One that runs out of time has proved nothing."""

    def __init__(self, worker: Worker) -> None:
        self._worker = worker
        self._gives_equality: dict[LifeClass, bool] = {}

    def claim(
        self,
        parsed: ParsedClaim,
        own: LifeClass | None,
        weights: Sequence[OfferedWeight],
        only_exponentials: bool,
    ) -> ClaimAttempt:
        known = only_exponentials, presumes_mean_of_one(parsed)
        return self._call("prove_claim", parsed, own, weights, *known) or _GAVE_UP

    def through_textbook_class(self, parsed: ParsedClaim) -> ClaimAttempt | None:
        return self._call("prove_through_textbook_class", parsed, presumes_mean_of_one(parsed))

    def inclusion(self, smaller: LifeClass, larger: LifeClass) -> Proof | None:
        return self._call("prove_inclusion", smaller, larger)

    def contents(self, own: LifeClass, plausible: Collection[Contents]) -> ClassAttempt:
        return self._call("prove_contents", own, plausible) or ClassAttempt()

    def is_empty(self, life_class: LifeClass) -> bool:
        return bool(self._call("is_empty", life_class))

    def exponential_gives_equality(self, life_class: LifeClass) -> bool:
        if life_class not in self._gives_equality:
            found = self._call("exponential_gives_equality", life_class.definition)
            self._gives_equality[life_class] = bool(found)
        return self._gives_equality[life_class]

    def _call(self, task: str, *arguments: Any) -> Any:
        return self._worker.call(_run, task, *arguments)


def _run(task: str, *arguments: Any) -> Any:
    from memoryless.theorems import proofs  # here, so that only the worker loads SymPy

    return getattr(proofs, task)(*arguments)
