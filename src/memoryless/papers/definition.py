"""The test that a paper.yaml defines: its measure, in the corrected, scale-free form.

`memoryless test --method FOLDER` uses this module, so it must import no code that computes a
paper's own variants of the statistic. An import contract in pyproject.toml checks that.
"""

from pathlib import Path

import msgspec

from memoryless.errors import InputError
from memoryless.papers.claims import own_class
from memoryless.papers.class_description import Claim
from memoryless.papers.description import PaperDescription
from memoryless.papers.measure_text import MeasureText
from memoryless.statistics.base import PlugInStatistic
from memoryless.storage import documents


def load_definition(path: Path) -> tuple[PaperDescription, PlugInStatistic]:
    """The description has its `measure` filled in, even if the file gives a weight instead."""
    description = documents.load(path, PaperDescription)
    if description.measure and description.weight:
        advice = "give either a measure, or a weight from which the class's measure follows"
        raise documents.mistake(path, ["measure"], advice)
    source = "weight" if description.weight else "measure"
    try:
        if description.weight:
            description = _with_derived_measure(description, description.weight)
        return description, MeasureText(description.measure, description.parameters).statistic()
    except InputError as error:
        raise documents.mistake(path, getattr(error, "field", [source]), error) from None


def _with_derived_measure(description: PaperDescription, weight: str) -> PaperDescription:
    """Its derivation becomes a claim, so that the report shows it and the search checks it."""
    # Imported here, since SymPy is slow to import.
    from memoryless.papers.weighted_measure import varied_parameters, weighted_measure

    own = own_class(description.ageing_class)
    if own is None:
        raise InputError("a weight multiplies a class's inequality; give ageing_class.condition")
    varied = varied_parameters(description)
    measure = weighted_measure(own.inequality, weight, description.parameters, varied)
    derivation = Claim("The measure from the class", "weighted-integral", weight=weight)
    return msgspec.structs.replace(
        description, measure=measure, claims=[*description.claims, derivation]
    )
