"""New renewal better than used in Laplace order: Mahmoud, Hassan and Gadallah, (4.1)."""

from memoryless.statistics.measure import Measure


class Nrbul(Measure):
    name = "nrbul"
    label = "NRBUL"
    blind_spots = True

    def __init__(self, s: float = 0.4) -> None:
        super().__init__(
            "(s**2*E(X**3) - 6*E(X) - 3*s**2*E(X)*E(X**2) + 6*s*E(X)**2"
            " + E(exp(-s*X))*(6*E(X) - s**2*E(X**3))) / s**3",
            s=s,
        )
