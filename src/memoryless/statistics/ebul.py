"""Exponential better than used in Laplace order: Mahmoud and Mansour (2019), after Lemma 1."""

from memoryless.statistics.measure import Measure


class Ebul(Measure):
    name = "ebul"
    label = "EBUL"

    def __init__(self, beta: float = 0.5, s: float = 0.2) -> None:
        super().__init__(
            "s*(beta*E(X) + 1)*(1 - E(exp(-beta*X))) - beta*(s*E(X) + 1)*(1 - E(exp(-s*X)))",
            beta=beta,
            s=s,
        )
