"""The right numbers: critical values and power of a paper's statistic in scale-free form."""

from memoryless.papers.paper import Paper
from memoryless.papers.plan import CORRECTED
from memoryless.papers.results import LEVEL, CorrectedForm
from memoryless.papers.simulations import Simulations
from memoryless.papers.study_settings import Study
from memoryless.simulation.distribution import Estimate, rejection_rate
from memoryless.simulation.population import Population

ALPHA = LEVEL


def corrected_study(
    paper: Paper, study: Study, simulations: Simulations
) -> dict[str, CorrectedForm]:
    """For complete data, and for the two treatments of censored data."""
    return {form: _one_form(paper, study, simulations, form) for form in CORRECTED}


def _one_form(paper: Paper, study: Study, simulations: Simulations, form: str) -> CorrectedForm:
    law = None if form == "complete" else study.censoring
    estimator = CORRECTED[form]
    # The time-on-test score is already turned so that ageing makes it large.
    sign = 1 if form == "time-on-test" else paper.statistic.ageing_sign

    def power(n: int, family: str, theta: float, side: int = sign) -> Estimate:
        null = simulations(Population(n, censoring=law), estimator)
        other = simulations(Population(n, family, theta, law), estimator)
        return rejection_rate(null, other, 1 - ALPHA if side > 0 else ALPHA, side)

    nulls = {n: simulations(Population(n, censoring=law), estimator) for n in study.sizes}
    return CorrectedForm(
        censoring=str(law) if law else None,
        tail="upper" if sign > 0 else "lower",
        critical={n: [null.quantile(p) for p in study.levels] for n, null in nulls.items()},
        power={
            family: [power(n, family, study.power_theta) for n in study.power_sizes]
            for family in study.curve_thetas
        },
        curves={
            family: [power(study.curve_size, family, theta) for theta in thetas]
            for family, thetas in study.curve_thetas.items()
        },
        other_tail_power={
            family: [power(n, family, study.power_theta, -sign) for n in study.power_sizes]
            for family in study.curve_thetas
        },
    )
