"""Overall decreasing life: Diab and El-Atfy, equation (3.1)."""

from memoryless.statistics.measure import Measure


class Odl(Measure):
    name = "odl"
    label = "ODL"

    def __init__(self, r: float = 0) -> None:
        super().__init__("E(X)*E(X**(r + 2)) - E(X**(r + 3))/(r + 3)", r=r)
        self.degree = r + 3
