"""The records that users write as YAML, and the JSON schema that follows from each.

A record's annotations are the one definition of its format. `make schemas` writes them out to
workflow/schemas/, for editors.
"""

import inspect
from typing import Annotated, Any, ClassVar

import msgspec

Schema = dict[str, Any]


def rule(**keywords: Any) -> msgspec.Meta:
    """Constraints on a field, in the keywords of JSON Schema."""
    return msgspec.Meta(extra_json_schema=keywords)


# A whole number stays one, so that it is shown as the user wrote it.
Number = int | float
Text = Annotated[str, rule(minLength=1)]
# Text that keeps its spelling even if it looks like a number, as the codes 01 and 1.10 must.
Verbatim = Annotated[str, rule(format="verbatim")]
Positive = Annotated[Number, rule(exclusiveMinimum=0)]
NonNegative = Annotated[Number, rule(minimum=0)]
Probability = Annotated[Number, rule(exclusiveMinimum=0, exclusiveMaximum=1)]
Pair = Annotated[list[Number], rule(minItems=2, maxItems=2)]
Parameters = dict[str, Number | str]
NOT_EMPTY = rule(minItems=1)
DISTINCT = rule(minItems=1, uniqueItems=True)


class FileRecord(msgspec.Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    """A mapping in a user's file. A field whose default is None may be left out."""

    # Constraints that join several fields, in the keywords of JSON Schema.
    joint_rules: ClassVar[Schema] = {}


def schema_of(record: type[FileRecord]) -> Schema:
    generated = msgspec.json.schema(record)
    definitions = generated["$defs"]
    for kind in _sections(msgspec.inspect.type_info(record)):
        definition = definitions[kind.__name__]
        definition.update(kind.joint_rules)
        if kind.__doc__:  # older versions of msgspec keep its indentation
            definition["description"] = inspect.cleandoc(kind.__doc__)
        else:
            definition.pop("description", None)

    def plain(node: Any) -> Any:
        if not isinstance(node, dict):
            return node
        if "anyOf" not in node:
            return {key: plain(value) for key, value in node.items()}
        # One schema of several types gives a far clearer message than a choice of schemas.
        rest = {key: value for key, value in node.items() if key != "anyOf"}
        choices = [plain(choice) for choice in node["anyOf"]]
        if rest.get("default", "") is None:
            del rest["default"]
            choices.remove({"type": "null"})
        if len(choices) == 1:
            return choices[0] | rest
        choices = [resolved(choice) for choice in choices]
        if not all("type" in choice for choice in choices):
            return {"anyOf": choices} | rest
        types = sorted(name for choice in choices for name in _as_list(choice["type"]))
        joined = {k: v for choice in choices for k, v in choice.items() if k != "type"}
        return {"type": types} | joined | rest

    def resolved(node: Schema) -> Schema:
        return plain(definitions[node["$ref"].rpartition("/")[2]]) if "$ref" in node else node

    top = plain(definitions.pop(record.__name__))
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return dialect | top | {"$defs": plain(definitions)}


def _as_list(types: str | list[str]) -> list[str]:
    return [types] if isinstance(types, str) else types


def _sections(node: Any) -> set[type[FileRecord]]:
    """Every section that occurs within a description from `msgspec.inspect`."""
    if isinstance(node, tuple):
        return set().union(*map(_sections, node))
    if not isinstance(node, msgspec.inspect.Type | msgspec.inspect.Field):
        return set()
    own = {node.cls} if isinstance(node, msgspec.inspect.StructType) else set()
    return own | _sections(msgspec.structs.astuple(node))  # type: ignore[return-value]
