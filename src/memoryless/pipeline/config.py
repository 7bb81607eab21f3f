"""The settings of a build: the defaults in config/, under the user's changes."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Literal

from memoryless.papers.study_settings import Study
from memoryless.pipeline.launch import Changes
from memoryless.storage import documents
from memoryless.storage.locations import PROJECT
from memoryless.storage.schema import FileRecord, rule
from memoryless.studies.calibration.design import CalibrationSettings
from memoryless.studies.comparison.settings import ComparisonSettings

QUICK = PROJECT / "config/quick.yaml"
# Of one simulated table: its jobs, and the runs a cell that one of them holds in memory.
MAX_SHARDS, MAX_SHARD_RUNS = 10_000, 100_000_000
_DEFAULTS = ("config", "calibration", "comparison")


class Config(FileRecord, frozen=True, kw_only=True):
    """The settings of a build. The files in config/ explain each."""

    format: Literal[1]
    seed: Annotated[int, rule(minimum=0)]
    replications: Annotated[int, rule(minimum=500, maximum=10**9)]
    shard_size: Annotated[int, rule(minimum=2500)]
    example_replications: Annotated[int, rule(minimum=499, maximum=10**6)]
    dataset_replications: Annotated[int, rule(minimum=99, maximum=10**6)]
    auditor_trials: Annotated[int, rule(minimum=20, maximum=10**6)]
    data_folders: list[str]
    datasets: list[str]
    study: Study
    calibration: CalibrationSettings
    comparison: ComparisonSettings


def load_config(changes: Mapping[str, Any], source: Path | str) -> Config:
    """`source` names where the changes came from, for an error message."""
    if not isinstance(changes, Mapping):
        raise documents.mistake(source, [], "give settings as lines such as seed: 7")
    defaults: Changes = {}
    for name in _DEFAULTS:
        defaults |= documents.read_yaml(PROJECT / "config" / f"{name}.yaml", Config)
    source = source if changes else PROJECT / "config"
    config = documents.as_record(merged(defaults, changes), Config, source)
    least = -(-config.replications // MAX_SHARDS)
    if config.shard_size < least or min(config.shard_size, config.replications) > MAX_SHARD_RUNS:
        problem = f"for that many replications, give one from {least:,} to {MAX_SHARD_RUNS:,}"
        raise documents.mistake(source, ["shard_size"], problem)
    return config


def merged(base: Mapping[str, Any], changes: Mapping[str, Any]) -> Changes:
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
