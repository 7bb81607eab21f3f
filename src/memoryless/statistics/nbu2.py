"""New better than used in the increasing concave order: Kayid, Diab and Alzughaibi, (2.1)."""

from memoryless.statistics.measure import Measure


class Nbu2(Measure):
    name = "nbu2"
    label = "NBU(2)"

    def __init__(self) -> None:
        super().__init__("E(X*exp(-X)) + E(exp(-X))**2 - E(exp(-X))")
