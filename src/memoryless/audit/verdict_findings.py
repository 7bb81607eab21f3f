"""The findings that follow from the verdicts."""

from collections.abc import Iterator

from memoryless.audit.finding import Consequence, Finding, items_of
from memoryless.audit.judge.rows import CONTRADICTED, EXPLAINED, JudgedItem, Row
from memoryless.audit.judged_paper import JudgedPaper
from memoryless.formatting import counted, listed, number, with_error
from memoryless.papers.paper import SIMULATED, Paper
from memoryless.papers.readings import stated_side
from memoryless.papers.results import LEVEL, CalibratedExample


def changed_conclusions(audited: JudgedPaper) -> Iterator[Finding]:
    for example in audited.examples:
        [row], item = example.rows, example.item
        if row.conclusion_changes:
            test = audited.evidence.calibrated[item.dataset]
            paper, ours = "rejects exponentiality", "finds no evidence of ageing"
            if test.finds_ageing:
                paper, ours = "accepts exponentiality", "finds evidence of ageing"
            text = (
                f"The paper {paper} for the {item.dataset} data. Its own test, "
                f"scale-free and calibrated, {ours} at the {LEVEL:.0%} level: "
                f"p = {with_error(test.pvalue, test.error)}."
            )
            text += _reservations(test, audited.paper)
            title = f"{item.label}: the conclusion changes"
            yield Finding(f"conclusion-{item.id}", Consequence.CONCLUSION, title, text, [row])


def _reservations(test: CalibratedExample, paper: Paper) -> str:
    text = ""
    if abs(test.pvalue - LEVEL) < 3 * test.error:
        text += " That is within Monte Carlo error of the level."
    side = stated_side(paper)
    if side != paper.statistic.ageing_sign and not test.finds_ageing:
        tail, opposite = "upper" if side > 0 else "lower", with_error(1 - test.pvalue, test.error)
        text += f" In the {tail} tail, which the paper uses, p = {opposite}."
    if test.plug_in_pvalue is not None and (test.plug_in_pvalue <= LEVEL) != test.finds_ageing:
        other = with_error(test.plug_in_pvalue, test.plug_in_error)
        text += f" The case is close: the Kaplan-Meier plug-in (p = {other}) sides with the paper."
    return text


def explanations(audited: JudgedPaper) -> Iterator[Finding]:
    by_reading: dict[str, list[Row]] = {}
    for row in audited.rows:
        if row.verdict == EXPLAINED and row.reading:
            by_reading.setdefault(row.reading.id, []).append(row)
    for name, rows in by_reading.items():
        first = rows[0]
        assert first.reading
        if len(rows) == 1:
            text = f"The printed value comes out if {first.reading.says}. "
            text += first.place if first.column else "It"
        else:
            text = f"In all, {len(rows)} printed values come out if {first.reading.says}. "
            text += first.place
        text += (
            f" is printed as {_printed(first)}, where the stated method gives {first.as_stated}."
        )
        if all(row.tentative for row in rows):
            text += " This is tentative, since it rests on a single number of few digits."
        title = items_of(rows)
        yield Finding(
            f"reading-{name}",
            Consequence.EXPLAINED,
            title[0].upper() + title[1:],
            text,
            rows,
            reading=name,
            note=f"Comes out if {first.reading.says}",
        )


def contradictions(audited: JudgedPaper) -> Iterator[Finding]:
    for judged in audited.items:
        rows = [row for row in judged.rows if row.verdict == CONTRADICTED]
        if not rows:
            continue
        item, id = judged.item, f"unexplained-{judged.item.id}"
        if judged.fit:
            text = (
                f"The rest of the table fits, but in our copy of the text "
                f"{counted(len(rows), 'cell')} {'does' if len(rows) == 1 else 'do'} not."
            )
            text += _shifted(judged)
            fitted = [judged.under_fit.get((r.row, r.column), r.as_stated) for r in rows]
            table = [
                [r.place, r.printed, str(value)] for r, value in zip(rows, fitted, strict=True)
            ]
            header = ["Cell", "Printed", "Recomputed like the rest"]
            title = f"{item.label}: stray cells"
            yield Finding(f"strays-{item.id}", Consequence.DETAIL, title, text, rows, header, table)
        else:
            title = f"{item.label}: not reproduced"
            yield Finding(id, Consequence.UNEXPLAINED, title, _unexplained(judged, rows), rows)


def _unexplained(judged: JudgedItem, rows: list[Row]) -> str:
    shown = rows[:1] if judged.item.kind in SIMULATED else rows
    text = " ".join(
        f"{row.place if row.column else 'It'} is printed as {_printed(row)}, where the stated "
        f"method gives {row.as_stated}."
        for row in shown
    )
    if judged.item.kind in SIMULATED:
        best = max(judged.tried, key=lambda fit: fit.agreeing)
        text += (
            f" None of {counted(len(judged.tried), 'reading')} fits the table; the best gives "
            f"{best.agreeing} of its {best.legible} legible cells."
        )
        text += _shifted(judged)
    elif judged.tried and (printed := rows[0].number):
        text += f" None of {counted(len(judged.tried), 'reading')} gives it."
        values = [fit.value.value for fit in judged.tried if fit.value]
        near = [v for v in values if v.is_finite() and 0.1 < v / printed < 10]
        if near and values[0] not in near:
            text += f" The nearest is {number(min(near, key=lambda v: abs(v - printed)), 6)}."
    if judged.grid:
        text += _over_the_grid(judged)
    return text


def _shifted(judged: JudgedItem) -> str:
    return "".join(
        f" In {counted(fit.shifted_rows, 'row')}, the reading {fit.reading.id} is out by the same "
        "amount in every column; we found no source for those amounts."
        for fit in judged.tried
        if fit.shifted_rows
    )


def _over_the_grid(judged: JudgedItem) -> str:
    opening = f" Over {len(judged.grid)} ways to fill what the paper leaves open, "
    if values := sorted(fit.value.value for fit in judged.grid if fit.value):
        matches = [fit.reading.says for fit in judged.grid if fit.agreeing]
        outcome = f"and matches with {listed(matches)}" if matches else "and never matches"
        return f"{opening}it runs from {number(values[0])} to {number(values[-1])}, {outcome}."
    best = max(judged.grid, key=lambda fit: fit.agreeing)
    return f"{opening}the best gives {best.agreeing} of the {best.legible} cells tried."


def _printed(row: Row) -> str:
    if not row.formula:
        return row.printed
    value = number(row.number, 6)
    return f"a formula that gives {value} at {row.row}" if row.row else f"{row.formula} = {value}"
