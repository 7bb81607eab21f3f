"""Verdicts on tables of efficiencies. Each cell is a derivation of its own, judged singly."""

from collections.abc import Iterator
from decimal import Decimal

from memoryless.asymptotics.efficiency import efficiency
from memoryless.audit.expected import Expected, last_place
from memoryless.audit.judge.fits import Fit
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judge.printed import LITERAL, Place
from memoryless.audit.number import (
    CONTRADICTED,
    ILLEGIBLE,
    REPRODUCED,
    AuditedNumber,
    Candidate,
    ItemName,
)
from memoryless.formatting import number
from memoryless.papers.cells import OWN_ROW
from memoryless.papers.description import PaperTable, Settings
from memoryless.papers.paper import Paper
from memoryless.papers.quantities import Arguments, named_quantity, quantity
from memoryless.papers.readings import ANOTHER_TEST, Reading, readings, stated
from memoryless.papers.slips import Slip
from memoryless.statistics.registry import get_statistic

_CLASSICAL = ("ttt", "hp-nbu", "hp-dmrl", "deshpande")
# Another author's efficiency comes from rounded constants, and may be out by this share.
_QUOTED_ERROR = Decimal("0.005")


def judge_efficiencies(
    paper: Paper, table: PaperTable, printed: dict[Place, str]
) -> JudgedItem[PaperTable]:
    texts: dict[str, str | None] = {
        family: printed.get((OWN_ROW, family)) for family in table.families
    }
    judged = JudgedItem(table, [], tried=list(_fits(paper, table, texts)))
    for family, text in texts.items():
        right = Expected.exactly(_right_efficiency(paper, table, family))
        row = AuditedNumber(ItemName.of(table), OWN_ROW, family, corrected=right)
        judged.rows.append(row.judge(text, efficiency_candidates(paper, judged, family)))
    is_squared = any(row.variant and row.variant.slip == Slip.SQUARED for row in judged.rows)
    for name in dict.fromkeys(name for name, _ in printed if name != OWN_ROW):
        line = {family: text for (row, family), text in printed.items() if row == name}
        judged.rows += _quoted_row(paper, table, name, line, 2 if is_squared else 1)
    for row in judged.rows:
        row.exponent = 2 if is_squared else 1
    return judged


def efficiency_candidates(
    paper: Paper, table: JudgedItem[PaperTable], family: str
) -> list[Candidate]:
    """A slip that is tried on every paper counts only if it gives the whole row."""
    return [
        (fit.reading, _efficiency(paper, fit.reading, family))
        for fit in table.tried
        if fit.holds or not fit.reading.slip
    ]


def _fits(paper: Paper, table: PaperTable, texts: dict[str, str | None]) -> Iterator[Fit]:
    legible = {family: Decimal(t) for family, t in texts.items() if t and LITERAL.fullmatch(t)}
    for reading in readings(paper, table):
        agreeing = sum(_efficiency(paper, reading, f).admits(n) for f, n in legible.items())
        yield Fit(reading, agreeing, len(legible))


def _efficiency(paper: Paper, reading: Reading, family: str) -> Expected:
    return Expected.exactly(quantity(reading, _at(paper, family)))


def _right_efficiency(paper: Paper, table: PaperTable, family: str) -> float:
    name = table.should_be.quantity if table.should_be else "efficiency"
    return named_quantity(name, _at(paper, family))


def _at(paper: Paper, family: str) -> Arguments:
    return Arguments(paper.statistic, paper.statistic.parameters, family)


def _quoted_row(
    paper: Paper, table: PaperTable, name: str, texts: dict[str, str], exponent: int
) -> Iterator[AuditedNumber]:
    """Only a rival that the description identifies is recomputed. A match identifies nothing."""
    meant, match = table.comparators.get(name), _matching_test(texts, exponent)
    own = stated(paper, table)
    for family, text in texts.items():
        row = AuditedNumber(ItemName.of(table), name, family, stated_source="that test has")
        if not meant:
            row.leave_undecided(text, "Quoted for a test that the paper does not define")
            if match:
                row.findings.append(f"The row's values match: {get_statistic(match).label}")
            yield row
            continue
        candidates = [(own, _rivals(meant, family, exponent))]
        if match and match != meant:
            says = (
                f"the row for {name} is taken from “{get_statistic(match).label}”, and not from "
                f"“{get_statistic(meant).label}”"
            )
            other = own.then(ANOTHER_TEST, says, Settings())
            candidates.append((other, _rivals(match, family, exponent)))
        row.corrected = Expected.exactly(efficiency(meant, family))
        yield row.judge(text, candidates)


