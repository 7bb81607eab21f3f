"""What `memoryless test` prints."""

import json
import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from typing import Any

from memoryless.formatting import counted
from memoryless.inference.analysis import Analysis
from memoryless.inference.result import ExponentialityResult
from memoryless.reports import wording

_WIDTH = 88


def as_json(analysis: Analysis) -> str:
    content = asdict(analysis.result) | {
        "warnings": analysis.warnings,
        "seed": analysis.seed,
        "understood": analysis.table.understood,
    }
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
        "n": len(group),
        "events": group.failures,
        "total_time": group.total_time,
        "pvalue": None,
        "verdict": "not tested",
        "warnings": [analysis.untested[label]],
        "tests": {},
    }


def as_text(analysis: Analysis) -> str:
    title = "Verdict, all units together" if analysis.table.groups else "Verdict"
    blocks = [
        "How the file was read\n" + _indented(analysis.table.understood),
        _verdict(title, analysis.result, analysis.warnings),
        _table([wording.TABLE_HEADER, *wording.table_rows(analysis.result)]),
        _indented(wording.table_notes(analysis.result)),
    ]
    for label, group in analysis.table.groups.items():
        title = f"Group {label} ({counted(len(group), 'unit')}, {group.failures:,} failed)"
        result = analysis.groups.get(label)
        blocks.append(
            _verdict(title, result, result.warnings)
            if result
            else f"{title}: Not tested\n{_indented([analysis.untested[label]])}"
        )
    text = "\n\n".join(filter(None, blocks))
    # A cell of the file must not be able to steer the terminal.
    return "".join(c if c.isprintable() or c == "\n" else " " for c in text)


def _verdict(title: str, result: ExponentialityResult, warnings: Iterable[str]) -> str:
    lines = [wording.evidence(result), result.conclusion, *(f"Warning: {x}" for x in warnings)]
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
