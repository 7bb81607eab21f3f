"""The efficiencies that a paper quotes for other tests, and its claim to beat them."""

from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from memoryless.asymptotics.efficiency import signed_efficiency
from memoryless.audit.catalogue import Check
from memoryless.audit.finding import Consequence, Correction, Finding, Subject
from memoryless.audit.judge.assumptions import of_parameters
from memoryless.audit.judge.bounds import is_above_ceiling
from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.audit.number import AuditedNumber
from memoryless.audit.phrases import sentence, shown, with_ours
from memoryless.audit.quoting import figures, place_of, whole_table
from memoryless.formatting import capitalised, listed, number
from memoryless.lifedata.families import AGEING_FAMILIES
from memoryless.papers.cells import OWN_ROW
from memoryless.papers.description import PaperTable

# A test within this share of a rival's efficiency is level with it.
_LEVEL_WITH = Decimal("0.98")


def claim_against_rivals(audited: JudgedPaper) -> Iterator[Finding]:
    """The claim to beat the tests that a table quotes, at the values quoted for them."""
    for table in audited.tables_of("efficiency"):
        own = {row.column: row for row in table.rows if row.row == OWN_ROW}
        pairs = [
            (own[row.column], row)
            for row in table.rows
            if row.row != OWN_ROW and row.printed and not is_above_ceiling(row)
        ]
        if table.item.claims_best and pairs:
            yield _rivals(audited, table, pairs)


def _rivals(
    audited: JudgedPaper,
    table: JudgedItem[PaperTable],
    pairs: list[tuple[AuditedNumber, AuditedNumber]],
) -> Finding:
    place = capitalised(str(table.item.claims_best))
    claim = f"{place} calls the test more efficient than each rival in {table.item.label}"
    below = [(own, rival) for own, rival in pairs if _is_behind(own, rival.efficiency)]
    # A quoted value that is too high does not put the test behind that rival.
    behind = [(own, r) for own, r in below if not r.corrected or _is_behind(own, r.corrected.exact)]
    finding = partial(Finding, check=Check.RIVALS, of=table.item.id, subject=Subject.EFFICIENCY)
    if behind:
        own, rival = min(behind, key=_share_of_rival)
        assert own.corrected
        share = (own.corrected.exact / rival.efficiency) ** 2
        why = (
            f"its correct {_comparison(shown(own.corrected), rival)}, a test that needs "
            f"{share:.0%} as many lifetimes"
        )
        ahead = listed(
            f"{r.row} against {AGEING_FAMILIES[r.column].label} ageing"
            for own, r in pairs
            if (own, r) not in behind
        )
        but = ahead and f" It matches or beats only {ahead}."
        right = f"less efficient in {len(behind)} of the {len(pairs)} comparisons"
        # Written passages name the family of these figures, so the choice of them must not vary.
        own, rival = min(behind, key=lambda pair: bool(pair[1].corrected))
        return finding(
            consequence=Consequence.METHOD,
            place=place_of([r for _, r in behind], place, shown=rival),
            title="The test does not beat every rival that it names",
            headline=f"{claim}, but {why}.",
            detail=but.strip(),
            figures=figures(
                own=own.corrected, quoted=rival.printed, behind=len(behind), compared=len(pairs)
            ),
            corrections=[Correction(place, "more efficient", right, sentence(why) + but)],
        )
    outcome = "With its correct efficiencies it is ahead of them"
    if any(_is_behind(own, rival.efficiency, share=Decimal(1)) for own, rival in pairs):
        outcome += ", or within 2%"
    if len(pairs) < sum(row.row != OWN_ROW and bool(row.printed) for row in table.rows):
        outcome += ", leaving aside quoted values that no test can reach"
    slopes = [signed_efficiency(audited.paper.statistic, own.column) for own, _ in pairs]
    if all(audited.points_away(own.column) for own, _ in pairs):
        outcome += ", though only if it rejects in the other tail"
    if table.item.should_be:
        outcome += _in_our_form(pairs, slopes, with_ours(of_parameters(audited.paper)))
    in_print = [
        (own, rival)
        for own, rival in pairs
        if own.printed and own.efficiency < _LEVEL_WITH * rival.efficiency
    ]
    if not in_print:
        return finding(
            consequence=Consequence.NONE,
            place=whole_table(table.item, place),
            title="The test is at least about as efficient as the rivals that it names",
            headline=f"{claim}. {outcome}.",
            figures=figures(compared=len(pairs)),
        )
    own, rival = in_print[0]
    return finding(
        consequence=Consequence.DETAIL,
        place=place_of([r for _, r in in_print], place, shown=rival),
        title="The claim to beat every rival conflicts with its table",
        headline=f"{claim}, but its printed {_comparison(f'{own.efficiency:.6}', rival)}.",
        detail=f"{outcome}.",
        figures=figures(
            own=own.printed, quoted=rival.printed, behind=len(in_print), compared=len(pairs)
        ),
    )


def _in_our_form(
    pairs: list[tuple[AuditedNumber, AuditedNumber]], slopes: list[float], ours: str
) -> str:
    """A table corrected under the paper's assumptions may flatter the form that we recommend."""
    below = [
        _comparison(number(abs(slope), 3), rival)
        for (_, rival), slope in zip(pairs, slopes, strict=True)
        if abs(slope) < rival.efficiency
    ]
    if not below:
        return ""
    return (
        f". That is under the paper's own assumptions. In scale-free form{ours}, it is below "
        f"{len(below)} of the {len(pairs)} quoted values: its {below[0]}"
    )


def _comparison(value: object, rival: AuditedNumber) -> str:
    family = AGEING_FAMILIES[rival.column].label
    quoted = number(rival.efficiency, 6) if rival.exponent > 1 else rival.printed
    return f"{family} efficiency, {value}, is below the {quoted} quoted for {rival.row}"


def _share_of_rival(pair: tuple[AuditedNumber, AuditedNumber]) -> tuple[bool, Decimal]:
    """Sorts the worst comparison first, among the rivals that we know only as quoted."""
    own, rival = pair
    assert own.corrected
    return bool(rival.corrected), own.corrected.exact / rival.efficiency


def _is_behind(own: AuditedNumber, rival: Decimal, share: Decimal = _LEVEL_WITH) -> bool:
    return bool(own.corrected and own.corrected.exact < share * rival)