def _rivals(test: str, family: str, exponent: int) -> Expected:
    value = Decimal(efficiency(test, family)) ** exponent
    return Expected(value, value * (1 - _QUOTED_ERROR), value * (1 + _QUOTED_ERROR))


def _matching_test(texts: dict[str, str], exponent: int) -> str | None:
    """The classical test whose efficiencies a quoted row has, if there is one."""
    numbers = {family: Decimal(text) for family, text in texts.items() if text != ILLEGIBLE}
    for test in _CLASSICAL if len(numbers) > 1 else ():
        if all(_rivals(test, f, exponent).admits(value) for f, value in numbers.items()):
            return test
    return None


def judge_ratios(
    paper: Paper, table: PaperTable, printed: dict[Place, str], source: JudgedItem[PaperTable]
) -> JudgedItem[PaperTable]:
    """As plain ratios or, which is Pitman's own convention, as their squares: whichever fits."""

    def judged(exponent: int) -> list[AuditedNumber]:
        return [_ratio(paper, table, at, text, source, exponent) for at, text in printed.items()]

    def reproduced(rows: list[AuditedNumber]) -> int:
        return sum(row.verdict == REPRODUCED for row in rows)

    return JudgedItem(table, max(judged(1), judged(2), key=reproduced))


def _ratio(
    paper: Paper,
    table: PaperTable,
    place: Place,
    text: str,
    source: JudgedItem[PaperTable],
    exponent: int,
) -> AuditedNumber:
    """A ratio is judged as arithmetic on the printed efficiencies, rounded as they are."""
    name, family = place
    row = AuditedNumber(ItemName.of(table), name, family, stated_source="the two efficiencies give")
    in_source = {other.row: other for other in source.rows if other.column == family}
    scale = source.rows[0].exponent
    row.exponent = exponent * scale
    right = Expected.exactly(_right_efficiency(paper, source.item, family) ** scale)
    own, quoted = _as_printed(in_source.get(OWN_ROW)), _as_printed(in_source.get(name))
    test = table.comparators.get(name)
    recomputed = _rivals(test, family, scale) if test else None

    def ratio(top: Expected, bottom: Expected) -> Expected:
        value, low, high = top.exact / bottom.exact, top.low / bottom.high, top.high / bottom.low
        return Expected(value**exponent, low**exponent, high**exponent)

    pairs = [(own, quoted), (own, recomputed), (right, recomputed)]
    ratios = [ratio(top, bottom) for top, bottom in pairs if top and bottom]
    if not ratios:
        return row.leave_undecided(text, "A ratio to a test that the paper does not define")
    row.judge(text, [(stated(paper, table), value) for value in ratios])
    if row.printed:
        follows = "It follows" if row.verdict == REPRODUCED else "It does not follow"
        squared = ", as a squared ratio," if exponent == 2 else ""
        rival = "" if quoted else " and the rival's efficiency as we recompute it"
        row.reason = f"{follows}{squared} from {source.item.label}{rival}"
        row.plain_fault = f"{row.reason}: those give {number(ratios[0].exact, 3)}."
    if row.verdict == CONTRADICTED and not quoted:
        row.unverifiable("The paper does not print the efficiency that it took for this rival")
    if rivals := recomputed or quoted:
        row.corrected = Expected.exactly(ratio(right, rivals).exact)
    return row


def _as_printed(row: AuditedNumber | None) -> Expected | None:
    """The range of numbers that could print as an efficiency, if they are all positive."""
    if row is None or row.number is None or row.number <= last_place(row.number):
        return None
    return Expected(
        row.number, row.number - last_place(row.number), row.number + last_place(row.number)
    )
