"""The audit of one paper, as figures, tables and reports read it."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal

from memoryless.audit.finding import Correction, Finding, Subject, Value
from memoryless.audit.trust import Trust
from memoryless.papers.class_description import AgeingClass
from memoryless.papers.description import PaperTable, Settings
from memoryless.papers.own_code import in_words
from memoryless.papers.results import CalibratedExample, CorrectedForm, EfficiencyCurves
from memoryless.papers.study_settings import Study
from memoryless.simulation.distribution import Estimate
from memoryless.storage.schema import Parameters


@dataclass(frozen=True)
class ReadingFit:
    """How many of an item's legible numbers one reading gives."""

    id: str
    says: str
    departs: bool
    choices: str
    agreeing: int
    legible: int
    value: Value | None


@dataclass(frozen=True)
class Range:
    """The least and greatest value over the choices that the paper leaves open."""

    lowest: Value
    highest: Value


@dataclass(frozen=True)
class AuditedNumber:
    """`surviving_digits`, such as ?.?563, stands in for `printed` if a cell is part legible.

    `corrected_lower` is the point at one minus the level. It is given where ageing lowers the
    statistic and the table has only upper points. Both it and `corrected` are None where the
    sample is too small for a test at that level.
    """

    row: str
    column: str
    printed: str
    formula: str
    verdict: str
    tentative: bool
    truncated: bool
    reading: str
    choices: str
    as_stated: Value | None
    by_reading: Value | None
    corrected: Value | None
    findings: list[str]
    reason: str
    surviving_digits: str
    span: Range | None
    corrected_lower: Value | None
    illegible: bool


class Input(StrEnum):
    """What a recomputation can rest on."""

    PARAMETER = "parameter"
    RUN_COUNT = "run count"
    CENSORING_LAW = "censoring law"
    CENSORED_FORMULA = "completion of the censored formula"
    DATA = "data"
    COPY = "copy of the data"
    RECONSTRUCTION = "reconstruction of the data"
    TAIL = "tail"
    CENSORED_FORM = "censored form"
    STUDY_CENSORING = "censoring law of the study"


@dataclass(frozen=True)
class Assumption:
    """An input of a recomputation. It is `ours` if the paper does not give it."""

    kind: Input
    value: str
    ours: bool
    parameter: str = ""

    @property
    def what(self) -> str:
        return in_words(self.parameter) or self.kind.value


@dataclass(frozen=True)
class AuditedItem:
    """`searched` says what the rows' spans cover."""

    id: str
    label: str
    kind: str
    verdict: str
    choices: str
    fit: ReadingFit | None
    tried: list[ReadingFit]
    rows: list[AuditedNumber]
    assumptions: list[Assumption]
    searched: str


@dataclass(frozen=True)
class AuditedTable(AuditedItem):
    """`corrected_is` says what the rows' corrected values are, with our choices marked."""

    design: PaperTable
    corrected_is: str


@dataclass(frozen=True)
class CalibratedTest:
    """A p-value for an example. `label` names the test, as in "the time-on-test form"."""

    label: str
    pvalue: Estimate
    rejects: bool
    in_papers_tail: bool


@dataclass(frozen=True)
class AuditedExample(AuditedItem):
    """The `conclusion` "changes" only under the paper's own test and data.

    It "depends" if a change rests on our choices, which `depends_on` names. Of all the `tests`,
    `quoted` is the one to quote: the scale-free test, in the paper's tail.
    """

    dataset: str
    paper_rejects: bool | None
    conclusion_changes: bool
    test: CalibratedExample
    conclusion: Literal["stands", "changes", "depends", ""]
    depends_on: list[str]
    tests: list[CalibratedTest]
    quoted: CalibratedTest


@dataclass(frozen=True)
class SourceCode:
    name: str
    source: str


@dataclass(frozen=True)
class ExplainingReading:
    says: str
    changes: list[Settings]
    code: list[SourceCode]


@dataclass(frozen=True)
class LedgerRecord:
    """The ledger's columns, in order. New ones go at the end."""

    paper: str
    item: str
    row: str
    column: str
    printed: str
    recomputed: str
    tolerance: str
    verdict: str
    reading: str
    corrected: str
    finding: str
    conclusion_changes: str
    kind: str
    as_stated: str
    recomputed_error: str
    corrected_error: str
    choices: str
    tentative: str
    truncated: str
    printed_formula: str
    pvalue: str
    pvalue_error: str
    reason: str
    as_stated_error: str
    surviving_digits: str
    lowest: str
    lowest_error: str
    highest: str
    highest_error: str
    illegible: str


@dataclass(frozen=True)
class Counts:
    """Printed numbers by verdict. The illegible ones were not checked, and are counted apart."""

    reproduced: int = 0
    explained: int = 0
    contradicted: int = 0
    unverifiable: int = 0
    illegible: int = 0

    @property
    def checked(self) -> int:
        return self.reproduced + self.explained + self.contradicted + self.unverifiable

    def __add__(self, other: "Counts") -> "Counts":
        return Counts(**{name: count + getattr(other, name) for name, count in vars(self).items()})


@dataclass(frozen=True)
class Audit:
    """`findings` come in order of consequence. `assumptions` are ours, and hold throughout.

    `calibration` says which null samples and which data are behind the examples' p-values.
    `rejects_from` is the least n from which the scale-free test rejects equal lifetimes, or None
    if there is no such n.
    """

    id: str
    name: str
    citation: str
    ageing_class: AgeingClass
    measure: str | None
    parameters: Parameters
    summary: list[str]
    counts: Counts
    trust: Trust
    findings: list[Finding]
    tables: list[AuditedTable]
    examples: list[AuditedExample]
    statements: list[AuditedItem]
    readings: dict[str, ExplainingReading]
    study: Study
    corrected: dict[str, CorrectedForm]
    efficiency_curves: dict[str, EfficiencyCurves]
    ledger: list[LedgerRecord]
    corrections: list[Correction]
    assumptions: list[Assumption]
    calibration: str = ""
    rejects_from: int | None = None

    @property
    def headlines(self) -> list[Finding]:
        """The findings that have a headline, the weightiest subject first."""
        weighty = (finding for finding in self.findings if finding.headline)
        return sorted(weighty, key=lambda finding: list(Subject).index(finding.subject))


@dataclass(frozen=True)
class AuditorRates:
    """The share of a table's simulated copies that are flagged, by the fault planted in them.

    `explained` is the share of tables that a reading fits by chance, by how they were made wrong.
    """

    label: str
    trials: int
    rates: dict[str, Estimate]
    smallest_shift: float | None
    explained: dict[str, Estimate] = field(default_factory=dict)
