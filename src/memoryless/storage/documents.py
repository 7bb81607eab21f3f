"""Reads the YAML files that users write, as typed records."""

import json
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import msgspec
import yaml

from memoryless.errors import InputError
from memoryless.storage.schema import FileRecord, Schema, schema_of
from memoryless.storage.yaml_values import SINGLE_QUOTES, Loader, Misread, values_of

# The version of the dataset, paper and config formats. A file that states none is version 1.
FORMAT = 1
# Values are counted with every alias written out.
MAX_BYTES, MAX_VALUES, MAX_DEPTH = 5_000_000, 200_000, 40

# By a phrase in the YAML parser's complaint.
_FIXES = {
    "mapping values": "Put text that has a colon in quotation marks",
    "escape": SINGLE_QUOTES,
    "hexdecimal": SINGLE_QUOTES,
}

S = TypeVar("S", bound=FileRecord)


def load(path: Path, record: type[S]) -> S:
    return as_record(read_yaml(path, record), record, path)


def as_record(document: Any, record: type[S], source: Path | str) -> S:
    """A mistake raises an error that names `source` and the field."""
    _check(document, record, source)
    # By way of JSON, so that a key which Snakemake took for a number is text.
    return msgspec.convert(json.loads(json.dumps(document)), record)


def read_yaml(path: Path, record: type[FileRecord] | None = None) -> Any:
    """The file's values, in the types that `record` declares. It may hold only some fields."""
    try:
        with path.open("rb") as file:
            text = file.read(MAX_BYTES + 1)
        _check_size(text, path)
        document = values_of(text, _schema(record) if record else {})
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}. Check the path.") from None
    except Misread as error:
        raise mistake(f"{path}, line {error.line}", error.field, error) from None
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        fixes = (fix for sign, fix in _FIXES.items() if sign in str(error.problem))
        fix = next(fixes, "Correct the YAML there")
        raise InputError(f"{path}{line}: {error.problem}. {fix}.") from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError(f"{path} is not Unicode text. Save it as UTF-8.") from None
    return {} if document is None else document


def _check_size(text: bytes, path: Path) -> None:
    """From the parser's events, before anything is built that could fill the memory."""
    if len(text) > MAX_BYTES:
        raise InputError(
            f"{path} is larger than {MAX_BYTES:,} bytes. Check that it is the file meant."
        )
    count = 0
    anchored: dict[str | None, tuple[int, int]] = {}  # the values within, and their depth
    opened: list[tuple[str | None, int]] = []
    deepest = [0]
    for event in yaml.parse(text, Loader):
        depth = len(opened)
        if isinstance(event, yaml.AliasEvent):
            endless = any(event.anchor == anchor for anchor, _ in opened)
            values, below = (MAX_VALUES, 0) if endless else anchored.get(event.anchor, (1, 0))
            count, depth = count + values, depth + below
        elif isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, count))
            deepest.append(0)
            count += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            (anchor, before), depth = opened.pop(), deepest.pop()
            anchored[anchor] = count - before, depth - len(opened)
        else:
            count += 1
        deepest[-1] = max(deepest[-1], depth)
        if count > MAX_VALUES or depth > MAX_DEPTH:
            raise InputError(
                f"{path}: with its aliases written out, the file has over {MAX_VALUES:,} values "
                f"or {MAX_DEPTH} levels. Remove the nesting."
            )


def _check(document: Any, record: type[FileRecord], source: Path | str) -> None:
    version = document.get("format") if isinstance(document, dict) else None
    if isinstance(version, int) and version > FORMAT:
        problem = f"this memoryless reads format {FORMAT}, not {version}; upgrade memoryless"
        raise mistake(source, ["format"], problem)
    # Slow to import, and most jobs of a build open no document.
    from jsonschema import Draft202012Validator
    from jsonschema.exceptions import best_match

    error = best_match(Draft202012Validator(_schema(record)).iter_errors(document))
    if error is None:
        return
    problem = error.message
    if error.validator == "additionalProperties" and isinstance(error.schema, dict):
        known = error.schema["properties"]
        unknown = next(key for key in error.instance if key not in known)
        problem = f"{unknown!r} is not a field here; use one of {', '.join(known)}"
    elif error.validator == "maximum" and isinstance(error.validator_value, int):
        problem = f"{error.instance:,} is above the limit of {error.validator_value:,}; lower it"
    elif error.validator == "type" and isinstance(error.schema, dict):
        if error.validator_value == "string" and isinstance(error.instance, int | float):
            problem = f"{error.instance} should be text; put it in quotation marks"
        elif re.fullmatch(r"[\d.]+(:[\d.]+)+", str(error.instance)):
            problem = f"{error.instance} is not a number; for a range, write out each value"
        elif error.validator_value == "object" and "properties" in error.schema:
            problem += f"; give the fields {', '.join(error.schema['properties'])}"
    raise mistake(source, error.absolute_path, problem)


def mistake(source: Path | str, field: Iterable[object], problem: object) -> InputError:
    """An error that names the file and the field."""
    name = "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in field)
    where = f", field {name.lstrip('.')}" if name else ""
    return InputError(f"{source}{where}: {str(problem).rstrip('.')}.")


@cache
def _schema(record: type[FileRecord]) -> Schema:
    return schema_of(record)
