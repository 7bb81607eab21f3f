"""Matches that are weak evidence, because they could hardly have failed."""

import re
from collections import Counter

from memoryless.audit.judge.items import JudgedItem
from memoryless.audit.number import EXPLAINED, REPRODUCED, AuditedNumber
from memoryless.audit.results import Input

FEW_DIGITS = 4


def mark_tentative(items: list[JudgedItem]) -> None:
    explained = [row for judged in items for row in judged.rows if row.verdict == EXPLAINED]
    support = Counter(
        row.variant.id for row in explained if row.variant and not row.item.is_quotation
    )
    for row in explained:
        assert row.variant
        row.tentative_because = _weakness(row, is_alone=support[row.variant.id] <= 1)
    for judged in items:
        inputs = [assumption.kind for assumption in judged.assumptions]
        for row in judged.rows:
            if row.verdict not in (REPRODUCED, EXPLAINED):
                continue
            if Input.RECONSTRUCTION in inputs:
                row.tentative_because = (
                    "we pieced the data together, and so they are no independent evidence"
                )
            elif Input.COPY in inputs and _has_few_digits(row):
                row.tentative_because = (
                    "the paper does not list the data, and the number has few digits"
                )


def _has_few_digits(row: AuditedNumber) -> bool:
    """Those of an exponent count, since they too could have differed."""
    return bool(row.printed) and len(re.sub(r"\D", "", row.printed).lstrip("0")) <= FEW_DIGITS


def _weakness(row: AuditedNumber, *, is_alone: bool) -> str:
    assert row.variant
    changes = row.variant.changes
    if row.variant.is_pattern:
        return "we fitted those constants, and found no source for them"
    # With no expectation in it, a formula derives nothing.
    if changes.formula and "E(" not in changes.formula:
        return "the variant only restates the printed formula"
    if is_alone and changes.factor is not None and not re.search(r"[^\W\d]", str(changes.factor)):
        return "it fits one number with one free constant"
    if is_alone and _has_few_digits(row):
        return "it rests on a single number of few digits"
    return ""
