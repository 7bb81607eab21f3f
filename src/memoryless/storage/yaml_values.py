"""YAML as people mean it: the type that a field declares decides what its bare text stands for.

YAML's own guesses take 010 for 8, 5:5:50 for 18350 and the word no for false.
"""

import math
import re
from collections.abc import Iterator
from typing import Any

import yaml

from memoryless.storage.schema import Schema

Field = tuple[str | int, ...]

_BARE = "bare"  # the tag of a value that has neither quotation marks nor a tag of its own
_EVERY_TYPE = {"string", "integer", "number", "boolean", "null"}
_TYPES_OF_TAG = {
    "str": {"string"},
    "timestamp": {"string"},
    "int": {"integer"},
    "float": {"number"},
    "bool": {"boolean"},
    "null": {"null"},
}
_TYPE_NAMES = {str: "string", int: "integer", float: "number", bool: "boolean", type(None): "null"}
_TRUTH = {"true": True, "false": False}
_WORDS_FOR_TRUTH = {"yes": True, "no": False, "on": True, "off": False}
_DECIMAL = re.compile(r"[-+]?(\d[\d_]*\.?[\d_]*|\.\d[\d_]*)([eE][-+]?\d+)?", re.ASCII)
_OTHER_BASE = re.compile(r"[-+]?0(x[0-9a-fA-F]{1,64}|b[01]{1,256})")
# 007 is 7 to all, but 010 is 8 or 10, or a code.
_PADDED = re.compile(r"[-+]?0+([89]|[1-9]\d+)")
_EXACT_WHOLE_NUMBERS = 1e15  # below this, a double holds every one

# What a backslash and a letter become between double quotes.
_ESCAPES = dict(zip("\a\b\x1b\f\v\x85\u2028\u2029\n\r\t", "abefvNLPnrt", strict=True))
# Only these three are ever meant. The next three may be in pasted text, with no backslash typed.
_IN_PROSE, _PASTED = "\n\r\t", "\x85\u2028\u2029"
# The LaTeX commands that begin as \n, \r or \t do, and are no symbols.
_COMMANDS = re.compile(r"text\w*|tfrac|tbinom|tilde|tanh?|tag|right|rm|no(t|tag|number|limits)")
SINGLE_QUOTES = "Put text that has a backslash in single quotes"


class Loader(getattr(yaml, "CBaseLoader", yaml.BaseLoader)):  # type: ignore[misc]
    def resolve(self, kind: type[yaml.Node], value: str, implicit: Any) -> str:
        is_bare = kind is yaml.ScalarNode and implicit[0]
        return _BARE if is_bare else super().resolve(kind, value, implicit)


class Misread(Exception):
    def __init__(self, node: yaml.Node, field: Field, problem: str) -> None:
        super().__init__(problem)
        self.line, self.field = node.start_mark.line + 1, field


def values_of(text: bytes, schema: Schema) -> Any:
    """Mappings, lists and plain values. One that fits no type of its field stays text."""
    definitions = schema.get("$defs", {})

    def choices(declared: Any) -> Iterator[Schema]:
        if not isinstance(declared, dict):
            return
        if "$ref" in declared:
            yield from choices(definitions[declared["$ref"].rpartition("/")[2]])
        for choice in declared.get("anyOf", []):
            yield from choices(choice)
        yield declared

    def value(node: yaml.Node, declared: list[Any], field: Field) -> Any:
        known = [choice for each in declared for choice in choices(each)]
        if isinstance(node, yaml.ScalarNode):
            _check_escapes(node, text, field)
            meant = _scalar(node, _types(known), field)
            is_verbatim = any(each.get("format") == "verbatim" for each in known)
            is_respelt = type(meant) in (int, float) and str(meant) != node.value
            return node.value if is_verbatim and is_respelt else meant
        if not node.tag.endswith((":seq", ":map")):
            raise _unknown_tag(node, field)
        if isinstance(node, yaml.SequenceNode):
            return [
                value(item, [_of_item(each, i) for each in known], (*field, i))
                for i, item in enumerate(node.value)
            ]
        open_ended = [c for each in known for c in choices(each.get("additionalProperties"))]
        may_be_empty = bool(open_ended) and "null" in _types(open_ended)
        return {
            key: value(entry, [_of_entry(each, key) for each in known], (*field, key))
            for key, entry in _entries(node, field, may_be_empty).items()
        }

    top = yaml.compose(text, Loader)
    return None if top is None else value(top, [schema], ())


def _of_item(schema: Schema, index: int) -> Any:
    first = schema.get("prefixItems", [])
    return first[index] if index < len(first) else schema.get("items")


