"""Used better than aged in convex tail order: Abu-Youssef, Mohammed and Bakr (2014), section 2.

The paper's fourfold sum over i, j, m, p factorises as the mean over i of

    f(X_i) * [mean over j of Gamma(X_i + X_j) - exp(-gamma X_i) / (2 gamma^2)],

where f is the kernel density estimate and Gamma(u) is half the mean of (X_m - u)^2 over X_m > u.
"""

import math
from collections.abc import Callable
from numbers import Real

import numpy as np

from memoryless.errors import InputError
from memoryless.formulas.quadrature import NODES, expectation
from memoryless.lifedata.arrays import Floats, average
from memoryless.statistics.base import PlugInStatistic, Statistic
from memoryless.statistics.pair_sums import columns, pair_sums, tail_sums, without_unused

# Each kernel as a function of the squared distance, which it may overwrite, and the constant that
# makes it a density.
KERNELS: dict[str, tuple[Callable[[Floats], Floats], float]] = {
    "gaussian": (
        lambda square: np.exp(np.multiply(square, -0.5, out=square), out=square),
        1 / math.sqrt(2 * math.pi),
    ),
    "epanechnikov": (lambda square: np.maximum(1 - square, 0.0), 0.75),
    "uniform": (lambda square: (square <= 1).astype(float), 0.5),
}


class Ubact(PlugInStatistic):
    """The paper gives no kernel, bandwidth or estimate of gamma, so they are options.

    `bandwidth` is "silverman" (1.06 sd n^(-1/5)) or a number, and `gamma` is "1/mean" or a
    number. In the scale-free statistic, numbers refer to X / mean(X).
    """

    name = "ubact"
    label = "UBACT"
    quadratic = True
    latex = (
        r"\int_0^\infty f(x) \left[ \int_0^\infty \Gamma(x+t)\,dF(t)"
        r" - \frac{e^{-\gamma x}}{2\gamma^2} \right] dF(x)"
    )

    def __init__(
        self,
        kernel: str = "gaussian",
        bandwidth: float | str = "silverman",
        gamma: float | str = "1/mean",
    ) -> None:
        if kernel not in KERNELS:
            raise InputError(f"Unknown kernel {kernel!r}. Choose one of: {', '.join(KERNELS)}.")
        for name, value, rule in (
            ("bandwidth", bandwidth, "silverman"),
            ("gamma", gamma, "1/mean"),
        ):
            if value != rule and not (isinstance(value, Real) and 0 < float(value) < math.inf):
                raise InputError(f"{name} is {value!r}; give a positive number or {rule!r}.")
        self.parameters = {"kernel": kernel, "bandwidth": bandwidth, "gamma": gamma}
        self.degree = 1 if (bandwidth, gamma) == ("silverman", "1/mean") else None

    def departure(self, times: Floats, masses: Floats | None = None) -> Floats:
        """`times` must be ordered if `masses` are given."""
        if masses is None:
            times, masses = np.sort(times, axis=-1), np.full(times.shape, 1 / times.shape[-1])
        gamma = self.decay(times, masses)
        aged = np.exp(-gamma * times) / (2 * gamma**2)
        return self.double_sum(times, masses, masses, masses, aged)

    def double_sum(
        self, times: Floats, masses: Floats, weights: Floats, kernel_weights: Floats, aged: Floats
    ) -> Floats:
        """The sum over i of weights_i f(X_i) [sum over j of weights_j Gamma(X_i + X_j) - aged_i].

        Gamma and the bandwidth come from `masses`, and f from `kernel_weights`.
        """
        widths = np.broadcast_to(self.bandwidth(times, masses), (*times.shape[:-1], 1))
        arrays = np.broadcast_arrays(*np.atleast_2d(times, masses, weights, kernel_weights, aged))
        total = np.empty(len(arrays[0]))
        for rows, kept in without_unused(np.any(arrays[1:4], axis=0)):
            x, p, w, k, a = (array.take(kept) for array in arrays)
            density = self.density(x, k, widths.reshape(-1, 1)[rows])
            total[rows] = average(density * (mean_tail_area(x, p, w) - a), w)[:, 0]
        return total.reshape(times.shape[:-1])[()]

    def decay(self, times: Floats, masses: Floats) -> Floats | float:
        gamma = self.parameters["gamma"]
        return 1 / average(times, masses) if gamma == "1/mean" else gamma

    def bandwidth(self, times: Floats, masses: Floats) -> Floats | float:
        if self.parameters["bandwidth"] != "silverman":
            return self.parameters["bandwidth"]
        n, mean = times.shape[-1], average(times, masses)
        deviation = np.sqrt(average((times - mean) ** 2, masses) * n / (n - 1))
        # The floor keeps a sample of equal times finite.
        return 1.06 * np.maximum(deviation, 1e-6 * mean) * n**-0.2

    def density(self, times: Floats, weights: Floats, bandwidth: Floats | float) -> Floats:
        """The weighted sum of kernels at each observation."""
        kernel, constant = KERNELS[self.parameters["kernel"]]
        x, w = columns(times / bandwidth), columns(weights)
        total = w.copy()  # every kernel here is 1 at distance zero
        for j in range(len(x) - 1):
            distances = x[j + 1 :] - x[j]
            shared = kernel(np.square(distances, out=distances))
            total[j] += np.einsum("ib,ib->b", shared, w[j + 1 :])
            shared *= w[j]
            total[j + 1 :] += shared
        return total.T.reshape(times.shape) * (constant / bandwidth)

    def nearer_the_limit(self) -> dict[str, Callable[[int], Statistic]]:
        # The limit is for a vanishing bandwidth, and Silverman's vanishes too slowly to show it.
        # n times the bandwidth must still grow, or each time's own kernel stays in its density.
        return {"With the bandwidth 1/√n": lambda n: Ubact(self.parameters["kernel"], n**-0.5)}

    def influence(self, x: Floats) -> Floats:
        """The limit as the bandwidth shrinks. `memoryless.asymptotics.ubact` derives it."""
        if self.parameters["gamma"] not in ("1/mean", 1):
            raise InputError(
                "With gamma fixed at another value than 1 / mean, UBACT is not zero at the "
                "exponential. Leave gamma at '1/mean' for tests and efficiencies."
            )
        fixed_gamma = x**2 / 4 - 3 * x / 4 - 2 * np.exp(-x) / 3 + np.exp(-2 * x) / 8 + 13 / 24
        slope_in_gamma = expectation(np.exp(-2 * NODES) * (NODES + 2) / 2)
        return fixed_gamma - slope_in_gamma * (x - 1)


def mean_tail_area(times: Floats, masses: Floats, weights: Floats) -> Floats:
    """For each i of ordered samples, the sum over j of weights_j Gamma(X_i + X_j).

    Gamma is the doubly integrated survival function of the distribution with `masses`.
    """
    x, p, w = columns(times), columns(masses), columns(weights)
    constant, linear, square = tail_sums(p * x * x / 2), tail_sums(p * x), tail_sums(p / 2)
    total = np.zeros_like(x)
    for j, sums, at in pair_sums(x):
        area = square.take(at, mode="clip")
        area *= sums
        area -= linear.take(at, mode="clip")
        area *= sums
        area += constant.take(at, mode="clip")
        total[j] += np.einsum("ib,ib->b", area[1:], w[j + 1 :])
        area *= w[j]
        total[j:] += area
    return total.T.reshape(times.shape)
