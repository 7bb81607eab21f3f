"""Rank candidate member sets of the combined test by two-sided power. Run it by hand."""

from itertools import combinations

import numpy as np

from memoryless.inference.combined import MEMBERS
from memoryless.inference.pvalues import tail_shares
from memoryless.inference.scores import scores
from memoryless.inference.verdict import LEVEL
from memoryless.lifedata.arrays import Floats
from memoryless.lifedata.censoring import Censoring
from memoryless.simulation.population import Population
from memoryless.statistics.registry import STATISTICS

CANDIDATES = [kind() for kind in STATISTICS.values() if not kind.quadratic]
NULL_RUNS, RUNS = 10_000, 2000
# A family, and its theta at n = 30 and at n = 100, set so that power is middling.
DEPARTURES = [
    ("lfr", 4, 1),
    ("makeham", 6, 1.5),
    ("weibull", 1.5, 1.25),
    ("gamma", 2, 1.45),
    ("weibull", 0.7, 0.82),
    ("mixture", 6, 3.5),
    ("lognormal", 0.8, 1),
    ("bathtub", 2.2, 1.7),
]


def pvalues(table: Floats, null: Floats) -> Floats:
    return np.column_stack(
        [
            tail_shares(table[:, j], null[:, j], "two-sided", each.directional)
            for j, each in enumerate(CANDIDATES)
        ]
    )


def main() -> None:
    rng = np.random.default_rng(1)
    cells = []
    for index, n in enumerate((30, 100)):
        for censoring in (None, Censoring("exponential", 0.5)):
            null = scores(CANDIDATES, *Population(n, censoring=censoring).observe(rng, NULL_RUNS))
            under_null = pvalues(null, null)
            for family, *thetas in DEPARTURES:
                batch = Population(n, family, thetas[index], censoring).observe(rng, RUNS)
                cells.append((under_null, pvalues(scores(CANDIDATES, *batch), null)))

    def power(columns: tuple[int, ...]) -> Floats:
        smallest = ([table[:, columns].min(axis=1) for table in cell] for cell in cells)
        return np.array([np.mean(other < np.quantile(null, LEVEL)) for null, other in smallest])

    sets = (each for size in range(1, 5) for each in combinations(range(len(CANDIDATES)), size))
    powers = {tuple(CANDIDATES[j].name for j in columns): power(columns) for columns in sets}
    best = np.max([values for names, values in powers.items() if len(names) == 1], axis=0)
    print(f"{len(cells)} cells, each with a Monte Carlo error of about {0.5 / RUNS**0.5:.3f}")
    print("rank  mean power  worst loss to the best single test")
    for rank, names in enumerate(sorted(powers, key=lambda each: -powers[each].mean()), start=1):
        if rank <= 8 or len(names) == 1 or names == MEMBERS:
            mean, loss = powers[names].mean(), (best - powers[names]).max()
            print(f"{rank:4}  {mean:10.3f}  {loss:10.3f}  {', '.join(names)}")


if __name__ == "__main__":
    main()
