"""A paper's measure as it is written, which can be handed from job to job."""

from dataclasses import dataclass

from memoryless.errors import InputError
from memoryless.statistics.base import PlugInStatistic
from memoryless.statistics.measure import Measure
from memoryless.statistics.registry import STATISTICS, get_statistic
from memoryless.storage.schema import Parameters


@dataclass(frozen=True)
class MeasureText:
    """`text` is a formula, or the name of a built-in measure."""

    text: str
    parameters: Parameters

    def statistic(self, changes: Parameters | None = None) -> PlugInStatistic:
        parameters = self.parameters | (changes or {})
        if self.text not in STATISTICS:
            return Measure(self.text, **parameters)  # type: ignore[arg-type]  # it refuses text
        statistic = get_statistic(self.text, parameters)
        if not isinstance(statistic, PlugInStatistic):
            raise InputError(
                f"{self.text} is not a measure in expectations; give a formula instead."
            )
        return statistic
