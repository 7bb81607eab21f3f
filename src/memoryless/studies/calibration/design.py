"""The calibration study's settings and cells. config/calibration.yaml explains the settings.

The Snakefile imports this module, so keep it light.
"""

from dataclasses import dataclass
from itertools import product
from typing import Annotated, Literal

from memoryless.lifedata.censoring import Censoring
from memoryless.papers.description import CensoringLaw
from memoryless.storage.schema import FileRecord, Number, Pair, rule

Runs = Annotated[int, rule(minimum=19)]


class Recording(FileRecord, frozen=True, forbid_unknown_fields=False):
    """Times are rounded to a `step`, or failures are found at inspections at `times`."""

    rule: str
    step: Number = 1
    times: list[Number] = []
    whole_steps: bool = False  # whether observation ends only at the end of a step
    stated: bool = False  # whether the test is told so


class ObservationPlan(FileRecord, frozen=True):
    """How units are observed, beyond censoring. config/calibration.yaml explains the fields."""

    entry: Annotated[float, rule(minimum=0, maximum=5)] = 0
    at_least: Annotated[float, rule(minimum=0, maximum=100)] = 0
    inspections: list[Number] = []
    visits: Annotated[int, rule(minimum=0, maximum=100)] = 0
    repairs: bool = False
    rate_variance: Annotated[float, rule(minimum=0, maximum=10)] = 0
    gap_shape: Annotated[float, rule(minimum=0.5, maximum=100)] = 1
    gap_law: Literal["gamma", "weibull"] = "gamma"
    ends_given: bool = True
    most_repairs: Annotated[int, rule(minimum=1)] | None = None
    groups: Annotated[int, rule(minimum=1, maximum=200)] = 1


class CalibrationStudy(FileRecord, frozen=True):
    title: str
    n: list[Annotated[int, rule(minimum=1)]]
    censoring: list[str]
    runs: Runs | None = None
    bootstrap: Runs | None = None
    tests: list[str] | None = None
    family: str | None = None
    theta: Number = 0
    censored: Literal["time-on-test", "kaplan-meier"] = "time-on-test"
    rounding: list[Recording] | None = None
    unround: bool = True
    plans: list[ObservationPlan] = []
    verdicts: bool = False
    targets: dict[str, Pair] = {}


class CalibrationSettings(FileRecord, frozen=True):
    runs: Runs
    bootstrap: Runs
    schemes: dict[str, CensoringLaw | None]
    studies: dict[str, CalibrationStudy]


@dataclass(frozen=True)
class CalibrationCell:
    """One job: one of the combinations that `study` lists."""

    study: CalibrationStudy
    n: int
    censoring: Censoring | None
    rounding: Recording | None
    plan: ObservationPlan
    runs: int
    bootstrap: int


def calibration_cells(settings: CalibrationSettings) -> dict[str, CalibrationCell]:
    """By a name that is safe in a path."""
    cells = {}
    for study_name, study in settings.studies.items():
        runs, bootstrap = study.runs or settings.runs, study.bootstrap or settings.bootstrap
        roundings: list[Recording | None] = [*(study.rounding or [])]
        variants = list(product(roundings or [None], study.plans or [ObservationPlan()]))
        for n, scheme, (index, variant) in product(
            study.n, study.censoring, enumerate(variants, 1)
        ):
            numbered = study.rounding or study.plans
            name = f"{study_name}-n{n}-{scheme}" + (f"-{index}" if numbered else "")
            law = settings.schemes[scheme]
            censoring = law.scheme if law else None
            cells[name] = CalibrationCell(study, n, censoring, *variant, runs, bootstrap)
    return cells
