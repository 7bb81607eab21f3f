"""What is unclear about a dataset's file, in a form that can be stored and shown later."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from memoryless.errors import Choice
from memoryless.lifedata.column_table import ColumnTable


@dataclass(frozen=True)
class OpenQuestion:
    """It has a short menu of `choices`, or else a `table` of the columns, or neither."""

    problem: str
    choices: list[Choice] = field(default_factory=list)
    advice: str = ""
    table: ColumnTable | None = None


def as_yaml(options: Mapping[str, Any]) -> str:
    """The line of a description that gives these options. JSON's quoting keeps text as text."""
    pairs = (f"{name}: {json.dumps(value, ensure_ascii=False)}" for name, value in options.items())
    return f"read: {{{', '.join(pairs)}}}"
