"""Options that several commands share."""

from argparse import ArgumentTypeError
from contextlib import suppress

from memoryless.errors import InputError


def whole_number(text: str) -> int:
    """An argument's type, which also takes 1e5."""
    with suppress(ValueError):
        return int(text)
    with suppress(ValueError):
        if float(text).is_integer():
            return int(float(text))
    raise ArgumentTypeError(f"{text!r} is not a whole number; write one as 10000 or 1e4")


def parse_parameters(pairs: list[str]) -> dict[str, float | str]:
    parameters: dict[str, float | str] = {}
    for pair in pairs:
        name, equals, value = (part.strip() for part in pair.partition("="))
        if not (name and equals and value):
            raise InputError(f"Cannot read --parameter {pair}. Write NAME=VALUE, as in s=0.3.")
        try:
            parameters[name] = float(value)
        except ValueError:
            parameters[name] = value
    return parameters
