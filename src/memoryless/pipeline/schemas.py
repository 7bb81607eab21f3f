"""Writes workflow/schemas/ from the records that define the formats. Run by `make schemas`."""

from typing import Any

import yaml

from memoryless.papers.description import PaperDescription
from memoryless.pipeline.config import Config
from memoryless.reader.datasets import DatasetDescription
from memoryless.reports.edition.description import Edition
from memoryless.storage.files import write_text
from memoryless.storage.locations import PROJECT
from memoryless.storage.schema import schema_of

FOLDER = PROJECT / "workflow/schemas"


def schema_files() -> dict[str, str]:
    """Text by file name."""
    schemas = {
        "paper": schema_of(PaperDescription),
        "edition": schema_of(Edition),
        "dataset": schema_of(DatasetDescription),
        # A user's settings are laid over the defaults, so none of them is required.
        "config": _without(schema_of(Config), "required"),
    }
    return {
        f"{name}.schema.yaml": "# Written by `make schemas`.\n"
        + yaml.safe_dump(
            _without(schema, "default"), default_flow_style=None, sort_keys=False, width=100
        )
        for name, schema in schemas.items()
    }


def _without(node: Any, keyword: str) -> Any:
    if not isinstance(node, dict):
        return node
    return {k: v if k == "if" else _without(v, keyword) for k, v in node.items() if k != keyword}


if __name__ == "__main__":
    for name, text in schema_files().items():
        write_text(FOLDER / name, text)
