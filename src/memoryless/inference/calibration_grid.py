"""The calibration study's cells. The Snakefile imports this module, so keep it light."""

from collections.abc import Mapping
from itertools import product
from typing import Any


def calibration_cells(calibration: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    """Each job's settings, by a name that is safe in a path."""
    cells = {}
    for study_name, study in calibration["studies"].items():
        shared = {"runs": calibration["runs"], "bootstrap": calibration["bootstrap"], **study}
        roundings = enumerate(study.get("rounding", [None]), start=1)
        for n, scheme, (index, rounding) in product(study["n"], study["censoring"], roundings):
            name = f"{study_name}-n{n}-{scheme}" + (f"-{index}" if rounding else "")
            censoring = calibration["schemes"][scheme]
            cells[name] = shared | {"n": n, "censoring": censoring, "rounding": rounding}
    return cells
