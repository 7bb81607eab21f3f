"""Batches of samples are arrays with one sample a row."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Bools = NDArray[np.bool_]


def ascending(samples: Floats) -> Floats:
    """Each row in order. Checking is far cheaper than sorting again; do not write to the result."""
    return samples if (samples[..., :-1] <= samples[..., 1:]).all() else np.sort(samples, axis=-1)


def average(values: Floats, masses: Floats | None = None) -> Floats:
    """The mean of each row, as a column."""
    # einsum is faster than sum on short rows and, unlike BLAS, adds in one order on any core count.
    if masses is None:
        return np.einsum("...i->...", values)[..., None] / values.shape[-1]
    return np.einsum("...i,...i->...", values, masses)[..., None]
