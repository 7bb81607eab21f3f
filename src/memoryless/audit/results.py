"""The audit of one paper, as figures, tables and reports read it."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal

from memoryless.audit.finding import Correction, Finding, Subject, Value
from memoryless.audit.number import AuditedNumber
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
    """How many of an item's legible numbers one variant reproduces."""

    id: str
    says: str
    departs: bool
    choices: str
    agreeing: int
    legible: int
    value: Value | None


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

    `summary` says how much was checked and by which rules. `calibration` says which null samples
    and which data are behind the examples' p-values.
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
    corrections: list[Correction]
    assumptions: list[Assumption]
    calibration: str = ""
    rejects_from: int | None = None

    @property
    def items(self) -> list[AuditedItem]:
        return [*self.tables, *self.examples, *self.statements]

    @property
    def ledger(self) -> list[AuditedNumber]:
        """Every number that the paper prints."""
        return [row for item in self.items for row in item.rows if row.verdict]

    @property
    def headlines(self) -> list[Finding]:
        """The weighty findings by subject. Within one, those on misstated values come first."""
        weighty = (finding for finding in self.findings if finding.is_weighty)
        return sorted(weighty, key=lambda f: (list(Subject).index(f.subject), not f.misleads))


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
