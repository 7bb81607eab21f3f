"""Options that several commands share."""

from memoryless.errors import InputError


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
