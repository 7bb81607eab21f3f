"""The tests by name."""

import inspect
from collections.abc import Mapping
from typing import Any

from memoryless.errors import InputError
from memoryless.statistics.anderson_darling import AndersonDarling
from memoryless.statistics.base import Statistic
from memoryless.statistics.cox_oakes import CoxOakes
from memoryless.statistics.deshpande import Deshpande
from memoryless.statistics.ebul import Ebul
from memoryless.statistics.hp_dmrl import HollanderProschanDmrl
from memoryless.statistics.hp_nbu import HollanderProschanNbu
from memoryless.statistics.klefsjo import KlefsjoIfr, KlefsjoIfra
from memoryless.statistics.laplace_distances import BaringhausHenze, HenzeMeintanis
from memoryless.statistics.moran import Moran
from memoryless.statistics.nbu2 import Nbu2
from memoryless.statistics.nrbul import Nrbul
from memoryless.statistics.odl import Odl
from memoryless.statistics.ttt import TotalTimeOnTest
from memoryless.statistics.ubact import Ubact
from memoryless.statistics.weibull_lr import WeibullLikelihoodRatio

STATISTICS: dict[str, type[Statistic]] = {
    kind.name: kind
    for kind in (
        Odl,
        Ebul,
        Nbu2,
        Ubact,
        Nrbul,
        TotalTimeOnTest,
        HollanderProschanNbu,
        HollanderProschanDmrl,
        Deshpande,
        AndersonDarling,
        WeibullLikelihoodRatio,
        CoxOakes,
        Moran,
        KlefsjoIfr,
        KlefsjoIfra,
        BaringhausHenze,
        HenzeMeintanis,
    )
}

Method = str | Statistic


def get_statistic(method: Method, parameters: Mapping[str, Any] | None = None) -> Statistic:
    """The statistic called `method`, with any parameters changed from their defaults."""
    if isinstance(method, Statistic):
        if parameters:
            raise InputError("Give a Measure its parameters when you make it: Measure(text, s=1).")
        return method
    kind = STATISTICS.get(method.lower()) if isinstance(method, str) else None
    if kind is None:
        raise InputError(
            f"{method!r} is not the name of a single test. Choose one of "
            f"{', '.join(STATISTICS)}, or give a Measure."
        )
    known = list(inspect.signature(kind).parameters)
    for name in parameters or {}:
        if name not in known:
            offer = f"Its parameters are: {', '.join(known)}." if known else "Leave it out."
            raise InputError(f"The test {method} has no parameter {name!r}. {offer}")
    return kind(**(parameters or {}))