def _of_entry(schema: Schema, key: str) -> Any:
    return schema.get("properties", {}).get(key, schema.get("additionalProperties"))


def _types(schemas: list[Schema]) -> set[str]:
    names = set()
    for schema in schemas:
        declared = schema.get("type", [])
        names |= {declared} if isinstance(declared, str) else set(declared)
        names |= {_TYPE_NAMES[type(option)] for option in schema.get("enum", [])}
    return names or _EVERY_TYPE


def _entries(mapping: yaml.Node, field: Field, may_be_empty: bool) -> dict[str, yaml.Node]:
    """By their keys, which are always text. Those merged in with << give way to the others."""
    if not isinstance(mapping, yaml.MappingNode):
        raise Misread(mapping, field, "<< takes a mapping, or a list of them")
    merged: dict[str, yaml.Node] = {}
    own: dict[str, yaml.Node] = {}
    for key, entry in mapping.value:
        if not isinstance(key, yaml.ScalarNode):
            raise Misread(key, field, "put text that has a brace or bracket in quotation marks")
        if key.value in own:
            raise Misread(key, field, f"{key.value} occurs twice; remove one")
        is_empty = (entry.tag, entry.value) == (_BARE, "")
        if mapping.flow_style and own and is_empty and not may_be_empty:
            raise Misread(key, field, _split_by_comma(key.value))
        if (key.tag, key.value) == (_BARE, "<<"):
            for source in reversed(entry.value) if entry.id == "sequence" else [entry]:
                merged |= _entries(source, field, may_be_empty)
        else:
            own[key.value] = entry
    return merged | own


def _split_by_comma(rest: str) -> str:
    if rest.isdigit():
        return "a comma splits a number; write 10000, not 10,000"
    return (
        f"{rest!r} has no value. Inside braces a comma ends a value, so put text that has a comma "
        "in quotation marks"
    )


def _scalar(node: yaml.ScalarNode, types: set[str], field: Field) -> Any:
    if node.tag != _BARE:
        if not (tagged := _TYPES_OF_TAG.get(node.tag.removeprefix("tag:yaml.org,2002:"))):
            raise _unknown_tag(node, field)
        if tagged == {"string"}:
            return node.value
        types = tagged
    return _meaning(node.value, types)


def _meaning(text: str, types: set[str]) -> Any:
    if text in ("", "~", "null", "Null", "NULL"):
        return None
    may_be_text = "string" in types
    if "boolean" in types:
        truths = _TRUTH if may_be_text else _TRUTH | _WORDS_FOR_TRUTH
        if text.lower() in truths:
            return truths[text.lower()]
    number = _number(text)
    if number is None or (may_be_text and _PADDED.fullmatch(text)):
        return text
    fits = "number" in types or ("integer" in types and isinstance(number, int))
    return number if fits or not may_be_text else text


def _number(text: str) -> int | float | None:
    digits = text.replace("_", "")
    if _OTHER_BASE.fullmatch(digits):
        return int(digits, 0)
    if not _DECIMAL.fullmatch(text) or not math.isfinite(number := float(digits)):
        return None
    if number.is_integer() and abs(number) < _EXACT_WHOLE_NUMBERS:
        return int(number)
    # A long seed keeps every digit.
    return int(digits) if re.fullmatch(r"[-+]?[1-9]\d*", digits) else number


def _check_escapes(node: yaml.ScalarNode, source: bytes, field: Field) -> None:
    r"""Refuse a LaTeX command that was read as an escape, as "\theta" is a tab and "heta"."""
    if node.style != '"':
        return
    for found in re.finditer(rf"([{''.join(_ESCAPES)}])([A-Za-z]++)", node.value):
        character, name = found[1], _ESCAPES[found[1]] + found[2]
        if character in _IN_PROSE:
            # A full stop and a letter, as in "e.g.", show that a line of prose begins.
            is_lost = _is_command(name) and not re.match(r"\.\w", node.value[found.end() :])
        else:
            is_lost = character not in _PASTED or f"\\{name}".encode() in source
        if is_lost:
            raise Misread(node, field, f"double quotes spoil \\{name}. {SINGLE_QUOTES}")


def _is_command(name: str) -> bool:
    from latex2mathml.symbols_parser import convert_symbol  # seldom needed

    return bool(_COMMANDS.fullmatch(name) or convert_symbol(f"\\{name}"))


def _unknown_tag(node: yaml.Node, field: Field) -> Misread:
    problem = "a ! begins a YAML tag that has no use here; put the text in quotation marks"
    return Misread(node, field, problem)
