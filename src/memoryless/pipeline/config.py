"""The settings of a build: the defaults in config/, under the user's changes."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from memoryless import documents
from memoryless.documents import Document
from memoryless.locations import PROJECT

QUICK = PROJECT / "config/quick.yaml"
# Studies with a file and a schema of their own, under the same name.
_SECTIONS = ("calibration", "comparison")


def load_config(changes: Mapping[str, Any], source: Path | str) -> Document:
    """`source` names where the changes came from, for an error message."""
    config: Document = {}
    for name in ("config", *_SECTIONS):
        path = PROJECT / "config" / f"{name}.yaml"
        config = _checked(merged(config, documents.read_yaml(path)), path)
    return _checked(merged(config, changes), source) if changes else config


def merged(base: Mapping[str, Any], changes: Mapping[str, Any]) -> Document:
    """Mappings are merged key by key; anything else is replaced."""
    result = dict(base)
    for key, value in changes.items():
        if isinstance(value, Mapping) and isinstance(base.get(key), Mapping):
            result[key] = merged(base[key], value)
        else:
            result[key] = _like(base.get(key), value)
    return result


def _like(default: Any, value: Any) -> Any:
    """Snakemake hands over 1e7, and any nested number on its command line, as text."""
    if isinstance(default, list) and default and isinstance(value, list):
        return [_like(default[0], item) for item in value]
    if not isinstance(default, int | float):
        return value
    if isinstance(value, str) and re.fullmatch(r"\d+(\.\d*)?([eE][-+]?\d\d?)?", value):
        value = float(value)
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _checked(config: Document, source: Path | str) -> Document:
    documents.check(config, "config", source)
    for name in _SECTIONS:
        if name in config:
            documents.check({name: config[name]}, name, source)
    return config
