"""A paper's measure at a life distribution, in the language of claims."""

from memoryless.errors import InputError
from memoryless.statistics.base import PlugInStatistic
from memoryless.statistics.measure import Measure
from memoryless.statistics.ubact import Ubact
from memoryless.storage.schema import Parameters


def measure_formula(statistic: PlugInStatistic, parameters: Parameters) -> str:
    if isinstance(statistic, Measure):
        return statistic.text
    if isinstance(statistic, Ubact):
        # Equation (6) with the true density, which a kernel only estimates.
        rate = "(1/mu)" if parameters["gamma"] == "1/mean" else "decay"
        return f"E(f(X1)*(mu*integral(W(u), u, X1 + X2, inf) - S(X2)*exp(-{rate}*X1)/{rate}**2))"
    raise InputError(f"the measure {statistic.name} is no formula; give the claim a formula")
