"""The audit of one paper, as figures, tables and reports read it."""

from dataclasses import dataclass
from typing import Literal

from memoryless.papers.class_description import AgeingClass
from memoryless.papers.description import Settings, Table
from memoryless.papers.results import CalibratedExample, CorrectedForm, EfficiencyCurves
from memoryless.papers.study_settings import Study
from memoryless.simulation.distribution import Estimate
from memoryless.storage.schema import Parameters


@dataclass(frozen=True)
class Value:
    """A recomputed number, with its Monte Carlo error if it has one."""

    text: str
    value: float
    error: float | None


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
class Span:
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
    span: Span | None
    corrected_lower: Value | None


@dataclass(frozen=True)
class Assumption:
    """An input of a recomputation. It is `ours` if the paper does not give it."""

    what: str
    value: str
    ours: bool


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

    design: Table
    corrected_is: str


@dataclass(frozen=True)
class CalibratedTest:
    """A p-value for an example. `ours` lists what in this test is not the paper's."""

    label: str
    pvalue: Estimate
    rejects: bool
    ours: list[str]


@dataclass(frozen=True)
class AuditedExample(AuditedItem):
    """The `conclusion` "changes" only under the paper's own test and data.

    It "depends" if a change rests on our choices, which `depends_on` names.
    """

    dataset: str
    paper_rejects: bool | None
    conclusion_changes: bool
    test: CalibratedExample
    conclusion: Literal["stands", "changes", "depends", ""]
    depends_on: list[str]
    tests: list[CalibratedTest]


@dataclass(frozen=True)
class SizeByUnit:
    """The true size at each mean life, for complete and for censored samples of `n`."""

    means: list[float]
    sizes: dict[str, list[Estimate]]
    n: int
    alpha: float


@dataclass(frozen=True)
class ReportedFinding:
    """`items` gives, by id, the label of each item that it bears on."""

    id: str
    consequence: str
    title: str
    text: str
    items: dict[str, str]
    header: list[str]
    table: list[list[str]]
    reading: str
    plot: SizeByUnit | None


@dataclass(frozen=True)
class Headline:
    """One plain sentence, with its place and numbers, for the finding of this id."""

    finding: str
    text: str


@dataclass(frozen=True)
class Correction:
    """A line of the errata. `item` is the id of the table, example or statement, if any."""

    place: str
    printed: str
    should_read: str
    why: str
    item: str = ""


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


@dataclass(frozen=True)
class Audit:
    """`headlines` come in order of weight. `assumptions` are ours, and hold throughout.

    `calibration` says which null samples and which data are behind the examples' p-values.
    """

    id: str
    name: str
    citation: str
    ageing_class: AgeingClass
    measure: str | None
    parameters: Parameters
    summary: list[str]
    counts: dict[str, int]
    findings: list[ReportedFinding]
    tables: list[AuditedTable]
    examples: list[AuditedExample]
    statements: list[AuditedItem]
    readings: dict[str, ExplainingReading]
    study: Study
    corrected: dict[str, CorrectedForm]
    efficiency_curves: dict[str, EfficiencyCurves]
    ledger: list[LedgerRecord]
    headlines: list[Headline]
    corrections: list[Correction]
    assumptions: list[Assumption]
    calibration: str = ""


@dataclass(frozen=True)
class AuditorRates:
    """The share of a table's simulated copies that are flagged, by the fault planted in them."""

    label: str
    trials: int
    rates: dict[str, Estimate]
    smallest_shift: float | None
