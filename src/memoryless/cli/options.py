"""Options that several commands share."""

from argparse import Action, ArgumentParser, ArgumentTypeError, Namespace
from contextlib import suppress
from typing import Any

from memoryless.errors import InputError
from memoryless.reader import recipes


class _StoreOnce(Action):
    """Takes one value. argparse itself would keep the last of several, and say nothing."""

    def __call__(
        self, parser: ArgumentParser, namespace: Namespace, values: Any, flag: str | None = None
    ) -> None:
        given = vars(namespace).setdefault("flags_given", set())
        if self.dest in given:
            problem = f"{flag} is given twice, but it takes one value. Remove one of them."
            advice = f" Several columns of times must be stacked first. {recipes.REPLICATES}"
            raise InputError(problem + advice if flag == "--time" else problem)
        given.add(self.dest)
        setattr(namespace, self.dest, values)


def refuse_repeated_flags(parser: ArgumentParser) -> None:
    """Applies to every flag of one value that is added to the parser from now on."""
    for plain_action in (None, "store"):
        parser.register("action", plain_action, _StoreOnce)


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
