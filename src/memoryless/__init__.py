"""Tests of exponentiality against ageing.

The names in `__all__` are the public interface. Submodules are internal and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from memoryless.asymptotics.efficiency import efficiency as efficiency
    from memoryless.errors import InputError as InputError
    from memoryless.interface import exponentiality_test as exponentiality_test
    from memoryless.reader.read import read_lifetimes as read_lifetimes
    from memoryless.simulation.critical_values import critical_values as critical_values
    from memoryless.statistics.measure import Measure as Measure
    from memoryless.studies.power import power as power
    from memoryless.studies.power import sample_size as sample_size

__version__ = "0.3.0"

# Loaded on first use, so that the command starts at once.
_HOMES = {
    "InputError": "errors",
    "Measure": "statistics.measure",
    "critical_values": "simulation.critical_values",
    "efficiency": "asymptotics.efficiency",
    "exponentiality_test": "interface",
    "power": "studies.power",
    "read_lifetimes": "reader.read",
    "sample_size": "studies.power",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'memoryless' has no attribute {name!r}")
    return getattr(import_module(f"memoryless.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
