"""What `memoryless test` prints."""

import json
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from typing import Any

from memoryless.formatting import counted
from memoryless.inference.analysis import Analysis
from memoryless.inference.result import ExponentialityResult
from memoryless.lifedata.sample import Lifetimes
from memoryless.reports import wording

_WIDTH = 88
_PAPER_TESTS = ("odl", "ebul", "nbu2", "ubact", "nrbul")


def as_json(analysis: Analysis) -> str:
    content = asdict(analysis.result) | {
        "warnings": analysis.warnings,
        "seed": analysis.seed,
        "understood": analysis.table.understood,
    }
    if analysis.pooled:
        content["pooled"] = asdict(analysis.pooled)
    if analysis.table.groups:
        content["groups"] = {
            label: _group_fields(analysis, label) for label in analysis.table.groups
        }
    return json.dumps(content, indent=2, allow_nan=False)


def _group_fields(analysis: Analysis, label: str) -> dict[str, Any]:
    if label in analysis.groups:
        return asdict(analysis.groups[label])
    group = analysis.table.groups[label]
    return {
        "n": group.units,
        "events": group.failures,
        "total_time": group.total_time,
        "pvalue": None,
        "verdict": "not tested",
        "warnings": [analysis.untested[label]],
        "tests": {},
    }


def as_text(analysis: Analysis, all_tests: bool = False) -> str:
    table, whole = analysis.table, analysis.result
    title = "Verdict, all units together" if table.groups else "Verdict"
    if analysis.pooled:
        title = "Verdict, each group with its own rate"
    chosen = {whole.method, *wording.members(whole), *_PAPER_TESTS}
    rows, notes = (
        wording.table_rows(whole, None if all_tests else chosen),
        wording.table_notes(whole),
    )
    if hidden := len(whole.tests) - len(rows):
        notes.append(f"--all-tests shows {counted(hidden, 'more test')}.")
    blocks = [
        "How the file was read\n" + _indented(table.understood),
        _verdict(title, table, whole, analysis.warnings),
        _table([wording.TABLE_HEADER, *rows]),
        _indented(notes),
    ]
    for label, group in analysis.table.groups.items():
        title = f"Group {label} ({counted(group.units, 'unit')}, {group.failures:,} failed)"
        result = analysis.groups.get(label)
        blocks.append(
            _verdict(title, group, result, result.warnings)
            if result
            else f"{title}: Not tested\n{_indented([analysis.untested[label]])}"
        )
    text = "\n\n".join(filter(None, blocks))
    # A cell of the file must not be able to steer the terminal.
    return "".join(c if c.isprintable() or c == "\n" else " " for c in text)


def _verdict(
    title: str, sample: Lifetimes, result: ExponentialityResult, warnings: Iterable[str]
) -> str:
    lines = [
        wording.evidence(result),
        result.conclusion,
        *wording.estimates(result, sample.times.max()),
        *(f"Warning: {x}" for x in warnings),
    ]
    return f"{title}: {wording.headline(result)}\n{_indented(lines)}"


def _indented(paragraphs: Iterable[str]) -> str:
    wrapper = textwrap.TextWrapper(
        _WIDTH, initial_indent="  ", subsequent_indent="    ", break_on_hyphens=False
    )
    return "\n".join(map(wrapper.fill, paragraphs))


def _table(rows: Sequence[Sequence[str]]) -> str:
    """Two columns of text, then numbers."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "".join(f"  {cell:{'<' if j < 2 else '>'}{widths[j]}}" for j, cell in enumerate(row))
        for row in rows
    )
