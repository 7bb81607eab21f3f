"""A statistic's large-sample theory, derived in closed form and confirmed by two other routes."""

from collections.abc import Sequence

import numpy as np

from memoryless.asymptotics.classical import resemblances
from memoryless.asymptotics.efficiency import ceiling, signed_efficiency
from memoryless.asymptotics.results import (
    ClosedForms,
    FamilyEfficiency,
    Theory,
)
from memoryless.asymptotics.time_limit import Worker
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.simulation.distribution import Estimate
from memoryless.simulation.engine import simulate
from memoryless.simulation.population import Population
from memoryless.statistics.base import PlugInStatistic, Statistic

AGREEMENT = 1e-7


def derive(statistic: PlugInStatistic, censoring_rate: float, worker: Worker) -> Theory:
    """Quadrature always gives the numbers. `closed` holds the closed forms, or None."""
    families = {
        family: FamilyEfficiency(
            label=AGEING_FAMILIES[family].label,
            efficiency=signed_efficiency(statistic, family),
            ceiling=ceiling(family),
            ceiling_scale_known=ceiling(family, scale_known=True),
            censored_efficiency=signed_efficiency(statistic, family, censoring_rate),
            censored_ceiling=ceiling(family, censoring_rate=censoring_rate),
        )
        for family in AGEING_FAMILIES
    }
    closed = worker.call(_closed_forms, statistic)
    gap = None
    if closed:
        pairs = [(closed.variance / statistic.null_variance, 1.0)] + [
            (getattr(closed.families[family], key), getattr(numbers, key))
            for family, numbers in families.items()
            for key in ("efficiency", "ceiling", "ceiling_scale_known")
        ]
        gap = max(abs(exact - numerical) for exact, numerical in pairs)
    return Theory(
        variance=statistic.null_variance,
        families=families,
        censoring_rate=censoring_rate,
        closed=closed,
        largest_gap=gap,
        confirmed=gap is not None and gap < AGREEMENT,
        classical=resemblances(statistic),
    )


def simulated_variances(
    statistic: Statistic, sizes: Sequence[int], replications: int, seed: int
) -> dict[str, dict[int, Estimate]]:
    """n times the variance under the null, by what is simulated and by n."""

    def variance(statistic: Statistic, population: Population) -> Estimate:
        values = simulate(
            lambda rng, rows: statistic(population.lifetimes(rng, rows)),
            n=population.n,
            key=population.key,
            seed=seed,
            replications=replications,
        )
        squares = population.n * (values - values.mean()) ** 2
        return Estimate(float(squares.mean()), float(squares.std() / np.sqrt(replications)))

    found = {"The statistic": {n: variance(statistic, Population(n)) for n in sizes}}
    for label, at_size in statistic.nearer_the_limit().items():
        found[label] = {n: variance(at_size(n), Population(n)) for n in sizes}
    return found


def _closed_forms(statistic: PlugInStatistic) -> ClosedForms:
    from memoryless.asymptotics.closed_forms import closed_forms  # so only that process loads SymPy

    return closed_forms(statistic)
